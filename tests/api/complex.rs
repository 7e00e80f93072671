//! `Complex<f64>` and `Complex<f32>`.

use crate::common::error::{Worst, epsilons};
use crate::common::samples::{in_domain, in_omega_plane, in_plane, index};
use crate::common::{BRANCHES, table::rows};
use crate::edges::assert_same;
use fastrand::Rng;
use lambertw::{ComplexLambertW, LambertW, NEG_INV_E};
use num_complex::{Complex32, Complex64};
use proptest::prelude::*;
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI, TAU};

const INF: f64 = f64::INFINITY;
const NAN: f64 = f64::NAN;

/// z, k and W_k(z).
pub const LIMITS: &[([f64; 2], i64, [f64; 2])] = &[
    ([0.0, 0.0], 0, [0.0, 0.0]),
    ([-0.0, -0.0], 0, [-0.0, -0.0]),
    ([0.0, 0.0], 1, [-INF, PI]),
    ([0.0, 0.0], -1, [-INF, -PI]),
    ([-0.0, 0.0], -1, [-INF, 0.0]),
    ([-0.0, -0.0], -1, [-INF, -TAU]),
    ([INF, 0.0], 0, [INF, 0.0]),
    ([INF, -0.0], 0, [INF, -0.0]),
    ([INF, 1.0], 1, [INF, TAU]),
    ([-INF, 0.0], 0, [INF, PI]),
    ([-INF, 0.0], -1, [INF, -PI]),
    ([1.0, -INF], 0, [INF, -FRAC_PI_2]),
    ([INF, INF], 0, [INF, FRAC_PI_4]),
    ([NAN, INF], 0, [INF, NAN]),
    ([NAN, 0.0], 0, [NAN, NAN]),
    ([1.0, NAN], 3, [NAN, NAN]),
];

/// z and ω(z).
pub const OMEGA_LIMITS: &[([f64; 2], [f64; 2])] = &[
    ([1.0, -0.0], [1.0, -0.0]),
    ([INF, -5.0], [INF, -5.0]),
    ([INF, INF], [INF, INF]),
    ([-INF, 1.0], [0.0, 0.0]),
    ([-INF, -2.0], [-0.0, -0.0]),
    ([-INF, -4.0], [-INF, -0.8584073464102068]),
    ([1.0, INF], [-INF, INF]),
    ([INF, NAN], [NAN, NAN]),
    ([NAN, 0.0], [NAN, NAN]),
];

/// z, k and the derivative of W_k.
pub const PRIME_LIMITS: &[([f64; 2], i64, [f64; 2])] = &[
    ([0.0, 0.0], 0, [1.0, 0.0]),
    ([-0.0, 0.0], -1, [-INF, -0.0]),
    ([0.0, 0.0], 5, [INF, -0.0]),
    ([-INF, 1.0], 0, [0.0, 0.0]),
    ([NAN, 1.0], 0, [NAN, NAN]),
];

fn bits(z: Complex64) -> [u64; 2] {
    [z.re.to_bits(), z.im.to_bits()]
}

fn arguments() -> impl Strategy<Value = (Complex64, i64)> {
    any::<u64>().prop_map(Rng::with_seed).prop_map(|mut random| {
        let (x, y) = in_plane(&mut random, 1024);
        (Complex64::new(x, y), index(&mut random))
    })
}

#[test]
fn complex_f64_matches_arb() {
    let errors = rows(&["complex", "hard_cases"], "wk").into_iter().map(|row| {
        let w = Complex64::new(row.x, row.y).lambert_wk(row.k);
        (epsilons(row.value, [w.re, w.im]), (row.x, row.y, row.k))
    });
    errors.collect::<Worst<_>>().check("Complex<f64>, ε", 2.0);
}

#[test]
fn a_tiny_imaginary_part_matches_arb_by_itself() {
    let flat = rows(&["complex"], "wk").into_iter().filter(|row| row.y <= 1e-4 * row.x.abs());
    let errors = flat.map(|row| {
        let w = Complex64::new(row.x, row.y).lambert_wk(row.k);
        (row.value[1].ulps(w.im), (row.x, row.y, row.k))
    });
    errors.collect::<Worst<_>>().check("Im W, ULP", 6.0);
}

#[test]
fn omega_and_the_derivative_match_arb() {
    for (function, bound) in [("omega", 2.0), ("wk_prime", 6.0)] {
        let errors = rows(&["complex_forms"], function).into_iter().map(|row| {
            let z = Complex64::new(row.x, row.y);
            let w = if function == "omega" { z.wright_omega() } else { z.lambert_wk_prime(row.k) };
            (epsilons(row.value, [w.re, w.im]), (row.x, row.y, row.k))
        });
        errors.collect::<Worst<_>>().check(&format!("{function}, ε"), bound);
    }
}

#[test]
fn the_real_part_of_w0_on_the_imaginary_axis_matches_arb_by_itself() {
    let errors = rows(&["complex_forms"], "w0_imaginary").into_iter();
    let errors =
        errors.map(|row| (row.value[0].ulps(Complex64::new(0.0, row.y).lambert_w0().re), row.y));
    errors.collect::<Worst<_>>().check("Re W0(iy), ULP", 8.0);
}

#[test]
fn the_f32_nearest_to_pi_lies_outside_the_rays() {
    let w = Complex32::new(-2.0, std::f32::consts::PI).wright_omega();
    assert_eq!(w.re, -3.146_193_3);
}

#[test]
fn omega_and_the_derivative_give_their_limits() {
    let check = |got: Complex64, [re, im]: [f64; 2], z| {
        assert_same(got.re, re, z);
        assert_same(got.im, im, z);
    };
    for &(z, w) in OMEGA_LIMITS {
        check(Complex64::new(z[0], z[1]).wright_omega(), w, z);
    }
    for &(z, k, slope) in PRIME_LIMITS {
        check(Complex64::new(z[0], z[1]).lambert_wk_prime(k), slope, z);
    }
}

/// It is y·W″(x), and W″ is negative but for -2 < W < -1.
#[test]
fn an_imaginary_part_of_the_derivative_that_underflows_keeps_its_sign() {
    let on_w0 = [1e121, 1e300, 1e100, 30.0, 2.0].map(|x| (x, 0, -1.0));
    for (x, k, sign) in on_w0.into_iter().chain([(-0.2706, -1, -1.0), (-0.2707, -1, 1.0)]) {
        let slope = Complex64::new(x, 5e-324).lambert_wk_prime(k);
        assert!(slope.im.abs() < 1e-322 && slope.im.signum() == sign, "{slope:e} at {x:e}");
    }
    assert_same(Complex64::new(1e121, -1e-200).lambert_wk_prime(0).im, 0.0, "mirrored");
    assert_same(Complex32::new(1e30, 1e-30).lambert_wk_prime(0).im.into(), -0.0, "f32");
}

#[test]
fn zeros_infinities_and_nan_give_their_limits() {
    for &([x, y], k, [re, im]) in LIMITS {
        let w = Complex64::new(x, y).lambert_wk(k);
        let narrow = Complex32::new(x as f32, y as f32).lambert_wk(k);
        for (got, got_narrow, expected) in [(w.re, narrow.re, re), (w.im, narrow.im, im)] {
            assert_same(got, expected, (x, y, k));
            assert_same(got_narrow.into(), (expected as f32).into(), (x, y, k));
        }
    }
}

#[test]
fn the_extreme_indices_are_branches() {
    for (k, y) in [(i64::MAX, 0.0), (i64::MIN, 0.0), (i64::MIN, -0.0)] {
        let w = Complex64::new(1.0, y).lambert_wk(k);
        assert_eq!(w.im, TAU * k as f64);
        assert!((w.re + w.im.abs().ln()).abs() < 1e-13);
    }
}

proptest! {
    #![proptest_config(crate::seeded(8192))]

    #[test]
    fn conjugation_mirrors_the_branch_bit_for_bit((z, k) in arguments()) {
        prop_assume!(k != i64::MIN);
        prop_assert_eq!(bits(z.conj().lambert_wk(k)), bits(z.lambert_wk(-k).conj()));
        prop_assert_eq!(bits(z.conj().lambert_wk_prime(k)), bits(z.lambert_wk_prime(-k).conj()));
        prop_assert_eq!(bits(z.conj().wright_omega()), bits(z.wright_omega().conj()));
    }

    /// An error of 2 ε in w moves w·eʷ by |1 + w| times that, and the check itself rounds too.
    #[test]
    fn w_and_omega_solve_their_equations_within_their_conditioning((z, k) in arguments(), seed: u64) {
        let w = z.lambert_wk(k % 3);
        if (1e-100..1e100).contains(&z.norm()) {
            let bound = (2.0 * (1.0 + w).norm() + 4.0) * f64::EPSILON * z.norm();
            prop_assert!((w * w.exp() - z).norm() <= bound, "{w:e}");
        }
        let (x, y) = in_omega_plane(&mut Rng::with_seed(seed), 60);
        let (z, w) = (Complex64::new(x, y), Complex64::new(x, y).wright_omega());
        let bound = (2.0 * (1.0 + w).norm() + 4.0 * (1.0 + z.norm())) * f64::EPSILON;
        prop_assert!((w + w.ln() - z).norm() <= bound, "{w:e} at {z:e}");
    }

    #[test]
    fn the_result_gives_back_its_branch((z, k) in arguments()) {
        let k = k % (1 << 40);
        let w = z.lambert_wk(k);
        // The one exception, real W₋₁, holds too if the sign of its zero counts.
        prop_assert_eq!(((w.im + w.arg() - z.arg()) / TAU).round() as i64, k);
    }

    #[test]
    fn a_real_value_is_that_of_the_real_function(seed: u64, i in 0..2_usize) {
        let x = in_domain(&mut Rng::with_seed(seed), BRANCHES[i], 127);
        let w = Complex64::new(x, 0.0).lambert_w(BRANCHES[i]);
        prop_assert_eq!(w, Complex64::new(x.lambert_w(BRANCHES[i]), 0.0));
        let x = (x as f32).max((NEG_INV_E as f32).next_up());
        let w = Complex32::new(x, 0.0).lambert_w(BRANCHES[i]);
        prop_assert_eq!(w, Complex32::new(x.lambert_w(BRANCHES[i]), 0.0));
    }

    #[test]
    fn every_finite_argument_has_a_finite_result(re: u64, im: u64, k: i64, small in -1..=1_i64) {
        let z = Complex64::new(f64::from_bits(re), f64::from_bits(im));
        prop_assert_eq!([k, small].map(|k| z.lambert_wk(k).is_finite()), [z.is_finite(); 2]);
        prop_assert_eq!(z.wright_omega().is_finite(), z.is_finite());
        prop_assert_eq!(z.lambert_wk_prime(small).is_nan(), z.is_nan());
    }
}
