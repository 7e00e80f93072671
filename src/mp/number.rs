//! What the solver needs of a multi-precision number, real or complex.

use super::mpfr;
use core::ops::{Div, Mul};
use rug::Float;

/// The magnitude of zero: below that of any float, by more than any precision.
const ZERO_MAGNITUDE: i64 = -(1 << 62) - (1 << 40);
/// The bits that a logarithm can have before the point.
pub(super) const LN_BITS: i64 = 64;

pub(super) trait Number: Sized + Mul<Output = Self> + Div<Output = Self> {
    /// The n with 2ⁿ⁻¹ ≤ |`self`| < 2ⁿ, for a finite number. A complex one goes by its larger part.
    fn magnitude(&self) -> i64;
    /// m·`self` + n, for an m of two bits, with an exact product, at `precision` or more.
    fn affine(&self, m: f64, n: f64, precision: u64) -> Self;
    /// `self`·b + c, at the precision of `self`.
    fn times_plus(self, b: &Self, c: &Self) -> Self;
    fn set_precision(&mut self, precision: u64);
    fn is_finite(&self) -> bool;
    fn nan() -> Self;
}

impl Number for Float {
    fn magnitude(&self) -> i64 {
        mpfr::exponent(self).unwrap_or(ZERO_MAGNITUDE)
    }

    fn affine(&self, m: f64, n: f64, precision: u64) -> Self {
        let precision = precision.max(self.prec_64() + 2);
        // An operation with an `f64` costs more than the copy, so the trivial ones are left out.
        let product = match m {
            1.0 => Self::with_val_64(precision, self),
            _ => Self::with_val_64(precision, self * m),
        };
        if n == 0.0 { product } else { product + n }
    }

    fn times_plus(self, b: &Self, c: &Self) -> Self {
        self * b + c
    }

    fn set_precision(&mut self, precision: u64) {
        self.set_prec_64(precision);
    }

    fn is_finite(&self) -> bool {
        Self::is_finite(self)
    }

    fn nan() -> Self {
        Self::with_val(1, rug::float::Special::Nan)
    }
}

/// A number of bits as a precision that MPFR accepts.
///
/// It may need 64 bits. `rug` panics on such a one in `prec`, in `clone`, and in an assignment from
/// an owned number. So this module uses the functions that end in `_64`, [`copy`], and references.
pub(super) fn precision(bits: i64) -> u64 {
    (bits.max(0) as u64).clamp(rug::float::prec_min_64(), rug::float::prec_max_64())
}

pub(super) fn copy(x: &Float) -> Float {
    Float::with_val_64(x.prec_64(), x)
}

/// The precision of `x`, as a number of bits to reckon with.
pub(super) fn bits_of(x: &Float) -> i64 {
    x.prec_64() as i64
}

/// `difference(precision)` to `bits` bits, for a difference of a rational and a constant near 1 that
/// is not. It is never zero, so more bits of the constant always settle it.
pub(super) fn despite_cancellation(bits: i64, difference: impl Fn(u64) -> Float) -> Float {
    let mut working = bits + 32;
    loop {
        let result = difference(precision(working));
        if !result.is_finite() || result.magnitude() > bits + 4 - working {
            return result;
        }
        working *= 2;
    }
}
