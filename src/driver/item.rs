//! The elements of a slice, and how they fill vectors.

use crate::arithmetic::bits::Bits;
use crate::arithmetic::lanes::Packed;

/// An element that is computed in lanes `L`. Each slice here has one for each lane.
pub(crate) trait Item<L: Packed>: Copy {
    /// An element in each lane.
    type Vector: Copy;

    fn load(zero: L, items: &[Self]) -> Self::Vector;
    fn store(vector: Self::Vector, out: &mut [Self]);
    /// The `vector`, with `self` in the lanes that `keep` lacks.
    fn stand_in(self, vector: Self::Vector, keep: L::Mask) -> Self::Vector;
}

impl<T: Bits, L: Packed<Float = T>> Item<L> for T {
    type Vector = L;

    #[inline(always)]
    fn load(zero: L, items: &[T]) -> L {
        zero.load(items)
    }

    #[inline(always)]
    fn store(vector: L, out: &mut [T]) {
        vector.store(out);
    }

    #[inline(always)]
    fn stand_in(self, vector: L, keep: L::Mask) -> L {
        L::select(keep, vector, vector.splat(self))
    }
}
