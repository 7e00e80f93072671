//! The complex traits for `rug::Complex`.

use super::mpfr::{self, Outcome};
use super::{complex, complex_omega, number::bits_of, parts::Parts};
use crate::complex::half_plane::Upper;
use crate::{ComplexLambertW, LambertW, traits::Sealed};
use rug::{Complex, float::Round};

/// With these extra bits, the last rounding is all the error that shows.
const GUARD_BITS: i64 = 24;

impl Sealed for Complex {}

impl LambertW for Complex {
    fn lambert_w0(self) -> Self {
        self.lambert_wk(0)
    }

    fn lambert_wm1(self) -> Self {
        self.lambert_wk(-1)
    }
}

impl ComplexLambertW for Complex {
    fn lambert_wk(self, k: i64) -> Self {
        let k = Upper::new(k, self.imag().is_sign_negative());
        mirrored(self, |_| false, |z, bits| complex::w(z, k, bits))
    }

    fn lambert_wk_prime(self, k: i64) -> Self {
        let k = Upper::new(k, self.imag().is_sign_negative());
        mirrored(self, Self::is_zero, |z, bits| complex::derivative(z, k, bits))
    }

    fn wright_omega(self) -> Self {
        mirrored(self, |z| *z == 1 || *z.real() == f64::INFINITY, complex_omega::evaluate)
    }
}

/// Extends a function from the upper half-plane to the lower, and rounds it from its guard bits.
/// `is_rational` tells where it has a part that is exact, and not zero or infinite.
fn mirrored(
    z: Complex,
    is_rational: fn(&Complex) -> bool,
    upper: impl FnOnce(&Parts, i64) -> Parts,
) -> Complex {
    let (precisions, is_conjugated) = (z.prec_64(), z.imag().is_sign_negative());
    let mirror = |z: Complex| if is_conjugated { z.conj() } else { z };
    let bits = bits_of(z.real()).max(bits_of(z.imag())) + GUARD_BITS;
    let has_finite_argument = z.real().is_finite() && z.imag().is_finite();
    // Where each part can be exactly zero or infinite. Elsewhere that is underflow or overflow.
    let is_limit = [z.is_zero(), z.imag().is_zero()].map(|is_zero| is_zero || !has_finite_argument);

    let ((is_rational, (mut w, ternaries)), saw_underflow) = mpfr::in_widest_range(|| {
        (
            is_rational(&z),
            Complex::with_val_round_64(
                precisions,
                &mirror(upper(&mirror(z).into(), bits).into()),
                Default::default(),
            ),
        )
    });
    let parts = <[_; 2]>::from(w.as_mut_real_imag());
    for ((part, ternary), is_limit) in
        parts.into_iter().zip(<[_; 2]>::from(ternaries)).zip(is_limit)
    {
        let is_exact = if part.is_normal() { is_rational } else { is_limit };
        mpfr::fit(
            part,
            Outcome { ternary, is_exact, has_finite_argument, saw_underflow },
            Round::Nearest,
        );
    }
    w
}
