//! The real traits for `rug::Float`. Each form makes W's argument with as many bits as it needs.

use super::mpfr::{self, Outcome};
use super::number::{LN_BITS, Number, bits_of, copy, precision};
use super::real::{self, solve, solve_logarithmic};
use crate::{Branch, DomainError, LambertW, LambertWRound, RealLambertW, traits::Sealed};
use core::cmp::Ordering;
use rug::Float;
use rug::float::{Round, Special};

/// With these extra bits, a form is within 0.501 ULP.
const GUARD_BITS: i64 = 24;
/// Of the bits that `omega` and `ln_omega` are asked for, so many last ones can be wrong. The exponential,
/// the solver and the last operation each leave an error in one, which ln ω can multiply by 2.3.
const OMEGA_LOST_BITS: i64 = 5;
/// Beyond ±this, a large W comes from x itself, long before eˣ would leave MPFR's range.
const LARGE: f64 = 1e6;

impl Sealed for Float {}

impl LambertW for Float {
    fn lambert_w0(mut self) -> Self {
        self.lambert_w_mut(Branch::Principal);
        self
    }

    fn lambert_wm1(mut self) -> Self {
        self.lambert_w_mut(Branch::Lower);
        self
    }
}

impl RealLambertW for Float {
    fn try_lambert_w(self, branch: Branch) -> Result<Self, DomainError> {
        DomainError::check(self.cmp0(), self.lambert_w(branch), Self::is_nan)
    }

    fn lambert_w_prime(self, branch: Branch) -> Self {
        with_guard_bits(&self, 0, |x, bits| prime(x, branch, bits))
    }

    fn lambert_w_offset(self, branch: Branch) -> Self {
        with_guard_bits(&self, 0, |offset, bits| one_plus_w(offset, branch, bits))
    }

    fn lambert_w_neg_exp(self, branch: Branch) -> Self {
        with_guard_bits(&self, -1, |x, bits| neg_exp(x, branch, bits))
    }

    fn lambert_w_neg_exp_offset(self, branch: Branch) -> Self {
        with_guard_bits(&self, 0, |t, bits| neg_exp_offset(t, branch, bits))
    }

    fn wright_omega(self) -> Self {
        correctly_rounded(&self, self.magnitude() > bits_of(&self) + LN_BITS + 2 && self > 0, omega)
    }

    fn ln_wright_omega(self) -> Self {
        correctly_rounded(&self, self < -bits_of(&self) - 2, ln_omega)
    }
}

/// Runs `round` in MPFR's widest range, and fits its result to the caller's. `round` is told whether
/// the result is rational, which it is only at `exact_at` and at the function's limits.
fn fitted(x: &Float, exact_at: i8, round: impl FnOnce(bool) -> (Float, Ordering)) -> Float {
    let is_exact = !x.is_finite() || *x == exact_at;
    let ((mut result, ternary), saw_underflow) = mpfr::in_widest_range(|| round(is_exact));
    let outcome = Outcome { ternary, is_exact, has_finite_argument: x.is_finite(), saw_underflow };
    mpfr::fit(&mut result, outcome, Round::Nearest);
    result
}

/// Rounds a `form` of x from its guard bits.
fn with_guard_bits(x: &Float, exact_at: i8, form: impl FnOnce(&Float, i64) -> Float) -> Float {
    fitted(x, exact_at, |_| {
        Float::with_val_round_64(x.prec_64(), &form(x, bits_of(x) + GUARD_BITS), Round::Nearest)
    })
}

/// ω or ln ω of x, by Ziv's method. For a rational x other than 1 neither is rational, so the loop ends.
///
/// `is_x` says that the result lies less than a quarter of a ULP below x. It can then be so near to x
/// that the loop would need billions of bits to tell them apart.
fn correctly_rounded(x: &Float, is_x: bool, form: fn(&Float, i64) -> Float) -> Float {
    fitted(x, 1, |is_exact| {
        if is_x && !is_exact {
            return (copy(x), Ordering::Greater);
        }
        let mut bits = bits_of(x) + GUARD_BITS;
        loop {
            let guarded = form(x, bits);
            // The ties of a precision are floats of the next.
            if is_exact
                || mpfr::has_underflowed(&guarded)
                || mpfr::is_between_floats(&guarded, bits - OMEGA_LOST_BITS, x.prec_64() + 1)
            {
                return Float::with_val_round_64(x.prec_64(), &guarded, Round::Nearest);
            }
            bits += bits / 2;
        }
    })
}

fn prime(x: &Float, branch: Branch, bits: i64) -> Float {
    let w = solve(x, branch, bits);
    match branch {
        Branch::Principal if w.is_zero() => Float::with_val(1, 1),
        Branch::Principal if w.is_infinite() => Float::with_val(1, 0),
        Branch::Lower if w.is_infinite() => w,
        _ => ratio_to_one_plus(&w, bits) / x,
    }
}

/// w/(1 + w), which is x·dW/dx.
pub(super) fn ratio_to_one_plus(w: &Float, bits: i64) -> Float {
    w / Float::with_val_64(precision(bits), w + 1_u8)
}

fn one_plus_w(offset: &Float, branch: Branch, bits: i64) -> Float {
    let w = if offset.is_zero() {
        return Float::with_val(1, 0);
    } else if !offset.is_finite() {
        solve(offset, branch, bits)
    } else if offset.magnitude() < -2 * bits {
        return real::series_variable(offset, branch, precision(bits));
    } else {
        let x = -real::offset(&offset.as_neg(), bits - offset.magnitude().min(0));
        solve(&x, branch, bits)
    };
    Float::with_val_64(precision(bits), &(w + 1_u8))
}

fn neg_exp(x: &Float, branch: Branch, bits: i64) -> Float {
    if x.is_nan() || *x > -1 {
        Float::with_val(1, Special::Nan)
    } else if *x == -1 {
        copy(x)
    } else if branch == Branch::Lower && *x < -LARGE {
        solve_logarithmic(x, bits)
    } else {
        let depth = if *x > -2 { Float::with_val(1, x + 1_u8).magnitude().min(0) } else { 0 };
        solve(&-Float::with_val_64(precision(bits - depth), x.exp_ref()), branch, bits)
    }
}

fn neg_exp_offset(t: &Float, branch: Branch, bits: i64) -> Float {
    if t.is_zero() {
        Float::with_val(1, 0)
    } else if t.is_nan() || *t < 0 {
        Float::with_val(1, Special::Nan)
    } else if t.is_finite() && t.magnitude() < -2 * bits {
        // The first term of the series.
        branch.signed(Float::with_val_64(precision(bits), t * 2_u8).sqrt())
    } else {
        let depth = if *t < 1 { t.magnitude() } else { 0 };
        let x = -Float::with_val_64(precision(bits - depth), t + 1_u8);
        Float::with_val_64(precision(bits), &(neg_exp(&x, branch, bits) + 1_u8))
    }
}

pub(super) fn omega(x: &Float, bits: i64) -> Float {
    if *x == 1 {
        copy(x)
    } else if *x > LARGE {
        solve_logarithmic(x, bits)
    } else {
        solve(&Float::with_val_64(precision(bits), x.exp_ref()), Branch::Principal, bits)
    }
}

fn ln_omega(x: &Float, bits: i64) -> Float {
    // Above 1 as well as below, x - ω cancels as many bits as x - 1 has leading zeros.
    let cancelled = -Float::with_val(1, x - 1_u8).magnitude().min(0);
    if *x == 1 {
        Float::with_val(1, 0)
    } else if *x > 2 {
        Float::with_val_64(precision(bits), omega(x, bits).ln_ref())
    } else if x.is_finite() && *x > -bits {
        Float::with_val_64(precision(bits), x - &omega(x, bits + cancelled + 2))
    } else {
        copy(x)
    }
}
