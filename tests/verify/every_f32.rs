//! Every `f32`.

use crate::common::error::{Exact, Worst};
use crate::common::real::{Sliced, bound, on_slice, sliced};
use crate::common::{nearest::is_nearest, omega};
use lambertw::{Branch, LambertW, NEG_INV_E_F32, approx};
use rayon::prelude::*;

const RUN: u32 = 1 << 12;

/// The worst of what `check` finds in each run of bit patterns.
fn worst_of_all(check: impl Fn(&[f32]) -> Worst<f32> + Sync) -> Worst<f32> {
    let run =
        |first: u32| check(&Vec::from_iter((0..RUN).map(|i| f32::from_bits(first * RUN + i))));
    (0..=u32::MAX / RUN).into_par_iter().map(run).reduce(Worst::default, Worst::or)
}

/// As [`is_nearest`], which it needs only where the platform's `f64` exponential leaves a doubt.
fn is_nearest_f32(x: f64, branch: Branch, w: f32) -> bool {
    let (neighbours, w) = ([w.next_down(), w.next_up()].map(f64::from), f64::from(w));
    let exp = w.exp();
    let [below, above] = neighbours.map(|neighbour| {
        let half = (neighbour - w) / 2.0;
        (w + half) * exp * (1.0 + half + half * half / 2.0) - x
    });
    if below.abs().min(above.abs()) < 1e-14 * x.abs() {
        return is_nearest(x, branch, w, neighbours);
    }
    (w > -1.0) == (branch == Branch::Principal) && (below > 0.0) != (above > 0.0)
}

/// Checks W, and measures `approx` against it.
fn check_w(branch: Branch, xs: &[f32]) -> Worst<f32> {
    let mut ws = xs.to_vec();
    on_slice(branch, xs, &mut ws);
    let is_principal = branch == Branch::Principal;
    let check = |(&x, w): (&f32, f32)| {
        assert_eq!(x.lambert_w(branch).to_bits(), w.to_bits(), "scalar and slice at {x:e}");
        let is_right = match x {
            NEG_INV_E_F32 => w == -1.0,
            0.0 | f32::INFINITY if is_principal => w.to_bits() == x.to_bits(),
            0.0 => w == f32::NEG_INFINITY,
            NEG_INV_E_F32.. if is_principal || x < 0.0 => is_nearest_f32(x.into(), branch, w),
            _ => w.is_nan(),
        };
        assert!(is_right, "{branch}({x:e}) is not {w:e}");
        let rough = if is_principal { approx::w0(x) } else { approx::wm1(x) };
        let is_same = rough == w || rough.is_nan() && w.is_nan();
        // With what the rounding of W itself may hide.
        let error = (f64::from(rough) / f64::from(w) - 1.0).abs() + f64::from(f32::EPSILON) / 2.0;
        (if is_same { 0.0 } else { error }, x)
    };
    xs.iter().zip(ws).map(check).collect()
}

#[test]
fn w0_of_every_f32_is_correctly_rounded_alone_and_in_a_slice() {
    worst_of_all(|xs| check_w(Branch::Principal, xs)).check("f32 approx W0, relative", 1e-5);
}

#[test]
fn wm1_of_every_f32_is_correctly_rounded_alone_and_in_a_slice() {
    worst_of_all(|xs| check_w(Branch::Lower, xs)).check("f32 approx W-1, relative", 1e-5);
}

/// Measures ω or ln ω against `exact`, which gets the argument and the result to improve.
fn measure(
    name: &str,
    function: &Sliced<f32>,
    xs: &[f32],
    exact: impl Fn(f64, f64) -> f64,
) -> Worst<f32> {
    let mut results = xs.to_vec();
    (function.in_place)(&mut results);
    let error = |(&x, got): (&f32, f32)| {
        assert_eq!((function.scalar)(x).to_bits(), got.to_bits(), "scalar and slice at {x:e}");
        let error = Exact::from(exact(x.into(), got.into())).ulps(got);
        // So near a midpoint, the reference's own rounding could decide.
        let is_close = (error - 0.5).abs() < 1e-6;
        assert!(!is_close || omega::is_nearest(name, x, got), "{name}({x:e}) is not {got:e}");
        (if is_close { 0.5 } else { error }, x)
    };
    xs.iter().zip(results).map(error).collect()
}

// Each reference is a Newton step in `f64` with the platform's `ln` or `exp`. From an error of a few
// places it leaves none that shows, and from a larger one it still moves by more than the bound.

#[test]
fn omega_of_every_f32_is_correctly_rounded_alone_and_in_a_slice() {
    let exact = |x: f64, w: f64| match x {
        ..-30.0 => x.exp(),
        ..f64::INFINITY => w + (x - w - w.ln()) * w / (1.0 + w),
        _ => x,
    };
    let worst = worst_of_all(|xs| measure("wright_omega", &sliced()[2], xs, exact));
    worst.check("every f32 ω, ULP", bound("wright_omega"));
}

#[test]
fn ln_omega_of_every_f32_is_correctly_rounded_alone_and_in_a_slice() {
    let exact = |x: f64, y: f64| match x {
        // The same equation in logarithms, which a step solves better for a large x.
        1e3..f64::INFINITY => y + ((x - y).ln() - y) * (x - y) / (1.0 + x - y),
        -50.0..1e3 => {
            let rise = y.exp_m1();
            y + ((x - 1.0) - y - rise) / (2.0 + rise)
        }
        _ => x,
    };
    let worst = worst_of_all(|xs| measure("ln_wright_omega", &sliced()[3], xs, exact));
    worst.check("every f32 ln ω, ULP", bound("ln_wright_omega"));
}
