//! The unrounded estimates against MPFR.

use crate::Branch;
use crate::arithmetic::lanes::{Arithmetic, MOST_LANES, Packed, Patterns, Task};
use crate::arithmetic::vectors::{Widths, on_narrow_vectors, on_vectors};
use crate::arithmetic::{bits::Bits, wide::WideFloat};
use crate::real::partition::{Grid, Pieces};
use crate::real::piece::{Argument, Precision};
use crate::real::w::branch_point::{self, Root};
use crate::real::w::{RealBranch, W0, Wm1, kernel};
use crate::samples::{in_domain, log_uniform};
use core::{any::type_name, marker::PhantomData};
use fastrand::Rng;
use rayon::prelude::*;
use rug::Float;

const SAMPLES: u64 = if cfg!(debug_assertions) { 10_000 } else { 2_000_000 };

/// The head and the tail of an estimate, and its bound.
type Enclosure<T> = Option<[T; 3]>;
type Way<'a, T> = dyn Fn(T) -> Enclosure<T> + Sync + 'a;

fn of_one_lane<T: Precision, B: RealBranch>(arithmetic: Arithmetic, x: T) -> Enclosure<T> {
    let estimate = kernel::estimate::<T, B>(arithmetic.lane(x))?;
    Some([estimate.w.head, estimate.w.tail, estimate.error].map(|part| part.value))
}

/// Estimates W of a vector that has `x` in every lane.
struct InVector<'a, T, B>(T, &'a mut Enclosure<T>, PhantomData<B>);

impl<T: Precision, B: RealBranch> Task<T> for InVector<'_, T, B> {
    fn on_scalars(self) {
        *self.1 = of_one_lane::<T, B>(Arithmetic::Plain, self.0);
    }

    fn on_vectors<L: Packed<Float = T>>(self, zero: L) {
        let (x, pieces) = (zero.splat(self.0), B::pieces::<T>());
        let estimate = if L::to_set(pieces.is_near(x)) != 0 {
            T::estimate(pieces.rows, &Argument::near(pieces.near_row(x), x))
        } else if L::to_set(x.is_between(pieces.far)) != 0 {
            T::estimate(pieces.rows, &Argument::far(pieces.far_row(x, 0), x, 0))
        } else if L::to_set(x.is_between(pieces.series)) != 0 {
            Root::new::<B>(branch_point::offset(x)).estimate::<B>()
        } else {
            // A subnormal, which vectors leave to the scalar call.
            return self.on_scalars();
        };
        *self.1 = Some([estimate.w.head, estimate.w.tail, estimate.error].map(|part| {
            let mut lanes = [T::zero(); MOST_LANES];
            part.store(&mut lanes[..L::COUNT]);
            lanes[0]
        }));
    }
}

/// How far W lies from the estimate, as a share of the bound.
fn share_of_bound<T: Bits>(x: T, enclosure: [T; 3]) -> f64 {
    let wide = |x: T| Float::with_val(192, x.into());
    let [head, tail, bound] = enclosure.map(wide);
    let w = head + tail;
    // The stretch next to -1/e needs Halley's step, since W bends sharply there.
    let (a, residual) = (w.clone() + 1_u8, w.clone() - wide(x) / w.clone().exp());
    let bend = residual.clone() * (w + 2_u8) / a.clone() / 2_u8;
    (residual / (a - bend) / bound).to_f64().abs()
}

/// The floats around both ends of every piece, where a fit is at its worst.
fn around_borders<T: Precision>(pieces: Pieces<T>) -> Vec<T> {
    let keys = |grid: Grid| {
        let key = move |i| (grid.first_cell::<T>() + i) << (T::FRACTION_BITS - grid.bits);
        (0..=grid.count).map(move |i| T::from_word(key(i)).into())
    };
    let by_offset = keys(pieces.by_offset).map(|key: f64| key + pieces.series[0]);
    let by_size = pieces
        .by_size
        .into_iter()
        .flat_map(|(factor, grid)| keys(grid).map(move |key| key / factor));
    let far = keys(pieces.by_logarithm).map(|key: f64| {
        let exponent = (key - 1.0).floor();
        ((key - exponent) * exponent.exp2()).copysign(key)
    });
    // The roundings of a key move a border by some floats, and the rounded line needs many to vary.
    let distances =
        [0, 1, 2, 5, 100, 1000, 1 << (T::FRACTION_BITS - 13), 1 << (T::FRACTION_BITS - 11)];
    let around = |x: f64| {
        let word = T::nearest(x).to_word();
        distances
            .into_iter()
            .flat_map(move |n| [word + n, word.saturating_sub(n)])
            .map(T::from_word)
    };
    by_offset.chain(by_size).chain(far).flat_map(around).collect()
}

fn check<T: Precision + Widths + Send + Sync, B: RealBranch>() {
    let sample = |seed| in_domain(&mut Rng::with_seed(seed), B::BRANCH, T::BIAS);
    let mut xs = around_borders(B::pieces::<T>());
    xs.extend((0..SAMPLES).map(sample).map(T::nearest));
    xs.retain(|&x| {
        x > -T::INV_E.head && x.is_finite() && (B::BRANCH == Branch::Principal || x < T::zero())
    });
    // Below this, W₀ is x to any precision that matters, and the bound underflows.
    xs.retain(|x| B::BRANCH == Branch::Lower || x.abs() >= T::min_positive_value().cbrt());

    let in_vector = |x, run: fn(InVector<T, B>)| {
        let mut enclosure = None;
        run(InVector(x, &mut enclosure, PhantomData));
        enclosure
    };
    let ways: [(&str, &Way<T>); 4] = [
        ("one lane, fused", &|x| of_one_lane::<T, B>(Arithmetic::Fused, x)),
        ("one lane, plain", &|x| of_one_lane::<T, B>(Arithmetic::Plain, x)),
        ("widest vector", &|x| in_vector(x, |task| on_vectors(task, usize::MAX))),
        ("narrowest vector", &|x| in_vector(x, |task| on_narrow_vectors(task))),
    ];
    for (way, estimate) in ways {
        let shares =
            xs.par_iter().map(|&x| (share_of_bound(x, estimate(x).expect("a region")), x.into()));
        let (worst, x): (_, f64) = shares.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        println!("{} {} {way}: {worst:.3} of the bound at {x:e}", type_name::<T>(), B::BRANCH);
        assert!(worst < 1.0);
    }
}

#[test]
fn the_enclosure_holds_w() {
    check::<f64, W0>();
    check::<f64, Wm1>();
    check::<f32, W0>();
    check::<f32, Wm1>();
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
    [check::<1>, check::<2>, check::<3>, check::<4>, check::<5>].iter().for_each(|check| check());
}
