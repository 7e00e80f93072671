//! The Moyal and Gaisser-Hillas functions, and the final size.

use crate::common::{error::Worst, table::Row, table::rows};
use lambertw::PrimitiveFloat;
use lambertw::physics::Side::{Left, Right};
use lambertw::physics::*;
use proptest::prelude::*;
use std::fmt::Debug;

#[test]
fn the_moyal_inverse_matches_arb() {
    let errors = rows(&["physics"], "moyal").into_iter().map(|row| {
        let x = moyal_inverse(row.x, if row.k == 0 { Right } else { Left });
        (row.value[0].distance(x, x.abs().max(1.0)).abs(), (row.k, row.x))
    });
    errors.collect::<Worst<_>>().check("Moyal inverse", 1e-14);
}

#[test]
fn the_gaisser_hillas_inverse_matches_arb() {
    let errors = rows(&["physics"], "gaisser_hillas").into_iter().map(|row| {
        let x = gaisser_hillas_inverse(row.x, row.y, if row.k == 0 { Left } else { Right });
        (row.value[0].distance(x, x).abs(), (row.k, row.x, row.y))
    });
    errors.collect::<Worst<_>>().check("Gaisser-Hillas inverse", 1e-14);
}

#[test]
fn the_final_size_matches_arb() {
    let rows = rows(&["physics"], "final_size");
    let error = |row: &Row, z: f64| (row.value[0].distance(z, z).abs(), row.x);
    let doubles = rows.iter().map(|row| error(row, final_size(row.x)));
    doubles.collect::<Worst<_>>().check("f64 final size", 2e-15);
    let singles = rows.iter().filter(|row| f64::from(row.x as f32) == row.x);
    let singles = singles.map(|row| error(row, final_size(row.x as f32).into()));
    singles.collect::<Worst<_>>().check("f32 final size", 9.0 * f64::from(f32::EPSILON));
    assert!((final_size(1.0 + 1e-9) / 2.000000162814075e-9 - 1.0_f64).abs() < 2e-15);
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
