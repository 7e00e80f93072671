//! The format of `f32` and `f64`.

use super::fma::Fma;
use num_traits::{Float, FloatConst};

/// An IEEE 754 binary float.
pub(crate) trait Bits: Float + FloatConst + Fma + Into<f64> + 'static {
    /// Stored bits of the significand.
    const FRACTION_BITS: u32;
    /// The exponent field of 1.
    const BIAS: i32;
    /// The bit of the sign.
    const SIGN: u64 = 1 << (8 * size_of::<Self>() - 1);

    fn to_word(self) -> u64;
    /// From as many low bits as the type has.
    fn from_word(word: u64) -> Self;
    /// The nearest float. Optimised builds convert a constant at compile time.
    fn nearest(value: f64) -> Self;

    /// Floats of this size are `step` apart, for a power of two. So a sum with it is rounded to a
    /// multiple of the step, and its low bits count the steps.
    #[inline(always)]
    fn rounder(step: f64) -> f64 {
        1.5 * step * (1_u64 << Self::FRACTION_BITS) as f64
    }

    /// 2ⁿ, which must be a normal float.
    #[inline(always)]
    fn power_of_two(n: i32) -> Self {
        Self::from_word(((n + Self::BIAS) as u64) << Self::FRACTION_BITS)
    }
}

macro_rules! impl_bits {
    ($float:ty) => {
        impl Bits for $float {
            const FRACTION_BITS: u32 = <$float>::MANTISSA_DIGITS - 1;
            const BIAS: i32 = <$float>::MAX_EXP - 1;

            #[inline(always)]
            fn to_word(self) -> u64 {
                self.to_bits().into()
            }

            #[inline(always)]
            fn from_word(word: u64) -> Self {
                Self::from_bits(word as _)
            }

            #[inline(always)]
            fn nearest(value: f64) -> Self {
                value as Self
            }
        }
    };
}

impl_bits!(f32);
impl_bits!(f64);

/// The power of two that lifts any subnormal well into the normal range.
pub(crate) const LIFT_BITS: i32 = 64;
