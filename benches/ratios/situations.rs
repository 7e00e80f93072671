//! What the six workloads do not show: latency, other lengths, awkward arguments.

use crate::common::workloads::{LENGTH, Spread, WORKLOADS};
use crate::common::{Peer, each};
use crate::race::{comparison, race, row};
use lambertw::{NEG_INV_E, slice};
use std::hint::black_box;

pub fn run() {
    comparison("Dependent calls", "`lambert_w`");
    latency::<f64>();
    latency::<f32>();
    comparison("W₀ slice", "Our scalar calls");
    slices::<f64>();
    slices::<f32>();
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

/// Calls `function` on slices of one length.
fn in_slices<T>(length: usize, function: impl Fn(&[T], &mut [T])) -> impl Fn(&[T], &mut [T]) {
    move |xs, out| {
        let length = black_box(length);
        xs.chunks_exact(length)
            .zip(out.chunks_exact_mut(length))
            .for_each(|(xs, out)| function(xs, out));
    }
}

fn slices<T: Peer>() {
    let core = |count| Spread::Uniform.sample::<T>(WORKLOADS[0].range, count);
    for length in [1, 7, 56, 100, LENGTH, 10_000_000] {
        let (scalar, vector) =
            (in_slices(length, each(T::lambert_w0)), in_slices(length, slice::w0));
        row(
            &format!("{}, length {length}", T::NAME),
            race(&core(length.max(LENGTH)), scalar, vector),
        );
    }
    for (kind, x) in [("next to -1/e", NEG_INV_E + 1e-4), ("outside the domain", -1.0)] {
        for percent in [1, 10, 50] {
            let (mut xs, mut random) = (core(LENGTH), fastrand::Rng::with_seed(1));
            xs.iter_mut()
                .filter(|_| random.u8(0..100) < percent)
                .for_each(|slot| *slot = T::from(x).unwrap());
            row(
                &format!("{}, {percent}% {kind}", T::NAME),
                race(&xs, each(T::lambert_w0), slice::w0),
            );
        }
    }
}
