//! `rug::Complex`.

use crate::common::{samples::index, table::cells};
use crate::complex::{LIMITS, OMEGA_LIMITS, PRIME_LIMITS};
use crate::edges::assert_same;
use crate::mp_real::{around_branch_point, significand};
use fastrand::Rng;
use lambertw::{Branch, ComplexLambertW, LambertW, RealLambertW};
use rug::float::{Constant, Round, exp_max, exp_min};
use rug::{Complex, Float};

/// Checks w + Ln w = Ln z + 2πik. Divided by 1 + w, the residual is the relative error of w.
#[track_caller]
fn check_equation(z: &Complex, k: i64) {
    let w = z.clone().lambert_wk(k);
    assert_eq!(w.prec(), z.prec());
    let wide = 2 * z.prec().0 + 128;
    let ln = |z: &Complex| {
        let shift = z.real().get_exp().max(z.imag().get_exp()).unwrap();
        let [x, y] = [z.real(), z.imag()].map(|part| Float::with_val(wide, part) >> shift);
        let ln_abs = x.hypot(&y).ln() + Float::with_val(wide, Constant::Log2) * shift;
        Complex::from((ln_abs, Float::with_val(wide, z.imag().atan2_ref(z.real()))))
    };
    let mut residual = ln(z) - ln(&w) - &w;
    *residual.mut_imag() += Float::with_val(wide, Constant::Pi) * 2 * k;
    let size = |z: Complex| Float::with_val(53, z.real().hypot_ref(z.imag()));
    let error = (size(residual) / size(Complex::with_val(wide, &w + 1))) << (z.prec().0 - 1);
    assert!(error < 0.75, "W_{k}({z:.30x}) at {} bits is {error} ε off", z.prec().0);
}

#[test]
fn results_match_arb_in_each_part() {
    for row in [cells("complex"), cells("hard_cases")].concat().iter().filter(|row| row[0] == "wk")
    {
        let [x, y] = [2, 3].map(|i| row[i].parse::<f64>().unwrap());
        let [re, im] = [4, 5].map(|i| Float::with_val(100, Float::parse(&row[i]).unwrap()));
        let w = Complex::with_val(72, (x, y)).lambert_wk(row[1].parse().unwrap());
        let size = re.clone().hypot(&im);
        assert!((re - w.real()).abs() <= size >> 71, "{row:?}: {w}");
        assert!((im.clone() - w.imag()).abs() <= im.abs() >> 71, "{row:?}: {w}");
    }
}

#[test]
fn omega_the_derivative_and_a_small_real_part_match_arb() {
    for row in cells("complex_forms") {
        let z = Complex::with_val(72, <(f64, f64)>::from([2, 3].map(|i| row[i].parse().unwrap())));
        let [re, im] = [4, 5].map(|i| Float::with_val(100, Float::parse(&row[i]).unwrap()));
        let modulus = re.clone().hypot(&im);
        let (w, size) = match &*row[0] {
            "omega" => (z.wright_omega(), modulus),
            "wk_prime" => (z.lambert_wk_prime(row[1].parse().unwrap()), modulus),
            _ => (z.lambert_w0(), re.clone()),
        };
        assert!((re - w.real()).abs() <= size.clone() >> 71, "{row:?}: {w}");
        assert!((im.clone() - w.imag()).abs() <= size.max(&im) >> 71, "{row:?}: {w}");
    }
}

#[test]
fn omega_solves_its_equation_on_both_sides_of_a_ray_at_any_precision() {
    for (precision, round) in
        [30, 200, 2000].into_iter().flat_map(|p| [(p, Round::Down), (p, Round::Up)])
    {
        for x in [-1e4, -100.0, -3.0, -1.0, -0.999, 7.0, 1e30] {
            let y = Float::with_val_round(precision, Constant::Pi, round).0;
            let z = Complex::from((Float::with_val(precision, x), y));
            let w = Complex::with_val(2 * precision, z.clone().wright_omega());
            assert!(x >= -1.0 || (*w.real() > -1) == (round == Round::Down), "{z}");
            let error = ((w.clone().ln() + &w - &z) / (w + 1_u8)).abs().into_real_imag().0;
            assert!(error << (precision - 1) < 1, "{z}");
        }
    }
}

#[test]
fn the_equation_holds_at_any_precision_exponent_and_branch() {
    let mut random = Rng::with_seed(5);
    for _ in 0..1500 {
        let precision = [30, 64, 200, 1500][random.usize(0..4)];
        let reach = [3, 100, 3000, 1_000_000_000][random.usize(0..4)];
        let [x, y] = [(); 2].map(|()| {
            let part = significand(&mut random, precision) << random.i32(-reach..=reach);
            if random.bool() { -part } else { part }
        });
        check_equation(&(x, y).into(), index(&mut random));
    }
}

#[test]
fn the_equation_holds_next_to_the_branch_point_and_at_the_extremes() {
    for (precision, k) in
        [64, 300, 2500].into_iter().flat_map(|p| [0, -1, 1, i64::MIN].map(|k| (p, k)))
    {
        let power = |exponent| Float::with_val(precision, 0.9) << exponent;
        for x in
            around_branch_point(precision).into_iter().chain([power(exp_max()), -power(exp_min())])
        {
            for exponent in [exp_min(), -3 * precision as i32, -(precision as i32), -30, exp_max()]
            {
                check_equation(&(x.clone(), power(exponent)).into(), k);
                check_equation(&(x.clone(), -power(exponent)).into(), k);
            }
        }
    }
}

#[test]
fn next_to_a_real_stretch_the_parts_are_the_real_function_and_its_slope() {
    for (x, branch) in
        [(3.0, Branch::Principal), (-0.25, Branch::Principal), (-0.25, Branch::Lower)]
    {
        let x = Float::with_val(200, x);
        let on_axis = Complex::with_val(200, &x).lambert_w(branch);
        assert_eq!(on_axis, x.clone().lambert_w(branch));
        assert_eq!(on_axis.imag().is_sign_negative(), branch == Branch::Lower);
        for depth in [120, 135, 1_000_000] {
            let w = Complex::from((x.clone(), Float::with_val(200, 1) >> depth)).lambert_w(branch);
            let ratio: Float = (w.imag().clone() << depth) / x.clone().lambert_w_prime(branch) - 1;
            assert!(ratio.abs() << 198 <= 1, "{branch} at {x}, 2^-{depth}");
        }
    }
}

#[test]
fn each_part_keeps_its_precision() {
    assert_eq!(Complex::with_val((1, 300), (1, 2)).lambert_w0().prec(), (1, 300));
}

#[test]
fn zeros_infinities_and_nan_give_their_limits() {
    let check = |function: &dyn Fn(Complex) -> Complex, z: [f64; 2], [re, im]: [f64; 2]| {
        let w = function(Complex::with_val(53, (z[0], z[1])));
        assert_same(w.real().to_f64(), re, z);
        assert_same(w.imag().to_f64(), im, z);
    };
    LIMITS.iter().for_each(|&(z, k, w)| check(&|z| z.lambert_wk(k), z, w));
    PRIME_LIMITS.iter().for_each(|&(z, k, w)| check(&|z| z.lambert_wk_prime(k), z, w));
    OMEGA_LIMITS.iter().for_each(|&(z, w)| check(&Complex::wright_omega, z, w));
}
