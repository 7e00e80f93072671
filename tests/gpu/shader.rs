//! The real shader on a real device, against the `f64` kernel, which the main suites check.

#[path = "../common/mod.rs"]
mod common;
mod complex;
mod device;
mod translation;

use common::error::{Exact, Worst};
use lambertw::{Branch, LambertW, NEG_INV_E_F32, RealLambertW};

/// Every float from -1/e to -1/4, then the other normal floats of the domain at a prime stride.
fn arguments(branch: Branch) -> Vec<f32> {
    let between = |low: f32, high: f32| (low.to_bits()..high.to_bits()).map(f32::from_bits);
    let mut xs: Vec<f32> = between(-0.25, NEG_INV_E_F32).collect();
    let stride = if branch == Branch::Principal { 307 } else { 101 };
    let strided =
        |low: f32, high: f32| (low.to_bits()..high.to_bits()).step_by(stride).map(f32::from_bits);
    xs.extend(strided(-f32::MIN_POSITIVE, -0.25));
    // Both sides of every power of two, where tables and pieces meet.
    let powers = (-125..128).map(|exponent| 2.0_f32.powi(exponent));
    let seams = powers.flat_map(|x| [x.next_down(), x, x.next_up()]);
    xs.extend(seams.clone().filter(|&x| x < 0.3).map(|x| -x));
    if branch == Branch::Principal {
        xs.extend(strided(f32::MIN_POSITIVE, f32::MAX).chain(seams).chain([f32::MAX]));
    }
    xs
}

#[test]
fn both_branches_are_within_four_ulp() {
    for (branch, function) in [(Branch::Principal, "lambert_w0"), (Branch::Lower, "lambert_wm1")] {
        let xs = arguments(branch);
        assert!(xs.len() >= 10_000_000);
        let errors = xs
            .iter()
            .zip(device::run(function, &xs))
            .map(|(&x, w)| (Exact::from(f64::from(x).lambert_w(branch)).ulps(w), x));
        errors
            .collect::<Worst<_>>()
            .check(&format!("{function} on {} arguments, ULP", xs.len()), 4.0);
    }
}

#[test]
fn omega_is_within_eight_ulp() {
    // Below this, ω is subnormal, and a device may flush it.
    const LOWEST: f32 = -87.3;
    let strided = |low: f32, high: f32, stride| {
        (low.to_bits()..high.to_bits()).step_by(stride).map(f32::from_bits)
    };
    let xs =
        strided(-0.01, LOWEST, 23).chain(strided(0.01, 1e5, 37)).chain(strided(0.0, f32::MAX, 997));
    let xs: Vec<f32> = xs.chain(strided(-0.0, -0.01, 997)).chain([f32::MAX]).collect();
    assert!(xs.len() >= 10_000_000);
    let results = xs.iter().zip(device::run("lambert_wright_omega", &xs));
    let errors = results.map(|(&x, w)| (Exact::from(f64::from(x).wright_omega()).ulps(w), x));
    errors.collect::<Worst<_>>().check(&format!("omega on {} arguments, ULP", xs.len()), 8.0);

    let low = [-88.0, -100.0, -105.0, -1e5, f32::MIN];
    for (x, w) in low.into_iter().zip(device::run("lambert_wright_omega", &low)) {
        assert!(w == 0.0 || Exact::from(f64::from(x).wright_omega()).ulps(w) <= 8.0, "{x}: {w}");
    }
}

#[test]
fn the_edges_are_as_documented() {
    const UNDEFINED: f32 = f32::MIN;
    let xs =
        [NEG_INV_E_F32, 0.0, -0.0, NEG_INV_E_F32.next_down(), f32::MIN, f32::INFINITY, f32::NAN];
    assert_eq!(
        device::run("lambert_w0", &xs),
        [-1.0, 0.0, 0.0, UNDEFINED, UNDEFINED, UNDEFINED, UNDEFINED]
    );
    let lower = device::run("lambert_wm1", &[&xs[..], &[1e-30, 1.0]].concat());
    assert_eq!((lower[0], &lower[1..]), (-1.0, &[UNDEFINED; 8][..]));
}

#[test]
fn a_subnormal_is_right_or_read_as_zero() {
    let xs = [-1e-45, -3e-42, -1e-38];
    for (x, w) in xs.into_iter().zip(device::run("lambert_wm1", &xs)) {
        assert!(
            w == f32::MIN || Exact::from(f64::from(x).lambert_wm1()).ulps(w) <= 4.0,
            "{x:e}: {w}"
        );
    }
}
