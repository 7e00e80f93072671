//! A result before its last rounding, and the test of whether that rounding is safe.

use super::settle::{Equation, settle};
use crate::arithmetic::lanes::{Lanes, One};
use crate::arithmetic::{bits::Bits, fusion::Fusion, pair::Pair};

/// The result lies within |`error`| of `value`. `docs/rounding.md` has the proof.
///
/// A caller reads only some fields, and the compiler computes no others.
#[derive(Clone, Copy)]
pub(crate) struct Estimate<L> {
    pub(super) value: Pair<L>,
    pub(super) error: L,
    /// value ± error, each rounded to a float.
    pub(super) ends: [L; 2],
}

// The first end is a difference, which at x = -0 subtracts +0. So W₀(-0) keeps its sign.
impl<L: Lanes> Estimate<L> {
    /// `value`, with an error of at most |a·b|.
    #[inline(always)]
    pub(super) fn around(value: Pair<L>, [a, b]: [L; 2]) -> Self {
        let Pair { head, tail } = value;
        Self { value, error: a * b, ends: [head - a.mul_add(b, -tail), head + a.mul_add(b, tail)] }
    }

    /// `value`, with an error of at most |`error`|.
    #[inline(always)]
    pub(super) fn within(value: Pair<L>, error: L) -> Self {
        let Pair { head, tail } = value;
        Self { value, error, ends: [head + (tail - error), head + (tail + error)] }
    }

    /// w - `overshoot`, with an error of at most |`bound`·w|. The start w = a·b is not rounded.
    #[inline(always)]
    pub(super) fn stepped([a, b]: [L; 2], overshoot: L, bound: L) -> Self {
        let w = a * b;
        Self {
            value: Pair::new(w, a.mul_sub(b, w) - overshoot),
            error: w * bound,
            ends: [
                a.product_less(b, w.mul_add(bound, overshoot)),
                a.product_less(b, w.mul_add(-bound, overshoot)),
            ],
        }
    }

    /// Ziv's test: where both ends round to the same float, that is the nearest one.
    #[inline(always)]
    pub(super) fn round(self) -> (L, L::Mask) {
        (self.ends[0], self.ends[0].equals(self.ends[1]))
    }
}

impl<T: Bits> Estimate<One<T>> {
    /// The float nearest to the solution of `equation` at `x`.
    #[inline(always)]
    pub(super) fn nearest(self, equation: Equation, x: T) -> T {
        match self.round() {
            (nearest, true) => nearest.value,
            (_, false) => settle(x, equation, self.ends[0].value, self.ends[1].value),
        }
    }
}
