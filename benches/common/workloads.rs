//! The arguments of the benchmarks.

use lambertw::{Branch, NEG_INV_E};
use num_traits::Float;
use std::fmt;

pub const LENGTH: usize = 65_536;

#[derive(Clone, Copy)]
pub enum Spread {
    Uniform,
    LogUniform,
    Ascending,
}

#[derive(Clone, Copy)]
pub struct Workload {
    pub name: &'static str,
    pub branch: Branch,
    pub spread: Spread,
    pub range: (f64, f64),
}

pub const WORKLOADS: [Workload; 6] = [
    Workload::new("w0-core", Branch::Principal, Spread::Uniform, (NEG_INV_E, 20.0)),
    Workload::new("w0-wide", Branch::Principal, Spread::LogUniform, (1e-6, 1e30)),
    Workload::new("w0-sweep", Branch::Principal, Spread::Ascending, (-0.36, 20.0)),
    Workload::new("wm1-core", Branch::Lower, Spread::Uniform, (NEG_INV_E, 0.0)),
    Workload::new("wm1-wide", Branch::Lower, Spread::LogUniform, (-1e-30, NEG_INV_E)),
    Workload::new("wm1-sweep", Branch::Lower, Spread::Ascending, (-0.36, -0.001)),
];

/// Everyday arguments of W₀ that the six pass over too quickly to show.
pub const EVERYDAY: [Workload; 3] = [
    Workload::new("w0-to-100", Branch::Principal, Spread::Uniform, (0.0, 100.0)),
    Workload::new("w0-to-1000", Branch::Principal, Spread::Uniform, (0.0, 1000.0)),
    Workload::new("w0-thousands", Branch::Principal, Spread::Ascending, (50.0, 5000.0)),
];

/// Stretches of W₀ on which it does the most work for each argument.
pub const STRETCHES: [Workload; 2] = [
    Workload::new("w0-millions", Branch::Principal, Spread::Ascending, (1e6, 1e7)),
    Workload::new(
        "w0-branch-point",
        Branch::Principal,
        Spread::Uniform,
        (NEG_INV_E, NEG_INV_E + 0.0018),
    ),
];

/// The ranges of ω's uniform arguments. The last is a diode's.
pub const OMEGA_RANGES: [(f64, f64); 4] =
    [(-10.0, 3.0), (4.0, 80.0), (-80.0, 80.0), (-140.0, 25.0)];

impl Workload {
    const fn new(name: &'static str, branch: Branch, spread: Spread, range: (f64, f64)) -> Self {
        Self { name, branch, spread, range }
    }

    pub fn arguments<T: Float>(&self) -> Vec<T> {
        self.spread.sample(self.range, LENGTH)
    }
}

impl Spread {
    /// The same `count` numbers on every run.
    pub fn sample<T: Float>(self, (first, last): (f64, f64), count: usize) -> Vec<T> {
        let mut random = fastrand::Rng::with_seed(2012);
        let argument = |index| match self {
            Self::Uniform => first + (last - first) * random.f64(),
            Self::LogUniform => first * (last / first).powf(random.f64()),
            Self::Ascending => first + (last - first) * index as f64 / (count - 1) as f64,
        };
        (0..count).map(argument).map(|x| T::from(x).unwrap()).collect()
    }
}

impl fmt::Display for Workload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}
