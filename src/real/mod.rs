//! The kernels for `f32` and `f64`. They use no arithmetic wider than their argument's.
//!
//! `docs/method.md` defines the terms, and follows one number through. Each module here imports only
//! from those above it.

mod partition;
pub(crate) mod tables;

mod settle;

mod estimate;

mod fold;
pub(crate) mod piece;

pub(crate) mod omega;

pub(crate) mod w;

pub(crate) mod primitive;

#[cfg(test)]
mod checks;
