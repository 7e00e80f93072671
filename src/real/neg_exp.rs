//! W of -eˣ, as the solution of w + ln|w| = x.

use super::asymptotic;
use super::piece::Precision;
use super::w::{RealBranch, forms, kernel};
use crate::Branch;
use crate::arithmetic::exponential::{exp, exp_m1};
use crate::arithmetic::lanes::{Arithmetic, Lanes, One};
use core::f64::consts::LN_2;

/// Above this, -eˣ is so near the branch point that it is formed as an offset from there.
const OFFSET_START: f64 = -1.01;

/// W(-eˣ).
#[inline(always)]
pub(super) fn neg_exp<T: Precision, B: RealBranch>(x: One<T>) -> T {
    // Below this, eˣ < ε/16, and W₀(-eˣ) is -eˣ.
    let tiny = -f64::from(T::FRACTION_BITS + 4) * LN_2;
    match B::BRANCH {
        _ if x.value > -T::one() || x.value.is_nan() => T::nan(),
        _ if x.value > T::nearest(OFFSET_START) => {
            forms::offset::<T, B>(x.splat(neg_exp_offset(-T::one() - x.value))) - T::one()
        }
        Branch::Principal if x.value < T::nearest(tiny) => -exp(x).value,
        Branch::Lower if x.value < T::nearest(-asymptotic::START) => asymptotic::solve(x).value,
        _ => asymptotic::step(x, x.splat(kernel::approximate::<T, B>(-exp(x)))).value,
    }
}

/// The offset of -exp(-1 - `depth`) from the branch point, for a depth within ±1/2.
#[inline(always)]
pub(crate) fn neg_exp_offset<T: Precision>(depth: T) -> T {
    -exp_m1(Arithmetic::PLAIN.lane(-depth)).value * T::INV_E.head
}
