//! `Complex<f64>`, beside the `lambert_w` and `wright_omega` crates.

use crate::common::each;
use crate::common::workloads::{LENGTH, Spread};
use crate::race::{comparison, race, row};
use lambertw::ComplexLambertW;
use num_complex::Complex64;

fn in_square(reach: f64) -> Vec<Complex64> {
    let parts = Spread::Uniform.sample((-reach, reach), 2 * LENGTH);
    parts.chunks(2).map(|parts| Complex64::new(parts[0], parts[1])).collect()
}

pub fn run() {
    comparison("ω, z in ±15 ±15i", "`wright_omega` crate");
    let peer = each(|z| wright_omega::wright_omega(z).unwrap_or_default());
    row("f64", race(&in_square(15.0), peer, each(Complex64::wright_omega)));

    comparison("W, z in ±3 ±3i", "`lambert_w`");
    let zs = in_square(3.0);
    for k in [0, -1, 7] {
        let peer = each(|z: Complex64| {
            let (re, im) = lambert_w::lambert_w(k, z.re, z.im, f64::EPSILON);
            Complex64::new(re, im)
        });
        row(&format!("k = {k}"), race(&zs, peer, each(|z: Complex64| z.lambert_wk(k.into()))));
    }
}
