//! The operations that differ between processors with and without a fused multiply-add.

use super::{bits::Bits, pair::Pair};

/// How to multiply and add. Everything that takes this is inlined into a caller that passes a
/// constant, so the choice costs nothing at run time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Arithmetic {
    /// With the FMA instruction.
    Fused,
    /// Without it, since `mul_add` is then a slow library call.
    Plain,
}

impl Arithmetic {
    /// a·b + c, with one rounding or two.
    #[inline(always)]
    pub(crate) fn mul_add<T: Bits>(self, a: T, b: T, c: T) -> T {
        match self {
            Self::Fused => a.mul_add(b, c),
            Self::Plain => a * b + c,
        }
    }

    /// a·b: exactly if fused, and otherwise to almost one and a half times the precision of `T`.
    #[inline(always)]
    pub(crate) fn product<T: Bits>(self, a: T, b: T) -> Pair<T> {
        match self {
            Self::Fused => Pair::new(a * b, a.mul_add(b, -(a * b))),
            Self::Plain => {
                // Half of the significand each, so that the product of the heads is exact.
                let half = (T::FRACTION_BITS - 1) / 2;
                let (a_head, b_head) = (a.truncate_to(half), b.truncate_to(half));
                Pair::new(a_head * b_head, (a - a_head) * b_head + a * (b - b_head))
            }
        }
    }

    /// The product of two pairs, less the product of their tails.
    #[inline(always)]
    pub(crate) fn pair_product<T: Bits>(self, a: Pair<T>, b: Pair<T>) -> Pair<T> {
        let heads = self.product(a.head, b.head);
        Pair::new(heads.head, heads.tail + self.mul_add(a.head, b.tail, a.tail * b.head))
    }

    /// `value` - a·b, where the two nearly cancel.
    #[inline(always)]
    pub(crate) fn remainder<T: Bits>(self, value: Pair<T>, a: T, b: T) -> T {
        let product = self.product(a, b);
        (value.head - product.head) + (value.tail - product.tail)
    }

    /// a·b - c, rounded about once, where the two nearly cancel.
    #[inline(always)]
    pub(crate) fn excess<T: Bits>(self, a: T, b: T, c: T) -> T {
        match self {
            Self::Fused => a.mul_add(b, -c),
            Self::Plain => -self.remainder(Pair::exact(c), a, b),
        }
    }

    /// Σ `coefficients[n]`·xⁿ as cubics in x⁴ (Estrin's scheme), for a short chain of operations.
    #[inline(always)]
    pub(crate) fn polynomial<T: Bits>(self, coefficients: &[T], x: T) -> T {
        let (cubics, rest) = coefficients.split_at((coefficients.len() - 1) / 4 * 4);
        let mut sum = self.up_to_cubic(rest, x);
        for cubic in cubics.as_chunks::<4>().0.iter().rev() {
            sum = self.mul_add(sum, (x * x) * (x * x), self.up_to_cubic(cubic, x));
        }
        sum
    }

    #[inline(always)]
    fn up_to_cubic<T: Bits>(self, coefficients: &[T], x: T) -> T {
        match *coefficients {
            [] => T::zero(),
            [a] => a,
            [a, b] => self.mul_add(b, x, a),
            [a, b, c] => self.mul_add(c, x * x, self.mul_add(b, x, a)),
            [a, b, c, d, ..] => self.mul_add(self.mul_add(d, x, c), x * x, self.mul_add(b, x, a)),
        }
    }
}
