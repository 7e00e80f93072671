//! W for any [`num_traits::Float`]: a quad, a decimal, a double-double.
//!
//! The start is the `f64` result, and Fritsch steps follow until the type's digits are filled. The
//! error is within 8 ε of the type, times 1/|1 + W| where that exceeds 1, if the type's own
//! arithmetic, `ln` and `exp` are that good. The special values are those of [`LambertW`], with the
//! type's own `-exp(-1)` as the float that stands for -1/e. A type whose operations are poor still
//! gets 13 digits.
//!
//! ```
//! use num_traits::Float;
//!
//! /// The x for which xˣ = y.
//! fn super_root<T: Float>(y: T) -> T {
//!     lambertw::generic::w0(y.ln()).exp()
//! }
//!
//! assert!((super_root(27.0_f64) - 3.0).abs() < 1e-15);
//! ```

use crate::arithmetic::polynomial::constant;
use crate::method::steps::float_correction;
use crate::real::{primitive::from_logarithm, tables::Tables};
use crate::{Branch, LambertW, RealLambertW};
use num_traits::Float;

/// The relative error of a start, both in W and in 1 + W.
const START_ERROR: f64 = 1.0 / (1_u64 << 46) as f64;
/// Enough for three million bits, and the end for a type that claims an ε which it never reaches.
const MOST_STEPS: usize = 8;
/// Left of this, an argument is read as an offset from -1/e.
const OFFSET_END: f64 = -0.3;
/// Beyond this size, the logarithms of x and W are far from cancelling, and x/W could underflow.
const LARGE_W: f64 = 8.0;

/// W₀(`x`).
///
/// ```
/// assert_eq!(lambertw::generic::w0(1.0_f32), lambertw::OMEGA_F32);
/// ```
#[must_use]
pub fn w0<T: Float>(x: T) -> T {
    if x.is_zero() || x.is_infinite() && x.is_sign_positive() {
        x
    } else {
        solve(x, Branch::Principal)
    }
}

/// W₋₁(`x`).
///
/// ```
/// assert_eq!(lambertw::generic::wm1(-0.2), -2.5426413577735265);
/// assert_eq!(lambertw::generic::wm1(0.0), f64::NEG_INFINITY);
/// ```
#[must_use]
pub fn wm1<T: Float>(x: T) -> T {
    match x {
        _ if x.is_zero() => T::neg_infinity(),
        _ if x > T::zero() => T::nan(),
        _ => solve(x, Branch::Lower),
    }
}

fn solve<T: Float>(x: T, branch: Branch) -> T {
    let offset = if x < constant(OFFSET_END) { Some(x + inv_e()) } else { None };
    let epsilon = epsilon::<T>();
    let is_wide = epsilon < constant(f64::EPSILON);
    let mut w = match offset {
        _ if x.is_nan() || x.is_infinite() => return T::nan(),
        Some(offset) if offset < T::zero() => return T::nan(),
        Some(offset) if offset.is_zero() => return -T::one(),
        Some(offset) if is_wide => start_at_offset(offset, branch) - T::one(),
        _ => start(x, branch),
    };
    // An error in proportion to 1 + w is gone once it is below ε/(1 + w), the noise of a residual.
    let room = (w + T::one()).abs().min(T::one());
    let mut error = constant::<T>(START_ERROR);
    for _ in 0..if is_wide { MOST_STEPS } else { 0 } {
        if error * room * room <= epsilon {
            break;
        }
        let change = w * float_correction(w, residual(x, w));
        // A larger change, or NaN, comes from a type whose operations are worse than its ε.
        if !change.abs().le(&(w.abs() * room * error)) {
            break;
        }
        (w, error) = (w + change, error.powi(4));
    }
    w
}

/// The finer of the ε that the type reports and the one that its arithmetic shows.
fn epsilon<T: Float>() -> T {
    let (one, three) = (T::one(), constant::<T>(3.0));
    // Only 4/3 is rounded, in binary as in decimal.
    let shown = (((three + one) / three - one) * three - one).abs();
    if shown > T::zero() { shown.min(T::epsilon()) } else { T::epsilon() }
}

/// The type's own exp(-1), unless that is worse than an `f64`.
fn inv_e<T: Float>() -> T {
    let (own, known) =
        ((-T::one()).exp(), constant::<T>(f64::INV_E.head) + constant(f64::INV_E.tail));
    if (own - known).abs() < constant(f64::EPSILON) { own } else { known }
}

fn residual<T: Float>(x: T, w: T) -> T {
    if w.abs() < constant(LARGE_W) { (x / w).ln() - w } else { (x.abs().ln() - w) - w.abs().ln() }
}

fn start<T: Float>(x: T, branch: Branch) -> T {
    match x.to_f64().filter(|narrow| narrow.is_normal() || constant::<T>(*narrow) == x) {
        Some(narrow) => constant(narrow.lambert_w(branch)),
        None if branch == Branch::Principal && x.abs() < T::one() => x,
        None => x.abs().ln().to_f64().map_or(T::nan(), |ln| constant(from_logarithm(ln))),
    }
}

/// 1 + W(-1/e + `offset`).
fn start_at_offset<T: Float>(offset: T, branch: Branch) -> T {
    match offset.to_f64().filter(|narrow| narrow.is_normal()) {
        Some(narrow) => constant(narrow.lambert_w_offset(branch)),
        None => branch.signed((offset * constant(2.0 * core::f64::consts::E)).sqrt()),
    }
}
