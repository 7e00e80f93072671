//! W before its last rounding, and the test of whether that rounding is safe.

use crate::arithmetic::{bits::Bits, fusion::Arithmetic, pair::Pair};

/// An enclosure: W lies between `head` less the one excess and `head` less the other.
/// `docs/rounding.md` has the proof.
#[derive(Clone, Copy)]
pub(crate) struct Estimate<T> {
    pub(super) head: T,
    /// Negated tails. At x = -0 the first is +0, and so the difference keeps the sign of W₀(-0).
    pub(super) excesses: [T; 2],
}

impl<T: Bits> Estimate<T> {
    /// `w` ± a·b.
    #[inline(always)]
    pub(super) fn around(arithmetic: Arithmetic, w: Pair<T>, a: T, b: T) -> Self {
        let excesses = [arithmetic.mul_add(a, b, -w.tail), arithmetic.mul_add(-a, b, -w.tail)];
        Self { head: w.head, excesses }
    }

    #[inline(always)]
    pub(crate) fn middle(self) -> Pair<T> {
        Pair::new(self.head, (self.excesses[0] + self.excesses[1]) * -T::power_of_two(-1))
    }

    /// Ziv's test: the float nearest to W, or the two neighbours that it cannot tell between.
    #[inline(always)]
    pub(super) fn round(self) -> Result<T, [T; 2]> {
        let ends = [self.head - self.excesses[0], self.head - self.excesses[1]];
        if ends[0] == ends[1] { Ok(ends[0]) } else { Err(ends) }
    }
}
