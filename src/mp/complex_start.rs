//! Starting values for W and ω of a `rug::Complex`.

use super::number::{Number, precision};
use super::real::{self, F64_MAGNITUDES, START_PRECISION};
use super::{parts::Parts, residual::Start, residual::ln};
use crate::complex::{half_plane::Upper, start::far_out};
use crate::{Branch, ComplexLambertW};
use core::f64::consts::{E, PI};
use num_complex::Complex64;
use rug::{Complex, Float};

/// Below this magnitude of the distance from a branch point, two terms of the series start better
/// than `f64` does.
const BRANCH_POINT_MAGNITUDE: i64 = -24;
/// The bits of a series, or of `f64` at that border.
const FEWEST_BITS: i64 = 18;
/// The bits of `f64` far from a branch point.
const F64_BITS: i64 = 48;

impl Start {
    fn rough(w: Complex) -> Self {
        Self { w: w.into(), bits: FEWEST_BITS }
    }

    /// Rounding z to `f64` gives 1 + w a relative error of about 2⁻⁵³/|1 + w|².
    fn from_f64(w: Complex64) -> Self {
        let lost = -2 * Float::with_val(1, (w + 1.0).l1_norm()).magnitude().clamp(-F64_BITS, 0);
        Self { bits: FEWEST_BITS.max(F64_BITS - lost), ..Self::rough(from_f64(w)) }
    }
}

pub(super) fn for_w(z: &Parts, k: Upper) -> Start {
    if let Some(w) = k.real_branch().and_then(|branch| near_branch_point(z, branch)) {
        Start::rough(w)
    } else if F64_MAGNITUDES.contains(&z.magnitude()) {
        // Only 2⁶³ is out of range, and its neighbour starts it as well.
        Start::from_f64(to_f64(z).lambert_wk(i64::try_from(k.0).unwrap_or(i64::MAX)))
    } else if k.0 == 0 && z.magnitude() < 0 {
        Start::rough(shortened(z))
    } else {
        let target = to_f64(&ln(z, k.0, START_PRECISION.into()));
        Start::rough(from_f64(far_out(target)))
    }
}

/// ω has its cuts along two *rays*, Im z = ±π with Re z ≤ -1. `above_ray` is Im z - π.
pub(super) fn for_omega(z: &Parts, above_ray: Float) -> Start {
    /// Beyond this magnitude z is its own start, and left of minus this eᶻ is one.
    const FAR: i64 = 60;
    let is_between_rays = above_ray < 0;
    let depth = Parts { re: Float::with_val(START_PRECISION, &z.re + 1_u8), im: above_ray };
    if depth.magnitude() < BRANCH_POINT_MAGNITUDE {
        // The root whose cut lies along the ray. The side must outlast the shortening.
        let mut root = (shortened(&depth) * 2_u8).sqrt();
        root.mut_imag().copysign_mut(&depth.im);
        Start::rough(series(root.mul_i(false)))
    } else if z.magnitude() > FAR {
        Start::rough(Parts::new(START_PRECISION.into(), &z.re, &z.im).into())
    } else if is_between_rays && z.re < -FAR {
        Start::rough(Parts::exp(START_PRECISION.into(), &z.re, &z.im).into())
    } else {
        let mut near = to_f64(z);
        near.im = if is_between_rays { near.im.min(PI) } else { near.im.max(PI.next_up()) };
        Start::from_f64(near.wright_omega())
    }
}

fn to_f64(z: &Parts) -> Complex64 {
    Complex64::new(z.re.to_f64(), z.im.to_f64())
}

fn from_f64(z: Complex64) -> Complex {
    Complex::with_val(f64::MANTISSA_DIGITS, (z.re, z.im))
}

/// A start from the series, if z is near enough to -1/e.
fn near_branch_point(z: &Parts, branch: Branch) -> Option<Complex> {
    if z.im.magnitude() >= BRANCH_POINT_MAGNITUDE
        || real::rough_offset(&z.re).magnitude() >= BRANCH_POINT_MAGNITUDE
    {
        return None;
    }
    let offset = Parts {
        re: real::offset(&z.re, START_PRECISION.into()),
        im: Float::with_val(START_PRECISION, &z.im),
    };
    Some(series(branch.signed((shortened(&offset) * (2.0 * E)).sqrt())))
}

/// -1 + p - p²/3.
fn series(p: Complex) -> Complex {
    let size = p.real().magnitude().max(p.imag().magnitude());
    let precision = precision(i64::from(START_PRECISION) - size);
    Complex::with_val_64(
        precision,
        &(&p - Complex::with_val(START_PRECISION, p.square_ref()) / 3_u8),
    ) - 1
}

/// z at the precision of a start, without a part that is too small to count. MPC is slow with one.
fn shortened(z: &Parts) -> Complex {
    let counts = |part: &Float| part.magnitude() > z.magnitude() - i64::from(START_PRECISION);
    let [re, im] = [&z.re, &z.im].map(|part| match counts(part) {
        true => Float::with_val(START_PRECISION, part),
        false => Float::new(START_PRECISION),
    });
    (re, im).into()
}
