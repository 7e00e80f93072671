//! The residual of a complex step: t - Ln w - w, where the *target* t is Ln z + 2πik for W, and z for ω.
//!
//! There are two ways to it. Logarithms always work, and since t has the multiple of 2πi, they lead to
//! the right branch. An exponential is several times as fast, but gives the residual only modulo 2πi.
//! So it serves only where `f64` arithmetic confirms that w is already on the branch.

use super::number::{LN_BITS, Number, copy, precision};
use super::{parts::Parts, real::F64_MAGNITUDES, solver::Solver};
use crate::complex::half_plane::Upper;
use core::f64::consts::TAU;
use rug::{Float, float::Constant};

/// With n for this number, eʷ and w² lie within MPFR's range on any platform as long as
/// 2^(-2ⁿ) < |w| < 2ⁿ.
const LARGEST_MAGNITUDE: i64 = 24;
/// A residual beyond this magnitude goes to the logarithms, since its series would be long.
const ATANH_MAGNITUDE: i64 = -12;
/// For the dozen roundings on the way through the exponential.
const GUARD_BITS: i64 = 4;

pub(super) struct Start {
    pub(super) w: Parts,
    /// How many bits of w and of 1 + w should be right. It only plans the steps: each step measures
    /// its own error.
    pub(super) bits: i64,
}

#[derive(Clone, Copy)]
pub(super) enum Target<'a> {
    W(&'a Parts, Upper),
    Omega(&'a Parts),
}

impl Target<'_> {
    /// Fritsch steps from `start`, until w has `bits` bits after the point too. So a part that is
    /// near 1 keeps its digits beside a huge one.
    pub(super) fn solve(self, start: Start, bits: i64) -> Parts {
        let whole = start.w.magnitude().clamp(0, LN_BITS);
        Solver::new(|w: &Parts, bits| self.residual(w, bits), start.w, start.bits)
            .solve(bits + whole)
    }

    /// Within 5·(1 + |w|)·2^-`bits`.
    fn residual(self, w: &Parts, bits: u64) -> Parts {
        self.by_exponential(w, bits as i64).unwrap_or_else(|| self.by_logarithms(w, bits as i64))
    }

    fn by_logarithms(self, w: &Parts, bits: i64) -> Parts {
        // Ln z and Ln w cancel for a tiny W₀.
        let precision = precision(bits + LN_BITS);
        let (target, side) = match self {
            Self::W(z, k) => (ln(z, k.0, precision), k.side()),
            Self::Omega(z) => (Parts::new(precision, &z.re, &z.im), 1.0),
        };
        // Ln w is carried across the negative axis, from the side on which the solution lies.
        let has_crossed = w.re < 0 && w.im.is_sign_negative() != (side < 0.0);
        target.minus(&ln(w, if has_crossed { side as i128 } else { 0 }, precision)).minus(w)
    }

    /// With y = exp(t - w), the residual is ln(y/w) = 2·atanh((y - w)/(y + w)).
    fn by_exponential(self, w: &Parts, bits: i64) -> Option<Parts> {
        let exponents = 1 << LARGEST_MAGNITUDE;
        if !(-exponents..=LARGEST_MAGNITUDE).contains(&w.magnitude()) || !self.is_on_branch(w) {
            return None;
        }
        let working = precision(bits + GUARD_BITS);
        let y = match self {
            Self::W(z, _) => {
                Parts::exp(working, &w.re.as_neg(), &w.im.as_neg()).times(&z.re, &z.im)
            }
            Self::Omega(z) => {
                // Its real part is ln|w|, which has up to `LN_BITS` bits before the point.
                let whole = z.magnitude().clamp(0, LN_BITS) as u64;
                let ln_w = Parts::new(working + whole, &z.re, &z.im).minus(w);
                Parts::exp(working, &ln_w.re, &ln_w.im)
            }
        };
        let mut difference = y.clone().minus(w);
        let size = difference.magnitude().saturating_sub(w.magnitude()).max(-bits) + 1;
        if size > ATANH_MAGNITUDE || !y.is_finite() {
            return None;
        }
        // The quotient is below 2^size, so it needs that many bits fewer.
        difference.set_precision(precision(bits + GUARD_BITS + size));
        Some(twice_atanh(difference / y.plus(w), size, bits))
    }

    /// Whether Im w + arg w = Im t, to well within a turn.
    fn is_on_branch(self, w: &Parts) -> bool {
        let angle = match self {
            Self::W(z, k) => rough_argument(z) + TAU * k.0 as f64,
            Self::Omega(z) => z.im.to_f64(),
        };
        (w.im.to_f64() + rough_argument(w) - angle).abs() < 1.0
    }
}

/// 2·(s + s³/3 + s⁵/5 + …) to within 2^-`bits`, for an s below 2^`size`.
fn twice_atanh(s: Parts, size: i64, bits: i64) -> Parts {
    let mut sum = s.clone();
    if 3 * size > -bits {
        let mut power = Parts::new(precision(bits + GUARD_BITS + 3 * size), &s.re, &s.im);
        let square = power.clone().times(&s.re, &s.im);
        for n in (3_u32..).step_by(2).take_while(|&n| i64::from(n) * size > -bits) {
            power = power.times(&square.re, &square.im);
            sum = sum.plus(&Parts { re: copy(&power.re) / n, im: copy(&power.im) / n });
        }
    }
    Parts { re: sum.re << 1, im: sum.im << 1 }
}

/// arg z in `f64`, for a z of any size.
fn rough_argument(z: &Parts) -> f64 {
    if F64_MAGNITUDES.contains(&z.magnitude()) {
        return num_traits::Float::atan2(z.im.to_f64(), z.re.to_f64());
    }
    Float::with_val(f64::MANTISSA_DIGITS, z.im.atan2_ref(&z.re)).to_f64()
}

/// Ln z + 2πi·`turns`. MPC's own logarithm can take time in proportion to the exponents.
pub(super) fn ln(z: &Parts, turns: i128, precision: u64) -> Parts {
    // Scaled, since |z| may lie beyond the largest float.
    let exponent = if F64_MAGNITUDES.contains(&z.magnitude()) { 0 } else { z.magnitude() as isize };
    let (x, y) = (copy(&z.re) >> exponent, copy(&z.im) >> exponent);
    let re = Float::with_val_64(precision, x.hypot_ref(&y)).ln()
        + Float::with_val_64(precision, Constant::Log2) * exponent;
    Parts { re, im: angle(z, 2 * turns, precision) }
}

/// arg z + π·`half_turns`.
pub(super) fn angle(z: &Parts, half_turns: i128, precision: u64) -> Float {
    let argument = Float::with_val_64(precision, z.im.atan2_ref(&z.re));
    argument + Float::with_val_64(precision, Constant::Pi) * half_turns
}
