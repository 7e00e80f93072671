//! The Moyal and Gaisser-Hillas functions, and the final size.

use crate::common::{error::Worst, real::Real, table::Row, table::rows};
use lambertw::PrimitiveFloat;
use lambertw::physics::Side::{Left, Right};
use lambertw::physics::*;
use proptest::prelude::*;
use std::fmt::Debug;

/// Holds `T` within 2 ULP, on the rows whose arguments it has.
fn check_rows<T: Real>(function: &str, solve: impl Fn(T, T, i64) -> T) {
    let fits = |row: &Row| [row.x, row.y].iter().all(|&x| T::narrow(x).widen() == x);
    let errors = rows(&["physics"], function).into_iter().filter(fits).map(|row| {
        let got = solve(T::narrow(row.x), T::narrow(row.y), row.k);
        (row.value[0].ulps(got), (row.k, row.x, row.y))
    });
    errors.collect::<Worst<_>>().check(&format!("{function}, ULP"), 2.0);
}

#[test]
fn the_moyal_inverse_matches_arb() {
    let side = |k| if k == 0 { Right } else { Left };
    check_rows::<f64>("moyal", |y, _, k| moyal_inverse(y, side(k)));
    check_rows::<f32>("moyal", |y, _, k| moyal_inverse(y, side(k)));
}

#[test]
fn the_gaisser_hillas_inverse_matches_arb() {
    let side = |k| if k == 0 { Left } else { Right };
    check_rows::<f64>("gaisser_hillas", |y, x_max, k| gaisser_hillas_inverse(y, x_max, side(k)));
    check_rows::<f32>("gaisser_hillas", |y, x_max, k| gaisser_hillas_inverse(y, x_max, side(k)));
}

#[test]
fn the_final_size_matches_arb() {
    check_rows::<f64>("final_size", |r, _, _| final_size(r));
    check_rows::<f32>("final_size", |r, _, _| final_size(r));
    assert!((final_size(1.0 + 1e-9) / 2.000000162814075e-9 - 1.0_f64).abs() < 2e-15);
}

/// On the right, x = -ln y + x_max·(1 + ln(x/x_max)). A huge x_max leaves x = x_max ± √(-2·x_max·ln y).
#[test]
fn an_extreme_x_max_gives_the_limit_of_the_inverse() {
    fn check<T: PrimitiveFloat>() {
        let (half, least) = (T::from(0.5).unwrap(), T::min_positive_value());
        for x_max in [least * T::epsilon(), least, least.sqrt(), least.cbrt()] {
            let both = [Left, Right].map(|side| gaisser_hillas_inverse(half, x_max, side));
            assert_eq!(both, [T::zero(), T::from(std::f64::consts::LN_2).unwrap()], "{x_max:?}");
        }
        for x_max in [T::max_value(), least.recip(), T::max_value().sqrt()] {
            for y in [least, half, T::one() - T::epsilon()] {
                assert_eq!([Left, Right].map(|s| gaisser_hillas_inverse(y, x_max, s)), [x_max; 2]);
            }
        }
    }
    check::<f64>();
    check::<f32>();
}

#[test]
fn the_final_size_is_zero_up_to_the_threshold_and_one_in_the_limit() {
    assert_eq!([-0.0, 0.0, 0.5, 1.0].map(|r| final_size::<f64>(r).to_bits()), [0; 4]);
    assert_eq!([40.0, 800.0, f64::MAX, f64::INFINITY].map(final_size), [1.0; 4]);
    assert!([-1e-300, f64::NEG_INFINITY, f64::NAN].into_iter().all(|r| final_size(r).is_nan()));
}

#[test]
fn the_forward_functions_undo_the_inverses_from_arb() {
    for row in rows(&["physics"], "moyal") {
        assert!((moyal(row.value[0].nearest) / row.x - 1.0).abs() < 1e-12, "{row:?}");
    }
    for row in rows(&["physics"], "gaisser_hillas") {
        // Far into the right tail, the rounding of x alone moves y by nearly 1e-13.
        let bound = if row.x >= 1e-6 { 1e-13 } else { 3e-13 };
        assert!(
            (gaisser_hillas(row.value[0].nearest, row.y) / row.x - 1.0).abs() < bound,
            "{row:?}"
        );
    }
}

fn check_ends<T: PrimitiveFloat + Debug>() {
    let (zero, one, inf) = (T::zero(), T::one(), T::infinity());
    let (x_max, smallest) = (T::from(7.3).unwrap(), T::min_positive_value() * T::epsilon());
    for (side, moyal_end, end) in [(Left, -inf, zero), (Right, inf, inf)] {
        assert_eq!(moyal_inverse(moyal(zero), side), zero);
        assert_eq!(gaisser_hillas_inverse(gaisser_hillas(x_max, x_max), x_max, side), x_max);
        assert_eq!((moyal_inverse(zero, side), moyal(moyal_end)), (moyal_end, zero));
        assert_eq!(
            (gaisser_hillas_inverse(zero, x_max, side), gaisser_hillas(end, x_max)),
            (end, zero)
        );
        assert!(moyal_inverse(smallest, side).is_finite());
        for x_max in [smallest, one, x_max, T::max_value().sqrt()] {
            assert!(gaisser_hillas_inverse(smallest, x_max, side).is_finite(), "{x_max:?}");
        }
        for factor in [one + T::epsilon(), -one, inf, T::nan()] {
            assert!(moyal_inverse(moyal(zero) * factor, side).is_nan());
            assert!(gaisser_hillas_inverse(factor, x_max, side).is_nan());
        }
        for x_max in [zero, -one, inf, T::nan()] {
            assert!(
                gaisser_hillas(one, x_max).is_nan()
                    && gaisser_hillas_inverse(one, x_max, side).is_nan()
            );
        }
    }
}

#[test]
fn the_peak_the_tails_and_bad_arguments_invert_as_documented() {
    check_ends::<f64>();
    check_ends::<f32>();
}

#[test]
fn a_profile_survives_depths_whose_difference_overflows() {
    // With x = 4 and x_max = 1, the value is 4/e³.
    let (profile, y) = (GaisserHillas::new(-1e38_f32, 0.0, 1e38).unwrap(), 0.199_148_27);
    assert!((profile.value(3e38) / y - 1.0).abs() < 1e-6);
    let profile = GaisserHillas::new(-3e38_f32, -2e38, 1e38).unwrap();
    let y = 6.0 * (-5.0_f32).exp();
    assert!((profile.inverse(y, Right) / 3e38 - 1.0).abs() < 1e-5);
}

#[test]
fn an_impossible_profile_is_an_error() {
    let error = |x0, x_max, lambda| GaisserHillas::new(x0, x_max, lambda).unwrap_err();
    assert_eq!(error(f64::NAN, 750.0, 70.0), ProfileError::NotFinite);
    assert_eq!(error(0.0, 750.0, f64::INFINITY), ProfileError::NotFinite);
    assert_eq!(error(750.0, 750.0, 70.0), ProfileError::PeakNotAfterStart);
    assert_eq!(error(0.0, 750.0, 0.0), ProfileError::LambdaNotPositive);
    assert_eq!(error(0.0, 1e300, 1e-300), ProfileError::OutOfRange);
}

proptest! {
    #![proptest_config(crate::seeded(2048))]

    #[test]
    fn no_value_lies_above_the_peak(digits in 0.0..20.0_f64, sign in -1.0..1.0_f64, x_max in 0.1..50.0_f64) {
        let step = sign * 10.0_f64.powf(-digits);
        prop_assert!(moyal(step) <= moyal(0.0) && moyal(step as f32) <= moyal(0.0));
        prop_assert!(gaisser_hillas(x_max + step, x_max) <= 1.0);
    }

    #[test]
    fn a_profile_follows_its_formula(x0 in -200.0..100.0_f64, x_max in 500.0..900.0_f64, depth in 150.0..2000.0_f64) {
        let profile = GaisserHillas::new(x0, x_max, 70.0).unwrap();
        let y = ((depth - x0) / (x_max - x0)).powf((x_max - x0) / 70.0) * ((x_max - depth) / 70.0).exp();
        prop_assert!((profile.value(depth) / y - 1.0).abs() < 1e-13);
        let back = profile.inverse(y, if depth < x_max { Left } else { Right });
        prop_assert!((back - depth).abs() < 1e-9 / (depth - x_max).abs().min(1.0));
        prop_assert_eq!(profile.inverse(profile.value(x_max), Right), x_max);
    }
}
