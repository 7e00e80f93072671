//! The choice of instructions: all that is specific to a processor.
//!
//! `dispatch(task)` runs `task` with the best `Arithmetic` that the processor has. Only code inlined
//! into `task` is compiled for the wider instructions, which is why the closure and all that it
//! calls are `#[inline(always)]`.

#[cfg_attr(all(feature = "std", target_arch = "x86_64"), path = "x86_64/mod.rs")]
#[cfg_attr(not(all(feature = "std", target_arch = "x86_64")), path = "fixed.rs")]
mod target;

pub(crate) use target::dispatch;

use super::tables::FIELDS;

/// The fields of `N` rows, each in an array of its own.
type Columns<T, const N: usize> = [[T; N]; FIELDS];

/// Look-up of many rows at once.
pub(crate) trait Gather: Copy {
    /// The numbers of one piece of a table.
    type Row: AsRef<[Self]>;

    /// Sets `columns[field][i]` to that field of `rows[indices[i]]`. `N` is a multiple of 8.
    #[inline(always)]
    fn gather<const N: usize>(
        rows: &[Self::Row],
        indices: &[u32; N],
        columns: &mut Columns<Self, N>,
    ) {
        gather_one_by_one(rows, indices, columns);
    }
}

#[inline(always)]
fn gather_one_by_one<T: Gather, const N: usize>(
    rows: &[T::Row],
    indices: &[u32; N],
    columns: &mut Columns<T, N>,
) {
    for (i, &index) in indices.iter().enumerate() {
        for (column, &value) in columns.iter_mut().zip(rows[index as usize].as_ref()) {
            column[i] = value;
        }
    }
}
