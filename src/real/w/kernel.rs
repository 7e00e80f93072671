//! W of one float: find its region, estimate W there, and round the estimate or settle the doubt.

use super::branch_point::{self, Root};
use super::branches::RealBranch;
use crate::Branch;
use crate::arithmetic::lanes::{One, Patterns};
use crate::arithmetic::{bits::LIFT_BITS, dispatch::dispatch, logarithm, pair::Pair};
use crate::real::piece::{Argument, Precision};
use crate::real::{estimate::Estimate, settle::settle};

/// W on branch `B`, correctly rounded.
#[inline(always)]
pub(crate) fn evaluate<T: Precision, B: RealBranch>(x: One<T>) -> T {
    let Some(w) = in_region::<T, B>(x) else { return edge::<T, B>(x.value) };
    round::<T, B>(x, w)
}

#[inline(always)]
fn in_region<T: Precision, B: RealBranch>(x: One<T>) -> Option<Estimate<One<T>>> {
    let pieces = B::pieces::<T>();
    if let Some(row) = pieces.find_near(x) {
        Some(T::estimate(pieces.rows, &Argument::near(row, x)))
    } else if let Some(row) = pieces.find_far(x) {
        Some(T::estimate(pieces.rows, &Argument::far(row, x, 0)))
    } else if x.is_between(pieces.series) {
        Some(Root::new::<B>(branch_point::offset(x)).estimate::<B>())
    } else {
        None
    }
}

#[inline(always)]
fn round<T: Precision, B: RealBranch>(x: One<T>, w: Estimate<One<T>>) -> T {
    match w.round() {
        (nearest, true) => nearest.value,
        (_, false) => settle(x.value, B::BRANCH, w.ends[0].value, w.ends[1].value),
    }
}

/// W of an x that lies in no region.
#[cold]
#[inline(never)]
pub(super) fn edge<T: Precision, B: RealBranch>(x: T) -> T {
    let w = dispatch(
        #[inline(always)]
        move |arithmetic| {
            let x = arithmetic.lane(x);
            Some(round::<T, B>(x, of_subnormal::<T, B>(x)?))
        },
    );
    match w {
        Some(w) => w,
        None if x < -T::INV_E.head => T::nan(),
        None if x == -T::INV_E.head => -T::one(),
        None => B::limit(x),
    }
}

/// For an x in no region: W₋₁, if x is a negative subnormal. The far pieces reach that far.
#[inline(always)]
fn of_subnormal<T: Precision, B: RealBranch>(x: One<T>) -> Option<Estimate<One<T>>> {
    if B::BRANCH == Branch::Lower && x.value > -T::min_positive_value() && x.value < T::zero() {
        let (pieces, x) = (B::pieces::<T>(), x * T::power_of_two(LIFT_BITS));
        Some(T::estimate(pieces.rows, &Argument::far(pieces.far_row(x, -LIFT_BITS), x, -LIFT_BITS)))
    } else {
        None
    }
}

/// W of any x before its last rounding, or `None` where it is -1, infinite or NaN.
#[inline(always)]
pub(in crate::real) fn estimate<T: Precision, B: RealBranch>(
    x: One<T>,
) -> Option<Estimate<One<T>>> {
    match in_region::<T, B>(x) {
        None => of_subnormal::<T, B>(x),
        w => w,
    }
}

/// W within a relative 10⁻⁵.
#[inline(always)]
pub(crate) fn approximate<T: Precision, B: RealBranch>(x: One<T>) -> T {
    let pieces = B::tables::<T>().rough;
    if let Some(row) = pieces.find_near(x) {
        T::approximate(pieces.rows, &Argument::near(row, x)).value
    } else if let Some(row) = pieces.find_far(x) {
        let variable = Pair::exact(logarithm::rough(x));
        T::approximate(pieces.rows, &Argument { row, is_near: false, variable }).value
    } else {
        elsewhere::<T, B>(x.value)
    }
}

#[cold]
#[inline(never)]
fn elsewhere<T: Precision, B: RealBranch>(x: T) -> T {
    dispatch(
        #[inline(always)]
        move |arithmetic| evaluate::<T, B>(arithmetic.lane(x)),
    )
}
