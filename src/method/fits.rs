//! The paper's three rational fits, with the coefficients as printed (six decimals).

use crate::arithmetic::polynomial::rational;
use num_traits::Float;

const W0_NEAR_ZERO: [&[f64]; 2] = [
    &[0.0, 1.0, 5.931375, 11.392205, 7.338883, 0.653449],
    &[1.0, 6.931373, 16.823494, 16.430723, 5.115235],
];
const W0_MODERATE: [&[f64]; 2] = [
    &[0.0, 1.0, 2.445053, 1.343664, 0.148440, 0.000804],
    &[1.0, 3.444708, 3.292489, 0.916460, 0.053068],
];
const WM1: [&[f64]; 2] = [
    &[-7.814176, 253.888101, 657.949317],
    &[1.0, -60.439587, 99.985670, 682.607399, 962.178439, 1477.934128],
];

/// The paper's first fit of W₀, which it uses for -0.323581 ≤ x < 0.145469.
///
/// ```
/// use lambertw::{LambertW, method::rational_w0_near_zero};
///
/// assert!((rational_w0_near_zero(-0.2_f64) - (-0.2).lambert_w0()).abs() < 1e-6);
/// ```
pub fn rational_w0_near_zero<T: Float>(x: T) -> T {
    rational(W0_NEAR_ZERO, x)
}

/// The paper's second fit of W₀, which it uses for 0.145469 ≤ x < 8.706658.
///
/// ```
/// use lambertw::{OMEGA, method::rational_w0_moderate};
///
/// assert!((rational_w0_moderate(1.0) - OMEGA).abs() < 1e-6);
/// ```
pub fn rational_w0_moderate<T: Float>(x: T) -> T {
    rational(W0_MODERATE, x)
}

/// The paper's fit of W₋₁, which it uses for -0.302985 ≤ x < -0.051012.
///
/// ```
/// use lambertw::{LambertW, method::rational_wm1};
///
/// assert!((rational_wm1(-0.2_f64) - (-0.2).lambert_wm1()).abs() < 1e-5);
/// ```
pub fn rational_wm1<T: Float>(x: T) -> T {
    rational(WM1, x)
}
