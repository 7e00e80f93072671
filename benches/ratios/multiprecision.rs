//! `rug`'s numbers, beside MPFR's logarithm and Arb.

use crate::common::each;
use crate::race::{heading, race};
use lambertw::LambertW;
use rug::Float;

/// Arb's microseconds, if `python3` has python-flint. With a branch, the argument is complex.
fn arb(bits: u32, branch: Option<i64>) -> Option<f64> {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tools/time_arb.py");
    let mut command = std::process::Command::new("python3");
    command.args([script, &bits.to_string()]).args(branch.map(|k| k.to_string()));
    String::from_utf8(command.output().ok()?.stdout).ok()?.trim().parse().ok()
}

fn cell(figure: Option<f64>) -> String {
    figure.map_or("no python-flint".into(), |figure| format!("{figure:.2}"))
}

/// At x = √10, in units of one logarithm at the same precision.
pub fn real() {
    heading(&["Bits", "`Float::ln`, µs", "Ours, µs", "Ours, in logarithms", "Arb, in logarithms"]);
    for bits in [64, 113, 256, 1024, 10_000, 100_000] {
        let xs = vec![Float::with_val(bits, 10).sqrt(); 100_000 / bits as usize];
        let times = race(&xs, each(Float::ln), each(Float::lambert_w0));
        let (ln, ours) = (times.peer / 1e3, times.ours / 1e3);
        let arb = cell(arb(bits, None).map(|arb| arb / ln));
        println!("| {bits} | {ln:.2} | {ours:.2} | {:.2} | {arb} |", ours / ln);
    }
}

/// At z = √10 + √2·i.
#[cfg(feature = "complex")]
pub fn complex() {
    use lambertw::ComplexLambertW;
    use rug::Complex;
    heading(&["Bits, and µs", "W₀", "Arb's W₀", "W₃", "Arb's W₃", "W₀′", "ω"]);
    for bits in [53, 113, 256, 1024, 10_000] {
        let z = Complex::from(<(_, _)>::from([10, 2].map(|n| Float::with_val(bits, n).sqrt())));
        let [w0, w3, prime, omega] = crate::race::in_turns(
            &vec![z; 10_000 / bits as usize],
            [
                &each(Complex::lambert_w0),
                &each(|z: Complex| z.lambert_wk(3)),
                &each(|z: Complex| z.lambert_wk_prime(0)),
                &each(Complex::wright_omega),
            ],
        )
        .map(|time| Some(time / 1e3));
        let cells = [w0, arb(bits, Some(0)), w3, arb(bits, Some(3)), prime, omega].map(cell);
        println!("| {bits} | {} |", cells.join(" | "));
    }
}
