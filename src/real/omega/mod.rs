//! Wright's ω, the solution of w + ln w = x, and its logarithm, the solution of y + eʸ = x.
//!
//! One method serves both, and `IS_LN` says which is meant. Start at [`kernel`].

mod kernel;
mod stepped;
mod tabulated;

pub(crate) use kernel::Omega;
