//! W_k(z) in `f64`, as the solution of w + Ln w = Ln z + 2πik.

use super::logarithm::Scaled;
use super::{half_plane::Upper, series, start, steps, tables::QUARTER_TURN};
use crate::arithmetic::{fusion::Fusion, lanes::Arithmetic, pair::Pair};
use crate::{Branch, LambertW, RealLambertW};
use core::f64::consts::{PI, TAU};
use num_complex::Complex64;
use num_traits::Float;

/// This near to the axis, relative to the nearest singularity, W or ω is linear in the imaginary
/// part.
pub(super) const FLAT: f64 = 1.0 / (1 << 28) as f64;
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
    let start = start::estimate(arithmetic, z, k, rough_target);
    let mut target = scaled.ln(arithmetic);
    target.im = target.im + whole_turns(arithmetic, k.turns());
    steps::refine(arithmetic, start, target, k.side())
}

/// 2πk. For a small k its head is exact, so that its tail is too small to swamp a tiny angle.
#[inline(always)]
fn whole_turns(arithmetic: Arithmetic, k: Pair<f64>) -> Pair<f64> {
    let turn = QUARTER_TURN.scale(4.0);
    let heads = arithmetic.lane(k.head).product(arithmetic.lane(turn.head)).normalise().value();
    Pair::new(heads.head, heads.tail + (k.head * turn.tail + k.tail * turn.head))
}

/// W next to a stretch of the axis where it is real, next to the branch point, and W₀ next to 0.
#[inline(always)]
fn without_steps(z: Complex64, branch: Branch) -> Option<Complex64> {
    let to_zero = if branch == Branch::Principal { z.re.abs() } else { -z.re };
    if z.im / FLAT <= to_zero.min(series::offset(z).re) {
        Some(tangent(z, branch))
    } else if let Some(one_plus_w) = series::one_plus_w(z, branch) {
        Some(one_plus_w - 1.0)
    } else if branch == Branch::Principal {
        series::w0(z)
    } else {
        None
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
