//! The two branches as types, so that no kernel tests for them.

use crate::Branch;
use crate::real::partition::Pieces;
use crate::real::tables::{BranchTables, Tables};

pub(crate) trait RealBranch: Copy {
    const BRANCH: Branch;

    #[inline(always)]
    fn tables<T: Tables>() -> BranchTables<T> {
        match Self::BRANCH {
            Branch::Principal => T::W0,
            Branch::Lower => T::WM1,
        }
    }

    #[inline(always)]
    fn pieces<T: Tables>() -> Pieces<T> {
        Self::tables::<T>().pieces
    }

    /// W of zero on W₋₁, and of an infinite or NaN argument on W₀. Any other is outside the domain.
    #[inline(always)]
    fn limit<T: Tables>(x: T) -> T {
        match Self::BRANCH {
            Branch::Principal => x,
            Branch::Lower if x == T::zero() => T::neg_infinity(),
            Branch::Lower => T::nan(),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct W0;

impl RealBranch for W0 {
    const BRANCH: Branch = Branch::Principal;
}

#[derive(Clone, Copy)]
pub(crate) struct Wm1;

impl RealBranch for Wm1 {
    const BRANCH: Branch = Branch::Lower;
}
