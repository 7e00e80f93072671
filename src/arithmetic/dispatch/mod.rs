//! The choice of instructions: all that is specific to a processor.
//!
//! `dispatch(task)` runs `task` with the best `Arithmetic` that the processor has. Only code inlined
//! into `task` is compiled for the wider instructions, which is why the closure and all that it
//! calls are `#[inline(always)]`.

#[cfg(all(target_arch = "x86_64", any(feature = "std", target_feature = "avx2")))]
mod avx2;
#[allow(unsafe_code, reason = "CPU instructions, on some targets")]
mod fma;
#[cfg_attr(
    all(target_arch = "x86_64", feature = "std", not(target_feature = "fma")),
    path = "detected.rs"
)]
#[cfg_attr(
    not(all(target_arch = "x86_64", feature = "std", not(target_feature = "fma"))),
    path = "fixed.rs"
)]
mod target;

pub(crate) use {fma::Fma, target::dispatch};

use super::tables::FIELDS;
use core::array::from_fn;

/// The fields of `N` rows, each in an array of its own.
type Columns<T, const N: usize> = [[T; N]; FIELDS];

/// Look-up of many rows at once.
pub(crate) trait Gather: Copy {
    /// Sets `columns[field][i]` to that field of `rows[indices[i]]`. `N` is a multiple of 8.
    #[inline(always)]
    fn gather<const N: usize>(
        rows: &[impl AsRef<[Self]>],
        indices: &[u32; N],
        columns: &mut Columns<Self, N>,
    ) {
        gather_by(|[[field]]| [[field]], rows, indices, columns);
    }
}

#[cfg(not(all(target_arch = "x86_64", any(feature = "std", target_feature = "avx2"))))]
mod one_by_one {
    impl super::Gather for f32 {}
    impl super::Gather for f64 {}
}

/// [`Gather::gather`], by tiles of `HEIGHT` rows and `WIDTH` fields.
#[inline(always)]
fn gather_by<T: Copy, const HEIGHT: usize, const WIDTH: usize, const N: usize>(
    transpose: impl Fn([[T; WIDTH]; HEIGHT]) -> [[T; HEIGHT]; WIDTH],
    rows: &[impl AsRef<[T]>],
    indices: &[u32; N],
    columns: &mut Columns<T, N>,
) {
    for (group, indices) in indices.as_chunks::<HEIGHT>().0.iter().enumerate() {
        let rows: [_; HEIGHT] = from_fn(|i| rows[indices[i] as usize].as_ref().as_chunks().0);
        let parts = columns.as_chunks_mut::<WIDTH>().0.iter_mut().take(rows[0].len());
        for (part, columns) in parts.enumerate() {
            for (column, vector) in columns.iter_mut().zip(transpose(from_fn(|i| rows[i][part]))) {
                column.as_chunks_mut().0[group] = vector;
            }
        }
    }
}
