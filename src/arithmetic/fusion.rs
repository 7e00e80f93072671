//! The operations that differ between processors with and without a fused multiply-add.

use super::{bits::Bits, pair::Pair};

/// How to multiply and add. Everything that takes this is inlined into a caller that passes a
/// constant, so the choice costs nothing at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
            Self::Fused => a.fma(b, c),
            Self::Plain => a * b + c,
        }
    }

    /// a·b: exactly if fused, and otherwise to almost one and a half times the precision of `T`.
    #[inline(always)]
    pub(crate) fn product<T: Bits>(self, a: T, b: T) -> Pair<T> {
        match self {
            Self::Fused => Pair::new(a * b, a.fma(b, -(a * b))),
            Self::Plain => {
                let (a_head, b_head) = (a.upper_half(), b.upper_half());
                Pair::new(a_head * b_head, (a - a_head) * b_head + a * (b - b_head))
            }
        }
    }

    /// `short`·b exactly, where `short` is its own upper half. The head is the rounded product, so
    /// it stays right where the tail is flushed to zero.
    #[inline(always)]
    pub(crate) fn short_product<T: Bits>(self, short: T, b: T) -> Pair<T> {
        let (head, b_head) = (short * b, b.upper_half());
        match self {
            Self::Fused => self.product(short, b),
            Self::Plain => Pair::new(head, (short * b_head - head) + short * (b - b_head)),
        }
    }

    /// `slope`·t + `constant`, as well as a [`product`](Self::product). The constant is zero or at
    /// least twice the product. The head stays right where the tail is flushed to zero.
    #[inline(always)]
    pub(crate) fn line<T: Bits>(self, slope: T, t: T, constant: T) -> Pair<T> {
        let head = self.mul_add(slope, t, constant);
        // The difference is exact, since its terms are within a factor of two.
        Pair::new(head, self.excess(slope, t, head - constant))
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
            Self::Fused => a.fma(b, -c),
            Self::Plain => {
                let product = self.product(a, b);
                (product.head - c) + product.tail
            }
        }
    }

    /// Σ `coefficients[n]`·xⁿ by Horner's rule, for the fewest operations.
    #[inline(always)]
    pub(crate) fn horner<T: Bits>(self, coefficients: &[T], x: T) -> T {
        let Some((&(mut sum), rest)) = coefficients.split_last() else { return T::zero() };
        for &coefficient in rest.iter().rev() {
            sum = self.mul_add(sum, x, coefficient);
        }
        sum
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
