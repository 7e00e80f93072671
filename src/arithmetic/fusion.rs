//! The operations that differ between processors with and without a fused multiply-add (FMA).
//!
//! `tools/enclosure.py` follows these operations for the proofs. Change both together.

use super::lanes::{Lanes, Operand, Patterns};
use super::{pair::Pair, polynomial::horner};

pub(crate) trait Fusion: Lanes {
    /// `self`·b + c, with one rounding or two.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul_add(self, b: impl Operand<Self>, c: impl Operand<Self>) -> Self {
        let (b, c) = (b.like(self), c.like(self));
        if self.is_fused() { self.fma(b, c) } else { self * b + c }
    }

    /// `self`·b: exactly with FMA, and otherwise to almost one and a half times the precision.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn product(self, b: Self) -> Pair<Self> {
        if self.is_fused() {
            return Pair::new(self * b, self.fma(b, -(self * b)));
        }
        let (a_head, b_head) = (self.upper_half(), b.upper_half());
        Pair::new(a_head * b_head, (self - a_head) * b_head + self * (b - b_head))
    }

    /// `self`·b - c, rounded about once, where the two nearly cancel.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul_sub(self, b: Self, c: Self) -> Self {
        if self.is_fused() {
            return self.fma(b, -c);
        }
        let product = self.product(b);
        (product.head - c) + product.tail
    }

    /// `self`·b - `small`, rounded about once. It stays right where the tail of the product would be
    /// flushed to zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn product_less(self, b: Self, small: Self) -> Self {
        if self.is_fused() {
            return self.fma(b, -small);
        }
        self * b - (small - self.mul_sub(b, self * b))
    }

    /// `self`·t + `constant`, as accurate as a [`product`](Self::product). The constant is zero or
    /// at least twice the product. The head stays right where the tail is flushed to zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn line(self, t: Self, constant: Self) -> Pair<Self> {
        let head = self.mul_add(t, constant);
        // The difference is exact, since its terms are within a factor of two.
        Pair::new(head, self.mul_sub(t, head - constant))
    }

    /// `value` - `self`·b, where the two nearly cancel.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn remainder(self, b: Self, value: Pair<Self>) -> Self {
        let product = self.product(b);
        (value.head - product.head) + (value.tail - product.tail)
    }

    /// Σ `coefficients[n]`·`self`ⁿ by Horner's rule, for the fewest operations.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn horner(self, coefficients: &[impl Operand<Self>]) -> Self {
        let Some((leading, rest)) = coefficients.split_last() else { return self.splat(0.0) };
        horner(
            leading.like(self),
            rest,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |sum: Self, coefficient| sum.mul_add(self, coefficient),
        )
    }

    /// The same sum as cubics in `self`⁴ (Estrin's scheme), for a short chain of operations.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn estrin(self, coefficients: &[impl Operand<Self>]) -> Self {
        let (cubics, rest) = coefficients.split_at((coefficients.len() - 1) / 4 * 4);
        let mut sum = up_to_cubic(self, rest);
        for cubic in cubics.as_chunks::<4>().0.iter().rev() {
            sum = sum.mul_add((self * self) * (self * self), up_to_cubic(self, cubic));
        }
        sum
    }
}

impl<L: Lanes> Fusion for L {}

#[cfg_attr(not(debug_assertions), inline(always))]
fn up_to_cubic<L: Lanes>(x: L, coefficients: &[impl Operand<L>]) -> L {
    match coefficients.split_at_checked(2) {
        Some((low, high @ [_, ..])) => x.horner(high).mul_add(x * x, x.horner(low)),
        _ => x.horner(coefficients),
    }
}
