//! Wright's ω for `rug::Complex`, as the solution of w + Ln w = z.

use super::complex_start;
use super::forms::{omega, ratio_to_one_plus};
use super::number::{LN_BITS, Number, despite_cancellation, precision};
use super::parts::Parts;
use super::residual::{Start, Target, ln};
use rug::Float;
use rug::float::{Constant, Special};

/// ω to `bits` bits, for a z whose imaginary part has a plus sign.
pub(super) fn evaluate(z: &Parts, bits: i64) -> Parts {
    let Parts { re: x, im: y } = z;
    if x.is_nan() || y.is_nan() {
        return Parts::nan();
    }
    let above_ray =
        despite_cancellation(bits, |precision| y - Float::with_val_64(precision, Constant::Pi));
    // By how many bits y falls short of the distance to the nearest singularity.
    let flatness = if *x > 1 { x.magnitude() } else { 0 }.saturating_sub(y.magnitude()).max(0);
    if *x == f64::INFINITY {
        z.clone()
    } else if above_ray < 0 && *x < -bits - LN_BITS {
        Parts::exp(precision(bits), x, y)
    } else if x.is_infinite() || y.is_infinite() {
        Parts { re: Float::with_val(1, Special::NegInfinity), im: above_ray }
    } else if z.magnitude() > bits + 2 * LN_BITS {
        let ln = ln(z, 0, precision(2 * bits + LN_BITS));
        Parts::new(precision(bits), x, y).minus(&ln)
    } else if flatness > (bits + LN_BITS) / 2 && *y < 1 {
        let w = omega(x, bits);
        Parts { im: ratio_to_one_plus(&w, bits) * y, re: w }
    } else {
        // Beside a ray, Im ω is about as small as the distance from it.
        let beside_ray = if *x < -1 { -above_ray.magnitude().min(0) } else { 0 };
        let is_between_rays = above_ray < 0;
        solve(
            z,
            is_between_rays,
            complex_start::for_omega(z, above_ray),
            bits + flatness.max(beside_ray),
        )
    }
}

/// Steps from `start`. They mend a poor one, and give NaN rather than the ω across a ray.
fn solve(z: &Parts, is_between_rays: bool, start: Start, bits: i64) -> Parts {
    let w = Target::Omega(z).solve(start, bits);
    // Beside a ray, the equation holds for the ω of both sides. Only this tells them apart.
    if z.re >= -1 || (w.re > -1) == is_between_rays { w } else { Parts::nan() }
}

#[test]
fn a_start_from_across_a_ray_is_mended_or_gives_nan() {
    use core::f64::consts::PI;
    // The values at x = -2 are W₀(-e⁻²) and W₋₁(-e⁻²), from Arb.
    let sides = [(PI, true, -0.15859433956303936), (PI.next_up(), false, -3.1461932206205826)];
    for ((y, is_between_rays, exact), (_, _, start)) in
        [0, 1, 2, 3].map(|i| (sides[i / 2], sides[i % 2]))
    {
        let z = Parts::from(rug::Complex::with_val(53, (-2, y)));
        let w = rug::Complex::with_val(53, (start, 1e-16)).into();
        let w = solve(&z, is_between_rays, Start { w, bits: 48 }, 100).re.to_f64();
        assert!((w - exact).abs() < 1e-15 || w.is_nan() && start != exact, "{w} at {y}");
    }
}
