//! The kernel of W. Start at [`kernel`].

#[cfg(test)]
mod checks;
mod estimate;
pub(super) mod forms;
pub(crate) mod kernel;
pub(crate) mod partition;
pub(super) mod piece;
pub(crate) mod root_series;
mod settle;
mod stages;
