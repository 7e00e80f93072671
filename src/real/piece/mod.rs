//! An argument in its piece, and the method that each precision applies there.

mod no_step;
mod one_step;

use crate::arithmetic::lanes::{Lanes, One};
use crate::arithmetic::rows::{Address, Rows};
use crate::arithmetic::{logarithm::Logarithm, pair::Pair};
use crate::real::estimate::Estimate;
use crate::real::tables::Tables;

/// What the precision of a type decides: the starting value, and the number of Fritsch steps.
///
/// `tools/pieces/` follows each operation of an implementation to prove the bound that its rows
/// carry. A change in the one needs the same change in the other.
pub(crate) trait Precision: Tables {
    /// What a step needs, if there is one.
    type Start<L: Lanes>;

    fn start<L: Lanes<Float = Self>>(rows: Rows<Self>, x: &Argument<L>) -> Self::Start<L>;
    fn finish<L: Lanes<Float = Self>>(
        rows: Rows<Self>,
        x: &Argument<L>,
        start: &Self::Start<L>,
    ) -> Estimate<L>;
    /// W within a relative 10⁻⁵, from the rows for `approx`.
    fn approximate(rows: Rows<Self>, x: &Argument<One<Self>>) -> One<Self>;

    #[inline(always)]
    fn estimate<L: Lanes<Float = Self>>(rows: Rows<Self>, x: &Argument<L>) -> Estimate<L> {
        Self::finish(rows, x, &Self::start(rows, x))
    }
}

/// An argument as its piece wants it. Not an enum, since the lanes of a vector may differ in kind.
pub(crate) struct Argument<L: Lanes> {
    pub(super) row: Address<L>,
    pub(super) is_near: L::Mask,
    /// x if near, and ln|x| if far. The head alone is good enough for a starting value.
    pub(super) variable: Pair<L>,
}

impl<L: Lanes<Float: Tables>> Argument<L> {
    #[inline(always)]
    pub(super) fn near(row: Address<L>, x: L) -> Self {
        Self { row, is_near: x.mask(true), variable: Pair::exact(x) }
    }

    /// For x·2^`shift`.
    #[inline(always)]
    pub(super) fn far(row: Address<L>, x: L, shift: i32) -> Self {
        Self { row, is_near: x.mask(false), variable: Logarithm::new(x, shift).normalised() }
    }
}
