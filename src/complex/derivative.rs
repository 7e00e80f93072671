//! dW/dz = W/(1 + W)/z.

use super::series::{self, RADIUS, offset};
use super::{half_plane::Upper, logarithm::scaled, point::Point, w};
use crate::arithmetic::{bits::Bits, lanes::One};
use num_complex::Complex64;

/// At a z whose imaginary part has a plus sign.
#[inline(always)]
pub(super) fn evaluate(point: Point<One<f64>>, k: Upper) -> Complex64 {
    let z = point.value();
    if z.re.is_infinite() || z.im.is_infinite() {
        return Complex64::ZERO;
    }
    if k.0 == 0 && z.l1_norm() < f64::EPSILON {
        return 1.0 - (z + z);
    }
    if z == Complex64::ZERO {
        return Complex64::new(z.re.recip(), -0.0);
    }
    // Either form has one operand that is known without cancellation.
    let ratio = match k.real_branch().filter(|_| offset(point).is_within(RADIUS)) {
        Some(branch) => 1.0 - series::one_plus_w(point, branch).value().inv(),
        None => {
            let w = w::evaluate(point, k);
            w / (w + 1.0)
        }
    };
    let (safe, shift) = scaled(point);
    let slope = ratio / safe.value() * f64::power_of_two(-shift);
    let is_flat = |branch| z.im > 0.0 && w::is_flat(point, branch);
    if slope.im == 0.0 && k.real_branch().is_some_and(is_flat) {
        // It has underflowed. Beside the axis it is y·W″ = y·W′²·(ratio - 2), whose sign it keeps.
        return Complex64::new(slope.re, 0.0_f64.copysign(ratio.re - 2.0));
    }
    slope
}
