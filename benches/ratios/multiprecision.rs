//! `rug::Float` at x = √10, in units of one logarithm at the same precision.

use crate::race::{heading, race};
use lambertw::LambertW;
use rug::Float;

/// Arb's microseconds, if `python3` has python-flint.
fn arb(bits: u32) -> Option<f64> {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tools/time_arb.py");
    let output = std::process::Command::new("python3").args([script, &bits.to_string()]).output();
    String::from_utf8(output.ok()?.stdout).ok()?.trim().parse().ok()
}

pub fn run() {
    heading(&["Bits", "`Float::ln`, µs", "Ours, µs", "Ours, in logarithms", "Arb, in logarithms"]);
    for bits in [64, 113, 256, 1024, 10_000, 100_000] {
        let xs = vec![Float::with_val(bits, 10).sqrt(); 100_000 / bits as usize];
        let each = |function: fn(Float) -> Float| {
            move |xs: &[Float], out: &mut [Float]| {
                xs.iter().zip(out).for_each(|(x, w)| *w = function(x.clone()))
            }
        };
        let times = race(&xs, each(Float::ln), each(Float::lambert_w0));
        let (ln, ours) = (times.peer / 1e3, times.ours / 1e3);
        let arb = arb(bits).map_or("no python-flint".into(), |arb| format!("{:.2}", arb / ln));
        println!("| {bits} | {ln:.2} | {ours:.2} | {:.2} | {arb} |", ours / ln);
    }
}
