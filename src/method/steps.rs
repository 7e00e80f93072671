//! Steps that improve an estimate of W.

use crate::arithmetic::polynomial::constant;
use core::ops::{Div, Mul};
use num_traits::Float;

/// One step of Halley's iteration from the estimate `w` of W(`x`). It triples the correct digits.
///
/// This is the formula as printed. It needs `w` ≠ -1, and w·eʷ must not overflow. From
/// [`start_w0`](super::start_w0), one step leaves as few as 10.5 digits for x between 6.5 and 190.
///
/// ```
/// use lambertw::{OMEGA, method::halley_step};
///
/// assert!((halley_step(1.0, 0.57) - OMEGA).abs() < 1e-8);
/// ```
pub fn halley_step<T: Float>(x: T, w: T) -> T {
    let (one, two) = (T::one(), constant::<T>(2.0));
    let exp = w.exp();
    let t = w * exp - x;
    let s = (w + two) / (two * (w + one));
    let u = (w + one) * exp;
    w + t / (t * s - u)
}

/// One step of Fritsch's iteration from the estimate `w` of W(`x`). It quadruples the correct
/// digits.
///
/// The residual is the printed ln(x/w) - w. So `w` must have the sign of `x` and be neither 0 nor
/// -1, x/w must not underflow, and rounding errors grow by 1/(1 + w) towards the branch point.
/// [`LambertW`](crate::LambertW) takes the same step with a residual that has none of these limits.
///
/// ```
/// use lambertw::{OMEGA, method::fritsch_step};
///
/// assert!((fritsch_step(1.0, 0.57) - OMEGA).abs() < 1e-10);
/// ```
pub fn fritsch_step<T: Float>(x: T, w: T) -> T {
    w + w * float_correction(w, (x / w).ln() - w)
}

/// Fritsch's ε, for which W = w·(1 + ε) + O(z⁴), from the residual z = ln(x/w) - w.
///
/// The paper's two quotients, merged: with a = 1 + w,
/// ε = z·(z·(w + 1/4) + 3a²/2) / (a·(z·(w - 1/2) + 3a²/2)).
///
/// Generic floats and multi-precision numbers share no trait, so the caller supplies
/// `affine(w, m, n)` = m·w + n and `mul_add(a, b, c)` = a·b + c.
#[inline(always)]
pub(crate) fn fritsch_correction<N: Mul<Output = N> + Div<Output = N>>(
    w: &N,
    z: N,
    affine: impl Fn(&N, f64, f64) -> N,
    mul_add: impl Fn(N, &N, &N) -> N,
) -> N {
    let common = affine(w, 1.5, 1.5) * affine(w, 1.0, 1.0);
    let numerator = mul_add(affine(w, 1.0, 0.25), &z, &common);
    let denominator = mul_add(affine(w, 1.0, -0.5), &z, &common);
    numerator * z / (denominator * affine(w, 1.0, 1.0))
}

/// [`fritsch_correction`] for any real float.
pub(crate) fn float_correction<T: Float>(w: T, z: T) -> T {
    fritsch_correction(&w, z, |&w, m, n| w * constant(m) + constant(n), |a, &b, &c| a * b + c)
}
