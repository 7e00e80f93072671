//! The bit tricks of the kernels, each with a name.

use super::{Lanes, Word};
use crate::arithmetic::bits::Bits;

/// What the bit pattern of a float gives without arithmetic, or with one addition.
pub(crate) trait Patterns: Lanes {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits(self) -> Word<Self> {
        Word(self)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn abs(self) -> Self {
        (self.bits() & !Self::Float::SIGN).to_float()
    }

    /// ±1, by the bit of the sign.
    #[cfg(feature = "complex")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sign(self) -> Self {
        (self.bits() & Self::Float::SIGN | Self::Float::nearest(1.0).to_word()).to_float()
    }

    /// Cut to half of the significand: 26 bits or 12. Two of these have an exact product.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn upper_half(self) -> Self {
        (self.bits() & u64::MAX << (Self::Float::FRACTION_BITS / 2 + 1)).to_float()
    }

    /// The significand, in [1, 2), of a normal float.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn significand(self) -> Self {
        let fraction = self.bits() & ((1 << Self::Float::FRACTION_BITS) - 1);
        (fraction | Self::Float::nearest(1.0).to_word()).to_float()
    }

    /// The sign, the exponent field and `bits` bits of the fraction, read as an integer. It numbers
    /// the intervals of a grid that has 2^`bits` of them to an octave.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cell(self, bits: u32) -> Word<Self> {
        self.bits() >> (Self::Float::FRACTION_BITS - bits)
    }

    /// The exponent of a normal float, plus `shift`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn exponent(self, shift: i32) -> Self {
        // Floats of this size are 1 apart, so the exponent field in the low bits counts at its value.
        let base = Self::Float::power_of_two(Self::Float::FRACTION_BITS as i32);
        let zero = base.into() + f64::from(Self::Float::BIAS - shift);
        (self.abs().cell(0) | base.to_word()).to_float() - zero
    }

    /// 2^(`self` + `shift`) for an integer `self`. It must be a normal float.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn power_of_two(self, shift: i32) -> Self {
        let field = self + (Self::Float::rounder(1.0) + f64::from(Self::Float::BIAS + shift));
        (field.bits() << Self::Float::FRACTION_BITS).to_float()
    }

    /// Whether `low` < `self` ≤ `high`, for ends that are not zero. It raises no flag, even for NaN.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_between(self, [low, high]: [f64; 2]) -> Self::Mask {
        let sign = Self::Float::SIGN;
        let [low, high] =
            [Self::Float::nearest(low).to_word(), Self::Float::nearest(high).to_word()];
        // As integers, the floats of each sign count up from their zero.
        match (low < sign, high < sign) {
            (true, _) => (self.bits() - (low + 1)).is_below(high - low),
            (false, false) => (self.bits() - high).is_below(low - high),
            // The two cannot both hold. With `|`, the compiler would branch on the sign.
            (false, true) => {
                self.bits().is_below(high + 1) ^ (self.bits() - sign).is_below(low - sign)
            }
        }
    }

    /// The nearest multiple of `step`, which is a power of two, and how many steps that is. `self`
    /// is small enough for the count to fill less than the fraction.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn nearest_multiple(self, step: f64) -> (Self, Word<Self>) {
        let rounder = Self::Float::rounder(step);
        let sum = self + rounder;
        (sum - rounder, sum.bits() - Self::Float::nearest(rounder).to_word())
    }
}

impl<L: Lanes> Patterns for L {}
