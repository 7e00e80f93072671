//! Seeded real arguments, against MPFR.

use crate::common::error::{Exact, Worst};
use crate::common::real::{FUNCTIONS, OMEGAS, Real, apply, bound, on_slice, sliced};
use crate::common::samples::{for_omega, in_domain, log_uniform, uniform};
use crate::common::{BRANCHES, nearest::is_nearest, omega};
use crate::worst_of;
use fastrand::Rng;
use lambertw::physics::{Side, final_size, gaisser_hillas_inverse, moyal_inverse};
use lambertw::{Branch, LambertW, NEG_INV_E, approx};
use rayon::prelude::*;
use rug::Float;

fn assert_correctly_rounded(branch: Branch, xs: &[f64]) {
    let mut ws = xs.to_vec();
    on_slice(branch, xs, &mut ws);
    for (&x, w) in xs.iter().zip(ws) {
        assert_eq!(x.lambert_w(branch), w, "scalar and slice at {x:e}");
        assert!(
            is_nearest(x, branch, w, [w.next_down(), w.next_up()]),
            "{branch}({x:e}) is not {w:e}"
        );
    }
}

#[test]
fn f64_is_correctly_rounded_on_ten_million_arguments_a_branch() {
    for branch in BRANCHES {
        (0..10_000).into_par_iter().map(Rng::with_seed).for_each(|mut random| {
            assert_correctly_rounded(
                branch,
                &[(); 1000].map(|()| in_domain(&mut random, branch, 1024)),
            );
        });
    }
}

#[test]
fn the_first_ten_thousand_f64_above_the_branch_point_are_correctly_rounded() {
    let xs: Vec<f64> = (1..=10_000).map(|i| f64::from_bits(NEG_INV_E.to_bits() - i)).collect();
    BRANCHES.into_iter().for_each(|branch| assert_correctly_rounded(branch, &xs));
}

/// Checks ω and ln ω of the finite `xs`.
fn assert_omega_correctly_rounded<T: Real>(xs: &[T]) {
    for (function, name) in sliced::<T>()[2..].iter().zip(OMEGAS) {
        let mut ws = xs.to_vec();
        (function.in_place)(&mut ws);
        for (&x, w) in xs.iter().zip(ws).filter(|(x, _)| x.widen().is_finite()) {
            assert_eq!((function.scalar)(x).bits(), w.bits(), "scalar and slice at {x:?}");
            assert!(omega::is_nearest(name, x, w), "{name}({x:?}) is not {w:?}");
        }
    }
}

#[test]
fn f64_omega_and_its_logarithm_are_correctly_rounded_on_a_million_arguments() {
    (0..1000).into_par_iter().map(Rng::with_seed).for_each(|mut random| {
        assert_omega_correctly_rounded(&[(); 1000].map(|()| for_omega(&mut random, 1023)));
    });
}

#[cfg(feature = "half")]
#[test]
fn omega_and_its_logarithm_are_correctly_rounded_for_every_16_bit_float() {
    assert_omega_correctly_rounded(&Vec::from_iter((0..=u16::MAX).map(half::f16::from_bits)));
    assert_omega_correctly_rounded(&Vec::from_iter((0..=u16::MAX).map(half::bf16::from_bits)));
}

#[test]
fn f64_approx_is_within_its_bound() {
    for (branch, approx) in BRANCHES.into_iter().zip([approx::w0::<f64>, approx::wm1]) {
        let worst = worst_of(20_000_000, |random| {
            let x = in_domain(random, branch, 1024);
            ((approx(x) / x.lambert_w(branch) - 1.0).abs(), x)
        });
        worst.check(&format!("f64 approx {branch}, relative"), 1e-5);
    }
}

/// Against `rug::Float`, whose forms the `api` suite checks against Arb.
fn form_error<T: Real>(function: &str, branch: Branch, x: T) -> f64 {
    let exact = apply(function, branch, Float::with_val(100, x.widen()));
    let got = apply(function, branch, x);
    // The type's own -1/e stands for the branch point, where `rug::Float` has NaN.
    let is_branch_point = matches!(function, "w" | "prime") && x.lambert_w(branch).widen() == -1.0;
    if is_branch_point && exact.is_nan() { 0.0 } else { Exact::from(&exact).ulps(got) }
}

fn form_argument(random: &mut Rng, function: &str, branch: Branch, range: i32) -> f64 {
    match (function, random.u8(0..4)) {
        ("prime", _) => in_domain(random, branch, range),
        ("offset", 0) => log_uniform(random, -range - 50, -2),
        ("offset", 1) => log_uniform(random, -12, -6),
        ("offset", _) => in_domain(random, branch, range) - NEG_INV_E,
        ("neg_exp", 0) => -log_uniform(random, 0, range.min(70)),
        ("neg_exp", 1) => -1.0 - log_uniform(random, -53, 0),
        ("neg_exp", _) => -1.0 - log_uniform(random, -10, 10),
        ("neg_exp_offset", 0) => log_uniform(random, -range - 50, range),
        ("neg_exp_offset", 1) => log_uniform(random, -9, -4),
        ("neg_exp_offset", _) => log_uniform(random, -10, 11),
        ("ln_wright_omega", 0) if random.bool() => {
            1.0 + uniform(random, -1.0, 1.0) * log_uniform(random, -12, 0)
        }
        (_, 0) => log_uniform(random, -60, 70),
        (_, 1) => uniform(random, -760.0, 760.0),
        (_, 2) => uniform(random, -45.0, 45.0),
        _ => uniform(random, -4.0, 12.0),
    }
}

/// For the derivative and for the offset.
const KNOWN_TO_BE_HARD: [(Branch, f32); 2] =
    [(Branch::Principal, 7.64434e-6), (Branch::Lower, 0.002604942)];

fn check_forms<T: Real>(range: i32) {
    for &function in &FUNCTIONS[1..] {
        let worst =
            worst_of(if OMEGAS.contains(&function) { 200_000 } else { 1_000_000 }, |random| {
                let branch = BRANCHES[random.usize(0..2)];
                let x = T::narrow(form_argument(random, function, branch, range));
                (form_error(function, branch, x), (branch, x))
            });
        let known = KNOWN_TO_BE_HARD.map(|(branch, x)| (branch, T::narrow(x.into())));
        let known = known.into_iter().map(|at| (form_error(function, at.0, at.1), at)).collect();
        worst
            .or(known)
            .check(&format!("{} {function}, ULP", std::any::type_name::<T>()), bound(function));
    }
}

#[test]
fn the_forms_are_accurate() {
    check_forms::<f64>(1024);
    check_forms::<f32>(127);
}

#[cfg(feature = "half")]
#[test]
fn every_function_is_accurate_for_every_16_bit_float() {
    fn check<T: Real>() {
        for function in FUNCTIONS {
            let all =
                (0..1 << 16).flat_map(|bits| BRANCHES.map(|branch| (branch, T::with_bits(bits))));
            let worst: Worst<_> = all.map(|at| (form_error(function, at.0, at.1), at)).collect();
            worst
                .check(&format!("{} {function}, ULP", std::any::type_name::<T>()), bound(function));
        }
    }
    check::<half::f16>();
    check::<half::bf16>();
}

/// A y from the least subnormal up to the `peak`, with many where the series hands over to the pieces.
fn height<T: Real>(random: &mut Rng, peak: f64) -> T {
    let smallest = T::MIN_POSITIVE.log2() as i32 + 1 - T::DIGITS;
    T::narrow(match random.u8(0..4) {
        0 => peak - log_uniform(random, -T::DIGITS, -1),
        1 => peak - log_uniform(random, -10, -1),
        2 => uniform(random, 1e-6, peak),
        _ => log_uniform(random, smallest, -1),
    })
}

/// The paper's formulas lose half their digits, which 256 bits can spare.
#[test]
fn the_physics_inverses_are_accurate() {
    fn check<T: Real + lambertw::PrimitiveFloat>() {
        let (name, wide) = (std::any::type_name::<T>(), |x: T| Float::with_val(256, x.widen()));
        let moyal = worst_of(500_000, |random| {
            let (y, i) = (height::<T>(random, (-0.5_f64).exp()), random.usize(0..2));
            let exact = (-wide(y).square()).lambert_w(BRANCHES[i]) - wide(y).ln() * 2;
            (Exact::from(&exact).ulps(moyal_inverse(y, [Side::Right, Side::Left][i])), (y, i))
        });
        moyal.check(&format!("{name} Moyal inverse, ULP"), 2.0);
        let gaisser_hillas = worst_of(500_000, |random| {
            let (y, i) = (height::<T>(random, 1.0), random.usize(0..2));
            let x_max = T::narrow(uniform(random, 0.0, 50_f64.ln()).exp());
            let argument = -(wide(y).ln() / wide(x_max) - 1_u8).exp();
            let exact = argument.lambert_w(BRANCHES[i]) * -wide(x_max);
            let got = gaisser_hillas_inverse(y, x_max, [Side::Left, Side::Right][i]);
            (Exact::from(&exact).ulps(got), (y, x_max, i))
        });
        gaisser_hillas.check(&format!("{name} Gaisser-Hillas inverse, ULP"), 2.0);
    }
    check::<f64>();
    check::<f32>();
}

#[test]
fn the_final_size_is_accurate() {
    fn check<T: Real + lambertw::PrimitiveFloat>() {
        let worst = worst_of(500_000, |random| {
            let lowest = if random.bool() { 1 - T::DIGITS } else { -5 };
            let r = T::narrow(1.0 + log_uniform(random, lowest, 6));
            let wide = Float::with_val(256, r.widen());
            let exact = (-(-wide.clone()).exp() * &wide).lambert_w0() / wide + 1_u8;
            (Exact::from(&exact).ulps(final_size(r)), r)
        });
        worst.check(&format!("{} final size, ULP", std::any::type_name::<T>()), 2.0);
    }
    check::<f64>();
    check::<f32>();
}
