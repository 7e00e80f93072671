//! What the solver needs of a multi-precision number, real or complex.

use super::mpfr;
use core::ops::{Div, Mul};
use rug::Float;

/// The magnitude of zero: below that of any float, by more than any precision.
const ZERO_MAGNITUDE: i64 = -(1 << 62) - (1 << 40);
/// The bits that a logarithm can have before the point.
pub(super) const LN_BITS: i64 = 64;

pub(super) trait Number: Clone + Mul<Output = Self> + Div<Output = Self> {
    /// The n with 2ⁿ⁻¹ ≤ |`self`| < 2ⁿ, for a finite number. A complex one goes by its larger part.
    fn magnitude(&self) -> i64;
    /// m·`self` + n, for an m of two bits, with an exact product, at `precision` or more.
    fn affine(&self, m: f64, n: f64, precision: u32) -> Self;
    /// `self`·b + c, at the precision of `self`.
    fn times_plus(self, b: &Self, c: &Self) -> Self;
    /// `self` - `other`, at the precision of `self`.
    fn minus(self, other: &Self) -> Self;
    fn set_precision(&mut self, precision: u32);
    fn is_finite(&self) -> bool;
    fn nan() -> Self;
}

impl Number for Float {
    fn magnitude(&self) -> i64 {
        mpfr::exponent(self).unwrap_or(ZERO_MAGNITUDE)
    }

    fn affine(&self, m: f64, n: f64, precision: u32) -> Self {
        let mut sum = Self::with_val(precision.max(self.prec() + 2), self * m);
        sum += n;
        sum
    }

    fn times_plus(self, b: &Self, c: &Self) -> Self {
        self * b + c
    }

    fn minus(self, other: &Self) -> Self {
        self - other
    }

    fn set_precision(&mut self, precision: u32) {
        self.set_prec(precision);
    }

    fn is_finite(&self) -> bool {
        Self::is_finite(self)
    }

    fn nan() -> Self {
        Self::with_val(1, rug::float::Special::Nan)
    }
}

/// A number of bits as a precision that MPFR accepts.
pub(super) fn precision(bits: i64) -> u32 {
    bits.clamp(rug::float::prec_min().into(), rug::float::prec_max().into()) as u32
}

/// `difference(precision)` to `bits` bits, for a difference of a rational and a constant near 1 that
/// is not. It is never zero, so more bits of the constant always settle it.
pub(super) fn despite_cancellation(bits: i64, difference: impl Fn(u32) -> Float) -> Float {
    let mut working = bits + 32;
    loop {
        let result = difference(precision(working));
        if !result.is_finite() || result.magnitude() > bits + 4 - working {
            return result;
        }
        working *= 2;
    }
}
