//! Starting values in the upper half-plane.

use super::series::{is_within, offset, sqrt, variable};
use super::tables::{OUTER_FIT, PRINCIPAL_FIT};
use super::{half_plane::Upper, logarithm::Scaled};
use crate::arithmetic::{lanes::Arithmetic, polynomial::rational};
use crate::method::series::asymptotic_sum;
use core::f64::consts::PI;
use num_complex::Complex64;

/// Two fits bridge the gap between the two series: for W₀ while |z + 1/e| is below this,
const PRINCIPAL_RADIUS: f64 = 8.0;
/// and for the other branches while |1 + Ln z + (2k ∓ 1)·πi| is below this.
const OUTER_RADIUS: f64 = 16.0;
const ASYMPTOTIC_ORDER: usize = 3;

/// A starting value for the w with w + Ln w = `target`, which is Ln z + 2πik.
#[inline(always)]
pub(super) fn estimate(
    arithmetic: Arithmetic,
    z: Complex64,
    k: Upper,
    target: Complex64,
) -> Complex64 {
    if k.0 != 0 {
        outer(arithmetic, target, k.side())
    } else if is_within(offset(z), PRINCIPAL_RADIUS) {
        z * rational::<f64, _>(PRINCIPAL_FIT, variable(z))
    } else {
        asymptotic(arithmetic, target, 1.0)
    }
}

/// The same for any k but 0, whose sign is that of `side`.
#[inline(always)]
pub(super) fn outer(arithmetic: Arithmetic, target: Complex64, side: f64) -> Complex64 {
    // This is w + Ln(-w). It is real where W₋₁ is, and so is the start that it gives.
    let a = target - Complex64::new(0.0, PI * side);
    match is_within(a + 1.0, OUTER_RADIUS) {
        true => rational::<f64, _>(OUTER_FIT, sqrt(-a - 1.0, -side)),
        false => asymptotic(arithmetic, a, -1.0),
    }
}

/// The asymptotic series for the w with w + Ln(`sign`·w) = a.
#[inline(always)]
pub(crate) fn asymptotic(arithmetic: Arithmetic, a: Complex64, sign: f64) -> Complex64 {
    asymptotic_sum::<f64, _>(a, Scaled::safe(a * sign).rough_ln(arithmetic), ASYMPTOTIC_ORDER)
}
