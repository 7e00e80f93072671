//! What differs between the vector registers of each processor.

use crate::arithmetic::bits::Bits;
use fearless_simd::{Simd, SimdBase, SimdFloat, SimdFloatElement, f32x4, f64x2};

/// A vector type of `fearless_simd`. It consists of *parts* of 16 bytes, within which a shuffle is
/// cheap.
pub(crate) trait Register: SimdFloat<Self::Level, Element = Self::Float> {
    type Level: Simd;
    type Float: Bits + SimdFloatElement;
    /// Whether its `mul_add` is the FMA instruction.
    const HAS_FMA: bool = cfg!(target_arch = "aarch64");
    /// Floats in a part.
    const PART: usize = 16 / size_of::<Self::Float>();

    /// Fills each part from a row of its own, from the field `first` on. Spare rows are ignored.
    fn from_rows(simd: Self::Level, rows: [&[Self::Float]; 4], first: usize) -> Self;

    /// The same for both halves of rows that are two parts long.
    #[inline(always)]
    fn from_long_rows(simd: Self::Level, rows: [&[Self::Float]; 4]) -> [Self; 2] {
        [Self::from_rows(simd, rows, 0), Self::from_rows(simd, rows, Self::PART)]
    }

    /// Whether the bits, as an unsigned integer, are below those of `limit`.
    #[inline(always)]
    fn has_bits_below(self, limit: Self) -> Self::Mask {
        self.to_bits().simd_lt(limit.to_bits())
    }

    /// Interleaves each part with the same part of `other`.
    #[inline(always)]
    fn zip_parts(self, other: Self) -> (Self, Self) {
        self.interleave(other)
    }
}

/// A float, with the registers that hold it.
pub(crate) trait Widths: Bits {
    /// Of 16 bytes: SSE2, NEON or simd128.
    type Narrow<S: Simd>: Register<Level = S, Float = Self>;
    #[cfg(target_arch = "x86_64")]
    type Avx2: Register<Level = fearless_simd::Avx2, Float = Self>;
    #[cfg(target_arch = "x86_64")]
    type Avx512: Register<Level = fearless_simd::Avx512, Float = Self>;
}

macro_rules! impl_widths {
    ($float:ty, $narrow:ident, $signed:ident, $avx2:ident, $avx512:ident) => {
        impl Widths for $float {
            type Narrow<S: Simd> = $narrow<S>;
            #[cfg(target_arch = "x86_64")]
            type Avx2 = fearless_simd::$avx2<fearless_simd::Avx2>;
            #[cfg(target_arch = "x86_64")]
            type Avx512 = fearless_simd::$avx512<fearless_simd::Avx512>;
        }

        impl<S: Simd> Register for $narrow<S> {
            type Level = S;
            type Float = $float;

            #[inline(always)]
            fn from_rows(simd: S, rows: [&[$float]; 4], first: usize) -> Self {
                Self::from_slice(simd, &rows[0][first..][..Self::PART])
            }

            /// simd128 compares 64-bit integers only as signed ones, so the signs are flipped first.
            #[cfg(target_arch = "wasm32")]
            #[inline(always)]
            fn has_bits_below(self, limit: Self) -> Self::Mask {
                use fearless_simd::{Bytes, $signed};
                (-self).bitcast::<$signed<S>>().simd_lt((-limit).bitcast::<$signed<S>>())
            }
        }
    };
}

impl_widths!(f32, f32x4, i32x4, f32x8, f32x16);
impl_widths!(f64, f64x2, i64x2, f64x4, f64x8);
