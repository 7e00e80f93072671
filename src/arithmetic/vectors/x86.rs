//! The registers of AVX2 and AVX-512.

use super::registers::Register;
use core::arch::x86_64 as arch;
use fearless_simd::{Avx2, Avx512, SimdBase, SimdCombine, SimdInto, kernel};
use fearless_simd::{f32x4, f32x8, f32x16, f64x2, f64x4, f64x8};

/// The results of two shuffle instructions on the same two registers.
macro_rules! shuffles {
    ($level:ident, $vector:ident, $first:expr, $second:expr, $a:expr, $b:expr) => {{
        type V = $vector<$level>;
        kernel!(
            #[inline(always)]
            fn both(simd: $level, a: V, b: V) -> (V, V) {
                let (a, b) = (a.into(), b.into());
                ($first(a, b).simd_into(simd), $second(a, b).simd_into(simd))
            }
        );
        both($a.simd, $a, $b)
    }};
}

macro_rules! impl_registers {
    (
        $float:ty, $part:ident,
        $avx2:ident: $low_256:ident $high_256:ident,
        $avx512:ident: $low_512:ident $high_512:ident $choose_parts:ident
    ) => {
        impl Register for $avx2<Avx2> {
            type Level = Avx2;
            type Float = $float;
            const HAS_FMA: bool = true;

            #[inline(always)]
            fn from_rows(simd: Avx2, [a, b, ..]: [&[$float]; 4], first: usize) -> Self {
                let (a, b) = (&a[first..][..Self::PART], &b[first..][..Self::PART]);
                $part::from_slice(simd, a).combine($part::from_slice(simd, b))
            }

            #[inline(always)]
            fn zip_parts(self, other: Self) -> (Self, Self) {
                shuffles!(Avx2, $avx2, arch::$low_256, arch::$high_256, self, other)
            }
        }

        impl Register for $avx512<Avx512> {
            type Level = Avx512;
            type Float = $float;
            const HAS_FMA: bool = true;

            /// Rows of one part, so `first` is 0.
            #[inline(always)]
            fn from_rows(simd: Avx512, [a, b, c, d]: [&[$float]; 4], _: usize) -> Self {
                let low = $part::from_slice(simd, a).combine($part::from_slice(simd, b));
                low.combine($part::from_slice(simd, c).combine($part::from_slice(simd, d)))
            }

            /// Loads each row whole, and then takes the even parts and the odd ones.
            #[inline(always)]
            fn from_long_rows(simd: Avx512, [a, b, c, d]: [&[$float]; 4]) -> [Self; 2] {
                use arch::$choose_parts as choose;
                let low = $avx2::from_slice(simd, a).combine($avx2::from_slice(simd, b));
                let high = $avx2::from_slice(simd, c).combine($avx2::from_slice(simd, d));
                shuffles!(
                    Avx512,
                    $avx512,
                    choose::<0b10_00_10_00>,
                    choose::<0b11_01_11_01>,
                    low,
                    high
                )
                .into()
            }

            #[inline(always)]
            fn zip_parts(self, other: Self) -> (Self, Self) {
                shuffles!(Avx512, $avx512, arch::$low_512, arch::$high_512, self, other)
            }
        }
    };
}

impl_registers!(
    f32, f32x4,
    f32x8: _mm256_unpacklo_ps _mm256_unpackhi_ps,
    f32x16: _mm512_unpacklo_ps _mm512_unpackhi_ps _mm512_shuffle_f32x4
);
impl_registers!(
    f64, f64x2,
    f64x4: _mm256_unpacklo_pd _mm256_unpackhi_pd,
    f64x8: _mm512_unpacklo_pd _mm512_unpackhi_pd _mm512_shuffle_f64x2
);
