//! `lambertw::generic` on GCC's quad, a 40-digit decimal and a double-double, against Arb.

use f128::f128;
use lambertw::generic::{w0, wm1};
use num_bigfloat::BigFloat;
use num_traits::Float;
use std::fmt::Debug;
use twofloat::TwoFloat;

const INV_E: &str = "0.3678794411714423215955237701614608674458";

/// Checks the rows of one `kind` of argument, in units of `epsilon` times the conditioning.
fn check<T: Float>(kind: &str, epsilon: f64, read: impl Fn(&str) -> T) {
    let rows =
        include_str!("../data/wide_types.tsv").lines().map(|line| Vec::from_iter(line.split('\t')));
    let errors = rows.filter(|row| row[0] == kind).map(|row| {
        let (x, exact) = (read(row[2]), read(row[3]));
        let got = if row[1] == "0" { w0(x) } else { wm1(x) };
        let error = ((got - exact) / exact).abs() * (exact + T::one()).abs().min(T::one());
        assert!(!error.is_nan(), "{row:?}");
        (error.to_f64().unwrap() / epsilon, row)
    });
    let (worst, row) = errors.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
    println!("{kind}: {worst:.2} ε at {:?}", &row[1..3]);
    assert!(worst <= 8.0);
}

fn check_edges<T: Float + Debug>(inv_e: T, smallest: T) {
    let (zero, one) = (T::zero(), T::one());
    assert!(
        w0(zero) == zero && wm1(zero) == T::neg_infinity() && w0(T::infinity()) == T::infinity()
    );
    assert!(w0(-inv_e) == -one && wm1(-inv_e) == -one);
    let below = -inv_e * (one + T::from(1e-30).unwrap());
    for x in [T::nan(), T::neg_infinity(), -one, below] {
        assert!(w0(x).is_nan() && wm1(x).is_nan(), "{x:?}");
    }
    assert!(wm1(one).is_nan() && wm1(T::infinity()).is_nan());
    assert!(w0(T::max_value()).is_finite());
    assert!(wm1(-smallest).is_finite());
}

#[test]
fn a_quad_is_within_eight_epsilons() {
    check("quad", 2.0.powi(-112), |text| f128::parse(text).unwrap());
    check_edges(f128::parse(INV_E).unwrap(), f128::MIN_POSITIVE_SUBNORMAL);
}

/// It reports an ε of 1.2e-7.
#[test]
fn a_decimal_is_within_eight_epsilons_of_its_real_digits() {
    check("decimal", 1e-39, |text| BigFloat::parse(text).unwrap());
    check_edges(BigFloat::parse(INV_E).unwrap(), BigFloat::parse("1e-85").unwrap());
}

/// Its operations are far worse than its ε, so the steps never settle.
#[test]
fn a_double_double_ends_and_keeps_thirteen_digits() {
    check("double", 1e-13 / 8.0, |text| {
        let quad = f128::parse(text).unwrap();
        let head: f64 = quad.into();
        TwoFloat::new_add(head, (quad - f128::new(head)).into())
    });
    check_edges(
        TwoFloat::new_add(0.36787944117144233, -1.2428753672788363e-17),
        TwoFloat::from(5e-324),
    );
}
