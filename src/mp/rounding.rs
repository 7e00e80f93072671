//! Correct rounding: refine until every number within the error bound rounds alike (Ziv's method).
//!
//! W of a nonzero rational is transcendental, so it is never a float or a tie, and the loop ends.

use super::mpfr::{self, Outcome};
use super::{number::bits_of, number::precision, real};
use crate::traits::LambertWIncomplete;
use crate::{Branch, LambertWRound};
use core::cmp::Ordering;
use rug::ops::{AssignRound, CompleteRound, MulAssignRound};
use rug::{Float, float::Round};

/// Bits beyond the result's in the first attempt, which then fails once in some 2²⁰ calls.
const GUARD_BITS: i64 = 24;

impl LambertWRound for Float {
    fn lambert_w_round(&mut self, branch: Branch, round: Round) -> Ordering {
        let (w, ternary) =
            Self::with_val_round_64(self.prec_64(), self.lambert_w_ref(branch), round);
        *self = w;
        ternary
    }

    fn lambert_w_mut(&mut self, branch: Branch) {
        self.lambert_w_round(branch, Round::Nearest);
    }

    fn lambert_w_ref(&self, branch: Branch) -> LambertWIncomplete<'_> {
        LambertWIncomplete { x: self, branch }
    }
}

impl AssignRound<LambertWIncomplete<'_>> for Float {
    type Round = Round;
    type Ordering = Ordering;

    fn assign_round(&mut self, source: LambertWIncomplete<'_>, round: Round) -> Ordering {
        let LambertWIncomplete { x, branch } = source;
        let (ternary, saw_underflow) = mpfr::in_widest_range(|| assign(self, x, branch, round));
        let outcome = Outcome {
            ternary,
            is_exact: ternary.is_eq(),
            has_finite_argument: x.is_finite(),
            saw_underflow,
        };
        mpfr::fit(self, outcome, round)
    }
}

impl CompleteRound for LambertWIncomplete<'_> {
    type Completed = Float;
    type Prec = u32;
    type Round = Round;
    type Ordering = Ordering;

    fn complete_round(self, precision: u32, round: Round) -> (Float, Ordering) {
        Float::with_val_round(precision, self, round)
    }
}

fn assign(result: &mut Float, x: &Float, branch: Branch, round: Round) -> Ordering {
    let finest = bits_of(x).max(bits_of(result)) + 1;
    if real::is_tiny(x, branch, finest) {
        return assign_just_below(result, x, finest, round);
    }
    // The ties of a precision are floats of the next.
    let boundaries = result.prec_64() + u64::from(round == Round::Nearest);
    let mut target = bits_of(result) + GUARD_BITS;
    let mut solver = match real::solver(x, branch, target) {
        Ok(solver) => solver,
        Err(special) => return result.assign_round(special, round),
    };
    loop {
        solver.refine(target);
        if solver.w.is_nan() || mpfr::is_between_floats(&solver.w, solver.bits - 1, boundaries) {
            return result.assign_round(&solver.w, round);
        }
        target = solver.bits + solver.bits / 2;
    }
}

/// Rounds a number that lies below `x` by less than a quarter of a ULP, at `bits` bits.
fn assign_just_below(result: &mut Float, x: &Float, bits: i64, round: Round) -> Ordering {
    // Doubled, so that there is a float below it even at the end of the range.
    let mut below = Float::with_val_64(precision(bits + 2), x << 1);
    below.next_down();
    let ternary = result.assign_round(&below, round);
    result.mul_assign_round(0.5_f64, round).then(ternary)
}
