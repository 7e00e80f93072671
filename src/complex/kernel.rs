//! W_k(z) in `f64`, as the solution of w + Ln w = Ln z + 2πik.
//!
//! The multiple of 2πi is part of the equation, so the steps cannot settle on another branch.

use super::logarithm::Scaled;
use super::{half_plane::Upper, start, tables::QUARTER_TURN};
use crate::arithmetic::{fusion::Arithmetic, pair::Pair};
use crate::method::steps::fritsch_correction;
use crate::{Branch, LambertW, RealLambertW};
use core::f64::consts::{PI, TAU};
use num_complex::Complex64;
use num_traits::Float;

/// A step whose correction is below this leaves a fourth-order error that no longer shows.
const CONVERGED: f64 = 1.0 / 16384.0;
/// Most starting values need one step and the rest need two, so this leaves one spare.
const MOST_STEPS: usize = 3;
/// This near to the axis, relative to the nearest singularity, W is linear in the imaginary part.
const FLAT: f64 = 1.0 / (1 << 28) as f64;
/// Left of this, 1 + W is too small to be formed from the rounded W.
const SMALL_ONE_PLUS_W: f64 = -0.25;

/// W of a z whose imaginary part has a plus sign.
#[inline(always)]
pub(super) fn evaluate(arithmetic: Arithmetic, z: Complex64, k: Upper) -> Complex64 {
    if !z.is_finite() || z == Complex64::ZERO {
        return limit(z, k);
    }
    match k.real_branch().and_then(|branch| without_steps(z, branch)) {
        Some(w) => w,
        None => iterate(arithmetic, z, k),
    }
}

#[inline(always)]
fn iterate(arithmetic: Arithmetic, z: Complex64, k: Upper) -> Complex64 {
    let scaled = Scaled::new(z);
    let rough_target = scaled.rough_ln(arithmetic) + Complex64::new(0.0, TAU * k.turns().head);
    let mut w = start::estimate(arithmetic, z, k, rough_target);
    let mut target = scaled.ln(arithmetic);
    target.im = target.im + whole_turns(arithmetic, k.turns());
    for _ in 0..MOST_STEPS {
        // An estimate on the wrong side of the axis would have a logarithm that is 2πi off.
        w.im = w.im.copysign(k.side());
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

/// 2πk. For a small k its head is exact, so that its tail is too small to swamp a tiny angle.
#[inline(always)]
fn whole_turns(arithmetic: Arithmetic, k: Pair<f64>) -> Pair<f64> {
    let turn = QUARTER_TURN.scale(4.0);
    let heads = arithmetic.product(k.head, turn.head).normalise();
    Pair::new(heads.head, heads.tail + (k.head * turn.tail + k.tail * turn.head))
}

/// One part of `target` - `ln_w` - `w`. The heads lie on one grid, unless k is huge.
#[inline(always)]
fn difference(target: Pair<f64>, ln_w: Pair<f64>, w: f64) -> f64 {
    let heads = Pair::sum(target.head, -ln_w.head);
    (heads.head - w) + (heads.tail + (target.tail - ln_w.tail))
}

/// W next to a stretch of the axis where it is real, next to the branch point, and W₀ next to 0.
#[inline(always)]
fn without_steps(z: Complex64, branch: Branch) -> Option<Complex64> {
    let to_zero = if branch == Branch::Principal { z.re.abs() } else { -z.re };
    if z.im / FLAT <= to_zero.min(start::offset(z).re) {
        Some(tangent(z, branch))
    } else if branch == Branch::Principal && z.l1_norm() < f64::EPSILON / 8.0 {
        Some(z)
    } else {
        start::exact(z, branch)
    }
}

/// W(x) + iy·W′(x).
#[cold]
fn tangent(Complex64 { re: x, im: y }: Complex64, branch: Branch) -> Complex64 {
    let w = x.lambert_w(branch);
    // The second form, unlike W′ itself, stays in range for any x.
    let rise =
        if x < SMALL_ONE_PLUS_W { y * x.lambert_w_prime(branch) } else { y / x * (w / (1.0 + w)) };
    Complex64::new(w, rise)
}

/// W of zero, and of an argument that is not finite.
#[cold]
fn limit(z: Complex64, k: Upper) -> Complex64 {
    let angle = Float::atan2(z.im, z.re) + TAU * k.turns().head;
    if z.re.is_infinite() || z.im.is_infinite() {
        Complex64::new(f64::INFINITY, angle)
    } else if z.is_nan() {
        Complex64::new(f64::NAN, f64::NAN)
    } else if k.real_branch() == Some(Branch::Principal) {
        z
    } else {
        Complex64::new(f64::NEG_INFINITY, angle - PI * k.side())
    }
}
