//! The derivative of W, and W at an offset from the branch point.

use super::root_series::{self, SERIES_END};
use super::{estimate::Estimate, kernel, partition::RealBranch};
use crate::arithmetic::{fusion::Arithmetic, pair::Pair, polynomial::constant};
use crate::real::precision::Precision;
use crate::{Branch, NEG_INV_E};

/// dW/dx = W/(1 + W)/x.
#[inline(always)]
pub(crate) fn prime<T: Precision, B: RealBranch>(arithmetic: Arithmetic, x: T) -> T {
    let Some(w) = kernel::estimate::<T, B>(arithmetic, x).map(Estimate::middle) else {
        return prime_limit(kernel::edge::<T, B>(x), B::BRANCH);
    };
    if x.abs() < T::epsilon() && B::BRANCH == Branch::Principal {
        return T::one() - (x + x);
    }
    // The quotient of two pairs, by one division and its remainder.
    let divisor = (w + T::one()).normalise();
    let quotient = w.round() / divisor.head;
    let remainder = arithmetic.remainder(w, quotient, divisor.head) - quotient * divisor.tail;
    (quotient + remainder / divisor.head) / x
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
pub(crate) fn offset<T: Precision, B: RealBranch>(arithmetic: Arithmetic, offset: T) -> T {
    if offset == T::zero() {
        return T::zero();
    }
    if offset < constant(SERIES_END - NEG_INV_E) {
        return root_series::one_plus_w(arithmetic, Pair::exact(offset), B::BRANCH).round();
    }
    if offset == T::infinity() {
        return B::limit(offset);
    }
    let x = (-T::INV_E + offset).normalise();
    let Some(w) = kernel::estimate::<T, B>(arithmetic, x.head).map(Estimate::middle) else {
        return T::nan();
    };
    let one_plus_w = w + T::one();
    // The part of the argument that its head misses, times dW/dx.
    let shift = w.round() / one_plus_w.round() * (x.tail / x.head);
    one_plus_w.head + (one_plus_w.tail + shift)
}
