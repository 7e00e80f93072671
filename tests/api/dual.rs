//! The number types of `num-dual`.

use crate::common::{BRANCHES, error::Worst, table::cells};
use crate::edges::{LIMITS, assert_same};
use lambertw::{Branch, LambertW, NEG_INV_E, RealLambertW, dual};
use nalgebra::{DVector, SVector};
use num_dual::*;

#[test]
fn derivatives_up_to_the_third_match_arb_in_plain_and_in_nested_types() {
    let errors = cells("derivatives").into_iter().flat_map(|row| {
        let branch = Branch::try_from(row[0].parse::<i32>().unwrap()).unwrap();
        let [x, first, second, third] = [1, 2, 3, 4].map(|i| row[i].parse::<f64>().unwrap());
        let plain = third_derivative(|x| x.lambert_w(branch), x);
        let nested = first_derivative(|x| second_derivative(|x| x.lambert_w(branch), x).2, x);
        let hyper =
            third_partial_derivative(|(a, b, c)| (a + b + c).lambert_w(branch), (x, 0.0, 0.0));
        assert_eq!([plain.0, hyper.0], [x.lambert_w(branch); 2]);
        [
            (plain.1, first),
            (plain.2, second),
            (plain.3, third),
            (nested.0, second),
            (nested.1, third),
            (hyper.7, third),
        ]
        .map(|(got, exact)| ((got / exact - 1.0).abs(), (branch, x)))
    });
    errors.collect::<Worst<_>>().check("derivatives, relative", 1e-13);
}

#[test]
fn any_order_is_right_at_zero() {
    // The nth derivative of W₀ at 0 is (-n)ⁿ⁻¹.
    let sixth = third_derivative(|x| third_derivative(dual::w0, x).3, 0.0_f64);
    assert_eq!([sixth.0, sixth.1, sixth.2, sixth.3].map(f64::round), [9.0, -64.0, 625.0, -7776.0]);
}

#[test]
fn vector_types_give_gradients_and_hessians() {
    // W₀(a·b) at a·b = 0, where its derivatives are 1 and -2.
    let at = SVector::from([0.0, 3.0]);
    let (_, gradient_fixed, matrix) = hessian(|v| (v[0] * v[1]).lambert_w0(), &at);
    assert_eq!(
        (gradient_fixed.as_slice(), matrix.as_slice()),
        (&[3.0, 0.0][..], &[-18.0, 1.0, 1.0, 0.0][..])
    );
    let at = DVector::from_vec(vec![0.0, 3.0]);
    assert_eq!(gradient(|v| (&v[0] * &v[1]).lambert_w0(), &at).1.as_slice(), [3.0, 0.0]);
    let (a, b) = (SVector::from([0.0]), SVector::from([3.0]));
    assert_eq!(partial_hessian(|(a, b)| (a[0] * b[0]).lambert_w0(), (&a, &b)).3[0], 1.0);
}

#[test]
fn the_edges_have_the_plain_value_and_slope() {
    let xs = LIMITS.iter().map(|limit| limit.1).chain([NEG_INV_E, f64::NAN, -1e-320, f64::MAX]);
    for (x, branch) in xs.flat_map(|x| BRANCHES.map(|branch| (x, branch))) {
        let (w, slope) = first_derivative(|x| x.lambert_w(branch), x);
        assert_same(w, x.lambert_w(branch), (branch, x));
        assert_same(slope, x.lambert_w_prime(branch), (branch, x));
        assert_same(third_derivative(|x| x.lambert_w(branch), x).0, w, (branch, x));
        let narrow = Dual32::new(x as f32, 1.0).lambert_w(branch).re;
        assert_same(narrow.into(), (x as f32).lambert_w(branch).into(), (branch, x));
    }
}
