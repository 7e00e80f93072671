//! The two branches as free functions.

use crate::LambertW;

/// The principal branch W₀, as [`LambertW::lambert_w0`].
///
/// Prefer it for a negative literal, since a method call binds more tightly than the minus:
///
/// ```
/// use lambertw::{LambertW, lambert_w0};
///
/// assert_eq!(lambert_w0(-0.2), -0.25917110181907377);
/// assert_eq!(-0.2_f64.lambert_w0(), -lambert_w0(0.2));
/// ```
#[must_use]
#[inline]
pub fn lambert_w0<T: LambertW>(x: T) -> T {
    x.lambert_w0()
}

/// The lower branch W₋₁, as [`LambertW::lambert_wm1`].
///
/// ```
/// use lambertw::lambert_wm1;
///
/// assert_eq!([-0.2_f32, 0.0].map(lambert_wm1), [-2.5426414, f32::NEG_INFINITY]);
/// ```
#[must_use]
#[inline]
pub fn lambert_wm1<T: LambertW>(x: T) -> T {
    x.lambert_wm1()
}
