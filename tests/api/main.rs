//! The library through its public interface. Without the `std` feature, the same tests cover the
//! path that has no FMA.

#[path = "../common/mod.rs"]
mod common;

#[cfg(feature = "complex")]
mod complex;
#[cfg(feature = "complex")]
mod complex_slices;
#[cfg(feature = "num-dual")]
mod dual;
mod edges;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod environment;
#[cfg(feature = "half")]
mod halves;
mod lists;
#[cfg(all(feature = "rug", feature = "complex"))]
mod mp_complex;
#[cfg(feature = "rug")]
mod mp_omega;
#[cfg(feature = "rug")]
mod mp_range;
#[cfg(feature = "rug")]
mod mp_real;
mod paper;
mod physics;
mod properties;
mod references;
mod rounding;

use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2012), failure_persistence: None, ..Config::default() }
}
