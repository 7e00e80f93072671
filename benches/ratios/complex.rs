//! `Complex<f64>`, beside the `lambert_w` and `wright_omega` crates.

use crate::common::each;
use crate::common::workloads::{LENGTH, Spread};
use crate::race::{Times, race, ratios_heading, ratios_row};
use lambertw::{ComplexLambertW, slice::complex};
use num_complex::Complex64;
use std::f64::consts::TAU;

const INDICES: [i32; 3] = [0, -1, 7];

/// A `point` for each pair of uniform numbers in ±1.
fn points(point: impl Fn(f64, f64) -> Complex64) -> Vec<Complex64> {
    let parts = Spread::Uniform.sample((-1.0, 1.0), 2 * LENGTH);
    parts.chunks(2).map(|parts| point(parts[0], parts[1])).collect()
}

fn beside_peer(zs: &[Complex64], k: i32, ours: impl Fn(&[Complex64], &mut [Complex64])) -> Times {
    let peer = |z: Complex64| {
        let (re, im) = lambert_w::lambert_w(k, z.re, z.im, f64::EPSILON);
        Complex64::new(re, im)
    };
    race(zs, each(peer), ours)
}

pub fn run() {
    ratios_heading(INDICES.map(|k| format!("k = {k}")));
    for (name, zs) in [
        ("±3 ±3i", points(|a, b| Complex64::new(a, b) * 3.0)),
        ("1e-6 to 1e6", points(|a, b| Complex64::from_polar(1e6_f64.powf(a), TAU * b))),
        ("-3 to 3", points(|a, _| (3.0 * a).into())),
    ] {
        let scalar = |k: i32| beside_peer(&zs, k, each(|z: Complex64| z.lambert_wk(k.into())));
        let slice = |k: i32| beside_peer(&zs, k, |zs, out| complex::wk(zs, k.into(), out));
        ratios_row(&format!("W in {name}, scalar"), INDICES.map(scalar));
        ratios_row(&format!("W in {name}, slice"), INDICES.map(slice));
    }

    ratios_heading(["±15 ±15i".into()]);
    let zs = points(|a, b| Complex64::new(a, b) * 15.0);
    let peer = || each(|z| wright_omega::wright_omega(z).unwrap_or_default());
    ratios_row("ω scalar", [race(&zs, peer(), each(Complex64::wright_omega))]);
    ratios_row("ω slice", [race(&zs, peer(), complex::wright_omega)]);
}
