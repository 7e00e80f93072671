//! The unrounded estimates against MPFR.

use crate::Branch;
use crate::arithmetic::lanes::{Arithmetic, Lanes, MOST_LANES, Packed, Patterns, Task};
use crate::arithmetic::vectors::{Widths, on_narrow_vectors, on_vectors};
use crate::arithmetic::{bits::Bits, wide::WideFloat};
use crate::real::omega::{Omega, kernel::Located, series};
use crate::real::partition::{Grid, Pieces};
use crate::real::piece::{Argument, Precision};
use crate::real::w::branch_point::{self, Root};
use crate::real::w::{RealBranch, W0, Wm1, kernel};
use crate::real::{equation::Equation, estimate::Estimate, function::Function};
use crate::samples::{for_omega, in_domain, log_uniform};
use core::{any::type_name, marker::PhantomData};
use fastrand::Rng;
use rayon::prelude::*;
use rug::Float;

const SAMPLES: u64 = if cfg!(debug_assertions) { 10_000 } else { 2_000_000 };

/// The head and the tail of an estimate, its bound, and the power of two that scales all three.
type Enclosure<T> = [T; 4];
type Way<'a, T> = dyn Fn(T) -> Enclosure<T> + Sync + 'a;

/// A function whose estimate can be had on any lanes.
trait Estimated: Function {
    /// For the same `value` in every lane of `x`.
    fn enclose<T: Precision, L: Lanes<Float = T>>(x: L, value: T) -> Enclosure<L>;
}

fn unscaled<L: Lanes>(Estimate { value, error, .. }: Estimate<L>) -> Enclosure<L> {
    [value.head, value.tail, error, error.splat(0.0)]
}

impl<B: RealBranch> Estimated for B {
    fn enclose<T: Precision, L: Lanes<Float = T>>(x: L, value: T) -> Enclosure<L> {
        let (one, pieces) = (Arithmetic::Plain.lane(value), B::pieces::<T>());
        unscaled(if pieces.is_near(one) {
            T::estimate(pieces.rows, &Argument::near(pieces.near_row(x), x))
        } else if one.is_between(pieces.far) {
            T::estimate(pieces.rows, &Argument::far(pieces.far_row(x, 0), x, 0))
        } else if one.is_between(pieces.series) {
            Root::new::<B>(branch_point::offset(x)).estimate::<B>()
        } else {
            kernel::of_subnormal::<_, B>(x)
        })
    }
}

impl<const IS_LN: bool> Estimated for Omega<IS_LN> {
    fn enclose<T: Precision, L: Lanes<Float = T>>(x: L, value: T) -> Enclosure<L> {
        if value.into() > Self::pieces::<T>().end {
            return unscaled(series::large::<L, IS_LN>(x));
        }
        // Both the series and the pieces serve here, so they share the arguments.
        if IS_LN && (value.into() - 1.0).abs() <= T::NEAR_ONE_REACH && value.to_word() % 2 == 1 {
            return unscaled(series::near_one(x));
        }
        let located = Located::<L, IS_LN, true>::new(x);
        let [head, tail, error, _] = unscaled(located.estimate(&located.start()));
        [head, tail, error, located.exponent()]
    }
}

fn of_one_lane<T: Precision, F: Estimated>(arithmetic: Arithmetic, x: T) -> Enclosure<T> {
    F::enclose(arithmetic.lane(x), x).map(|part| part.value)
}

/// Estimates a vector that has `x` in every lane.
struct InVector<'a, T, F>(T, &'a mut Enclosure<T>, PhantomData<F>);

impl<T: Precision, F: Estimated> Task<T> for InVector<'_, T, F> {
    fn on_scalars(self) {
        *self.1 = of_one_lane::<T, F>(Arithmetic::Plain, self.0);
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
fn share_of_bound<T: Bits>(equation: Equation, x: T, enclosure: Enclosure<T>) -> f64 {
    let wide = |x: T| Float::with_val(256, x.into());
    let [head, tail, bound, _] = enclosure.map(|part| wide(part) << enclosure[3].into() as i32);
    // The head of a huge ω is taken from x first, since the tail would vanish beside it.
    let (w, gap) = (head.clone() + &tail, head - wide(x) + tail);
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
    (distance / bound).to_f64().abs()
}

/// The keys at the ends of a grid's pieces.
fn keys<T: Bits>(grid: Grid) -> impl Iterator<Item = f64> {
    let key = move |i| (grid.first_cell::<T>() + i) << (T::FRACTION_BITS - grid.bits);
    (0..=grid.count).map(move |i| T::from_word(key(i)).into())
}

/// The floats around the ends of pieces, where a fit is at its worst.
fn around<T: Bits>(borders: impl Iterator<Item = f64>) -> Vec<T> {
    // The roundings of a key move a border by some floats, and the rounded line needs many to vary.
    let distances =
        [0, 1, 2, 5, 100, 1000, 1 << (T::FRACTION_BITS - 13), 1 << (T::FRACTION_BITS - 11)];
    let around = |x: f64| {
        let word = T::nearest(x).to_word();
        distances.into_iter().flat_map(move |n| [word + n, word.saturating_sub(n)])
    };
    borders.flat_map(around).map(T::from_word).collect()
}

fn borders_of_w<T: Bits>(pieces: Pieces<T>) -> impl Iterator<Item = f64> {
    let by_offset = keys::<T>(pieces.by_offset).map(move |key| key + pieces.series[0]);
    let by_size = pieces
        .by_size
        .into_iter()
        .flat_map(|(factor, grid)| keys::<T>(grid).map(move |key| key / factor));
    let far = keys::<T>(pieces.by_logarithm).map(|key| {
        let exponent = (key - 1.0).floor();
        ((key - exponent) * exponent.exp2()).copysign(key)
    });
    by_offset.chain(by_size).chain(far)
}

fn check<T: Precision + Widths + Send + Sync, F: Estimated>(name: &str, xs: &[T]) {
    let in_vector = |x, run: fn(InVector<T, F>)| {
        let mut enclosure = [T::nan(); 4];
        run(InVector(x, &mut enclosure, PhantomData));
        enclosure
    };
    let ways: [(&str, &Way<T>); 4] = [
        ("one lane, fused", &|x| of_one_lane::<T, F>(Arithmetic::Fused, x)),
        ("one lane, plain", &|x| of_one_lane::<T, F>(Arithmetic::Plain, x)),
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
        let mut xs = around::<T>(borders_of_w(B::pieces::<T>()));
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
        let even = keys::<T>(pieces.by_offset).map(|key| key - pieces.offset);
        let mut xs = around::<T>(even.chain(keys::<T>(pieces.by_size)));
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
