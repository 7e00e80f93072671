//! The generated constants of each type.

pub(super) mod double;
mod omega_double;
mod omega_single;
mod single;

use super::partition::{Grid, OmegaPieces, Pieces};
use crate::arithmetic::rows::{Aligned, Rows};
use crate::arithmetic::{pair::Pair, tables::Elementary};

/// The constants that `tools/tables.py` writes for every type.
pub(crate) trait Tables: Elementary {
    /// 1/e. In both types the head is the larger: its negative lies just outside the domain.
    const INV_E: Pair<Self>;
    /// 2e.
    const TWO_E: Pair<Self>;
    /// 1/√e.
    const INV_SQRT_E: Pair<Self>;
    /// 1/3.
    const THIRD: Pair<Self>;
    const W0: BranchTables<Self>;
    const WM1: BranchTables<Self>;
    const OMEGA: OmegaPieces<Self>;
    const LN_OMEGA: OmegaPieces<Self>;
    /// The least float whose ω is not subnormal: the logarithm of the least normal, rounded up.
    const LEAST_NORMAL_LN: Self;
    /// (ln ω(1 + v) - v/2)/v² in powers of v, and a bound on the error of that.
    const NEAR_ONE: (&[Self], Self);
    /// The largest |v| for that series.
    const NEAR_ONE_REACH: f64;
    /// The absolute error of ln ω beyond the pieces.
    const LARGE_BOUND: Self;
}

/// All that one branch of W looks up.
pub(crate) struct BranchTables<T: 'static> {
    pub(super) series: Series<T>,
    pub(super) pieces: Pieces<T>,
    /// The pieces of `approx`. In `f32` they are the same ones.
    pub(super) rough: Pieces<T>,
}

/// W = -1 + p - p²/3 + p³·`curve`(p), next to the branch point.
pub(crate) struct Series<T: 'static> {
    pub(super) curve: &'static [T],
    /// The error is at most `bound[0]` + `bound[1]`·p³.
    pub(super) bound: [T; 2],
}
