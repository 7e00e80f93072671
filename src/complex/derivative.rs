//! dW/dz = W/(1 + W)/z in `f64`.

use super::{half_plane::Upper, kernel, logarithm::Scaled, series};
use crate::arithmetic::lanes::Arithmetic;
use num_complex::Complex64;

/// At a z whose imaginary part has a plus sign.
#[inline(always)]
pub(super) fn evaluate(arithmetic: Arithmetic, z: Complex64, k: Upper) -> Complex64 {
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
    let ratio = match k.real_branch().and_then(|branch| series::one_plus_w(z, branch)) {
        Some(one_plus_w) => 1.0 - one_plus_w.inv(),
        None => {
            let w = kernel::evaluate(arithmetic, z, k);
            w / (w + 1.0)
        }
    };
    Scaled::new(z).divide(ratio)
}
