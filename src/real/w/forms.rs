//! The derivative of W, and W at an offset from the branch point.

use super::{branch_point, branches::RealBranch, kernel};
use crate::Branch;
use crate::arithmetic::fusion::Fusion;
use crate::arithmetic::lanes::{Lanes, One, Patterns};
use crate::real::piece::Precision;

/// dW/dx = W/(x·(1 + W)).
#[inline(always)]
pub(crate) fn prime<T: Precision, B: RealBranch>(x: One<T>) -> T {
    let Some(estimate) = kernel::estimate::<T, B>(x) else {
        return prime_limit(kernel::edge::<T, B>(x.value), B::BRANCH);
    };
    if x.abs().value < T::epsilon() && B::BRANCH == Branch::Principal {
        return T::one() - (x + x).value;
    }
    // The quotient of two pairs, by one division and its remainder.
    let w = estimate.value;
    let divisor = (w + x.splat(1.0)).normalise();
    let quotient = w.round() / divisor.head;
    let remainder = quotient.remainder(divisor.head, w) - quotient * divisor.tail;
    ((quotient + remainder / divisor.head) / x).value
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
    if offset.value == T::zero() {
        return T::zero();
    }
    if offset.value < T::nearest(B::pieces::<T>().by_offset.first) {
        return branch_point::one_plus_w::<T, B>(offset).value;
    }
    if offset.value == T::infinity() {
        return B::limit(offset.value);
    }
    let x = (-T::INV_E.like(offset) + offset).normalise();
    let Some(estimate) = kernel::estimate::<T, B>(x.head) else { return T::nan() };
    let one_plus_w = estimate.value + offset.splat(1.0);
    // The part of the argument that its head misses, times dW/dx.
    let shift = estimate.value.round() / one_plus_w.round() * (x.tail / x.head);
    (one_plus_w.head + (one_plus_w.tail + shift)).value
}
