//! The Lambert W function, the inverse of w·eʷ: fast, and for real numbers correctly rounded,
//! as are Wright's ω and its logarithm.
//!
//! W₀ is the solution w ≥ -1, for x ≥ -1/e. W₋₁ is the solution w ≤ -1, for -1/e ≤ x < 0.
//!
//! ```
//! use lambertw::prelude::*;
//!
//! assert_eq!(1.0_f64.lambert_w0(), 0.5671432904097838);
//! assert_eq!((-0.2_f32).lambert_wm1(), -2.5426414);
//! assert!((-1.0_f64).lambert_w0().is_nan());
//! ```
//!
//! | For | See |
//! | --- | --- |
//! | W of `f64`, `f32`, `f16`, `bf16`, complex numbers and `rug::Float` | [`LambertW`], [`lambert_w0`], [`lambert_wm1`] |
//! | the derivative, Wright's ω = W₀(eˣ), and errors in place of NaN | [`RealLambertW`] |
//! | many values, on vector instructions | [`slice`](mod@slice) |
#![cfg_attr(feature = "complex", doc = "| every complex branch | [`ComplexLambertW`] |")]
#![cfg_attr(feature = "rug", doc = "| MPFR's rounding modes and precisions | [`LambertWRound`] |")]
#![cfg_attr(feature = "num-dual", doc = "| automatic differentiation | [`dual`] |")]
//! | any other float type | [`generic`] |
//! | five digits, in a fraction of the time | [`approx`] |
//! | a GPU | [`wgsl`] |
//! | the inverses of the Moyal and Gaisser-Hillas functions, and the final size of an epidemic | [`physics`] |
//! | the formulas of Veberič's [Lambert W function for applications in physics](https://arxiv.org/abs/1209.0735), on which the method rests | [`method`] |
//!
//! The features `std`, `half` and `complex` are on by default; `rug` and `num-dual` are not. The
//! manual, with the measured accuracy and speed, is `README.md` and the folder `docs` of the
//! source.
#![cfg_attr(not(test), no_std)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "std")]
extern crate std;

// The unit tests share code with the suites and benchmarks that call the crate from outside.
#[cfg(test)]
extern crate self as lambertw;
#[cfg(all(test, feature = "rug"))]
#[path = "../tests/common/mod.rs"]
mod common;

#[cfg(all(doctest, feature = "complex"))]
#[doc = include_str!("../README.md")]
struct Readme;

mod branch;
mod constants;
mod error;
mod functions;
mod traits;

mod arithmetic;
mod driver;

pub mod method;

mod real;

pub mod approx;
#[cfg(feature = "complex")]
mod complex;
#[cfg(feature = "num-dual")]
pub mod dual;
pub mod generic;
#[cfg(feature = "half")]
mod half;
#[cfg(feature = "rug")]
mod mp;
pub mod slice;

#[cfg(feature = "capi")]
mod capi;
pub mod physics;
pub mod prelude;
pub mod wgsl;

pub use branch::{Branch, BranchError};
pub use constants::{NEG_INV_E, NEG_INV_E_F32, OMEGA, OMEGA_F32};
pub use error::DomainError;
pub use functions::{lambert_w0, lambert_wm1};
pub use real::primitive::PrimitiveFloat;
#[cfg(feature = "complex")]
pub use traits::ComplexLambertW;
#[cfg(feature = "rug")]
pub use traits::LambertWRound;
pub use traits::{LambertW, RealLambertW};
