//! Transpositions for [`Gather`](super::Gather) in vectors of 32 bytes.

use core::arch::x86_64::{
    _mm256_set_m128, _mm256_set_m128d, _mm256_unpackhi_pd, _mm256_unpackhi_ps, _mm256_unpacklo_pd,
    _mm256_unpacklo_ps,
};
use fearless_simd::{Level, SimdFrom, f32x4, f32x8, f64x2, f64x4, kernel};

/// Proof that the processor has AVX2.
#[inline(always)]
pub(super) fn token() -> Option<fearless_simd::Avx2> {
    Level::try_detect().unwrap_or(Level::baseline()).as_avx2()
}

// Each half of a vector takes 16 bytes of one row, so that no shuffle has to cross the halves.

kernel!(
    #[inline(always)]
    pub(super) fn transpose_f32(avx2: Avx2, rows: [[f32; 4]; 8]) -> [[f32; 8]; 4] {
        let half = |i: usize| f32x4::simd_from(avx2, rows[i]).into();
        let load = |i| _mm256_set_m128(half(i + 4), half(i));
        let zip = |a, b| (_mm256_unpacklo_ps(a, b), _mm256_unpackhi_ps(a, b));
        let (even, odd) = (zip(load(0), load(2)), zip(load(1), load(3)));
        let ((a, b), (c, d)) = (zip(even.0, odd.0), zip(even.1, odd.1));
        [a, b, c, d].map(|vector| f32x8::simd_from(avx2, vector).into())
    }
);

kernel!(
    #[inline(always)]
    pub(super) fn transpose_f64(avx2: Avx2, rows: [[f64; 2]; 4]) -> [[f64; 4]; 2] {
        let half = |i: usize| f64x2::simd_from(avx2, rows[i]).into();
        let load = |i| _mm256_set_m128d(half(i + 2), half(i));
        let (even, odd) = (load(0), load(1));
        let (a, b) = (_mm256_unpacklo_pd(even, odd), _mm256_unpackhi_pd(even, odd));
        [a, b].map(|vector| f64x4::simd_from(avx2, vector).into())
    }
);
