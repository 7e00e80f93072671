//! The Moyal function.

use super::side::{Side, root};
use crate::{Branch, PrimitiveFloat, arithmetic::polynomial::constant};

/// The Moyal function exp(-(x + e⁻ˣ)/2), not normalised. Its peak is 1/√e, at x = 0.
///
/// ```
/// assert_eq!(lambertw::physics::moyal(0.0_f64), 0.6065306597126334);
/// ```
#[must_use]
pub fn moyal<T: PrimitiveFloat>(x: T) -> T {
    if x.is_infinite() {
        return T::zero();
    }
    // The depth is never negative, so no rounding lifts a value above the peak.
    let depth = (x + (-x).exp_m1()).abs();
    T::INV_SQRT_E.head * (-depth / constant(2.0)).exp()
}

/// The x on one `side` of the peak at which [`moyal`] is `y`.
///
/// `moyal(0.0)` gives 0, and y = 0 gives ∓∞. A y above the peak or below 0 gives NaN.
///
/// ```
/// use lambertw::physics::{Side, moyal, moyal_inverse};
///
/// assert!((moyal_inverse(moyal(1000.0_f64), Side::Right) - 1000.0).abs() < 1e-12);
/// assert_eq!(moyal_inverse(moyal(0.0_f64), Side::Left), 0.0);
/// ```
#[must_use]
pub fn moyal_inverse<T: PrimitiveFloat>(y: T, side: Side) -> T {
    let peak = T::INV_SQRT_E;
    if y == peak.head {
        return T::zero();
    }
    // With t = e⁻ˣ, the equation is t - 1 - ln t = -2·ln(y/peak).
    let depth = if y + y > peak.head {
        -(((y - peak.head) - peak.tail) / peak.head).ln_1p() * constant(2.0)
    } else {
        -y.ln() * constant(2.0) - T::one()
    };
    match side {
        Side::Left => -root(depth, Branch::Lower).1.ln_1p(),
        // The same -ln t, in a form that t cannot underflow in.
        Side::Right => depth - root(depth, Branch::Principal).1,
    }
}
