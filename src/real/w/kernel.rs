//! W of one float: find its piece, estimate W there, and round the estimate or settle the doubt.

use super::estimate::Estimate;
use super::partition::{Numbering, RealBranch};
use super::piece::{Argument, Piece};
use super::root_series::{self, SERIES_END};
use super::settle::settle;
use crate::Branch;
use crate::arithmetic::{bits::LIFT_BITS, dispatch::dispatch, fusion::Arithmetic};
use crate::arithmetic::{logarithm, polynomial::constant};
use crate::real::precision::Precision;

/// W on branch `B`, correctly rounded.
#[inline(always)]
pub(crate) fn evaluate<T: Precision, B: RealBranch>(arithmetic: Arithmetic, x: T) -> T {
    let Some(w) = in_piece::<T, B>(arithmetic, x) else { return edge::<T, B>(x) };
    w.round().unwrap_or_else(|[a, b]| settle(x, B::BRANCH, a, b))
}

/// W within a relative 10⁻⁵.
#[inline(always)]
pub(crate) fn approximate<T: Precision, B: RealBranch>(arithmetic: Arithmetic, x: T) -> T {
    if let Some(piece) = B::near_piece(x) {
        piece.approximate(arithmetic, true, x)
    } else if let Some(piece) = B::far_piece(arithmetic, x) {
        piece.approximate(arithmetic, false, logarithm::rough(arithmetic, x))
    } else {
        edge::<T, B>(x)
    }
}

/// W of any x before its last rounding, or `None` where it is -1, infinite or NaN.
#[inline(always)]
pub(crate) fn estimate<T: Precision, B: RealBranch>(
    arithmetic: Arithmetic,
    x: T,
) -> Option<Estimate<T>> {
    match in_piece::<T, B>(arithmetic, x) {
        None => in_sliver::<T, B>(arithmetic, x),
        w => w,
    }
}

#[inline(always)]
fn in_piece<T: Precision, B: RealBranch>(arithmetic: Arithmetic, x: T) -> Option<Estimate<T>> {
    if let Some(piece) = B::near_piece(x) {
        return Some(piece.estimate(arithmetic, Argument::near(x, B::BRANCH)));
    }
    let piece = B::far_piece(arithmetic, x)?;
    Some(piece.estimate(arithmetic, Argument::far(arithmetic, x, 0)))
}

/// W next to the branch point, and W₋₁ of a subnormal.
#[inline(always)]
fn in_sliver<T: Precision, B: RealBranch>(arithmetic: Arithmetic, x: T) -> Option<Estimate<T>> {
    if x > -T::INV_E.head && x < constant(SERIES_END) {
        Some(root_series::estimate(arithmetic, x, B::BRANCH))
    } else if B::BRANCH == Branch::Lower && x > constant(SERIES_END) && x < T::zero() {
        let lifted = x * T::power_of_two(LIFT_BITS);
        let piece = B::piece::<T>(B::far_index(Numbering::Conversion, lifted, -LIFT_BITS))?;
        Some(piece.estimate(arithmetic, Argument::far(arithmetic, lifted, -LIFT_BITS)))
    } else {
        None
    }
}

/// W of an x that lies in no piece.
#[cold]
#[inline(never)]
pub(super) fn edge<T: Precision, B: RealBranch>(x: T) -> T {
    let sliver = dispatch(
        #[inline(always)]
        move |arithmetic| in_sliver::<T, B>(arithmetic, x),
    );
    match sliver {
        Some(w) => w.round().unwrap_or_else(|[a, b]| settle(x, B::BRANCH, a, b)),
        None if x < -T::INV_E.head => T::nan(),
        None if x == -T::INV_E.head => -T::one(),
        None => B::limit(x),
    }
}
