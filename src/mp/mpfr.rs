//! What `rug` does not wrap: MPFR's exponent range, its flags, and its test of rounding.
#![expect(unsafe_code, reason = "the border with MPFR")]

use core::{cmp::Ordering, num::FpCategory};
use gmp_mpfr_sys::mpfr::{self, exp_t, flags_t, rnd_t};
use rug::{Float, float::Round};

// The flags of `mpfr.h`.
const UNDERFLOW: flags_t = 1;
const OVERFLOW: flags_t = 2;
const NAN: flags_t = 4;
const INEXACT: flags_t = 8;
const DIVBY0: flags_t = 32;
const ALL: flags_t = 63;

/// Runs `task` in the widest exponent range. The caller's range and flags come back, even on a
/// panic.
///
/// A float that it returns must go through [`fit`] before any other use. With it comes whether some
/// operation of the task has underflowed.
pub(super) fn in_widest_range<R>(task: impl FnOnce() -> R) -> (R, bool) {
    struct Caller(exp_t, exp_t, flags_t);

    impl Drop for Caller {
        fn drop(&mut self) {
            // SAFETY: these set the thread's own state to values that it has had.
            unsafe {
                mpfr::set_emin(self.0);
                mpfr::set_emax(self.1);
                mpfr::flags_restore(self.2, ALL);
            }
        }
    }

    // SAFETY: these read and set the thread's own state. Every float lies within the widest range.
    let _caller = unsafe {
        let caller = Caller(mpfr::get_emin(), mpfr::get_emax(), mpfr::flags_save());
        mpfr::set_emin(mpfr::get_emin_min());
        mpfr::set_emax(mpfr::get_emax_max());
        mpfr::clear_underflow();
        caller
    };
    // SAFETY: this reads the thread's own state.
    (task(), unsafe { mpfr::underflow_p() } != 0)
}

/// What a result is, beside its value.
#[derive(Clone, Copy)]
pub(super) struct Outcome {
    pub(super) ternary: Ordering,
    /// A ternary value of `Equal` does not tell, for a result that is not correctly rounded.
    pub(super) is_exact: bool,
    pub(super) has_finite_argument: bool,
    /// As [`in_widest_range`] says.
    pub(super) saw_underflow: bool,
}

/// Brings `result` into the caller's range, raises the flags that it earns, and gives its ternary
/// value.
pub(super) fn fit(result: &mut Float, outcome: Outcome, round: Round) -> Ordering {
    let flags = match (result.classify(), outcome.is_exact) {
        (FpCategory::Nan, _) => NAN,
        (FpCategory::Infinite, true) if outcome.has_finite_argument => DIVBY0,
        (_, true) => 0,
        // Even the widest range has ends.
        (FpCategory::Infinite, false) => INEXACT | OVERFLOW,
        (FpCategory::Zero, false) => INEXACT | UNDERFLOW,
        // An underflow can also round up to the smallest float.
        (_, false) if outcome.saw_underflow && has_underflowed(result) => INEXACT | UNDERFLOW,
        (_, false) => INEXACT,
    };
    let round = match round {
        Round::Zero => rnd_t::RNDZ,
        Round::Up => rnd_t::RNDU,
        Round::Down => rnd_t::RNDD,
        Round::AwayZero => rnd_t::RNDA,
        _ => rnd_t::RNDN,
    };
    // SAFETY: the float is valid but for its exponent, which is what `check_range` is for.
    unsafe {
        mpfr::flags_set(flags);
        mpfr::check_range(result.as_raw_mut(), outcome.ternary as _, round).cmp(&0)
    }
}

/// The exponent of a normal float. `Float::get_exp` panics beyond 32 bits.
pub(super) fn exponent(x: &Float) -> Option<i64> {
    // SAFETY: the float is valid, and has an exponent.
    x.is_normal().then(|| unsafe { mpfr::get_exp(x.as_raw()) } as _)
}

/// Whether it is NaN, zero, or the smallest float of the widest range. More bits would not change it.
pub(super) fn has_underflowed(x: &Float) -> bool {
    // SAFETY: this reads a constant.
    let (lowest, sign) =
        (unsafe { mpfr::get_emin_min() }, if x.is_sign_negative() { -1 } else { 1 });
    // SAFETY: the float is valid. The comparison makes no float, so it needs no range.
    !x.is_normal() || unsafe { mpfr::cmp_si_2exp(x.as_raw(), sign, lowest - 1) } == 0
}

/// Whether no float of `precision` lies within 2^-`bits` of `w`, relatively.
pub(super) fn is_between_floats(w: &Float, bits: i64, precision: u64) -> bool {
    let bits = exp_t::try_from(bits).unwrap_or(exp_t::MAX);
    // SAFETY: the float is valid.
    unsafe { mpfr::can_round(w.as_raw(), bits, rnd_t::RNDN, rnd_t::RNDZ, precision as _) != 0 }
}

#[test]
fn a_panic_gives_the_caller_its_range_and_flags_back() {
    // SAFETY: these read the thread's own state.
    let state = || unsafe { (mpfr::get_emin(), mpfr::get_emax(), mpfr::flags_save()) };
    let before = state();
    let outcome = std::panic::catch_unwind(|| {
        in_widest_range(|| {
            let _ = Float::with_val(9, 2).sqrt();
            std::panic::panic_any(state())
        })
    });
    assert_ne!(outcome.unwrap_err().downcast_ref(), Some(&before));
    assert_eq!(state(), before);
}
