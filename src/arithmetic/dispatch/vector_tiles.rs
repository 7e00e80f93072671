//! Transpositions for [`Gather`](super::Gather) in vectors of 16 bytes, on NEON and WebAssembly.

use fearless_simd::{Level, Simd, SimdFrom, f32x4, f64x2};

#[inline(always)]
fn token() -> impl Simd {
    #[cfg(target_arch = "aarch64")]
    return Level::baseline().as_neon().expect("enabled at compile time");
    #[cfg(target_arch = "wasm32")]
    return Level::baseline().as_wasm_simd128().expect("enabled at compile time");
}

#[inline(always)]
pub(super) fn transpose_f32(rows: [[f32; 4]; 4]) -> [[f32; 4]; 4] {
    let simd = token();
    let [a, b, c, d] = rows.map(|row| f32x4::simd_from(simd, row));
    let (even, odd) = (simd.interleave_f32x4(a, c), simd.interleave_f32x4(b, d));
    let ((a, b), (c, d)) =
        (simd.interleave_f32x4(even.0, odd.0), simd.interleave_f32x4(even.1, odd.1));
    [a, b, c, d].map(Into::into)
}

#[inline(always)]
pub(super) fn transpose_f64(rows: [[f64; 2]; 2]) -> [[f64; 2]; 2] {
    let simd = token();
    let [a, b] = rows.map(|row| f64x2::simd_from(simd, row));
    <[_; 2]>::from(simd.interleave_f64x2(a, b)).map(Into::into)
}
