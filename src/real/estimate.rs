//! W before its last rounding, and the test of whether that rounding is safe.

use crate::arithmetic::{fusion::Fusion, lanes::Lanes, pair::Pair};

/// W lies within `error` of `w`. `docs/rounding.md` has the proof.
///
/// A caller reads only some fields, and the compiler computes no others.
#[derive(Clone, Copy)]
pub(crate) struct Estimate<L> {
    pub(super) w: Pair<L>,
    #[cfg(all(test, feature = "rug"))]
    pub(super) error: L,
    /// w ± error, each rounded to a float.
    pub(super) ends: [L; 2],
}

// The first end is a difference, which at x = -0 subtracts +0. So W₀(-0) keeps its sign.
impl<L: Lanes> Estimate<L> {
    /// `w`, with an error of at most a·b.
    #[inline(always)]
    pub(super) fn around(w: Pair<L>, [a, b]: [L; 2]) -> Self {
        Self {
            w,
            #[cfg(all(test, feature = "rug"))]
            error: a * b,
            ends: [w.head - a.mul_add(b, -w.tail), w.head + a.mul_add(b, w.tail)],
        }
    }

    /// w - `overshoot`, with an error of at most |`bound`·w|. The start w = a·b is not rounded.
    #[inline(always)]
    pub(super) fn stepped([a, b]: [L; 2], overshoot: L, bound: L) -> Self {
        let w = a * b;
        Self {
            w: Pair::new(w, a.mul_sub(b, w) - overshoot),
            #[cfg(all(test, feature = "rug"))]
            error: w * bound,
            ends: [
                a.product_less(b, w.mul_add(bound, overshoot)),
                a.product_less(b, w.mul_add(-bound, overshoot)),
            ],
        }
    }

    /// Ziv's test: where both ends round to the same float, that is the one nearest to W.
    #[inline(always)]
    pub(super) fn round(self) -> (L, L::Mask) {
        (self.ends[0], self.ends[0].equals(self.ends[1]))
    }
}
