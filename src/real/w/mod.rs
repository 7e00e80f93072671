//! The kernel of W. Start at [`kernel`].

pub(crate) mod branch_point;
mod branches;
#[cfg(test)]
mod checks;
mod estimate;
pub(super) mod forms;
pub(crate) mod kernel;
mod no_step;
mod one_step;
mod piece;
mod regions;
mod settle;

pub(crate) use branches::{RealBranch, W0, Wm1};
pub(crate) use piece::Precision;
