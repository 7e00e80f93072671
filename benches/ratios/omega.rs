//! Wright's ω, beside `exp` followed by the `lambert_w` crate.

use crate::common::workloads::{LENGTH, OMEGA_RANGES, Spread};
use crate::common::{Peer, each};
use crate::race::{race, ratios_heading, ratios_row};
use lambertw::slice;

pub fn run() {
    ratios_heading(OMEGA_RANGES.map(|(low, high)| format!("{low} to {high}")));
    beside_peer::<f64>();
    beside_peer::<f32>();
    row("f64 ω slice against `f64::exp`", each(f64::exp), slice::wright_omega);
}

fn beside_peer<T: Peer>() {
    let omega = |x: T| x.exp().peer_w0();
    row(&format!("{} ω scalar", T::NAME), each(omega), each(T::wright_omega));
    row(&format!("{} ω slice", T::NAME), each(omega), slice::wright_omega);
    row(&format!("{} ln ω slice", T::NAME), each(|x| x - omega(x)), slice::ln_wright_omega);
}

fn row<T: Peer>(name: &str, peer: impl Fn(&[T], &mut [T]), ours: impl Fn(&[T], &mut [T])) {
    ratios_row(
        name,
        OMEGA_RANGES.map(|range| race(&Spread::Uniform.sample(range, LENGTH), &peer, &ours)),
    );
}
