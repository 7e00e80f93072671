//! The kernel of W. Start at [`kernel`].

pub(super) mod forms;
pub(crate) mod kernel;
pub(crate) mod partition;
pub(super) mod piece;
pub(crate) mod root_series;
pub(super) mod stages;
