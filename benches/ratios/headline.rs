//! The six workloads, beside the `lambert_w` crate and GSL.

use crate::common::workloads::{WORKLOADS, Workload};
use crate::common::{Peer, each, gsl};
use crate::race::{Times, race, ratios_heading, ratios_row};
use lambertw::{Branch, LambertW, approx, slice};

pub fn run() {
    ratios_heading(WORKLOADS.map(|workload| workload.name.into()));
    beside_peer::<f64>();
    beside_peer::<f32>();
    match gsl::load() {
        Some(gsl) => row("f64 scalar against GSL", |workload| {
            let theirs = (each(|x| (gsl.w0)(x)), each(|x| (gsl.wm1)(x)));
            on_branch(workload, theirs, (each(f64::lambert_w0), each(f64::lambert_wm1)))
        }),
        None => eprintln!("GSL is not installed, so it is left out."),
    }
    row("f64 slice against `f64::ln`", |workload| {
        let ln = || each(|x: f64| x.abs().ln());
        on_branch(workload, (ln(), ln()), (slice::w0, slice::wm1))
    });
}

fn beside_peer<T: Peer>() {
    let peer = || (each(T::peer_w0), each(T::peer_wm1));
    row(&format!("{} scalar", T::NAME), |workload| {
        on_branch(workload, peer(), (each(T::lambert_w0), each(T::lambert_wm1)))
    });
    row(&format!("{} slice", T::NAME), |workload| {
        on_branch(workload, peer(), (slice::w0, slice::wm1))
    });
    row(&format!("{} `approx`", T::NAME), |workload| {
        on_branch(workload, peer(), (each(approx::w0), each(approx::wm1)))
    });
}

/// Races the first function of each pair on a workload of W₀, and the second on one of W₋₁.
fn on_branch<T: Peer>(
    workload: &Workload,
    peer: (impl Fn(&[T], &mut [T]), impl Fn(&[T], &mut [T])),
    ours: (impl Fn(&[T], &mut [T]), impl Fn(&[T], &mut [T])),
) -> Times {
    match workload.branch {
        Branch::Principal => race(&workload.arguments(), peer.0, ours.0),
        Branch::Lower => race(&workload.arguments(), peer.1, ours.1),
    }
}

fn row(name: &str, measure: impl Fn(&Workload) -> Times) {
    ratios_row(name, WORKLOADS.each_ref().map(measure));
}
