//! What the six workloads do not show: latency, other lengths, awkward arguments.

use crate::common::workloads::{LENGTH, Spread, WORKLOADS};
use crate::common::{Peer, each, in_slices};
use crate::race::{comparison, heading, race, row};
use lambertw::{NEG_INV_E, slice};

pub fn run() {
    comparison("Dependent calls", "`lambert_w`");
    latency::<f64>();
    latency::<f32>();
    heading(&["W₀ slice, against our scalar calls", "f64", "f32"]);
    for (name, length, percent, awkward) in [
        ("4 elements", 4, 0, 0.0),
        ("8 elements", 8, 0, 0.0),
        ("23 elements", 23, 0, 0.0),
        ("100 elements", 100, 0, 0.0),
        ("ten million", 10_000_000, 0, 0.0),
        ("10% next to -1/e", LENGTH, 10, NEG_INV_E + 1e-4),
        ("10% outside the domain", LENGTH, 10, -1.0),
    ] {
        let [double, single] =
            [slices::<f64>, slices::<f32>].map(|ratio| ratio(length, percent, awkward));
        println!("| {name} | {double:.2}× | {single:.2}× |");
    }
}

/// Each argument waits for the previous result. That adds a multiply and an add to both sides.
fn chained<T: Peer>(function: impl Fn(T) -> T) -> impl Fn(&[T], &mut [T]) {
    move |xs, out| out[0] = xs.iter().fold(T::zero(), |w, &x| function(x + w * T::zero()))
}

fn latency<T: Peer>() {
    let (w0, wm1) = (WORKLOADS[0], WORKLOADS[3]);
    let name = |workload| format!("{} {workload}", T::NAME);
    row(&name(w0), race(&w0.arguments(), chained(T::peer_w0), chained(T::lambert_w0)));
    row(&name(wm1), race(&wm1.arguments(), chained(T::peer_wm1), chained(T::lambert_wm1)));
}

/// The ratio on slices of w0-core's arguments, of which some `percent` are `awkward`.
fn slices<T: Peer>(length: usize, percent: u8, awkward: f64) -> f64 {
    let mut xs = Spread::Uniform.sample::<T>(WORKLOADS[0].range, length.max(LENGTH));
    let mut random = fastrand::Rng::with_seed(1);
    xs.iter_mut()
        .filter(|_| random.u8(0..100) < percent)
        .for_each(|x| *x = T::from(awkward).unwrap());
    race(&xs, in_slices(length, each(T::lambert_w0)), in_slices(length, slice::w0)).ratio()
}
