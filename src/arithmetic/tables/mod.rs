//! The generated constants of the elementary functions, and the rows that other tables consist of.

mod double;
mod single;
pub(super) mod wide;

use super::pair::Pair;

/// The constants that `tools/tables.py` writes for every type.
pub(crate) trait Elementary: Sized + 'static {
    /// ln 2. The heads of all tabulated logarithms lie on one coarse grid, so their sums are exact.
    const LN_TWO: Pair<Self>;
    /// For the middle c of each of 256 equal parts of [1, 2], or 128 for `f32`: 1/c, and the head
    /// of ln c.
    const LN_NODES: &[[Self; 2]];
    /// The tails of those logarithms. None for `f64`, whose nodes are moved until they need none.
    const LN_TAILS: &[Self];
    /// (ln(1 + r) - r)/r² as far as r strays from a node.
    const LN_SERIES: &[Self];
    /// ln 2 over the number of exponential nodes. The head is short, so its multiples are exact.
    const EXP_STEP: Pair<Self>;
    /// For each multiple of that below ln 2: its exponential, and what that lacks, relatively.
    const EXP_NODES: &[[Self; 2]];
    /// (eʳ - 1 - r)/r² within half of a step.
    const EXP_SERIES: &[Self];
}

/// The most numbers that a row has.
pub(crate) const FIELDS: usize = 8;

/// A row, aligned for vector loads.
#[repr(align(16))]
pub(crate) struct Row<T, const N: usize>(pub(crate) [T; N]);

impl<T, const N: usize> AsRef<[T]> for Row<T, N> {
    #[inline(always)]
    fn as_ref(&self) -> &[T] {
        &self.0
    }
}
