//! Wright's ω for `rug::Complex`, as the solution of w + Ln w = z.

use super::complex::{
    SERIES_MAGNITUDE, START_BITS, continued_ln, from_f64, series_start, shortened, to_f64,
};
use super::forms::{omega, ratio_to_one_plus};
use super::number::{LN_BITS, Number, despite_cancellation, precision};
use super::{real::START_PRECISION, solver::Solver};
use crate::{ComplexLambertW, complex::half_plane::Upper};
use core::f64::consts::PI;
use rug::float::{Constant, Special};
use rug::{Complex, Float};

/// ω to `bits` bits, for a z whose imaginary part has a plus sign.
pub(super) fn evaluate(z: &Complex, bits: i64) -> Complex {
    let (x, y) = (z.real(), z.imag());
    if x.is_nan() || y.is_nan() {
        return Complex::nan();
    }
    let above_ray =
        despite_cancellation(bits, |precision| y - Float::with_val(precision, Constant::Pi));
    // By how many bits y falls short of the distance to the nearest singularity.
    let flatness = if *x > 1 { x.magnitude() } else { 0 }.saturating_sub(y.magnitude()).max(0);
    if *x == f64::INFINITY {
        z.clone()
    } else if above_ray < 0 && *x < -bits {
        exp(z, precision(bits))
    } else if x.is_infinite() || y.is_infinite() {
        (Float::with_val(1, Special::NegInfinity), above_ray).into()
    } else if z.magnitude() > bits + 2 * LN_BITS {
        let ln = continued_ln(z, Upper(0), precision(2 * bits + LN_BITS));
        Complex::with_val(precision(bits), z - &ln)
    } else if flatness > bits / 2 && *y < 1 {
        let w = omega(x, bits);
        let rise = ratio_to_one_plus(&w, bits) * y;
        (w, rise).into()
    } else {
        let ln_ratio = |w: &Complex, bits: u32| {
            let precision = precision(i64::from(bits) + LN_BITS);
            Complex::with_val(precision, z - &continued_ln(w, Upper(0), precision))
        };
        Solver::new(ln_ratio, start(z, above_ray), START_BITS).solve(bits + flatness)
    }
}

/// eᶻ, part by part. MPC's own can take time in proportion to the exponents.
fn exp(z: &Complex, precision: u32) -> Complex {
    let size = Float::with_val(precision, z.real().exp_ref());
    (
        Float::with_val(precision, z.imag().cos_ref()) * &size,
        Float::with_val(precision, z.imag().sin_ref()) * &size,
    )
        .into()
}

fn start(z: &Complex, above_ray: Float) -> Complex {
    /// Beyond this magnitude z is its own start, and left of minus this eᶻ is one.
    const FAR: i64 = 60;
    let is_between_rays = above_ray < 0;
    let depth = Complex::from((Float::with_val(START_PRECISION, z.real() + 1_u8), above_ray));
    if depth.magnitude() < SERIES_MAGNITUDE {
        // The root whose cut lies along the ray. The side must outlast the shortening.
        let mut root = (shortened(&depth) * 2_u8).sqrt();
        root.mut_imag().copysign_mut(depth.imag());
        series_start(root.mul_i(false))
    } else if z.magnitude() > FAR {
        Complex::with_val(START_PRECISION, z)
    } else if is_between_rays && *z.real() < -FAR {
        exp(z, START_PRECISION)
    } else {
        let mut near = to_f64(z);
        near.im = if is_between_rays { near.im.min(PI) } else { near.im.max(PI.next_up()) };
        from_f64(near.wright_omega())
    }
}
