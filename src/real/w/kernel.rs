//! W of one float: find its piece, take the starting value there, and step if the type needs it.

use super::partition::{Numbering, RealBranch};
use super::piece::{Argument, Piece, Start};
use super::root_series::{self, SERIES_END};
use crate::Branch;
use crate::arithmetic::{bits::LIFT_BITS, dispatch::dispatch, fusion::Arithmetic};
use crate::arithmetic::{logarithm, pair::Pair, polynomial::constant};
use crate::method::steps::kernel_correction;
use crate::real::precision::Precision;

/// W on branch `B`.
#[inline(always)]
pub(crate) fn evaluate<T: Precision, B: RealBranch>(arithmetic: Arithmetic, x: T) -> T {
    match regular::<T, B>(arithmetic, x) {
        Some(w) => finish::<T, B>(x, w),
        None => cold_edge::<T, B>(x),
    }
}

/// W within a relative 10⁻⁵.
#[inline(always)]
pub(crate) fn approximate<T: Precision, B: RealBranch>(arithmetic: Arithmetic, x: T) -> T {
    if let Some(piece) = B::near_piece(x) {
        piece.estimate(arithmetic, true, x)
    } else if let Some(piece) = B::far_piece(arithmetic, x) {
        piece.estimate(arithmetic, false, logarithm::rough(arithmetic, x))
    } else {
        cold_edge::<T, B>(x)
    }
}

/// W before its last rounding, if x lies in a piece.
#[inline(always)]
fn regular<T: Precision, B: RealBranch>(arithmetic: Arithmetic, x: T) -> Option<Pair<T>> {
    if let Some(piece) = B::near_piece(x) {
        return Some(solve(arithmetic, piece, Argument::near(x)));
    }
    let piece = B::far_piece(arithmetic, x)?;
    Some(solve(arithmetic, piece, Argument::far(arithmetic, x, 0)))
}

/// The starting value w, then Fritsch's step to w + w·ε if the type takes one.
#[inline(always)]
pub(crate) fn solve<T: Precision>(
    arithmetic: Arithmetic,
    piece: T::Piece,
    argument: Argument<T>,
) -> Pair<T> {
    let Start { w, rounded, residual } = piece.start(arithmetic, argument);
    if T::Piece::STEPS == 0 {
        return w;
    }
    let correction = kernel_correction(arithmetic, rounded, residual);
    Pair::new(w.head, arithmetic.mul_add(rounded, correction, w.tail))
}

/// The last rounding. The sum would turn W₀(-0) into +0, so W₀ takes its sign from x.
#[inline(always)]
pub(crate) fn finish<T: Precision, B: RealBranch>(x: T, w: Pair<T>) -> T {
    if B::BRANCH == Branch::Principal { w.round().copysign(x) } else { w.round() }
}

/// W of any x before its last rounding, or `None` where it is -1, infinite or NaN.
#[inline(always)]
pub(crate) fn unrounded<T: Precision, B: RealBranch>(
    arithmetic: Arithmetic,
    x: T,
) -> Option<Pair<T>> {
    match regular::<T, B>(arithmetic, x) {
        None => sliver::<T, B>(arithmetic, x),
        w => w,
    }
}

/// W next to the branch point, and W₋₁ of a subnormal.
#[inline(always)]
fn sliver<T: Precision, B: RealBranch>(arithmetic: Arithmetic, x: T) -> Option<Pair<T>> {
    if x > -T::INV_E.head && x < constant(SERIES_END) {
        Some(root_series::one_plus_w(arithmetic, root_series::offset(x), B::BRANCH) + -T::one())
    } else if B::BRANCH == Branch::Lower && x > constant(SERIES_END) && x < T::zero() {
        let lifted = x * T::power_of_two(LIFT_BITS);
        let piece = B::piece::<T>(B::far_index(Numbering::Conversion, lifted, -LIFT_BITS))?;
        Some(solve(arithmetic, piece, Argument::far(arithmetic, lifted, -LIFT_BITS)))
    } else {
        None
    }
}

/// W of an x that lies in no piece.
#[inline(always)]
pub(crate) fn edge<T: Precision, B: RealBranch>(arithmetic: Arithmetic, x: T) -> T {
    match sliver::<T, B>(arithmetic, x) {
        Some(w) => w.round(),
        None if x < -T::INV_E.head => T::nan(),
        None if x == -T::INV_E.head => -T::one(),
        None => B::limit(x),
    }
}

#[cold]
#[inline(never)]
fn cold_edge<T: Precision, B: RealBranch>(x: T) -> T {
    dispatch(
        #[inline(always)]
        move |arithmetic| edge::<T, B>(arithmetic, x),
    )
}
