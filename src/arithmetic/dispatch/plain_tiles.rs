//! Transpositions for [`Gather`](super::Gather) that leave the instructions to the compiler.

use core::array::from_fn;

#[inline(always)]
fn transpose<T: Copy, const LANES: usize>(tile: [[T; LANES]; LANES]) -> [[T; LANES]; LANES] {
    from_fn(|field| from_fn(|row| tile[row][field]))
}

#[inline(always)]
pub(super) fn transpose_f32(rows: [[f32; 4]; 4]) -> [[f32; 4]; 4] {
    transpose(rows)
}

#[inline(always)]
pub(super) fn transpose_f64(rows: [[f64; 2]; 2]) -> [[f64; 2]; 2] {
    transpose(rows)
}
