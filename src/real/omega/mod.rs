//! Wright's ω, the solution of w + ln w = x, and its logarithm, the solution of y + eʸ = x.
//!
//! One method serves both, and `IS_LN` says which is meant. Start at [`kernel`].

pub(super) mod kernel;
mod regions;
pub(super) mod series;

/// ω, or ln ω.
#[derive(Clone, Copy)]
pub(crate) struct Omega<const IS_LN: bool>;
