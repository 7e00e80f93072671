//! Every `f32`.

use crate::common::error::Worst;
use crate::common::real::on_slice;
use crate::nearest::is_nearest;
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
