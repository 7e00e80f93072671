//! The Gaisser-Hillas function of one parameter.

use super::Side;
use crate::arithmetic::lanes::{Lanes, One};
use crate::arithmetic::{dispatch::on_one_lane, logarithm::ln};
use crate::real::piece::Precision;
use crate::real::w::{RealBranch, W0, Wm1, of_pair::Solution, of_pair::huge};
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
/// `x_max` that is not positive and finite. For an `x_max` from 1 to 50 the result is within 2 ULP,
/// also next to the peak and in the tails.
///
/// ```
/// use lambertw::physics::{Side, gaisser_hillas, gaisser_hillas_inverse};
///
/// let x = gaisser_hillas_inverse(1e-200_f64, 10.0, Side::Right);
/// assert!((gaisser_hillas(x, 10.0) / 1e-200 - 1.0).abs() < 1e-12);
/// ```
#[inline]
#[must_use]
pub fn gaisser_hillas_inverse<T: PrimitiveFloat>(y: T, x_max: T, side: Side) -> T {
    match side {
        _ if !(is_valid(x_max) && y >= T::zero() && y <= T::one()) => T::nan(),
        _ if y == T::one() => x_max,
        Side::Left if y == T::zero() => T::zero(),
        Side::Right if y == T::zero() => T::infinity(),
        Side::Left => on_one_lane!(y => inverse::<T, W0>(y, x_max)),
        Side::Right => on_one_lane!(y => inverse::<T, Wm1>(y, x_max)),
    }
}

/// x = -`x_max`·W(-exp(ln(y)/`x_max` - 1)), for a y between 0 and 1.
#[inline(always)]
fn inverse<T: Precision, B: RealBranch>(y: One<T>, x_max: T) -> T {
    let (ln_y, x_max) = (ln(y).normalise_ordered(), y.splat(x_max));
    let ln_root = ln_y / x_max;
    // Beyond this, x_max is so small that x is 0 on the left, and on the right the first term of
    // -ln y + x_max·(1 + ln(x/x_max)). The quotient may even have overflowed.
    if ln_root.head.value < -huge::<T>() {
        return if B::BRANCH == Branch::Principal { T::zero() } else { -ln_y.head.value };
    }
    let solution = Solution::of_neg_exp::<B>(ln_root + y.splat(-1.0));
    (-solution.w * x_max).round().value
}
