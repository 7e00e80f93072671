//! The kernels for `f32` and `f64`. They use no arithmetic wider than their argument's.
#![allow(
    clippy::needless_range_loop,
    reason = "a count that is a constant is what vectorises well"
)]

pub(crate) mod precision;
pub(crate) mod tables;

pub(crate) mod asymptotic;
pub(crate) mod neg_exp;
mod omega;
pub(crate) mod w;

pub(crate) mod driver;
pub(crate) mod primitive;
