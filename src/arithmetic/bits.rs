//! The bit tricks of the kernel, each with a name.

use super::{dispatch::Fma, polynomial::constant};
use num_traits::{AsPrimitive, Float, FloatConst, One, PrimInt};

/// An IEEE 754 binary float. Every method is branch-free, so loops over them vectorise.
pub(crate) trait Bits: Float + FloatConst + Fma + 'static {
    /// The unsigned integer of the same width.
    type Word: PrimInt + AsPrimitive<u32> + From<u32>;
    /// Stored bits of the significand.
    const FRACTION_BITS: usize;
    /// The exponent field of 1.
    const BIAS: i32;

    fn to_word(self) -> Self::Word;
    fn from_word(word: Self::Word) -> Self;

    /// An integer from -2¹² to almost 2²³ as a float. Others give some float.
    ///
    /// A conversion instruction would wait for the old value of its register, which chains each call
    /// to the one before.
    #[inline(always)]
    fn from_integer(integer: i32) -> Self {
        const BELOW_ZERO: i32 = 1 << 12;
        // Floats of this size are 1 apart, so an integer in the low bits counts at its value.
        let (base, low_bits) = (Self::epsilon().recip(), (integer + BELOW_ZERO) as u32);
        Self::from_word(base.to_word() | low_bits.into()) - (base + constant(BELOW_ZERO.into()))
    }

    /// |`self`|, which `Float::abs` leaves to a library call without `std`.
    #[inline(always)]
    fn size(self) -> Self {
        Self::from_word(self.to_word() << 1 >> 1)
    }

    /// Cut to half of the significand, rounded down: 26 bits or 12. Two of these have an exact
    /// product.
    #[inline(always)]
    fn upper_half(self) -> Self {
        let dropped = Self::FRACTION_BITS / 2 + 1;
        Self::from_word(self.to_word() >> dropped << dropped)
    }

    /// Whether `self` lies between the negative `low` and `high`, going by the leading 32 bits. Of
    /// the ends, only a negative `high` counts as inside. It raises no flag, even for NaN.
    #[inline(always)]
    fn is_between(self, low: Self, high: Self) -> bool {
        let (x, low, high) = (self.leading_bits(), low.leading_bits(), high.leading_bits());
        // As integers, the negative floats count up from -0 at the lowest integer.
        if high < 0 { (high..low).contains(&x) } else { (x < low) | (0..high).contains(&x) }
    }

    #[inline(always)]
    fn leading_bits(self) -> i32 {
        (self.to_word() >> (8 * size_of::<Self>() - 32)).as_() as i32
    }

    /// The sign, the exponent field and `bits` bits of the fraction, read as an integer. It numbers
    /// the intervals of a grid that has 2^`bits` of them to an octave.
    #[inline(always)]
    fn cell(self, bits: usize) -> i32 {
        // Cut to 32 bits first, so that vector code narrows its lanes only once.
        let fraction_bits = Self::FRACTION_BITS + 32 - 8 * size_of::<Self>();
        (self.leading_bits() as u32 >> (fraction_bits - bits)) as i32
    }

    /// The significand, in [1, 2), of a normal float.
    #[inline(always)]
    fn significand(self) -> Self {
        let fraction = (Self::Word::one() << Self::FRACTION_BITS) - Self::Word::one();
        Self::from_word(self.to_word() & fraction | Self::one().to_word())
    }

    /// The integer nearest to a small number, as a float and as an `i32`.
    #[inline(always)]
    fn nearest_integer(self) -> (Self, i32) {
        // Floats of this size are 1 apart, so the sum is rounded to an integer in its low bits.
        let offset = constant::<Self>(1.5) / Self::epsilon();
        let sum = self + offset;
        (sum - offset, sum.to_word().as_().wrapping_sub(offset.to_word().as_()) as i32)
    }

    /// 2ⁿ, which must be a normal float.
    #[inline(always)]
    fn power_of_two(n: i32) -> Self {
        Self::from_word(Into::<Self::Word>::into((n + Self::BIAS) as u32) << Self::FRACTION_BITS)
    }
}

macro_rules! impl_bits {
    ($float:ty, $word:ty) => {
        impl Bits for $float {
            type Word = $word;
            const FRACTION_BITS: usize = <$float>::MANTISSA_DIGITS as usize - 1;
            const BIAS: i32 = <$float>::MAX_EXP - 1;

            #[inline(always)]
            fn to_word(self) -> $word {
                self.to_bits()
            }

            #[inline(always)]
            fn from_word(word: $word) -> Self {
                Self::from_bits(word)
            }
        }
    };
}

impl_bits!(f32, u32);
impl_bits!(f64, u64);

/// The power of two that lifts any subnormal well into the normal range.
pub(crate) const LIFT_BITS: i32 = 64;
