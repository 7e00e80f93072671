//! The unrounded estimates against MPFR.

use super::seams;
use crate::Branch;
use crate::arithmetic::lanes::{Arithmetic, Lanes, MOST_LANES, One, Packed, Patterns, Task};
use crate::arithmetic::vectors::{Widths, on_narrow_vectors, on_vectors};
use crate::arithmetic::wide::WideFloat;
use crate::common::samples::{for_omega, in_domain, log_uniform};
use crate::real::omega::{Omega, kernel::Located, series};
use crate::real::piece::{Argument, Precision};
use crate::real::w::branch_point::Root;
use crate::real::w::{RealBranch, W0, Wm1, kernel};
use crate::real::{estimate::Estimate, settle::Equation};
use core::{any::type_name, marker::PhantomData};
use fastrand::Rng;
use rayon::prelude::*;
use rug::Float;

const SAMPLES: u64 = if cfg!(debug_assertions) { 10_000 } else { 2_000_000 };
/// Each argument is tried in four ways here, so one in so many of those at the seams must do.
const SEAM_STEP: usize = 3;

/// The head and the tail of an estimate, its bound, the power of two that scales those three, and
/// its two ends.
type Enclosure<T> = [T; 6];
type Way<'a, T> = dyn Fn(T) -> Enclosure<T> + Sync + 'a;

/// A function whose estimate can be had on any lanes.
trait Estimated {
    const EQUATION: Equation;

    /// For the same `value` in every lane of `x`.
    fn enclose<T: Precision, L: Lanes<Float = T>>(x: L, value: T) -> Enclosure<L>;
}

fn unscaled<L: Lanes>(Estimate { value, error, ends }: Estimate<L>) -> Enclosure<L> {
    [value.head, value.tail, error, error.splat(0.0), ends[0], ends[1]]
}

impl<B: RealBranch> Estimated for B {
    const EQUATION: Equation = Equation::W(B::BRANCH);

    fn enclose<T: Precision, L: Lanes<Float = T>>(x: L, value: T) -> Enclosure<L> {
        let (one, pieces) = (Arithmetic::PLAIN.lane(value), B::pieces::<T>());
        unscaled(if pieces.is_near(one) {
            T::estimate(pieces.rows, &Argument::near(pieces.near_row(x), x))
        } else if one.is_between(pieces.far) {
            T::estimate(pieces.rows, &Argument::far(pieces.far_row(x, 0), x, 0))
        } else if one.is_between(pieces.series) {
            Root::new::<B>(x).estimate::<B>()
        } else {
            kernel::of_subnormal::<_, B>(x)
        })
    }
}

impl<const IS_LN: bool> Estimated for Omega<IS_LN> {
    const EQUATION: Equation = Omega::<IS_LN>::EQUATION;

    fn enclose<T: Precision, L: Lanes<Float = T>>(x: L, value: T) -> Enclosure<L> {
        if value.into() > Self::pieces::<T>().end {
            return unscaled(series::large::<L, IS_LN>(x));
        }
        // Both the series and the pieces serve here, so they share the arguments.
        if IS_LN && (value.into() - 1.0).abs() <= T::NEAR_ONE_REACH && value.to_word() % 2 == 1 {
            return unscaled(series::near_one(x));
        }
        let located = Located::<L, IS_LN, true>::new(x);
        let [head, tail, error, _, a, b] = unscaled(located.estimate(&located.start()));
        [head, tail, error, located.exponent(), a, b]
    }
}

fn of_one_lane<T: Precision, F: Estimated>(x: One<T>) -> Enclosure<T> {
    F::enclose(x, x.value).map(|part| part.value)
}

/// Estimates a vector that has `x` in every lane.
struct InVector<'a, T, F>(T, &'a mut Enclosure<T>, PhantomData<F>);

impl<T: Precision, F: Estimated> Task<T> for InVector<'_, T, F> {
    fn on_scalars(self) {
        *self.1 = of_one_lane::<T, F>(Arithmetic::PLAIN.lane(self.0));
    }

    fn on_vectors<L: Packed<Float = T>>(self, zero: L) {
        *self.1 = F::enclose(zero.splat(self.0), self.0).map(|part| {
            let mut lanes = [T::zero(); MOST_LANES];
            part.store(&mut lanes[..L::COUNT]);
            lanes[0]
        });
    }
}

/// How far the solution lies from the estimate, as a share of the bound. That distance is a step.
///
/// It also asserts that the float nearest to the solution is one of the ends, which are neighbours.
fn share_of_bound<T: Precision>(equation: Equation, x: T, enclosure: Enclosure<T>) -> f64 {
    let wide = |x: T| Float::with_val(256, x.into());
    let [head, tail, bound, ..] = enclosure.map(|part| wide(part) << enclosure[3].into() as i32);
    // The head of a huge ω is taken from x first, since the tail would vanish beside it.
    let (w, gap) = (head.clone() + &tail, head - wide(x) + tail);
    let estimate = w.clone();
    let distance = match equation {
        // The stretch next to -1/e needs Halley's step, since W bends sharply there.
        Equation::W(_) => {
            let (a, residual) = (w.clone() + 1_u8, w.clone() - wide(x) / w.clone().exp());
            let bend = residual.clone() * (w + 2_u8) / a.clone() / 2_u8;
            residual / (a - bend)
        }
        Equation::Omega => (gap + w.clone().ln()) * &w / (w + 1_u8),
        Equation::LnOmega => (gap + w.clone().exp()) / (w.exp() + 1_u8),
    };
    let solution = estimate - &distance;
    let nearest = if size_of::<T>() == 4 { solution.to_f32().into() } else { solution.to_f64() };
    let ([.., a, b], x) = (enclosure, x.into());
    let [low, high] = [a.min(b), a.max(b)].map(T::into);
    assert!((low..=high).contains(&nearest), "{nearest:e} at {x:e} is not in {low:e}..={high:e}");
    let has_series = equation == Equation::LnOmega && (x - 1.0).abs() <= T::NEAR_ONE_REACH;
    assert!(has_series || a.to_word().abs_diff(b.to_word()) <= 1, "{low:e}..={high:e} at {x:e}");
    (distance / bound).to_f64().abs()
}

fn check<T: Precision + Widths + Send + Sync, F: Estimated>(name: &str, xs: &[T]) {
    let in_vector = |x, run: fn(InVector<T, F>)| {
        let mut enclosure = [T::nan(); _];
        run(InVector(x, &mut enclosure, PhantomData));
        enclosure
    };
    let ways: [(&str, &Way<T>); 4] = [
        ("one lane", &|x| of_one_lane::<T, F>(super::lane(x))),
        ("one lane, plain", &|x| of_one_lane::<T, F>(Arithmetic::PLAIN.lane(x))),
        ("widest vector", &|x| in_vector(x, |task| on_vectors(task, usize::MAX))),
        ("narrowest vector", &|x| in_vector(x, |task| on_narrow_vectors(task))),
    ];
    for (way, enclose) in ways {
        let shares = xs.par_iter().map(|&x| (share_of_bound(F::EQUATION, x, enclose(x)), x.into()));
        let (worst, x): (_, f64) = shares.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        println!("{} {name} {way}: {worst:.3} of the bound at {x:e}", type_name::<T>());
        assert!(worst < 1.0);
    }
}

#[test]
fn the_enclosure_holds_w() {
    /// The nearest to its bound that is known.
    const KNOWN: f64 = -0.3636677332608589;

    fn of_branch<T: Precision + Widths + Send + Sync, B: RealBranch>() {
        let sample = |seed| in_domain(&mut Rng::with_seed(seed), B::BRANCH, T::BIAS);
        let mut xs = Vec::from_iter(seams::of_w::<T, B>().into_iter().step_by(SEAM_STEP));
        xs.extend((0..SAMPLES).map(sample).chain([KNOWN]).map(T::nearest));
        let is_lower = B::BRANCH == Branch::Lower;
        xs.retain(|&x| x > -T::INV_E.head && x.is_finite() && (!is_lower || x < T::zero()));
        // Below this, W₀ is x to any precision that matters, and the bound underflows.
        xs.retain(|x| is_lower || x.abs() >= T::min_positive_value().cbrt());
        check::<T, B>(&B::BRANCH.to_string(), &xs);
    }
    of_branch::<f64, W0>();
    of_branch::<f64, Wm1>();
    of_branch::<f32, W0>();
    of_branch::<f32, Wm1>();
}

#[test]
fn the_enclosure_holds_omega_and_its_logarithm() {
    fn of_form<T: Precision + Widths + Send + Sync, const IS_LN: bool>() {
        let pieces = Omega::<IS_LN>::pieces::<T>();
        let mut xs = Vec::from_iter(seams::of_omega::<T, IS_LN>().into_iter().step_by(SEAM_STEP));
        let sample = |seed| T::nearest(for_omega(&mut Rng::with_seed(seed), T::BIAS));
        xs.extend((0..SAMPLES / 8).map(sample));
        xs.retain(|&x| x.into() >= pieces.lowest && x.is_finite());
        check::<T, Omega<IS_LN>>(if IS_LN { "ln ω" } else { "ω" }, &xs);
    }
    of_form::<f64, false>();
    of_form::<f64, true>();
    of_form::<f32, false>();
    of_form::<f32, true>();
}

#[test]
fn the_wide_exponential_is_within_its_bound() {
    fn check<const N: usize>() {
        let mut random = Rng::with_seed(N as u64);
        let errors = (0..SAMPLES / 20).map(|i| {
            let size = log_uniform(&mut random, [-400, -8, 8][i as usize % 3], 10);
            let x = if random.bool() { size } else { -size };
            let exp = WideFloat::<N>::new(x).exp_less(WideFloat::new(0.0));
            let units =
                exp.fraction.0.iter().fold(Float::new(400), |sum, &limb| (sum << 64) + limb);
            let exact = Float::with_val(400, x).exp() << (64 * N as i32 - exp.exponent);
            (units - exact).to_f64().abs()
        });
        let worst = errors.fold(0.0, f64::max);
        println!("{N} limbs: {worst:.0} units");
        assert!(worst < f64::from(1 << WideFloat::<N>::EXP_ERROR_BITS));
    }
    [check::<1>, check::<2>, check::<3>, check::<4>, check::<5>].iter().for_each(|check| check());
}
