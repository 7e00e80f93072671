//! Fritsch steps towards the w with w + Ln w = target.
//!
//! The target's multiple of 2πi is part of the equation, so the steps cannot settle on another
//! branch.

use super::logarithm::Scaled;
use crate::arithmetic::{lanes::Arithmetic, pair::Pair};
use crate::method::steps::fritsch_correction;
use num_complex::{Complex, Complex64};

/// A step whose correction is below this leaves a fourth-order error that no longer shows.
const CONVERGED: f64 = 1.0 / 16384.0;
/// Most starting values need one step and the rest need two, so this leaves one spare.
const MOST_STEPS: usize = 3;

/// From the start `w`, for a solution whose imaginary part has the sign of `side`.
#[inline(always)]
pub(super) fn refine(
    arithmetic: Arithmetic,
    mut w: Complex64,
    target: Complex<Pair<f64>>,
    side: f64,
) -> Complex64 {
    for _ in 0..MOST_STEPS {
        // An estimate on the wrong side of the axis would have a logarithm that is 2πi off.
        w.im = w.im.copysign(side);
        let ln_w = Scaled::safe(w).ln(arithmetic);
        let residual = Complex64::new(
            difference(target.re, ln_w.re, w.re),
            difference(target.im, ln_w.im, w.im),
        );
        let affine = |&w: &Complex64, m: f64, n: f64| w * m + n;
        let correction = fritsch_correction(&w, residual, affine, |a, b, c| a * b + c);
        w += w * correction;
        if correction.norm_sqr() < CONVERGED * CONVERGED {
            break;
        }
    }
    w
}

/// One part of `target` - `ln_w` - `w`.
#[inline(always)]
pub(super) fn difference(target: Pair<f64>, ln_w: Pair<f64>, w: f64) -> f64 {
    let heads = Pair::sum(target.head, -ln_w.head);
    (heads.head - w) + (heads.tail + (target.tail - ln_w.tail))
}
