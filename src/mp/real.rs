//! The equation and the starting value for a real argument.

use super::number::{LN_BITS, Number, copy, despite_cancellation, precision};
use super::{solver::Solver, wide};
use crate::real::primitive::from_logarithm;
use crate::{Branch, LambertW, RealLambertW};
use core::ops::Range;
use rug::{Float, float::Special};

/// Magnitudes that `f64` holds with room to spare.
pub(super) const F64_MAGNITUDES: Range<i64> = -1000..1000;
/// The neighbourhood of -1/e in which an argument is read as an offset from there.
pub(super) const NEAR_BRANCH_POINT: Range<f64> = -0.37..-0.36;
/// The precision of a starting value, and the bits of it that can be counted on.
pub(super) const START_PRECISION: u32 = 64;
const START_BITS: i64 = 48;
/// Below this, x/w may underflow even the widest range that MPFR has on some platforms.
const EXTREME_MAGNITUDE: i64 = -(1 << 30) + 2 * LN_BITS;

/// A solver for W(x) that is about to be asked for `bits` bits, or W itself if that is zero,
/// infinite or NaN.
pub(super) fn solver(
    x: &Float,
    branch: Branch,
    bits: i64,
) -> Result<Solver<Float, impl Fn(&Float, u64) -> Float>, Special> {
    let is_extreme = branch == Branch::Lower && x.magnitude() < EXTREME_MAGNITUDE;
    let residual = move |w: &Float, precision| match is_extreme {
        true => ln_abs(x, precision) - ln_abs(w, precision) - w,
        false => Float::with_val_64(precision, x / w).ln() - w,
    };
    if let Some((w, proved)) = wide::solve(x, branch, bits) {
        return Ok(Solver::proved(residual, w, proved, wide::CONDITION_BITS));
    }
    let start = match branch {
        _ if x.is_nan() || *x < NEAR_BRANCH_POINT.start => return Err(Special::Nan),
        Branch::Principal if x.is_zero() && x.is_sign_negative() => return Err(Special::NegZero),
        Branch::Principal if x.is_zero() => return Err(Special::Zero),
        Branch::Principal if x.is_infinite() => return Err(Special::Infinity),
        Branch::Lower if x.is_zero() => return Err(Special::NegInfinity),
        Branch::Lower if x.is_sign_positive() => return Err(Special::Nan),
        _ if *x < NEAR_BRANCH_POINT.end => {
            start_near_branch_point(x, branch).ok_or(Special::Nan)?
        }
        _ => start(x, branch),
    };
    Ok(Solver::new(residual, start, START_BITS))
}

/// W(x), such that both it and 1 + W have `bits` correct bits.
pub(super) fn solve(x: &Float, branch: Branch, bits: i64) -> Float {
    if is_tiny(x, branch, bits) {
        return copy(x);
    }
    solver(x, branch, bits + wide::CONDITION_BITS)
        .map_or_else(|special| Float::with_val(1, special), |solver| solver.solve(bits))
}

/// The w with w + ln|w| = x to `bits` bits, for a large x of either sign.
pub(super) fn solve_logarithmic(x: &Float, bits: i64) -> Float {
    if x.is_infinite() || x.magnitude() > bits + LN_BITS + 8 {
        return copy(x);
    }
    let start = match F64_MAGNITUDES.contains(&x.magnitude()) {
        true => Float::with_val(START_PRECISION, from_logarithm(x.to_f64())),
        false => Float::with_val(START_PRECISION, x),
    };
    Solver::new(|w: &Float, precision| x - ln_abs(w, precision) - w, start, START_BITS).solve(bits)
}

/// Whether W = x - x² + … lies below x by less than a quarter of a ULP, at `bits` bits.
pub(super) fn is_tiny(x: &Float, branch: Branch, bits: i64) -> bool {
    branch == Branch::Principal && x.is_normal() && x.magnitude() < -bits - 2
}

/// x + 1/e to `bits` bits.
pub(super) fn offset(x: &Float, bits: i64) -> Float {
    despite_cancellation(bits, |precision| Float::with_val_64(precision, -1).exp() + x)
}

/// x + 1/e to a few bits. It costs an exponential only next to -1/e.
#[cfg(feature = "complex")]
pub(super) fn rough_offset(x: &Float) -> Float {
    match *x > NEAR_BRANCH_POINT.start && *x < NEAR_BRANCH_POINT.end {
        true => offset(x, 2),
        false => Float::with_val(START_PRECISION, x - crate::NEG_INV_E),
    }
}

/// √(2e·`offset`) with the sign of 1 + W: the first term of the branch-point series.
pub(super) fn series_variable(offset: &Float, branch: Branch, precision: u64) -> Float {
    branch.signed((Float::with_val_64(precision, 1).exp() * 2_u8 * offset).sqrt())
}

fn ln_abs(x: &Float, precision: u64) -> Float {
    Float::with_val_64(precision, x.as_abs().ln_ref())
}

fn start(x: &Float, branch: Branch) -> Float {
    if F64_MAGNITUDES.contains(&x.magnitude()) {
        return Float::with_val(START_PRECISION, x.to_f64().lambert_w(branch));
    }
    if is_tiny(x, branch, START_BITS) {
        return Float::with_val(START_PRECISION, x);
    }
    Float::with_val(START_PRECISION, from_logarithm(ln_abs(x, START_PRECISION.into()).to_f64()))
}

/// `None` if x lies below -1/e.
fn start_near_branch_point(x: &Float, branch: Branch) -> Option<Float> {
    let offset = offset(x, START_PRECISION.into());
    let mut one_plus_w = match offset.is_sign_negative() {
        true => return None,
        false if F64_MAGNITUDES.contains(&offset.magnitude()) => {
            Float::with_val(START_PRECISION, offset.to_f64().lambert_w_offset(branch))
        }
        false => series_variable(&offset, branch, START_PRECISION.into()),
    };
    one_plus_w.set_prec_64(precision(i64::from(START_PRECISION) - one_plus_w.magnitude()));
    Some(one_plus_w - 1)
}
