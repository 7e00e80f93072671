//! The returned floats at every *seam*: where the argument crosses a threshold of the code, or the
//! result a power of two. A fault there can be confined to a window that no sample finds.

use crate::Branch;
use crate::arithmetic::bits::Bits;
use crate::common::real::{OMEGAS, Real, on_slice, sliced};
use crate::common::{nearest::is_nearest, omega};
use crate::real::omega::Omega;
use crate::real::partition::Grid;
use crate::real::piece::Precision;
use crate::real::w::{RealBranch, W0, Wm1};
use core::f64::consts::LN_2;
use rayon::prelude::*;

/// The relative distance from a seam up to which arguments are tried.
const REACH: f64 = 1e-3;
/// How fast the distances grow: at the thousands of seams that are alike, and at the few between methods.
const COARSE: f64 = if cfg!(debug_assertions) { 4.0 } else { 2.0 };
const FINE: f64 = 1.01;

/// The keys at the ends of a grid's pieces.
fn keys<T: Bits>(grid: Grid) -> impl Iterator<Item = f64> {
    let key = move |i| (grid.first_cell::<T>() + i) << (T::FRACTION_BITS - grid.bits);
    (0..=grid.count).map(move |i| T::from_word(key(i)).into())
}

/// The exponents of the powers of two that `T` holds, subnormal ones too.
fn exponents<T: Bits>() -> impl Iterator<Item = f64> {
    (1 - T::BIAS - T::FRACTION_BITS as i32..=T::BIAS).map(f64::from)
}

/// Those powers, with either sign.
fn powers<T: Bits>() -> impl Iterator<Item = f64> {
    exponents::<T>().flat_map(|n| [n.exp2(), -n.exp2()])
}

/// The finite floats on both sides of each seam, at distances that grow by the factor `growth`.
fn around<T: Bits>(seams: impl IntoIterator<Item = f64>, growth: f64) -> Vec<T> {
    let last = (REACH * (2_u64 << T::FRACTION_BITS) as f64) as u64;
    let next = |&n: &u64| (n < last).then(|| last.min((n as f64 * growth) as u64 + 1));
    let distances = Vec::from_iter(core::iter::successors(Some(0), next));
    let around = |word: u64| distances.iter().flat_map(move |&n| [word + n, word.wrapping_sub(n)]);
    let seams = seams.into_iter().map(T::nearest).filter(|x| x.is_finite());
    let mut words = Vec::from_iter(seams.map(T::to_word).flat_map(around));
    words.sort_unstable();
    words.dedup();
    words.into_iter().map(T::from_word).filter(|x| x.is_finite()).collect()
}

/// The arguments around the seams of W, within its domain and other than zero.
pub(super) fn of_w<T: Precision, B: RealBranch>() -> Vec<T> {
    let pieces = B::pieces::<T>();
    let by_offset = keys::<T>(pieces.by_offset).map(move |key| key + pieces.series[0]);
    let by_size = pieces
        .by_size
        .into_iter()
        .flat_map(|(factor, grid)| keys::<T>(grid).map(move |key| key / factor));
    let far = keys::<T>(pieces.by_logarithm).map(|key| {
        let exponent = (key - 1.0).floor();
        ((key - exponent) * exponent.exp2()).copysign(key)
    });
    // The exponent of x is a threshold of its logarithm.
    let powers = powers::<T>().flat_map(|power| [power, power * power.exp()]);
    let mut xs = around::<T>(by_offset.chain(by_size).chain(far).chain(powers), COARSE);
    let (least, turn) = (
        T::min_positive_value().into(),
        pieces.by_size.map(|(factor, grid)| keys::<T>(grid).last().unwrap() / factor),
    );
    xs.extend(around::<T>(
        [pieces.series, pieces.far, [least, -least]].concat().into_iter().chain(turn),
        FINE,
    ));
    let is_principal = B::BRANCH == Branch::Principal;
    xs.retain(|&x| x > -T::INV_E.head && (x < T::zero() || is_principal && x > T::zero()));
    xs
}

/// The arguments around the seams of ω or ln ω.
pub(super) fn of_omega<T: Precision, const IS_LN: bool>() -> Vec<T> {
    let pieces = Omega::<IS_LN>::pieces::<T>();
    let first = pieces.by_offset.first - pieces.offset;
    let mut methods = vec![pieces.lowest, first, 1.0, pieces.end, T::max_value().into()];
    let mut seams = Vec::from_iter(keys::<T>(pieces.by_offset).map(|key| key - pieces.offset));
    seams.extend(keys::<T>(pieces.by_size));
    // Where a fold takes one more octave. The last is where ω rounds to zero.
    let halves = (2 * (pieces.lowest / LN_2) as i32..0).map(|n| f64::from(n) / 2.0 * LN_2);
    seams.extend(halves);
    if IS_LN {
        methods.extend([1.0 - T::NEAR_ONE_REACH, 1.0 + T::NEAR_ONE_REACH]);
        seams.extend(powers::<T>().map(|y| y + y.exp()));
    } else {
        methods.push(T::min_positive_value().into().ln());
        seams.extend(exponents::<T>().map(|n| n.exp2() + n * LN_2));
    }
    [around(seams, COARSE), around(methods, FINE)].concat()
}

#[test]
fn w_is_correctly_rounded_at_every_seam_alone_and_in_a_slice() {
    fn check<T: Precision + Real, B: RealBranch>() {
        let (xs, branch) = (of_w::<T, B>(), B::BRANCH);
        let mut ws = xs.clone();
        on_slice(branch, &xs, &mut ws);
        xs.par_iter().zip(ws).for_each(|(&x, w)| {
            assert_eq!(x.lambert_w(branch), w, "scalar and slice at {x:?}");
            let neighbours = [w.bits() - 1, w.bits() + 1].map(|bits| T::with_bits(bits).widen());
            let is_right = is_nearest(x.widen(), branch, w.widen(), neighbours);
            assert!(is_right, "{branch}({x:?}) is not {w:?}");
        });
        println!("{} {branch}: {} arguments at seams", core::any::type_name::<T>(), xs.len());
    }
    check::<f64, W0>();
    check::<f64, Wm1>();
    check::<f32, W0>();
    check::<f32, Wm1>();
}

#[test]
fn omega_and_its_logarithm_are_correctly_rounded_at_every_seam_alone_and_in_a_slice() {
    fn check<T: Precision + Real, const IS_LN: bool>() {
        let (xs, index) = (of_omega::<T, IS_LN>(), usize::from(IS_LN));
        let (function, name) = (&sliced::<T>()[2 + index], OMEGAS[index]);
        let mut ws = xs.clone();
        (function.in_place)(&mut ws);
        xs.par_iter().zip(ws).for_each(|(&x, w)| {
            assert_eq!((function.scalar)(x).bits(), w.bits(), "scalar and slice at {x:?}");
            assert!(omega::is_nearest(name, x, w), "{name}({x:?}) is not {w:?}");
        });
        println!("{} {name}: {} arguments at seams", core::any::type_name::<T>(), xs.len());
    }
    check::<f64, false>();
    check::<f64, true>();
    check::<f32, false>();
    check::<f32, true>();
}
