//! Rows to columns by vector loads and a transposition. The compiler would load every field alone.

use crate::arithmetic::dispatch::{Columns, Gather, gather_one_by_one};
use crate::arithmetic::tables::Row;
use core::arch::x86_64::{
    _mm256_set_m128, _mm256_set_m128d, _mm256_unpackhi_pd, _mm256_unpackhi_ps, _mm256_unpacklo_pd,
    _mm256_unpacklo_ps,
};
use fearless_simd::{Level, SimdFrom, f32x4, f32x8, f64x2, f64x4, kernel};

// Each half of a vector takes 16 bytes of one row, so that no shuffle has to cross the halves.

kernel!(
    #[inline(always)]
    fn transpose_f32(avx2: Avx2, rows: [&Row<f32, 8>; 8]) -> [[f32; 8]; 8] {
        let mut columns = [[0.0; 8]; 8];
        for (part, columns) in columns.as_chunks_mut().0.iter_mut().enumerate() {
            let half = |i: usize| f32x4::simd_from(avx2, rows[i].0.as_chunks::<4>().0[part]).into();
            let load = |i| _mm256_set_m128(half(i + 4), half(i));
            let zip = |a, b| (_mm256_unpacklo_ps(a, b), _mm256_unpackhi_ps(a, b));
            let (even, odd) = (zip(load(0), load(2)), zip(load(1), load(3)));
            let ((a, b), (c, d)) = (zip(even.0, odd.0), zip(even.1, odd.1));
            *columns = [a, b, c, d].map(|vector| f32x8::simd_from(avx2, vector).into());
        }
        columns
    }
);

kernel!(
    #[inline(always)]
    fn transpose_f64(avx2: Avx2, rows: [&Row<f64, 6>; 4]) -> [[f64; 4]; 6] {
        let mut columns = [[0.0; 4]; 6];
        for (part, columns) in columns.as_chunks_mut().0.iter_mut().enumerate() {
            let half = |i: usize| f64x2::simd_from(avx2, rows[i].0.as_chunks::<2>().0[part]).into();
            let load = |i| _mm256_set_m128d(half(i + 2), half(i));
            let (even, odd) = (load(0), load(1));
            let (a, b) = (_mm256_unpacklo_pd(even, odd), _mm256_unpackhi_pd(even, odd));
            *columns = [a, b].map(|vector| f64x4::simd_from(avx2, vector).into());
        }
        columns
    }
);

macro_rules! impl_gather {
    ($float:ty, $fields:literal, $lanes:literal, $transpose:ident) => {
        impl Gather for $float {
            type Row = Row<$float, $fields>;

            #[inline(always)]
            fn gather<const N: usize>(
                rows: &[Self::Row],
                indices: &[u32; N],
                columns: &mut Columns<Self, N>,
            ) {
                let Some(avx2) = Level::new().as_avx2() else {
                    return gather_one_by_one(rows, indices, columns);
                };
                for (group, indices) in indices.as_chunks::<$lanes>().0.iter().enumerate() {
                    let rows = core::array::from_fn(|i| &rows[indices[i] as usize]);
                    for (column, vector) in columns.iter_mut().zip($transpose(avx2, rows)) {
                        column.as_chunks_mut().0[group] = vector;
                    }
                }
            }
        }
    };
}

impl_gather!(f32, 8, 8, transpose_f32);
impl_gather!(f64, 6, 4, transpose_f64);
