//! Checks of what the public interface hides: the enclosure before rounding, and how often it leaves
//! a doubt. They print their figures with `cargo test --release --features rug --lib --
//! --nocapture`.

#[cfg(feature = "rug")]
mod enclosure;
mod example;
#[cfg(feature = "rug")]
mod seams;
#[path = "../../../benches/common/workloads.rs"]
mod workloads;

use super::w::{RealBranch, W0, Wm1, kernel};
use super::{omega::kernel::Located, piece::Precision, settle::Equation, settle::overshoots};
use crate::Branch;
use crate::arithmetic::{dispatch::dispatch, lanes::One};
use core::any::type_name;
use workloads::{EVERYDAY, LENGTH, OMEGA_RANGES, STRETCHES, Spread, WORKLOADS, Workload};

/// `x` with the arithmetic of scalar calls.
fn lane<T>(x: T) -> One<T> {
    dispatch(|arithmetic| arithmetic.lane(x))
}

/// Prints the share of `xs` that fails the rounding test, and holds it below `percent`.
fn check_slow_share<T: Precision, B: RealBranch>(name: &str, xs: Vec<T>, percent: f64) {
    let estimates = xs.iter().filter_map(|&x| kernel::in_region::<T, B>(lane(x)));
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

#[test]
fn few_arguments_of_omega_take_the_slow_path() {
    fn check<T: Precision, const IS_LN: bool>() {
        for range in OMEGA_RANGES {
            let is_slow = |&x: &T| {
                let located = Located::<_, IS_LN, true>::new(lane(x));
                !located.estimate(&located.start()).round().1
            };
            let slow = Spread::Uniform.sample(range, LENGTH).into_iter().filter(is_slow);
            let share = 100.0 * slow.count() as f64 / LENGTH as f64;
            let name = if IS_LN { "ln ω" } else { "ω" };
            println!("{} {name} in {range:?}: {share:.3}% slow", type_name::<T>());
            assert!(share < 0.5);
        }
    }
    check::<f64, false>();
    check::<f64, true>();
    check::<f32, false>();
    check::<f32, true>();
}

/// Few `f64` get as far as the last attempt, so it is called here.
#[test]
fn the_last_attempt_decides_every_hard_case() {
    let tables = [
        include_str!("../../../tests/data/near_midpoints.tsv"),
        include_str!("../../../tests/data/omega_midpoints.tsv"),
    ];
    let lines = tables.iter().flat_map(|table| table.lines().skip(2));
    for cells in lines.map(|line| Vec::from_iter(line.split('\t'))) {
        let equation = match cells[0] {
            "0" => Equation::W(Branch::Principal),
            "-1" => Equation::W(Branch::Lower),
            "wright_omega" => Equation::Omega,
            _ => Equation::LnOmega,
        };
        let [x, w] = [1, 2].map(|i| cells[i].parse::<f64>().unwrap());
        // The comparison holds only within 2⁻⁴ of ω, and here one of the two midpoints is further off.
        if equation == Equation::Omega && w > 2.0_f64.powi(48) {
            continue;
        }
        // The result lies beyond the midpoint inside the nearest float, and short of the one outside.
        let side = |inner| overshoots::<f64, 4>(x, equation, f64::from_bits(inner));
        assert_eq!(side(w.to_bits()), Ok(true), "{cells:?}");
        assert!(w == 0.0 || side(w.to_bits() - 1) == Ok(false), "{cells:?}");
    }
}
