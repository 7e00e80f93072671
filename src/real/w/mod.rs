//! The kernel of W. Start at [`kernel`].

pub(crate) mod branch_point;
mod branches;
pub(super) mod forms;
pub(crate) mod kernel;
pub(crate) mod of_pair;
mod regions;

pub(crate) use branches::{RealBranch, W0, Wm1};
