//! Complex arithmetic part by part. Its results are within a few units of the last place of their
//! modulus, which is all that a step needs. MPC rounds each part correctly, at several times the cost.

use super::number::{Number, copy};
use core::ops::{Div, Mul};
use rug::{Complex, Float};

/// A complex number. An operation has the precision of its left operand.
pub(super) struct Parts {
    pub(super) re: Float,
    pub(super) im: Float,
}

impl Clone for Parts {
    fn clone(&self) -> Self {
        Self { re: copy(&self.re), im: copy(&self.im) }
    }
}

impl From<Complex> for Parts {
    fn from(z: Complex) -> Self {
        let (re, im) = z.into_real_imag();
        Self { re, im }
    }
}

impl From<Parts> for Complex {
    fn from(z: Parts) -> Self {
        (z.re, z.im).into()
    }
}

impl Parts {
    pub(super) fn new(precision: u64, re: &Float, im: &Float) -> Self {
        Self { re: Float::with_val_64(precision, re), im: Float::with_val_64(precision, im) }
    }

    /// exp(`re` + i·`im`).
    pub(super) fn exp(precision: u64, re: &Float, im: &Float) -> Self {
        let size = Float::with_val_64(precision, re.exp_ref());
        let (mut sin, mut cos) = (Float::new_64(precision), Float::new_64(precision));
        rug::Assign::assign(&mut (&mut sin, &mut cos), im.sin_cos_ref());
        Self { re: cos * &size, im: sin * &size }
    }

    /// `self`·(`re` + i·`im`).
    pub(super) fn times(self, re: &Float, im: &Float) -> Self {
        let crossed = |part: &Float| Float::with_val_64(part.prec_64(), part * im);
        let (re_im, im_im) = (crossed(&self.re), crossed(&self.im));
        Self { re: self.re * re - im_im, im: self.im * re + re_im }
    }

    pub(super) fn plus(self, other: &Self) -> Self {
        Self { re: self.re + &other.re, im: self.im + &other.im }
    }

    pub(super) fn minus(self, other: &Self) -> Self {
        Self { re: self.re - &other.re, im: self.im - &other.im }
    }

    pub(super) fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }
}

impl Mul for Parts {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.times(&other.re, &other.im)
    }
}

impl Div for Parts {
    type Output = Self;

    /// The square of the divisor must lie within the exponent range.
    fn div(self, mut divisor: Self) -> Self {
        divisor.set_precision(self.re.prec_64());
        let Self { re, im } = divisor;
        let im = -im;
        let product = self.times(&re, &im);
        let norm = re.square() + im.square();
        Self { re: product.re / &norm, im: product.im / &norm }
    }
}

impl Number for Parts {
    fn magnitude(&self) -> i64 {
        self.re.magnitude().max(self.im.magnitude())
    }

    fn affine(&self, m: f64, n: f64, precision: u64) -> Self {
        Self { re: self.re.affine(m, n, precision), im: self.im.affine(m, 0.0, precision) }
    }

    fn times_plus(self, b: &Self, c: &Self) -> Self {
        self.times(&b.re, &b.im).plus(c)
    }

    fn set_precision(&mut self, precision: u64) {
        self.re.set_prec_64(precision);
        self.im.set_prec_64(precision);
    }

    fn is_finite(&self) -> bool {
        self.re.is_finite() && self.im.is_finite()
    }

    fn nan() -> Self {
        Self { re: Float::nan(), im: Float::nan() }
    }
}
