//! W before its last rounding, and the test of whether that rounding is safe.

use crate::arithmetic::{bits::Bits, pair::Pair};

/// W, and a proved bound on its error. `docs/rounding.md` has the argument.
#[derive(Clone, Copy)]
pub(crate) struct Estimate<T> {
    pub(crate) w: Pair<T>,
    /// Absolute, and large enough for the rounding of the tail in [`ends`](Self::ends) too.
    pub(super) error: T,
}

impl<T: Bits> Estimate<T> {
    /// The rounded lower and upper ends of the enclosure. They are equal, or else neighbours.
    #[inline(always)]
    pub(super) fn ends(self) -> [T; 2] {
        let Self { w: Pair { head, tail }, error } = self;
        // As a difference, the lower end keeps the sign of W₀(-0).
        [head - (error - tail), head + (tail + error)]
    }

    /// Ziv's test: the float nearest to W, or the two that it cannot tell between.
    #[inline(always)]
    pub(super) fn round(self) -> Result<T, [T; 2]> {
        let [low, high] = self.ends();
        if low >= high { Ok(low) } else { Err([low, high]) }
    }
}
