//! Dense and exhaustive checks against MPFR. They take minutes, so they run only when named:
//!
//! `cargo test --release --features rug --test verify -- --nocapture`
//!
//! Without the `std` feature they check the path that has no FMA.

#[path = "../common/mod.rs"]
mod common;
mod every_f32;
mod sampled;
#[cfg(feature = "complex")]
mod sampled_complex;

use common::error::Worst;
use fastrand::Rng;
use rayon::prelude::*;

/// The worst of `count` seeded measurements.
fn worst_of<A: std::fmt::Debug + Send>(
    count: u64,
    measure: impl Fn(&mut Rng) -> (f64, A) + Sync,
) -> Worst<A> {
    const RUN: u64 = 1000;
    let run = |seed| {
        let mut random = Rng::with_seed(seed);
        (0..RUN).map(|_| measure(&mut random)).collect()
    };
    (0..count / RUN).into_par_iter().map(run).reduce(Worst::default, Worst::or)
}
