//! The six workloads and the everyday ones, beside the `lambert_w` crate and GSL.

use crate::common::workloads::{EVERYDAY, WORKLOADS, Workload};
use crate::common::{Peer, each, gsl};
use crate::race::{Times, race, ratios_heading, ratios_row};
use lambertw::{Branch, LambertW, approx, slice};

pub fn run() {
    ratios_heading(WORKLOADS.map(|workload| workload.name.into()));
    beside_peer::<f64, _>(&WORKLOADS);
    beside_peer::<f32, _>(&WORKLOADS);
    match gsl::load() {
        Some(gsl) => row("f64 scalar against GSL", &WORKLOADS, |workload| {
            let theirs = (each(|x| (gsl.w0)(x)), each(|x| (gsl.wm1)(x)));
            on_branch(workload, theirs, (each(f64::lambert_w0), each(f64::lambert_wm1)))
        }),
        None => eprintln!("GSL is not installed, so it is left out."),
    }
    row("f64 slice against `f64::ln`", &WORKLOADS, |workload| {
        let ln = || each(|x: f64| x.abs().ln());
        on_branch(workload, (ln(), ln()), (slice::w0, slice::wm1))
    });
}

pub fn everyday() {
    ratios_heading(EVERYDAY.map(|workload| workload.name.into()));
    beside_peer::<f64, _>(&EVERYDAY);
    beside_peer::<f32, _>(&EVERYDAY);
}

fn beside_peer<T: Peer, const N: usize>(workloads: &[Workload; N]) {
    let peer = || (each(T::peer_w0), each(T::peer_wm1));
    row(&format!("{} scalar", T::NAME), workloads, |workload| {
        on_branch(workload, peer(), (each(T::lambert_w0), each(T::lambert_wm1)))
    });
    row(&format!("{} slice", T::NAME), workloads, |workload| {
        on_branch(workload, peer(), (slice::w0, slice::wm1))
    });
    row(&format!("{} `approx`", T::NAME), workloads, |workload| {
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

fn row<const N: usize>(
    name: &str,
    workloads: &[Workload; N],
    measure: impl Fn(&Workload) -> Times,
) {
    ratios_row(name, workloads.each_ref().map(measure));
}
