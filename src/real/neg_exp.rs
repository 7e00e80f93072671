//! W of -eˣ, as the solution of w + ln|w| = x.

use super::w::{forms, kernel, partition::RealBranch};
use super::{asymptotic, precision::Precision};
use crate::Branch;
use crate::arithmetic::exponential::{exp, exp_m1};
use crate::arithmetic::{fusion::Arithmetic, polynomial::constant};

/// Above this, -eˣ is so near the branch point that it is formed as an offset from there.
const OFFSET_START: f64 = -1.01;

/// W(-eˣ).
#[inline(always)]
pub(super) fn neg_exp<T: Precision, B: RealBranch>(arithmetic: Arithmetic, x: T) -> T {
    match B::BRANCH {
        _ if x > -T::one() || x.is_nan() => T::nan(),
        _ if x > constant(OFFSET_START) => {
            forms::offset::<T, B>(arithmetic, neg_exp_offset(-T::one() - x)) - T::one()
        }
        // Then eˣ < ε/16, and W₀(-eˣ) is -eˣ.
        Branch::Principal if x < constant::<T>(-((T::FRACTION_BITS + 4) as f64)) * T::LN_2() => {
            -exp(arithmetic, x)
        }
        Branch::Lower if x < constant(-asymptotic::START) => asymptotic::solve(arithmetic, x),
        _ => asymptotic::step(
            arithmetic,
            x,
            kernel::approximate::<T, B>(arithmetic, -exp(arithmetic, x)),
        ),
    }
}

/// The offset of -exp(-1 - `depth`) from the branch point, for a depth within ±1/2.
#[inline(always)]
pub(crate) fn neg_exp_offset<T: Precision>(depth: T) -> T {
    -exp_m1(Arithmetic::Plain, -depth) * T::INV_E.head
}
