//! Arguments whose W, ω or ln ω is very near to halfway between two floats.

use crate::common::real::{OMEGAS, on_slice, sliced};
use crate::common::{BRANCHES, table::hard_for_omega, table::hard_to_round};
use lambertw::{LambertW, RealLambertW};

#[test]
fn w_next_to_a_midpoint_is_the_nearest_f64_alone_and_in_a_slice() {
    for branch in BRANCHES {
        let (xs, nearest): (Vec<f64>, Vec<f64>) = hard_to_round(branch).into_iter().unzip();
        assert!(xs.len() > 400);
        let mut ws = xs.clone();
        on_slice(branch, &xs, &mut ws);
        for ((x, w), nearest) in xs.into_iter().zip(ws).zip(nearest) {
            assert_eq!([x.lambert_w(branch), w], [nearest; 2], "{branch} at {x:e}");
        }
    }
}

/// W₀(x) = x - x² + 3x³/2 - …, and here x² is half a place.
#[test]
fn w0_of_a_tiny_f32_on_a_midpoint_goes_by_the_cubic_term() {
    let x = 1.0 / (1 << 25) as f32;
    assert_eq!(x.lambert_w0(), x);
    assert_eq!((-2.0 * x).lambert_w0(), (-2.0 * x).next_down());
}

/// Two of the eleven that the slow path's first attempt cannot decide. The values are from Arb.
#[test]
fn an_f32_that_needs_the_last_attempt_is_the_nearest() {
    assert_eq!(2.9166439_f32.lambert_w0(), 1.035525);
    assert_eq!((-1.0043296e-17_f32).lambert_wm1(), -42.89846);
}

/// It lies a relative 2⁻¹⁵⁵·⁸ from a midpoint, the nearest that is known.
#[test]
fn an_f64_that_needs_the_last_attempt_is_the_nearest() {
    assert_eq!((-4.4408920985006247e-16_f64).lambert_w0(), -1.0 / (1_u64 << 51) as f64);
}

#[test]
fn omega_next_to_a_midpoint_is_the_nearest_f64_alone_and_in_a_slice() {
    assert_eq!(13.11116922273014_f64.wright_omega(), 10.737433160321855);
    for (function, name) in sliced::<f64>()[2..].iter().zip(OMEGAS) {
        let (xs, nearest): (Vec<f64>, Vec<f64>) = hard_for_omega(name).into_iter().unzip();
        assert!(xs.len() > 300);
        let mut ws = xs.clone();
        (function.in_place)(&mut ws);
        for ((x, w), nearest) in xs.into_iter().zip(ws).zip(nearest) {
            assert_eq!([(function.scalar)(x), w], [nearest; 2], "{name} at {x:e}");
        }
    }
}

/// Its estimate's head lies below the least normal float, and ω above. The value is from Arb.
#[test]
fn omega_just_above_the_least_normal_is_the_nearest() {
    // In the slice, subnormal results lie beside it.
    let mut ws = [-708.396417_f64, -740.0].repeat(16);
    let alone = ws[0].wright_omega();
    lambertw::slice::wright_omega_in_place(&mut ws);
    assert_eq!([alone, ws[0]].map(f64::to_bits), [0x0010_0001_9b50_7723; 2]);
}
