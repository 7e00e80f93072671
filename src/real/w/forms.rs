//! The derivative of W, and the forms of W whose argument no float can hold.

use super::{branch_point, branches::RealBranch, kernel, of_pair::Solution, of_pair::huge};
use crate::Branch;
use crate::arithmetic::lanes::{Lanes, One, Patterns};
use crate::arithmetic::{bits::LIFT_BITS, fusion::Fusion, pair::Pair};
use crate::real::piece::Precision;
use core::f64::consts::LN_2;

/// dW/dx = W/(x·(1 + W)).
#[inline(always)]
pub(crate) fn prime<T: Precision, B: RealBranch>(x: One<T>) -> T {
    if B::BRANCH == Branch::Principal && x.abs().value < T::epsilon() {
        return T::one() - (x + x).value;
    }
    let argument = Pair::exact(x);
    let Some(Solution { w, one_plus_w }) = solve::<T, B>(argument, branch_point::offset(x)) else {
        return prime_limit(kernel::edge::<T, B>(x.value), B::BRANCH);
    };
    // It keeps the divisor in range, for a huge x on W₀ and a tiny one on W₋₁.
    let scale = T::power_of_two(B::BRANCH.signed(-LIFT_BITS));
    // One division, whose quotient is corrected by its remainder.
    let divisor = one_plus_w * (x * scale);
    let inverse = x.splat(1.0) / divisor.round();
    let quotient = w.round() * inverse;
    let excess = quotient.mul_add(divisor.tail, quotient.mul_sub(divisor.head, w.head) - w.tail);
    ((-excess).mul_add(inverse, quotient) * scale).value
}

/// dW/dx where W is -1, infinite or NaN.
fn prime_limit<T: Precision>(w: T, branch: Branch) -> T {
    if w <= -T::one() {
        branch.signed(T::infinity())
    } else if w == T::infinity() {
        T::zero()
    } else {
        T::nan()
    }
}

/// 1 + W(-1/e + `offset`).
#[inline(always)]
pub(crate) fn offset<T: Precision, B: RealBranch>(offset: One<T>) -> T {
    let exact = Pair::exact(offset);
    match solve::<T, B>((exact + -T::INV_E.like(offset)).normalise_ordered(), exact) {
        Some(solution) => solution.one_plus_w.round().value,
        None if offset.value == T::infinity() => B::limit(offset.value),
        None => T::nan(),
    }
}

/// W of `x`, whose `offset` from -1/e is known too. `None` where it is infinite or NaN.
#[inline(always)]
fn solve<T: Precision, B: RealBranch>(
    x: Pair<One<T>>,
    offset: Pair<One<T>>,
) -> Option<Solution<T>> {
    if let Some(solution) = Solution::near::<B>(x) {
        Some(solution)
    } else if offset.round().value >= T::zero() && offset.head.value < T::nearest(0.125) {
        Some(Solution::beside_branch_point::<B>(T::TWO_E.like(x.head), offset))
    } else {
        Solution::far::<B>(x.round())
    }
}

/// W(-eˣ).
#[inline(always)]
pub(crate) fn neg_exp<T: Precision, B: RealBranch>(x: One<T>) -> T {
    if x.value > -huge::<T>() && x.value <= -T::one() {
        Solution::of_neg_exp::<B>(Pair::exact(x)).w.round().value
    } else {
        neg_exp_limit(x.value, B::BRANCH)
    }
}

/// 1 + W(-exp(-1 - t)).
#[inline(always)]
pub(crate) fn neg_exp_offset<T: Precision, B: RealBranch>(t: One<T>) -> T {
    // From here on 1 + W₀ rounds to 1, and the exponential would only underflow.
    let saturated = T::nearest(f64::from(T::FRACTION_BITS + 2) * LN_2);
    if B::BRANCH == Branch::Principal && t.value >= saturated {
        T::one()
    } else if t.value >= T::zero() && t.value < huge() {
        Solution::of_neg_exp::<B>(-Pair::sum(t, t.splat(1.0))).one_plus_w.round().value
    } else {
        T::one() + neg_exp_limit(-t.value, B::BRANCH)
    }
}

/// W(-eˣ) at and below -[`huge`], and otherwise NaN.
fn neg_exp_limit<T: Precision>(x: T, branch: Branch) -> T {
    match branch {
        Branch::Principal if x <= -huge::<T>() => T::neg_zero(),
        Branch::Lower if x <= -huge::<T>() => x,
        _ => T::nan(),
    }
}
