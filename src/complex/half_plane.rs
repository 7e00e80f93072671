//! Reduction to the upper half-plane by W_k(conj z) = conj W_-k(z), which so holds bit for bit.

use crate::Branch;

/// The branch index that goes with an argument moved into the upper half-plane. It is wider than
/// `i64`, so that every index can be negated.
#[derive(Clone, Copy)]
pub(crate) struct Upper(pub(crate) i128);

impl Upper {
    #[inline(always)]
    pub(crate) fn new(k: i64, is_conjugated: bool) -> Self {
        Self(if is_conjugated { -i128::from(k) } else { k.into() })
    }

    /// The real branch that this one continues. Only these two touch the branch point from above.
    #[inline(always)]
    pub(crate) fn real_branch(self) -> Option<Branch> {
        Branch::try_from(i32::try_from(self.0).ok()?).ok()
    }

    /// The sign of Im W.
    #[inline(always)]
    pub(crate) fn side(self) -> f64 {
        if self.0 < 0 { -1.0 } else { 1.0 }
    }

    /// The size of the index.
    #[inline(always)]
    pub(super) fn size(self) -> u64 {
        self.0.unsigned_abs() as u64
    }
}
