//! W of one float: find its region, estimate W there, and round the estimate or settle the doubt.

use super::branch_point::Root;
use super::branches::RealBranch;
use crate::Branch;
use crate::arithmetic::lanes::{Lanes, One, Patterns};
use crate::arithmetic::{
    bits::{Bits, LIFT_BITS},
    dispatch::on_one_lane,
    logarithm,
    pair::Pair,
};
use crate::real::piece::{Argument, Form, Precision};
use crate::real::{estimate::Estimate, settle::Equation};

/// W on branch `B`, correctly rounded.
#[inline(always)]
pub(crate) fn evaluate<T: Precision, B: RealBranch>(x: One<T>) -> T {
    let Some(w) = in_region::<T, B>(x) else { return edge::<T, B>(x.value) };
    w.nearest(Equation::W(B::BRANCH), x.value)
}

/// W before its last rounding.
#[inline(always)]
pub(in crate::real) fn in_region<T: Precision, B: RealBranch>(
    x: One<T>,
) -> Option<Estimate<One<T>>> {
    let pieces = B::pieces::<T>();
    if let Some(row) = pieces.find_near(x) {
        Some(T::estimate(pieces.rows, &Argument::near(row, x)))
    } else if let Some(row) = pieces.find_far(x) {
        Some(T::estimate(pieces.rows, &Argument::far(row, x, 0)))
    } else if x.is_between(pieces.series) {
        Some(Root::new::<B>(x).estimate::<B>())
    } else {
        None
    }
}

/// W of an x that lies in no region.
#[cold]
#[inline(never)]
pub(super) fn edge<T: Precision, B: RealBranch>(x: T) -> T {
    if B::BRANCH == Branch::Lower && x > -T::min_positive_value() && x < T::zero() {
        return on_one_lane!(x => of_subnormal::<_, B>(x).nearest(Equation::W(B::BRANCH), x.value));
    }
    match x {
        _ if x < -T::INV_E.head => T::nan(),
        _ if x == -T::INV_E.head => -T::one(),
        _ => B::limit(x),
    }
}

/// W₋₁ of a negative subnormal. The far pieces reach that far.
#[inline(always)]
pub(in crate::real) fn of_subnormal<L: Lanes<Float: Precision>, B: RealBranch>(
    x: L,
) -> Estimate<L> {
    let (pieces, x) = (B::pieces(), x * f64::power_of_two(LIFT_BITS));
    let argument = Argument::far(pieces.far_row(x, -LIFT_BITS), x, -LIFT_BITS);
    L::Float::estimate(pieces.rows, &argument)
}

/// W within a relative 10⁻⁵.
#[inline(always)]
pub(crate) fn approximate<T: Precision, B: RealBranch>(x: One<T>) -> T {
    let pieces = B::tables::<T>().rough;
    if let Some(row) = pieces.find_near(x) {
        T::approximate(pieces.rows, &Argument::near(row, x)).value
    } else if let Some(row) = pieces.find_far(x) {
        let variable = Pair::exact(logarithm::rough(x));
        T::approximate(pieces.rows, &Argument::of_w(row, Form::Far, variable)).value
    } else {
        elsewhere::<T, B>(x.value)
    }
}

#[cold]
#[inline(never)]
fn elsewhere<T: Precision, B: RealBranch>(x: T) -> T {
    on_one_lane!(x => evaluate::<T, B>(x))
}
