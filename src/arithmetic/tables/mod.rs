//! The generated constants of the elementary functions.

mod double;
mod single;
pub(super) mod wide;

use super::rows::{Aligned, Rows};
use super::{bits::Bits, pair::Pair};

/// The constants that `tools/tables.py` writes for every type.
pub(crate) trait Elementary: Bits {
    /// ln 2. The heads of all tabulated logarithms lie on one coarse grid, so their sums are exact.
    const LN_TWO: Pair<Self>;
    /// For the middle c of each of 256 equal parts of [1, 2], or 128 for `f32`: 1/c, and ln c as a
    /// pair. An `f64` has no tail, since its nodes are moved until they need none.
    const LN_NODES: Rows<Self>;
    /// (ln(1 + r) - r)/r² as far as r strays from a node.
    const LN_SERIES: &[Self];
    /// ln 2 over the number of exponential nodes. The head is short, so its multiples are exact.
    const EXP_STEP: Pair<Self>;
    /// For each multiple of that below ln 2: its exponential, and what that lacks, relatively.
    const EXP_NODES: Rows<Self>;
    /// (eʳ - 1 - r)/r² within half of a step.
    const EXP_SERIES: &[Self];
}
