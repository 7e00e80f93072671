//! Wright's ω in `f64`, as the solution of w + Ln w = z.
//!
//! It jumps across the rays x ± πi, x ≤ -1. No float lies on one, so ω(conj z) = conj ω(z) always.

use super::kernel::FLAT;
use super::{half_plane::Upper, logarithm::Scaled, series, start, steps, tables::QUARTER_TURN};
use crate::RealLambertW;
use crate::arithmetic::{exponential::exp, lanes::Arithmetic, pair::Pair};
use core::f64::consts::PI;
use num_complex::{Complex, Complex64};
use num_traits::Float;

/// Between the rays and left of this, ω = eᶻ - e²ᶻ + … rounds to its first term.
const TINY_END: f64 = -40.0;
/// Right of this, the start between the rays is the asymptotic series, and needs no eᶻ.
const EXP_END: f64 = 2.25;
/// Beyond this, ω = z - Ln z + (Ln z)/z - … rounds to its first two terms.
const HUGE: f64 = 1e20;

/// ω of a z whose imaginary part has a plus sign.
#[inline(always)]
pub(super) fn evaluate(arithmetic: Arithmetic, z: Complex64) -> Complex64 {
    // The float nearest to π is below it.
    let is_between_rays = z.im <= PI;
    let target = Complex::new(Pair::new(z.re, -0.0), Pair::new(z.im, -0.0));
    let depth = Complex64::new(z.re + 1.0, less_pi(z.im));
    if !z.is_finite() {
        limit(z)
    } else if z.im < FLAT {
        let w = z.re.wright_omega();
        Complex64::new(w, z.im * (w / (1.0 + w)))
    } else if is_between_rays && z.re < TINY_END {
        complex_exp(arithmetic, z)
    } else if z.l1_norm() > HUGE {
        let ln = Scaled::new(z).ln(arithmetic);
        Complex64::new(
            steps::difference(target.re, ln.re, 0.0),
            steps::difference(target.im, ln.im, 0.0),
        )
    } else if let Some(w) = series::omega(depth) {
        w
    } else {
        let start = match is_between_rays {
            true if z.re < EXP_END => {
                start::estimate(arithmetic, complex_exp(arithmetic, z), Upper(0), z)
            }
            true => start::asymptotic(arithmetic, z, 1.0),
            false => start::outer(arithmetic, z, 1.0),
        };
        steps::refine(arithmetic, start, target, 1.0)
    }
}

/// y - π, with full relative accuracy.
#[inline(always)]
fn less_pi(y: f64) -> f64 {
    (y - 2.0 * QUARTER_TURN.head) - 2.0 * QUARTER_TURN.tail
}

#[inline(always)]
fn complex_exp(arithmetic: Arithmetic, z: Complex64) -> Complex64 {
    let (sin, cos) = Float::sin_cos(z.im);
    Complex64::new(cos, sin) * exp(arithmetic.lane(z.re)).value
}

/// The limit of eᶻ on the far left between the rays, and elsewhere that of z - Ln z.
#[cold]
fn limit(z: Complex64) -> Complex64 {
    match z.re {
        _ if z.is_nan() => Complex64::new(f64::NAN, f64::NAN),
        f64::INFINITY => z,
        _ if z.im <= PI => complex_exp(Arithmetic::Plain, z),
        _ => Complex64::new(f64::NEG_INFINITY, less_pi(z.im)),
    }
}
