//! The Gaisser-Hillas function of one parameter.

use super::side::{Side, root};
use crate::arithmetic::{fusion::Fusion, lanes::Arithmetic};
use crate::{Branch, PrimitiveFloat};

fn is_valid<T: PrimitiveFloat>(x_max: T) -> bool {
    x_max > T::zero() && x_max.is_finite()
}

/// The Gaisser-Hillas function (x/x_max)^x_max · exp(x_max - x). Its peak is 1, at x = `x_max`.
///
/// It is 0 for x ≤ 0, before the shower starts. An `x_max` that is not positive and finite gives
/// NaN.
///
/// ```
/// use lambertw::physics::gaisser_hillas;
///
/// assert_eq!(gaisser_hillas(10.0, 10.0), 1.0);
/// assert!((gaisser_hillas(2.0_f64, 1.0) - 2.0 / std::f64::consts::E).abs() < 1e-15);
/// ```
#[must_use]
pub fn gaisser_hillas<T: PrimitiveFloat>(x: T, x_max: T) -> T {
    if !is_valid(x_max) {
        return T::nan();
    }
    if x <= T::zero() || x.is_infinite() {
        return T::zero();
    }
    let (ratio, less_one) = (x / x_max, (x - x_max) / x_max);
    if ratio.is_normal() && ratio + ratio < T::one() {
        // A logarithm's rounding would grow with the depth of the tail.
        return (ratio * (-less_one).exp()).powf(x_max);
    }
    let ln_ratio = if ratio.is_normal() { less_one.ln_1p() } else { x.ln() - x_max.ln() };
    // The exponent is never positive, so no rounding lifts a value above the peak.
    (-(x_max * ln_ratio - (x - x_max)).abs()).exp()
}

/// The x on one `side` of the peak at which [`gaisser_hillas`] is `y`.
///
/// y = 1 gives `x_max`, and y = 0 gives 0 or +∞. Any y outside [0, 1] gives NaN, and so does an
/// `x_max` that is not positive and finite.
///
/// ```
/// use lambertw::physics::{Side, gaisser_hillas, gaisser_hillas_inverse};
///
/// let x = gaisser_hillas_inverse(1e-200_f64, 10.0, Side::Right);
/// assert!((gaisser_hillas(x, 10.0) / 1e-200 - 1.0).abs() < 1e-12);
/// ```
#[must_use]
pub fn gaisser_hillas_inverse<T: PrimitiveFloat>(y: T, x_max: T, side: Side) -> T {
    if !is_valid(x_max) || y > T::one() {
        return T::nan();
    }
    // With t = x/x_max, the equation is t - 1 - ln t = -ln(y)/x_max.
    let depth = -y.ln() / x_max;
    match side {
        // The rounding of a large depth would be the relative error of t.
        Side::Left if depth > T::one() => x_max * -(-nth_root(y, x_max) / T::E()).lambert_w0(),
        Side::Left => x_max * root(depth, Branch::Principal).0,
        // Then x_max is so tiny that x = -ln y + x_max·(1 + ln t) is its first term.
        Side::Right if depth == T::infinity() => -y.ln(),
        Side::Right => x_max * root(depth, Branch::Lower).0,
    }
}

/// y^(1/n), corrected for the rounding of 1/n.
fn nth_root<T: PrimitiveFloat>(y: T, n: T) -> T {
    let root = y.powf(n.recip());
    if root == T::zero() {
        return T::zero();
    }
    let [inverse, degree, one] = [n.recip(), n, T::one()].map(|x| Arithmetic::PLAIN.lane(x));
    root - root * (inverse.mul_sub(degree, one).value / n * y.ln())
}
