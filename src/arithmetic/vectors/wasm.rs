//! The registers of simd128, taken in twos for `f64`.
//!
//! WebAssembly engines check the stack and rebuild each constant on every turn of a loop. Beside two
//! lanes, that would cost a third of the time.

use super::registers::Register;
use fearless_simd::{Bytes, Simd, SimdBase, SimdCombine, SimdSplit, f64x2, f64x4, i64x4};

impl<S: Simd> Register for f64x4<S> {
    type Level = S;
    type Float = f64;

    #[inline(always)]
    fn from_rows(simd: S, rows: [&[f64]; 4], first: usize) -> Self {
        f64x2::from_rows(simd, rows, first).combine(f64x2::from_rows(simd, [rows[1]; 4], first))
    }

    /// simd128 compares 64-bit integers only as signed ones, so the signs are flipped first.
    #[inline(always)]
    fn has_bits_below(self, limit: Self) -> Self::Mask {
        (-self).bitcast::<i64x4<S>>().simd_lt((-limit).bitcast::<i64x4<S>>())
    }

    #[inline(always)]
    fn zip_parts(self, other: Self) -> (Self, Self) {
        let ((a, b), (c, d)) = (self.split(), other.split());
        let (low, high) = (a.interleave(c), b.interleave(d));
        (low.0.combine(high.0), low.1.combine(high.1))
    }
}
