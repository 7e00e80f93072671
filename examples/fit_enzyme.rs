//! Fits the Michaelis constant of an enzyme to a progress curve, by the gradient of the misfit.
//!
//! The substrate that is left at time t is S = K·W₀((S0/K)·exp((S0 - V·t)/K)).

use lambertw::LambertW;
use num_dual::{Dual2_64, DualNum, second_derivative};

const START: f64 = 10.0; // S0, mM
const RATE: f64 = 1.0; // V, mM/min
const TRUE_K: f64 = 2.5; // mM

fn substrate<D: DualNum<Primitive = f64> + LambertW + Copy>(k: D, minutes: f64) -> D {
    k * (k.recip() * START * (k.recip() * (START - RATE * minutes)).exp()).lambert_w0()
}

fn main() {
    let simulated = [2.0, 5.0, 9.0, 14.0].map(|minutes| (minutes, substrate(TRUE_K, minutes)));
    let mut k = 1.5;
    for _ in 0..8 {
        let misfit = |k: Dual2_64| -> Dual2_64 {
            simulated.iter().map(|&(minutes, left)| (substrate(k, minutes) - left).powi(2)).sum()
        };
        let (_, gradient, curvature) = second_derivative(misfit, k);
        println!("K = {k:.12} mM, gradient {gradient:.1e}");
        k -= gradient / curvature;
    }
    assert!((k - TRUE_K).abs() < 1e-12);
}

#[test]
fn runs() {
    main();
}
