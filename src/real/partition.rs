//! How arguments are cut into *pieces*, the short stretches that each have a row in a table.
//!
//! The generator chooses the numbers, in `tools/pieces/`, and writes them beside the rows.

use crate::arithmetic::bits::Bits;
use crate::arithmetic::lanes::{Lanes, One, Patterns, Word};
use crate::arithmetic::rows::{Address, Rows};

/// A run of pieces, with 2^`bits` of them to an octave of some *key*. So the leading bits of a key
/// number its piece.
#[derive(Clone, Copy)]
pub(crate) struct Grid {
    pub(super) bits: u32,
    /// The key at which the run starts. It goes away from zero.
    pub(super) first: f64,
    pub(super) count: u64,
}

impl Grid {
    /// Which piece holds `key`. If none does, it is not below the count.
    #[inline(always)]
    pub(super) fn index<L: Lanes>(self, key: L) -> Word<L> {
        key.cell(self.bits) - self.first_cell::<L::Float>()
    }

    #[inline(always)]
    pub(super) fn holds<L: Lanes>(self, key: L) -> L::Mask {
        self.index(key).is_below(self.count)
    }

    #[inline(always)]
    pub(super) fn first_cell<T: Bits>(self) -> u64 {
        T::nearest(self.first).to_word() >> (T::FRACTION_BITS - self.bits)
    }
}

/// The pieces of one branch of W. Each pair of ends stands for low < x ≤ high.
///
/// In a *near* piece, W is fitted as a function of x. In a *far* one, where W₀ has a large argument
/// and W₋₁ a tiny one, it is fitted as a function of ln|x|. The rows follow the order of the grids.
#[derive(Clone, Copy)]
pub(crate) struct Pieces<T: 'static> {
    /// `piece/one_step.rs` and `piece/no_step.rs` give the fields their meaning.
    pub(super) rows: Rows<T>,
    /// The stretch next to -1/e, which has a series in place of pieces.
    pub(super) series: [f64; 2],
    /// Near pieces, whose key is x + 1/e. They narrow towards the branch point.
    pub(super) by_offset: Grid,
    /// On W₋₁, the near pieces that narrow towards zero. Their key is this factor times x.
    pub(super) by_size: Option<(f64, Grid)>,
    /// The normal floats that far pieces hold.
    pub(super) far: [f64; 2],
    /// Far pieces. For |x| = m·2ᵉ with 1 ≤ m < 2, their key is e + m. That is a crude log₂|x| + 1,
    /// which is ready before the true logarithm.
    pub(super) by_logarithm: Grid,
}

impl<T: Bits> Pieces<T> {
    /// The row of x, if it is near. The row always exists, but to say so here spares the scalar call
    /// a path that panics, and with it a stack frame.
    #[inline(always)]
    pub(super) fn find_near(self, x: One<T>) -> Option<Address<One<T>>> {
        if self.is_near(x) { self.rows.check(self.near_row(x)) } else { None }
    }

    /// The same if x is far.
    #[inline(always)]
    pub(super) fn find_far(self, x: One<T>) -> Option<Address<One<T>>> {
        if x.is_between(self.far) { self.rows.check(self.far_row(x, 0)) } else { None }
    }

    #[inline(always)]
    pub(super) fn is_near<L: Lanes>(self, x: L) -> L::Mask {
        match self.by_size {
            None => self.by_offset.holds(x - self.series[0]),
            Some(_) => x.is_between([self.series[1], self.far[0]]),
        }
    }

    #[inline(always)]
    pub(super) fn near_row<L: Lanes>(self, x: L) -> Address<L> {
        let left = self.by_offset.index(x - self.series[0]);
        let Some((factor, by_size)) = self.by_size else { return self.rows.address(left) };
        let right = by_size.index(x * factor) + self.by_offset.count;
        self.rows.address(Word::select(by_size.holds(x * factor), right, left))
    }

    /// The row for x·2^`shift`.
    #[inline(always)]
    pub(super) fn far_row<L: Lanes>(self, x: L, shift: i32) -> Address<L> {
        let near_rows = self.by_offset.count + self.by_size.map_or(0, |(_, grid)| grid.count);
        let key = x.exponent(shift) + x.significand();
        self.rows.address(self.by_logarithm.index(key) + near_rows)
    }
}

/// The pieces of ω or of ln ω.
#[derive(Clone, Copy)]
pub(crate) struct OmegaPieces<T: 'static> {
    pub(super) rows: Rows<T>,
    /// At and below this, ω rounds to zero, or ln ω to x.
    pub(super) lowest: f64,
    /// Where a [fold](super::fold) ends, unless the pieces reach the lowest argument themselves.
    pub(super) fold_centre: Option<f64>,
    /// The largest argument that the pieces hold.
    pub(super) end: f64,
    /// Up to 1 the key is x plus this. It stays within one octave, so those pieces are evenly spaced.
    pub(super) offset: f64,
    pub(super) by_offset: Grid,
    /// From 1 on the key is x.
    pub(super) by_size: Grid,
}

impl<T: Bits> OmegaPieces<T> {
    /// Whether x is in a piece. One comparison of the key does, but leaves out the last few pieces.
    #[inline(always)]
    pub(super) fn holds<L: Lanes>(self, x: L) -> L::Mask {
        (x + self.offset).is_between([self.by_offset.first, self.end])
    }

    #[inline(always)]
    pub(super) fn row<L: Lanes>(self, x: L) -> Address<L> {
        let left = self.by_offset.index(x + self.offset);
        let right = self.by_size.index(x) + self.by_offset.count;
        self.rows.address(Word::select(x.is_less(x.splat(self.by_size.first)), left, right))
    }
}
