//! W for `rug::Complex`, as the solution of w + Ln w = Ln z + 2πik.

use super::forms::ratio_to_one_plus;
use super::number::{LN_BITS, Number, precision};
use super::real::{self, F64_MAGNITUDES, NEAR_BRANCH_POINT, START_PRECISION};
use super::solver::Solver;
use crate::arithmetic::lanes::Arithmetic;
use crate::complex::{half_plane::Upper, start::asymptotic};
use crate::{Branch, ComplexLambertW, LambertW};
use num_complex::Complex64;
use rug::float::{Constant, Special};
use rug::{Complex, Float};

/// Below this magnitude of z + 1/e, two terms of the series start better than `f64` does.
pub(super) const SERIES_MAGNITUDE: i64 = -24;
/// Either start has this many correct bits at that border.
pub(super) const START_BITS: i64 = 18;

impl Number for Complex {
    fn magnitude(&self) -> i64 {
        self.real().magnitude().max(self.imag().magnitude())
    }

    fn affine(&self, m: f64, n: f64, precision: u32) -> Self {
        (self.real().affine(m, n, precision), self.imag().affine(m, 0.0, precision)).into()
    }

    fn times_plus(self, b: &Self, c: &Self) -> Self {
        self * b + c
    }

    fn minus(self, other: &Self) -> Self {
        self - other
    }

    fn set_precision(&mut self, precision: u32) {
        self.set_prec(precision);
    }

    fn is_finite(&self) -> bool {
        self.real().is_finite() && self.imag().is_finite()
    }

    fn nan() -> Self {
        (Float::nan(), Float::nan()).into()
    }
}

/// As [`evaluate`], but a real W is the real function's value, which a second rounding could miss.
pub(super) fn w(z: &Complex, k: Upper, bits: i64) -> Complex {
    match k.real_branch() {
        Some(branch) if z.imag().is_zero() && z.is_finite() && flatness(z, branch).is_some() => {
            // The zero has the sign of the slope.
            (z.real().clone().lambert_w(branch), branch.signed(z.imag().clone())).into()
        }
        _ => evaluate(z, k, bits),
    }
}

/// W to `bits` bits, for a z whose imaginary part has a plus sign.
fn evaluate(z: &Complex, k: Upper, mut bits: i64) -> Complex {
    if !z.is_finite() || z.is_zero() {
        return limit(z, k, precision(bits));
    }
    let branch = k.real_branch();
    if let Some(branch) = branch
        && let Some(flatness) = flatness(z, branch)
    {
        if flatness > bits / 2 {
            return tangent(z, branch, bits);
        }
        bits += flatness;
    }
    if branch == Some(Branch::Principal) {
        if z.magnitude() < -bits {
            return two_terms(z, precision(bits));
        }
        // Re W₀(iy) is about y².
        bits -= z.magnitude().min(0);
    }
    let ln_ratio = |w: &Complex, bits: u32| {
        // Ln z and Ln w cancel for a tiny W₀.
        let precision = precision(i64::from(bits) + LN_BITS);
        target(z, k, precision) - continued_ln(w, k, precision)
    };
    Solver::new(ln_ratio, start(z, k), START_BITS).solve(bits)
}

/// z - z², part by part.
fn two_terms(z: &Complex, precision: u32) -> Complex {
    let (x, y) = (z.real(), z.imag());
    let re = x - Float::with_val(precision, x.mul_sub_mul_ref(x, y, y));
    (re, y - Float::with_val(precision, x * y) * 2_u8).into()
}

/// W/(1 + W)/z.
pub(super) fn derivative(z: &Complex, k: Upper, bits: i64) -> Complex {
    if z.real().is_infinite() || z.imag().is_infinite() {
        return Complex::new(1);
    } else if z.is_zero() && k.0 != 0 {
        return Complex::with_val(1, (z.real().clone().recip(), Special::NegZero));
    } else if z.is_zero() {
        return Complex::with_val(1, 1);
    }
    // By its parts, since MPC's division can take time in proportion to the exponents.
    let quotient = |a: &Complex, b: &Complex| {
        let ([p, q], [r, s]) = ([a.real(), a.imag()], [b.real(), b.imag()]);
        let norm = Float::with_val(precision(bits), r.mul_add_mul_ref(r, s, s));
        let re = Float::with_val(precision(bits), p.mul_add_mul_ref(r, q, s)) / &norm;
        Complex::from((re, Float::with_val(precision(bits), q.mul_sub_mul_ref(r, p, s)) / &norm))
    };
    let w = evaluate(z, k, bits);
    // Scaled, since the square of z may lie beyond the widest range.
    let exponent = if z.is_finite() { z.magnitude() as isize } else { 0 };
    quotient(
        &quotient(&w, &Complex::with_val(precision(bits), &w + 1_u8)),
        &(z.clone() >> exponent),
    ) >> exponent
}

/// Over a stretch of the axis where W is real: by how many bits Im z falls short of the distance to
/// the nearest singularity.
fn flatness(z: &Complex, branch: Branch) -> Option<i64> {
    let (x, offset) = (z.real(), real::offset(z.real(), 2));
    let is_real = offset > 0 && !x.is_zero() && (branch == Branch::Principal || *x < 0);
    is_real
        .then(|| x.magnitude().min(offset.magnitude()).saturating_sub(z.imag().magnitude()).max(0))
}

/// W(x) + iy·W′(x).
fn tangent(z: &Complex, branch: Branch, bits: i64) -> Complex {
    let (x, y) = (z.real(), z.imag());
    let w = real::solve(x, branch, bits);
    let ratio = ratio_to_one_plus(&w, bits);
    // W₋₁′ may overflow, where y/x cannot underflow.
    let rise = match branch == Branch::Lower && *x > NEAR_BRANCH_POINT.end {
        true => Float::with_val(precision(bits), y / x) * ratio,
        false => ratio / x * y,
    };
    (w, rise).into()
}

/// W of zero, and of an argument that is not finite.
fn limit(z: &Complex, k: Upper, precision: u32) -> Complex {
    let angle = |half_turns| angle(z, 2 * k.0 - half_turns, precision);
    if z.real().is_infinite() || z.imag().is_infinite() {
        Complex::with_val(precision, (Special::Infinity, angle(0)))
    } else if !z.is_zero() {
        Complex::nan()
    } else if k.0 == 0 {
        z.clone()
    } else {
        Complex::with_val(precision, (Special::NegInfinity, angle(k.0.signum())))
    }
}

/// Ln z + 2πik.
fn target(z: &Complex, k: Upper, precision: u32) -> Complex {
    (ln_abs(z, precision), angle(z, 2 * k.0, precision)).into()
}

/// Ln w, carried across the negative axis from the side on which W lies.
pub(super) fn continued_ln(w: &Complex, k: Upper, precision: u32) -> Complex {
    let has_crossed = *w.real() < 0 && w.imag().is_sign_negative() != (k.side() < 0.0);
    target(w, Upper(if has_crossed { k.side() as i128 } else { 0 }), precision)
}

/// arg z + π·`half_turns`.
fn angle(z: &Complex, half_turns: i128, precision: u32) -> Float {
    let argument = Float::with_val(precision, z.imag().atan2_ref(z.real()));
    argument + Float::with_val(precision, Constant::Pi) * half_turns
}

/// ln|z|. MPC's own logarithm can take time in proportion to the exponents.
fn ln_abs(z: &Complex, precision: u32) -> Float {
    // Scaled, since |z| may lie beyond the largest float.
    let exponent = if F64_MAGNITUDES.contains(&z.magnitude()) { 0 } else { z.magnitude() as isize };
    let (x, y) = (z.real().clone() >> exponent, z.imag().clone() >> exponent);
    Float::with_val(precision, x.hypot_ref(&y)).ln()
        + Float::with_val(precision, Constant::Log2) * exponent
}

fn start(z: &Complex, k: Upper) -> Complex {
    let w = if let Some(w) = k.real_branch().and_then(|branch| start_near_branch_point(z, branch)) {
        return w;
    } else if F64_MAGNITUDES.contains(&z.magnitude()) {
        // Only 2⁶³ is out of range, and its neighbour starts it as well.
        to_f64(z).lambert_wk(i64::try_from(k.0).unwrap_or(i64::MAX))
    } else if k.0 == 0 && z.magnitude() < 0 {
        return shortened(z);
    } else {
        asymptotic(Arithmetic::Plain, to_f64(&target(z, k, START_PRECISION)), 1.0)
    };
    from_f64(w)
}

pub(super) fn to_f64(z: &Complex) -> Complex64 {
    Complex64::new(z.real().to_f64(), z.imag().to_f64())
}

pub(super) fn from_f64(z: Complex64) -> Complex {
    Complex::with_val(START_PRECISION, (z.re, z.im))
}

/// A start from the series, if z is near enough to -1/e.
fn start_near_branch_point(z: &Complex, branch: Branch) -> Option<Complex> {
    let offset = Complex::from((real::offset(z.real(), START_PRECISION.into()), z.imag().clone()));
    if offset.magnitude() >= SERIES_MAGNITUDE {
        return None;
    }
    Some(series_start(branch.signed((shortened(&offset) * (2.0 * core::f64::consts::E)).sqrt())))
}

/// -1 + p - p²/3.
pub(super) fn series_start(p: Complex) -> Complex {
    let precision = precision(i64::from(START_PRECISION) - p.magnitude());
    Complex::with_val(precision, &p - p.clone().square() / 3) - 1
}

/// z at the precision of a start, without a part that is too small to count. MPC is slow with one.
pub(super) fn shortened(z: &Complex) -> Complex {
    let counts = |part: &Float| part.magnitude() > z.magnitude() - i64::from(START_PRECISION);
    let [re, im] = [z.real(), z.imag()].map(|part| match counts(part) {
        true => Float::with_val(START_PRECISION, part),
        false => Float::new(START_PRECISION),
    });
    (re, im).into()
}
