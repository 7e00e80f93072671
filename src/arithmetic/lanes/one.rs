//! A single lane, for scalar calls.

use super::{Lanes, Operand, impl_operators, row, word::BitOperation};
use crate::arithmetic::{bits::Bits, fma::Arithmetic};
use core::hint::select_unpredictable;

impl Arithmetic {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn lane<T>(self, value: T) -> One<T> {
        One { value, arithmetic: self }
    }
}

/// A float that knows its [`Arithmetic`].
#[derive(Clone, Copy)]
pub(crate) struct One<T> {
    pub(crate) value: T,
    arithmetic: Arithmetic,
}

impl<T> One<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn with(self, value: T) -> Self {
        self.arithmetic.lane(value)
    }
}

impl_operators!([T: Bits] One<T>);

impl<T: Bits> Lanes for One<T> {
    type Float = T;
    type Mask = bool;
    const COUNT: usize = 1;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn splat(self, value: impl Bits) -> Self {
        self.with(T::nearest(value.into()))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn any(mask: bool) -> bool {
        mask
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn select(mask: bool, a: Self, b: Self) -> Self {
        a.with(select_unpredictable(mask, a.value, b.value))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_fused(self) -> bool {
        self.arithmetic.is_fused()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fma(self, b: Self, c: Self) -> Self {
        self.with(self.arithmetic.fma(self.value, b.value, c.value))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sqrt(self) -> Self {
        self.with(self.value.sqrt())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn max(self, other: Self) -> Self {
        self.with(if self.value > other.value { self.value } else { other.value })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn min(self, other: Self) -> Self {
        self.with(if self.value < other.value { self.value } else { other.value })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn equals(self, other: Self) -> bool {
        self.value == other.value
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_less(self, other: Self) -> bool {
        self.value < other.value
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn on_bits(self, operation: BitOperation) -> Self {
        let word = self.value.to_word();
        self.with(T::from_word(match operation {
            BitOperation::Add(n) => word.wrapping_add(n),
            BitOperation::And(mask) => word & mask,
            BitOperation::Or(mask) => word | mask,
            BitOperation::ShiftLeft(places) => word << places,
            BitOperation::ShiftRight(places) => word >> places,
        }))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has_bits_below(self, limit: u64) -> bool {
        self.value.to_word() < limit
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn gather<const N: usize>(numbers: &[T], width: usize, start: &Self) -> [Self; N] {
        let (mut fields, start) = ([start.splat(-0.0); N], start.value.to_word() as usize);
        for (field, &value) in fields.iter_mut().zip(row(numbers, width, start * width)) {
            field.value = value;
        }
        fields
    }
}
