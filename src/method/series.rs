//! The series at the branch point and the asymptotic series.

use super::tables::{ASYMPTOTIC, BRANCH_POINT};
use crate::arithmetic::polynomial::{constant, polynomial};
use crate::{Branch, NEG_INV_E};
use num_traits::Float;

/// The branch-point series Σ bₙ·pⁿ up to n = `order`, in p = ±√(2·(1 + e·x)).
///
/// It converges for -1/e ≤ x < 0. The result is NaN below -1/e and for an `order` above 64.
///
/// ```
/// use lambertw::{Branch, LambertW, method::branch_point_series};
///
/// let w = branch_point_series(-0.36_f64, Branch::Lower, 9);
/// assert!((w - (-0.36).lambert_wm1()).abs() < 1e-9);
/// ```
pub fn branch_point_series<T: Float>(x: T, branch: Branch, order: usize) -> T {
    let p = (constant::<T>(2.0 * core::f64::consts::E) * (x - constant(NEG_INV_E))).sqrt();
    match BRANCH_POINT.get(..=order) {
        Some(coefficients) if !p.is_nan() => polynomial(coefficients, branch.signed(p)),
        _ => T::nan(),
    }
}

/// The asymptotic series a - b + b/a + … up to the power a^-`order`, in a = ln|x| and b = ln|a|.
///
/// It serves W₀ for large x and W₋₁ for x near 0. The result is NaN where a logarithm is not real,
/// and for an `order` above 16.
///
/// ```
/// use lambertw::{Branch, LambertW, method::asymptotic_series};
///
/// let w = asymptotic_series(1e10_f64, Branch::Principal, 5);
/// assert!((w - 1e10.lambert_w0()).abs() < 1e-6);
/// ```
pub fn asymptotic_series<T: Float>(x: T, branch: Branch, order: usize) -> T {
    if order > ASYMPTOTIC.len() {
        return T::nan();
    }
    let a = branch.signed(x).ln();
    if a.is_infinite() && branch.signed(a) > T::zero() {
        return a;
    }
    let b = branch.signed(a).ln();
    let reciprocal = T::one() / a;
    let mut terms = ASYMPTOTIC.iter().take(order).rev().map(|row| polynomial(row, b));
    let Some(last) = terms.next() else {
        return a - b;
    };
    a - b + b * reciprocal * terms.fold(last, |sum, term| sum * reciprocal + term)
}
