//! A logarithm in parts, with an absolute error of about ε/500.

use super::{bits::Bits, fusion::Arithmetic, pair::Pair, tables::Elementary};

/// A number c whose logarithm is known.
#[derive(Clone, Copy)]
pub(crate) struct Node<T> {
    /// 1/c, exactly.
    pub(crate) inverse: T,
    /// ln|c|.
    pub(crate) ln: Pair<T>,
}

/// ln|x| = ln|c| + r + r²·`curve`, where c is a node near x and r = x/c - 1.
///
/// The parts stay apart, so that the only error that matters is the rounding of the small r.
#[derive(Clone, Copy)]
pub(crate) struct Logarithm<T> {
    ln_node: Pair<T>,
    r: T,
    curve: T,
}

/// ln|x| within 2·10⁻⁶ (8·10⁻⁶ in `f32`) and a few roundings, for a normal x. It costs less than a
/// [`Logarithm`].
#[inline(always)]
pub(crate) fn rough<T: Bits + Elementary>(arithmetic: Arithmetic, x: T) -> T {
    let (exponent, Node { inverse, ln }) = reduce(x, 0);
    let offset = arithmetic.mul_add(exponent, T::LN_2(), -T::one());
    arithmetic.mul_add(x.significand(), inverse, offset + ln.round())
}

/// The exponent of x·2^`shift`, and the node nearest to its significand.
#[inline(always)]
fn reduce<T: Bits + Elementary>(x: T, shift: i32) -> (T, Node<T>) {
    let index = x.cell(T::LN_NODES.len().ilog2() as usize) as usize % T::LN_NODES.len();
    let [inverse, head] = T::LN_NODES[index];
    let ln = T::LN_TAILS.get(index).map_or(Pair::exact(head), |&tail| Pair::new(head, tail));
    (T::from_integer(x.size().cell(0) - T::BIAS + shift), Node { inverse, ln })
}

impl<T: Bits + Elementary> Logarithm<T> {
    /// ln|x·2^`shift`|, for a normal x.
    #[inline(always)]
    pub(crate) fn new(arithmetic: Arithmetic, x: T, shift: i32) -> Self {
        let (exponent, Node { inverse, ln }) = reduce(x, shift);
        let ln = Pair::new(
            arithmetic.mul_add(exponent, T::LN_TWO.head, ln.head),
            arithmetic.mul_add(exponent, T::LN_TWO.tail, ln.tail),
        );
        let r = arithmetic.excess(x.significand(), inverse, T::one());
        Self::around(arithmetic, ln, r, T::LN_SERIES)
    }

    /// `ln_node` + ln(1 + r), for an r so small that `series` gives (ln(1 + r) - r)/r².
    #[inline(always)]
    pub(crate) fn around(arithmetic: Arithmetic, ln_node: Pair<T>, r: T, series: &[T]) -> Self {
        Self { ln_node, r, curve: arithmetic.polynomial(series, r) }
    }

    /// The logarithm as a pair, at the price of one more rounding as small as that of r.
    #[inline(always)]
    pub(crate) fn pair(self, arithmetic: Arithmetic) -> Pair<T> {
        Pair::new(self.ln_node.head, self.r + self.curve_plus(arithmetic, self.ln_node.tail))
    }

    /// A logarithm beyond ±1 as a pair whose head is as good as [`rough`], and is ready as soon.
    #[inline(always)]
    pub(crate) fn normalised(self, arithmetic: Arithmetic) -> Pair<T> {
        let head = self.ln_node.head + self.r;
        let lost = (self.ln_node.head - head) + self.r;
        Pair::new(head, lost + self.curve_plus(arithmetic, self.ln_node.tail))
    }

    #[inline(always)]
    fn curve_plus(self, arithmetic: Arithmetic, addend: T) -> T {
        arithmetic.mul_add(self.r * self.r, self.curve, addend)
    }

    /// The logarithm plus `other`, where the two nearly cancel, so that the large sums are exact.
    #[inline(always)]
    pub(crate) fn plus(self, arithmetic: Arithmetic, other: Pair<T>) -> T {
        let Self { ln_node, r, .. } = self;
        let linear = (ln_node.head + other.head + r) + (ln_node.tail + other.tail);
        self.curve_plus(arithmetic, linear)
    }
}
