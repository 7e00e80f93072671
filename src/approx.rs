//! W to a relative 10⁻⁵, for when speed matters more than digits: a polynomial alone.
//!
//! The domain and the special values are those of [`LambertW`](crate::LambertW).
//!
//! ```
//! use lambertw::{OMEGA, approx};
//!
//! assert!((approx::w0(1.0) / OMEGA - 1.0).abs() < 1e-5);
//! ```

use crate::PrimitiveFloat;
use crate::arithmetic::lanes::Arithmetic;
use crate::real::w::{W0, Wm1, kernel::approximate};

/// So little work gains less from FMA than the dispatch would cost.
const ARITHMETIC: Arithmetic = Arithmetic::PLAIN;

/// W₀(`x`) to a relative 10⁻⁵.
///
/// ```
/// assert!((lambertw::approx::w0(10.0_f32) - 1.745528).abs() < 2e-5);
/// ```
#[inline]
#[must_use]
pub fn w0<T: PrimitiveFloat>(x: T) -> T {
    approximate::<T, W0>(ARITHMETIC.lane(x))
}

/// W₋₁(`x`) to a relative 10⁻⁵.
///
/// ```
/// assert!((lambertw::approx::wm1(-0.2_f64) + 2.542641).abs() < 3e-5);
/// ```
#[inline]
#[must_use]
pub fn wm1<T: PrimitiveFloat>(x: T) -> T {
    approximate::<T, Wm1>(ARITHMETIC.lane(x))
}
