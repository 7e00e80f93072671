//! The bit patterns of lanes, as unsigned integers that wrap.

use super::Lanes;
use core::ops::{Add, BitAnd, BitOr, Shl, Shr, Sub};

/// An integer in each lane, as wide as the float.
#[derive(Clone, Copy)]
pub(crate) struct Word<L>(pub(super) L);

#[derive(Clone, Copy)]
pub(crate) enum BitOperation {
    Add(u64),
    And(u64),
    Or(u64),
    ShiftLeft(u32),
    ShiftRight(u32),
}

impl<L: Lanes> Word<L> {
    /// The floats that have these bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn to_float(self) -> L {
        self.0
    }

    /// The same by reference, so that single lanes can be read straight from memory.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn as_float(&self) -> &L {
        &self.0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_below(self, limit: u64) -> L::Mask {
        self.0.has_bits_below(limit)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn select(mask: L::Mask, a: Self, b: Self) -> Self {
        Self(L::select(mask, a.0, b.0))
    }
}

macro_rules! impl_operator {
    ($operator:ident $method:ident($operand:ident: $type:ty) => $operation:expr) => {
        impl<L: Lanes> $operator<$type> for Word<L> {
            type Output = Self;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(self, $operand: $type) -> Self {
                Self(self.0.on_bits($operation))
            }
        }
    };
}

impl_operator!(Add add(n: u64) => BitOperation::Add(n));
impl_operator!(Sub sub(n: u64) => BitOperation::Add(n.wrapping_neg()));
impl_operator!(BitAnd bitand(mask: u64) => BitOperation::And(mask));
impl_operator!(BitOr bitor(mask: u64) => BitOperation::Or(mask));
impl_operator!(Shl shl(places: u32) => BitOperation::ShiftLeft(places));
impl_operator!(Shr shr(places: u32) => BitOperation::ShiftRight(places));
