//! The kernels for `f32` and `f64`. They use no arithmetic wider than their argument's.
#![allow(
    clippy::needless_range_loop,
    reason = "a count that is a constant is what vectorises well"
)]

pub(crate) mod precision;
pub(crate) mod tables;

mod asymptotic;
pub(crate) mod neg_exp;
mod omega;
pub(crate) mod w;

pub(crate) mod driver;
pub(crate) mod primitive;

use crate::{Branch, RealLambertW};

/// W₀ of a huge argument or W₋₁ of a tiny one, from the logarithm of its size.
pub(crate) fn from_logarithm(ln: f64) -> f64 {
    if ln > 0.0 { ln.wright_omega() } else { ln.lambert_w_neg_exp(Branch::Lower) }
}
