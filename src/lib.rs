#![doc = include_str!("../README.md")]
#![cfg_attr(not(test), no_std)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "std")]
extern crate std;

// The unit tests share code with the suites and benchmarks that call the crate from outside.
#[cfg(test)]
extern crate self as lambertw;
#[cfg(all(test, feature = "rug"))]
#[path = "../tests/common/samples.rs"]
#[expect(dead_code, reason = "shared with the other suites")]
mod samples;

mod branch;
mod constants;
mod error;
mod functions;
mod traits;

mod arithmetic;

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
