//! MPFR's exponent range and flags, which are the caller's.
#![expect(unsafe_code, reason = "the border with MPFR")]

use crate::common::BRANCHES;
use crate::common::real::{FUNCTIONS, apply};
use crate::mp_real::{MODES, check_rounded, significand};
use fastrand::Rng;
use gmp_mpfr_sys::mpfr::{self, exp_t, flags_t};
use lambertw::Branch::{Lower, Principal};
use lambertw::prelude::*;
use rug::{Float, float::Round};

// The flags of `mpfr.h`.
const UNDERFLOW: flags_t = 1;
const OVERFLOW: flags_t = 2;
const NAN: flags_t = 4;
const INEXACT: flags_t = 8;
const ERANGE: flags_t = 16;
const DIVBY0: flags_t = 32;

const F64_RANGE: (exp_t, exp_t) = (-1073, 1024);
const WIDEST: (exp_t, exp_t) = (-exp_t::MAX / 2, exp_t::MAX / 2);

/// The result of `task` in a range, and the flags that it raised. The range and a flag must outlast
/// it.
fn within<R>(range: (exp_t, exp_t), task: impl FnOnce() -> R) -> (R, flags_t) {
    // SAFETY: these read and set the thread's own state, and each test keeps its floats in range.
    unsafe {
        let before = (mpfr::get_emin(), mpfr::get_emax());
        assert_eq!([mpfr::set_emin(range.0), mpfr::set_emax(range.1)], [0; 2]);
        mpfr::clear_flags();
        mpfr::set_erangeflag();
        let (result, flags) = (task(), mpfr::flags_save());
        assert_eq!((mpfr::get_emin(), mpfr::get_emax()), range);
        mpfr::set_emin(before.0);
        mpfr::set_emax(before.1);
        (result, flags ^ ERANGE)
    }
}

fn float(x: f64) -> Float {
    Float::with_val(53, x)
}

#[test]
fn in_a_narrow_range_w_is_correctly_rounded_and_then_fitted() {
    let mut random = Rng::with_seed(6);
    for _ in 0..3000 {
        let [from, to] =
            [(); 2].map(|()| [random.u32(1..70), random.u32(1..400)][random.usize(0..2)]);
        let x = significand(&mut random, from) << random.i32(-12..6);
        let (x, branch) = match x < 0.36 && random.bool() {
            true => (-x, BRANCHES[random.usize(0..2)]),
            false => (x, Principal),
        };
        let (round, exponent) = (MODES[random.usize(0..5)], x.get_exp().unwrap());
        let range = (exponent - random.i32(0..3), exponent + random.i32(0..8));
        let w = || Float::with_val_round(to, x.lambert_w_ref(branch), round);

        let (mut expected, ternary) = w();
        check_rounded(&x, branch, round, &expected, ternary);
        let flags = match expected.get_exp().unwrap() {
            e if e < range.0 => INEXACT | UNDERFLOW,
            e if e > range.1 => INEXACT | OVERFLOW,
            _ => INEXACT,
        };
        let ternary = expected.clamp_exp(ternary, round, range.0, range.1).unwrap();
        assert_eq!(
            within((range.0.into(), range.1.into()), w),
            ((expected, ternary), flags),
            "{x}"
        );
    }
}

#[test]
fn the_range_of_f64_changes_no_result_that_fits_it() {
    assert_eq!(within(F64_RANGE, || float(6832.57782403224).wright_omega()).0, 6823.749659629024);
    let xs = [-5000.0, -1.5, -0.3678794411714423, -1e-300, 1e-300, 0.25, 1e300];
    for (function, x) in FUNCTIONS.into_iter().flat_map(|function| xs.map(|x| (function, x))) {
        for branch in BRANCHES {
            let result = || apply(function, branch, Float::with_val(5000, x));
            let (expected, (got, flags)) = (result(), within(F64_RANGE, result));
            let earned = match expected.get_exp() {
                None => NAN,
                Some(..-1073) => INEXACT | UNDERFLOW,
                _ => INEXACT,
            };
            assert_eq!(flags, earned, "{function} on {branch} at {x}");
            assert!(earned != INEXACT || got == expected, "{function} on {branch} at {x}");
        }
    }
}

#[test]
fn an_exact_result_raises_no_flag_but_that_of_a_pole() {
    for (function, branch, x, flags) in [
        ("w", Principal, 0.0, 0),
        ("w", Principal, f64::INFINITY, 0),
        ("w", Lower, 0.0, DIVBY0),
        ("prime", Principal, 0.0, 0),
        ("prime", Lower, 0.0, DIVBY0),
        ("offset", Lower, 0.0, 0),
        ("neg_exp", Lower, -1.0, 0),
        ("neg_exp_offset", Lower, 0.0, 0),
        ("neg_exp_offset", Principal, f64::INFINITY, 0),
        ("wright_omega", Principal, 1.0, 0),
        ("wright_omega", Principal, f64::NEG_INFINITY, 0),
        ("ln_wright_omega", Principal, 1.0, 0),
    ] {
        let x = float(x);
        assert_eq!(within(F64_RANGE, || apply(function, branch, x)).1, flags, "{function}");
    }
    let nan = float(f64::NAN);
    assert_eq!(within(F64_RANGE, || nan.try_lambert_w(Lower)).1, NAN);
}

#[test]
#[cfg(all(target_pointer_width = "64", not(windows)))]
fn the_widest_range_works_to_its_ends() {
    within(WIDEST, || {
        // W₀(eˣ) and W₋₁(-eˣ) solve w + ln|w| = x.
        for (x, branch, sign) in
            [(1e10_f64, Principal, 1_i32), (3e18, Principal, 1), (-3e18, Lower, -1)]
        {
            let w = (Float::with_val(200, x).exp() * sign).lambert_w(branch);
            assert!((w.clone().abs().ln() + w - x).abs() < 1e-40, "{x}");
        }
        let mut smallest = float(0.0);
        smallest.next_up();
        assert_eq!(smallest.clone().lambert_w0(), smallest);
        assert!((-smallest.clone()).lambert_wm1() < -3e18);
        assert!(smallest.lambert_w_round(Principal, Round::Down).is_lt() && smallest.is_zero());
    });
    let x = float(-1e19);
    assert_eq!(within(WIDEST, || x.wright_omega()), (float(0.0), INEXACT | UNDERFLOW));
}

/// eˣ is 0.58 of the smallest float here, by Arb, and so rounds up to it.
#[test]
#[cfg(all(target_pointer_width = "64", not(windows)))]
fn a_result_that_rounds_up_to_the_smallest_float_of_the_widest_range_has_underflowed() {
    let x = Float::with_val(64, -12_786_308_645_202_655_662_i128) / 4_u8;
    let is_smallest = |w: &Float| {
        let mut size = w.clone().abs();
        size.next_down();
        size.is_zero() && !w.is_zero()
    };
    for function in ["wright_omega", "neg_exp"] {
        let result = || is_smallest(&apply(function, Principal, x.clone()));
        assert_eq!(within(WIDEST, result), (true, INEXACT | UNDERFLOW), "{function}");
    }
    #[cfg(feature = "complex")]
    {
        let z = rug::Complex::with_val(64, (&x, 0));
        let result = || is_smallest(z.wright_omega().real());
        assert_eq!(within(WIDEST, result), (true, INEXACT | UNDERFLOW));
    }
    // With no bound on the exponent, W₀ of the smallest float would round to the same.
    let result = || {
        let mut smallest = float(0.0);
        smallest.next_up();
        is_smallest(&smallest.lambert_w0())
    };
    assert_eq!(within(WIDEST, result), (true, INEXACT));
}

#[cfg(feature = "complex")]
#[test]
fn complex_functions_keep_to_the_range_too() {
    use rug::Complex;
    let functions =
        [|z: Complex| z.lambert_wk(1), |z: Complex| z.lambert_wk_prime(0), Complex::wright_omega];
    for (function, z) in
        functions.into_iter().flat_map(|f| [(f, (1e300, 1e300)), (f, (-0.5, 1e-200))])
    {
        let result = || function(Complex::with_val(3000, z));
        assert_eq!(within(F64_RANGE, result), (result(), INEXACT), "{z:?}");
    }
    let (w, flags) = within(F64_RANGE, || Complex::with_val(53, (0.0, 1e-200)).lambert_w0());
    assert_eq!((w, flags), (Complex::with_val(53, (0.0, 1e-200)), INEXACT | UNDERFLOW));

    within(WIDEST, || {
        let exponents = [WIDEST.0 as isize, 0, WIDEST.1 as isize - 1];
        for (a, b) in exponents.into_iter().flat_map(|a| exponents.map(|b| (a, b))) {
            let z = Complex::from((float(-0.75) << a, float(0.75) << b));
            for w in [z.clone().lambert_w0(), z.clone().lambert_wm1(), z.wright_omega()] {
                assert!(w.real().is_finite() && w.imag().is_finite(), "2^{a}, 2^{b}");
            }
        }
    });
}

/// Zeros and NaN, so that no page of the huge significands is ever touched.
#[test]
#[cfg(all(target_pointer_width = "64", not(windows)))]
fn the_largest_precisions_are_no_obstacle() {
    let zero = Float::new(1);
    assert!(Float::with_val(u32::MAX, zero.lambert_w_ref(Principal)).is_zero());
    for precision in [u32::MAX.into(), 1 << 32, (1 << 32) + 1] {
        let w = Float::new_64(precision).lambert_w0();
        assert!(w.is_zero() && w.prec_64() == precision);
        for function in FUNCTIONS {
            let w = apply(function, Lower, Float::with_val_64(precision, f64::NAN));
            assert!(w.is_nan() && w.prec_64() == precision, "{function}");
        }
        #[cfg(feature = "complex")]
        {
            let z = |part: f64| rug::Complex::with_val_64(precision, (part, part));
            assert!(z(0.0).lambert_w0().is_zero());
            for w in [
                z(f64::NAN).lambert_wk(3),
                z(f64::NAN).lambert_wk_prime(0),
                z(f64::NAN).wright_omega(),
            ] {
                assert!(w.real().is_nan() && w.prec_64() == (precision, precision));
            }
        }
    }
}
