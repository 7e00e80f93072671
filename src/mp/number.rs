//! What the solver needs of a multi-precision number, real or complex.

use core::ops::{Div, Mul};
use rug::Float;

/// The magnitude of zero: below that of any float, and far from overflow.
const ZERO_MAGNITUDE: i64 = -(1 << 40);

pub(super) trait Number: Clone + Mul<Output = Self> + Div<Output = Self> {
    /// The n with 2ⁿ⁻¹ ≤ |`self`| < 2ⁿ, for a finite number. A complex one goes by its larger part.
    fn magnitude(&self) -> i64;
    /// m·`self` + n, for an m of two bits, with an exact product, at `precision` or more.
    fn affine(&self, m: f64, n: f64, precision: u32) -> Self;
    /// `self`·b + c, at the precision of `self`.
    fn times_plus(self, b: &Self, c: &Self) -> Self;
    /// `self` - `other`, at the precision of `self`.
    fn minus(self, other: &Self) -> Self;
}

impl Number for Float {
    fn magnitude(&self) -> i64 {
        self.get_exp().map_or(ZERO_MAGNITUDE, i64::from)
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
}

/// A number of bits as a precision that MPFR accepts.
pub(super) fn precision(bits: i64) -> u32 {
    bits.clamp(rug::float::prec_min().into(), rug::float::prec_max().into()) as u32
}
