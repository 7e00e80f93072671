//! The generated constants of each type, and the layout of their rows.

pub(super) mod double;
pub(super) mod single;

use crate::arithmetic::{pair::Pair, tables::Row};

/// The constants that `tools/tables.py` writes for every type.
pub(crate) trait Tables: Sized + 'static {
    /// The numbers of one piece. The type's [`Piece`](super::w::piece::Piece) gives them their meaning.
    type Row: AsRef<[Self]>;

    /// 1/e. In both types the head is the larger: its negative lies just outside the domain.
    const INV_E: Pair<Self>;
    /// 2e.
    const TWO_E: Pair<Self>;
    /// 1/√e.
    const INV_SQRT_E: Pair<Self>;
    /// The near pieces of W₀, then its far ones.
    const W0: &[Self::Row];
    /// Those of W₋₁.
    const WM1: &[Self::Row];
}
