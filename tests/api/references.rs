//! `f32` and `f64` against the tables from Arb.

use crate::common::error::{Exact, Worst};
use crate::common::real::{FUNCTIONS, Real, apply, bound};
use crate::common::table::rows;
use lambertw::{Branch, PrimitiveFloat, approx};

fn check<T: Real>(tables: &[&str], function: &str) {
    let errors = rows(tables, function).into_iter().map(|row| {
        let got = apply(function, row.branch(), T::narrow(row.x));
        (row.value[0].ulps(got), (row.k, row.x))
    });
    errors.collect::<Worst<_>>().check(&format!("{function}, ULP"), bound(function));
}

#[test]
fn f64_matches_arb() {
    for function in FUNCTIONS {
        check::<f64>(&["w_f64", "forms_f64", "hard_cases"], function);
    }
}

#[test]
fn f32_matches_arb() {
    for function in FUNCTIONS {
        check::<f32>(&["w_f32", "forms_f32"], function);
    }
}

#[test]
fn approx_has_five_digits() {
    fn check<T: Real + PrimitiveFloat>(tables: &[&str]) {
        let errors = rows(tables, "w").into_iter().map(|row| {
            let approx = if row.branch() == Branch::Principal { approx::w0 } else { approx::wm1 };
            let got: T = approx(T::narrow(row.x));
            ((got.widen() / row.value[0].nearest - 1.0).abs(), (row.k, row.x))
        });
        errors.collect::<Worst<_>>().check("approx, relative", 1e-5);
    }
    check::<f64>(&["w_f64", "hard_cases"]);
    check::<f32>(&["w_f32"]);
}

#[test]
fn the_constants_are_the_nearest_floats() {
    let neg_inv_e = Exact::parse("-0.3678794411714423215955238");
    let omega = Exact::parse("0.5671432904097838729999687");
    assert!(
        neg_inv_e.ulps(lambertw::NEG_INV_E) < 0.5 && neg_inv_e.ulps(lambertw::NEG_INV_E_F32) < 0.5
    );
    assert!(omega.ulps(lambertw::OMEGA) < 0.5 && omega.ulps(lambertw::OMEGA_F32) < 0.5);
}

#[test]
fn the_measure_sees_a_fraction_of_a_place() {
    // 0.1 is 7205759403792793.6 places of an f64, and 13421772.8 of an f32.
    let tenth = Exact::parse("0.1");
    assert!((tenth.ulps(0.1_f64) - 0.4).abs() < 1e-9);
    assert!((tenth.ulps(0.1_f64.next_down()) - 0.6).abs() < 1e-9);
    assert!((tenth.ulps(0.1_f32) - 0.2).abs() < 1e-6);
    assert_eq!(tenth.ulps(f64::NAN), f64::INFINITY);
}
