//! The equation and the starting value for a real argument.

use super::number::{Number, precision};
use super::solver::Solver;
use crate::real::from_logarithm;
use crate::{Branch, LambertW, RealLambertW};
use core::f64::consts::LN_2;
use core::ops::Range;
use rug::{Float, float::Special};

/// Magnitudes that `f64` holds with room to spare.
pub(super) const F64_MAGNITUDES: Range<i64> = -1000..1000;
/// The neighbourhood of -1/e in which an argument is read as an offset from there.
pub(super) const NEAR_BRANCH_POINT: Range<f64> = -0.37..-0.36;
/// The precision of a starting value, and the bits of it that can be counted on.
pub(super) const START_PRECISION: u32 = 64;
const START_BITS: i64 = 48;

/// A solver for W(x), or W itself if that is zero, infinite or NaN.
pub(super) fn solver(
    x: &Float,
    branch: Branch,
) -> Result<Solver<Float, impl Fn(&Float, u32) -> Float>, Special> {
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
    // x/w can underflow only at the very bottom of MPFR's range.
    let is_extreme =
        branch == Branch::Lower && x.magnitude() < i64::from(rug::float::exp_min()) + 64;
    let ln_ratio = move |w: &Float, precision| match is_extreme {
        true => ln_abs(x, precision) - ln_abs(w, precision),
        false => Float::with_val(precision, x / w).ln(),
    };
    Ok(Solver::new(ln_ratio, start, START_BITS))
}

/// W(x), such that both it and 1 + W have `bits` correct bits.
pub(super) fn solve(x: &Float, branch: Branch, bits: i64) -> Float {
    if is_tiny(x, branch, bits) {
        return x.clone();
    }
    solver(x, branch)
        .map_or_else(|special| Float::with_val(1, special), |solver| solver.solve(bits))
}

/// The w with w + ln|w| = x to `bits` bits, for a large x of either sign.
pub(super) fn solve_logarithmic(x: &Float, bits: i64) -> Float {
    // ln|x| has at most 32 bits before the point.
    if x.is_infinite() || x.magnitude() > bits + 40 {
        return x.clone();
    }
    let start = match F64_MAGNITUDES.contains(&x.magnitude()) {
        true => Float::with_val(START_PRECISION, from_logarithm(x.to_f64())),
        false => Float::with_val(START_PRECISION, x),
    };
    Solver::new(|w: &Float, precision| x - ln_abs(w, precision), start, START_BITS).solve(bits)
}

/// Whether W = x - x² + … lies below x by less than a quarter of a place, at `bits` bits.
pub(super) fn is_tiny(x: &Float, branch: Branch, bits: i64) -> bool {
    branch == Branch::Principal && x.is_normal() && x.magnitude() < -bits - 2
}

/// x + 1/e to `bits` bits, for a finite x. It is never zero, since x is rational.
pub(super) fn offset(x: &Float, bits: i64) -> Float {
    let mut working = bits + 32;
    loop {
        let sum = Float::with_val(precision(working), -1).exp() + x;
        if sum.magnitude() > bits + 2 - working {
            return sum;
        }
        working *= 2;
    }
}

/// √(2e·`offset`) with the sign of 1 + W: the first term of the branch-point series.
pub(super) fn series_variable(offset: &Float, branch: Branch, precision: u32) -> Float {
    branch.signed((Float::with_val(precision, 1).exp() * 2_u8 * offset).sqrt())
}

fn ln_abs(x: &Float, precision: u32) -> Float {
    Float::with_val(precision, x.as_abs().ln_ref())
}

fn start(x: &Float, branch: Branch) -> Float {
    if F64_MAGNITUDES.contains(&x.magnitude()) {
        return Float::with_val(START_PRECISION, x.to_f64().lambert_w(branch));
    }
    if is_tiny(x, branch, START_BITS) {
        return Float::with_val(START_PRECISION, x);
    }
    let (significand, exponent) = x.to_f64_exp();
    Float::with_val(
        START_PRECISION,
        from_logarithm(num_traits::Float::ln(significand.abs()) + f64::from(exponent) * LN_2),
    )
}

/// `None` if x lies below -1/e.
fn start_near_branch_point(x: &Float, branch: Branch) -> Option<Float> {
    let offset = offset(x, START_PRECISION.into());
    let mut one_plus_w = match offset.is_sign_negative() {
        true => return None,
        false if F64_MAGNITUDES.contains(&offset.magnitude()) => {
            Float::with_val(START_PRECISION, offset.to_f64().lambert_w_offset(branch))
        }
        false => series_variable(&offset, branch, START_PRECISION),
    };
    one_plus_w.set_prec(precision(i64::from(START_PRECISION) - one_plus_w.magnitude()));
    Some(one_plus_w - 1)
}
