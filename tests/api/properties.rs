//! What holds for every argument.

use crate::common::BRANCHES;
use crate::common::real::{FUNCTIONS, Real, apply, sliced};
use crate::common::samples::in_domain;
use fastrand::Rng;
use lambertw::{Branch, LambertW, NEG_INV_E, approx};
use proptest::prelude::*;

fn inside(branch: Branch) -> impl Strategy<Value = f64> {
    any::<u64>().prop_map(move |seed| in_domain(&mut Rng::with_seed(seed), branch, 1024))
}

fn on_a_branch() -> impl Strategy<Value = (Branch, f64)> {
    prop::sample::select(&BRANCHES).prop_flat_map(|branch| (Just(branch), inside(branch)))
}

/// Slices of one kind of argument, and slices that mix all kinds, since blocks treat them apart.
fn slices() -> impl Strategy<Value = Vec<f64>> {
    const SPECIAL: &[f64] =
        &[0.0, -0.0, f64::INFINITY, f64::NEG_INFINITY, f64::NAN, NEG_INV_E, -1.0];
    let special = prop::sample::select(SPECIAL);
    let bits = any::<u64>().prop_map(f64::from_bits);
    let mixed =
        prop_oneof![inside(Branch::Principal), inside(Branch::Lower), special, bits, -800.0..100.0]
            .boxed();
    let mostly = |usual: std::ops::Range<f64>, odds| {
        prop::collection::vec(prop_oneof![odds => usual, 1 => mixed.clone()], 0..300)
    };
    prop_oneof![
        prop::collection::vec(mixed.clone(), 0..300),
        prop::collection::vec(prop_oneof![9 => -0.36..30.0, 1 => Just(-0.0)], 0..300),
        mostly(-0.36..30.0, 50),
        mostly(-0.36..-0.001, 50),
        mostly(NEG_INV_E..NEG_INV_E + 0.0018, 5),
        mostly(30.0..1e6, 5),
        mostly(-110.0..25.0, 50),
        mostly(-760.0..-690.0, 50),
    ]
}

fn check_slice<T: Real>(xs: &[f64]) {
    let xs: Vec<T> = xs.iter().map(|&x| T::narrow(x)).collect();
    for function in sliced::<T>() {
        let (mut written, mut replaced) = (vec![T::narrow(7.0); xs.len()], xs.clone());
        (function.written)(&xs, &mut written);
        (function.in_place)(&mut replaced);
        for ((&x, written), replaced) in xs.iter().zip(written).zip(replaced) {
            let scalar = (function.scalar)(x).bits();
            assert_eq!(
                [written.bits(), replaced.bits()],
                [scalar; 2],
                "{} at {x:?}",
                function.name
            );
        }
    }
}

#[test]
fn a_slice_of_every_length_gets_the_bits_of_the_scalar_call() {
    for length in (0..=36).chain(63..=80).chain(125..=149) {
        for (first, step) in [(-0.3, 0.002), (-0.367, 1e-6), (20.0, 3.0), (-1e-3, 1e-5)] {
            let xs = Vec::from_iter((0..length).map(|i| first + step * f64::from(i)));
            check_slice::<f64>(&xs);
            check_slice::<f32>(&xs);
        }
    }
}

fn check_any<T: Real>(bits: u64) {
    let x = T::with_bits(bits);
    for branch in BRANCHES {
        let [w, prime, ..] = FUNCTIONS.map(|function| apply(function, branch, x).widen());
        assert_eq!(x.try_lambert_w(branch).is_err(), w.is_nan(), "{branch} at {x:?}");
        assert_eq!(prime.is_nan(), w.is_nan(), "{branch} at {x:?}");
    }
}

proptest! {
    #![proptest_config(crate::seeded(4096))]

    #[test]
    fn w_inverts_w_exp_w_within_its_conditioning((branch, x) in on_a_branch()) {
        let w = x.lambert_w(branch);
        // In logarithms, so that neither end of the range overflows.
        let residual = w + w.abs().ln() - x.abs().ln();
        prop_assert!(residual.abs() <= 2.0 * f64::EPSILON * (1.0 + w.abs() + x.abs().ln().abs()));
    }

    #[test]
    fn the_branches_lie_on_either_side_of_minus_one(x in inside(Branch::Lower)) {
        prop_assert!(x.lambert_wm1() <= -1.0 && -1.0 <= x.lambert_w0());
    }

    #[test]
    fn w0_rises_and_wm1_falls((branch, x) in on_a_branch(), places in 1..1000_u64) {
        let other = f64::from_bits(x.to_bits().saturating_sub(places));
        prop_assume!(other != 0.0 && !other.is_nan());
        let (low, high) = (x.min(other).lambert_w(branch), x.max(other).lambert_w(branch));
        let is_in_order = if branch == Branch::Principal { low <= high } else { low >= high };
        prop_assert!(is_in_order);
    }

    #[test]
    fn no_bit_pattern_panics_and_the_functions_agree_on_the_domain(bits: u64) {
        check_any::<f64>(bits);
        check_any::<f32>(bits);
        let x = f64::from_bits(bits);
        prop_assert_eq!(approx::w0(x).is_nan(), x.lambert_w0().is_nan());
        prop_assert_eq!(approx::wm1(x).is_nan(), x.lambert_wm1().is_nan());
    }
}

proptest! {
    #![proptest_config(crate::seeded(256))]

    #[test]
    fn a_slice_gets_the_bits_of_the_scalar_call(xs in slices()) {
        check_slice::<f64>(&xs);
        check_slice::<f32>(&xs);
    }

    #[cfg(feature = "half")]
    #[test]
    fn a_16_bit_slice_gets_the_bits_of_the_scalar_call(xs in slices()) {
        check_slice::<half::f16>(&xs);
        check_slice::<half::bf16>(&xs);
    }
}
