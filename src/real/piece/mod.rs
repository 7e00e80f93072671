//! An argument in its piece, and the method that each precision applies there.
//!
//! A far piece of W solves w + ln|w| = t for t = ln|x|. A piece of ω solves the same for t = x.

mod no_step;
mod one_step;

use super::{estimate::Estimate, tables::Tables};
use crate::arithmetic::lanes::{Lanes, One};
use crate::arithmetic::rows::{Address, Rows};
use crate::arithmetic::{logarithm::Logarithm, pair::Pair};

/// What the precision of a type decides: the starting value, and the number of Fritsch steps.
///
/// `tools/pieces/` follows each operation of an implementation to prove the bound that its rows
/// carry. A change in the one needs the same change in the other.
pub(crate) trait Precision: Tables {
    /// What a step needs, if there is one.
    type Start<L: Lanes>;

    fn start<L: Lanes<Float = Self>>(rows: Rows<Self>, x: &Argument<L>) -> Self::Start<L>;
    /// The result, which for ω and ln ω is still [folded](super::fold).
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

/// An argument as its piece wants it.
pub(crate) struct Argument<L: Lanes> {
    pub(super) row: Address<L>,
    pub(super) form: Form<L>,
    /// x if near, and otherwise t. The head alone is good enough for a starting value.
    pub(super) variable: Pair<L>,
    /// False if the tail is known to be zero, which spares the operations on it.
    pub(super) has_tail: bool,
    /// ω is this times the result of its piece. It is 1 unless x was folded.
    pub(super) scale: L,
}

/// What is wanted of a piece. Each caller passes a constant, so that a `match` costs nothing.
#[derive(Clone, Copy)]
pub(super) enum Form<L: Lanes> {
    Near,
    Far,
    /// W, with true in the lanes that are near.
    NearOrFar(L::Mask),
    Omega,
    LnOmega,
}

impl<L: Lanes> Form<L> {
    /// `near` in the lanes of a near piece, and `other` in the rest.
    #[inline(always)]
    fn choose(self, near: L, other: L) -> L {
        match self {
            Self::Near => near,
            Self::NearOrFar(is_near) => L::select(is_near, near, other),
            _ => other,
        }
    }
}

impl<L: Lanes<Float: Tables>> Argument<L> {
    #[inline(always)]
    pub(super) fn of_w(row: Address<L>, form: Form<L>, variable: Pair<L>) -> Self {
        Self { row, form, variable, has_tail: true, scale: variable.head.splat(1.0) }
    }

    #[inline(always)]
    pub(super) fn near(row: Address<L>, x: L) -> Self {
        Self { has_tail: false, ..Self::of_w(row, Form::Near, Pair::exact(x)) }
    }

    /// For x·2^`shift`.
    #[inline(always)]
    pub(super) fn far(row: Address<L>, x: L, shift: i32) -> Self {
        Self::of_w(row, Form::Far, Logarithm::new(x, shift).normalised())
    }
}
