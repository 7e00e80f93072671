//! W of -eˣ, as the solution of w + ln|w| = x.

use super::omega::{ASYMPTOTIC_START, asymptotic, huge, step, tiny_end};
use super::precision::Precision;
use super::w::{forms, kernel, partition::RealBranch};
use crate::Branch;
use crate::arithmetic::exponential::{decay, exp_m1};
use crate::arithmetic::{fusion::Arithmetic, polynomial::constant};

/// Above this, -eˣ is so near the branch point that it is formed as an offset from there.
const OFFSET_START: f64 = -1.01;

/// W(-eˣ).
#[inline(always)]
pub(super) fn neg_exp<T: Precision, B: RealBranch>(arithmetic: Arithmetic, x: T) -> T {
    let start = match B::BRANCH {
        _ if x > -T::one() || x.is_nan() => return T::nan(),
        _ if x > constant(OFFSET_START) => {
            return forms::offset::<T, B>(arithmetic, neg_exp_offset(-T::one() - x)) - T::one();
        }
        Branch::Principal if x < tiny_end() => return -decay(arithmetic, x),
        Branch::Lower if x < -huge::<T>() => return x,
        Branch::Lower if x < constant(-ASYMPTOTIC_START) => asymptotic(arithmetic, x),
        _ => kernel::approximate::<T, B>(arithmetic, -decay(arithmetic, x)),
    };
    step(arithmetic, x, start)
}

/// The offset of -exp(-1 - `depth`) from the branch point, for a depth within ±1/2.
#[inline(always)]
pub(crate) fn neg_exp_offset<T: Precision>(depth: T) -> T {
    -exp_m1(Arithmetic::Plain, -depth) * T::INV_E.head
}
