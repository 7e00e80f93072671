//! Checks of what the public interface hides: the enclosure before rounding, and how often it leaves
//! a doubt. They print their figures with `cargo test --release --features rug --lib --
//! --nocapture`.

#[path = "../../../benches/common/workloads.rs"]
mod workloads;

use super::partition::{W0, Wm1};
use super::{estimate::Estimate, kernel, settle::overshoots};
use crate::{Branch, arithmetic::fusion::Arithmetic, real::precision::Precision};
use core::any::type_name;

fn estimate<T: Precision>(arithmetic: Arithmetic, x: T, branch: Branch) -> Option<Estimate<T>> {
    match branch {
        Branch::Principal => kernel::estimate::<T, W0>(arithmetic, x),
        Branch::Lower => kernel::estimate::<T, Wm1>(arithmetic, x),
    }
}

#[test]
fn few_arguments_of_a_workload_take_the_slow_path() {
    fn check<T: Precision>() {
        for workload in workloads::WORKLOADS {
            let xs = workload.arguments::<T>().into_iter();
            let estimates = xs.filter_map(|x| estimate(Arithmetic::Fused, x, workload.branch));
            let slow = estimates.filter(|w| w.round().is_err()).count();
            let percent = 100.0 * slow as f64 / workloads::LENGTH as f64;
            println!("{} {workload}: {percent:.3}% slow", type_name::<T>());
            assert!(percent < 0.25, "{workload}");
        }
    }
    check::<f64>();
    check::<f32>();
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

#[cfg(feature = "rug")]
mod against_mpfr {
    use super::*;
    use crate::arithmetic::wide::WideFloat;
    use crate::real::w::{
        partition::RealBranch,
        piece::{Argument, Piece},
    };
    use crate::samples::{in_domain, log_uniform};
    use fastrand::Rng;
    use rayon::prelude::*;
    use rug::Float;

    const SAMPLES: u64 = if cfg!(debug_assertions) { 10_000 } else { 2_000_000 };

    fn wide<T: Precision>(x: T) -> Float {
        Float::with_val(192, x.to_f64().unwrap())
    }

    /// How far W lies from the middle of an enclosure, as a share of its radius.
    fn share_of_bound<T: Precision>(x: T, estimate: Estimate<T>) -> f64 {
        let [a, b] = estimate.excesses.map(|excess| wide(estimate.head) - wide(excess));
        let w = (a.clone() + &b) / 2_u8;
        // The sliver next to -1/e needs Halley's step, since W bends sharply there.
        let (a_plus, residual) = (w.clone() + 1_u8, w.clone() - wide(x) / w.clone().exp());
        let bend = residual.clone() * (w + 2_u8) / a_plus.clone() / 2_u8;
        (residual / (a_plus - bend) / (a - b) * 2_u8).to_f64().abs()
    }

    #[test]
    fn the_enclosure_holds_w() {
        fn check<T: Precision>(arithmetic: Arithmetic, branch: Branch, range: i32) {
            let share = |seed| {
                let x = T::from(in_domain(&mut Rng::with_seed(seed), branch, range))?;
                // Below this, W₀ is x to any precision that matters, and the bound underflows.
                if branch == Branch::Principal && x.abs() < T::min_positive_value().cbrt() {
                    return None;
                }
                let mut w = estimate(arithmetic, x, branch)?;
                // A near argument of W₀ takes the longer series in a block that has far ones.
                if let Some(piece) =
                    W0::near_piece(x).filter(|_| branch == Branch::Principal && seed % 2 == 0)
                {
                    w = piece.estimate(arithmetic, Argument::near(x, Branch::Lower));
                }
                Some((share_of_bound(x, w), x.to_f64()?))
            };
            let shares = (0..SAMPLES).into_par_iter().filter_map(share);
            let (worst, x) = shares.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
            println!(
                "{} {branch} {arithmetic:?}: {worst:.3} of the bound at {x:e}",
                type_name::<T>()
            );
            assert!(worst < 1.0);
        }
        for arithmetic in [Arithmetic::Fused, Arithmetic::Plain] {
            for branch in [Branch::Principal, Branch::Lower] {
                check::<f64>(arithmetic, branch, 1024);
                check::<f32>(arithmetic, branch, 127);
            }
        }
    }

    #[test]
    fn the_wide_exponential_is_within_its_bound() {
        fn check<const N: usize>() {
            let mut random = Rng::with_seed(N as u64);
            let errors = (0..SAMPLES / 20).map(|i| {
                let size = log_uniform(&mut random, [-400, -8, 8][i as usize % 3], 10);
                let x = if random.bool() { size } else { -size };
                let exp = WideFloat::<N>::new(x).exp();
                let units =
                    exp.fraction.0.iter().fold(Float::new(400), |sum, &limb| (sum << 64) + limb);
                let exact = Float::with_val(400, x).exp() << (64 * N as i32 - exp.exponent);
                (units - exact).to_f64().abs()
            });
            let worst = errors.fold(0.0, f64::max);
            println!("{N} limbs: {worst:.0} units");
            assert!(worst < f64::from(1 << WideFloat::<N>::EXP_ERROR_BITS));
        }
        [check::<1>, check::<2>, check::<3>, check::<4>, check::<5>]
            .iter()
            .for_each(|check| check());
    }
}
