//! Checks of what the public interface hides: the enclosure before rounding, and how often it leaves
//! a doubt. They print their figures with `cargo test --release --features rug --lib --
//! --nocapture`.

#[cfg(feature = "rug")]
mod enclosure;
mod example;
#[path = "../../../benches/common/workloads.rs"]
mod workloads;

use super::w::{RealBranch, W0, Wm1, kernel};
use super::{piece::Precision, settle::overshoots};
use crate::arithmetic::lanes::Arithmetic;
use core::any::type_name;
use workloads::{EVERYDAY, STRETCHES, WORKLOADS, Workload};

/// Prints the share of `xs` that fails the rounding test, and holds it below `percent`.
fn check_slow_share<T: Precision, B: RealBranch>(name: &str, xs: Vec<T>, percent: f64) {
    let estimates = xs.iter().filter_map(|&x| kernel::estimate::<T, B>(Arithmetic::Fused.lane(x)));
    let share = 100.0 * estimates.filter(|w| !w.round().1).count() as f64 / xs.len() as f64;
    println!("{} {name}: {share:.3}% slow", type_name::<T>());
    assert!(share < percent, "{name}");
}

#[test]
fn few_arguments_take_the_slow_path() {
    fn check<T: Precision, B: RealBranch>() {
        let [_, branch_point] = STRETCHES;
        for workload in WORKLOADS.iter().chain(&EVERYDAY).filter(|w| w.branch == B::BRANCH) {
            check_slow_share::<T, B>(workload.name, workload.arguments(), 0.25);
        }
        let whole = Workload { range: B::pieces::<T>().series.into(), ..branch_point };
        for (name, workload) in [("branch-point", branch_point), ("whole series", whole)] {
            check_slow_share::<T, B>(&format!("{} {name}", B::BRANCH), workload.arguments(), 1.0);
        }
    }
    check::<f64, W0>();
    check::<f64, Wm1>();
    check::<f32, W0>();
    check::<f32, Wm1>();
}

/// No known `f64` gets as far as the last attempt, so it is called here.
#[test]
fn the_last_attempt_decides_every_hard_case() {
    let lines = include_str!("../../../tests/data/near_midpoints.tsv").lines().skip(2);
    for cells in lines.map(|line| Vec::from_iter(line.split('\t'))) {
        let [branch, x, w] = [0, 1, 2].map(|i| cells[i].parse::<f64>().unwrap());
        // W lies beyond the midpoint inside the nearest float, and short of the one outside it.
        let sides = [w.to_bits() - 1, w.to_bits()]
            .map(|inner| overshoots::<f64, 4>(x, f64::from_bits(inner)));
        assert_eq!(sides, [Ok(branch != 0.0), Ok(branch == 0.0)], "{cells:?}");
    }
}
