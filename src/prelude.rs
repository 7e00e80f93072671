//! The traits, and [`Branch`].
//!
//! ```
//! use lambertw::prelude::*;
//!
//! assert_eq!(0.0_f64.wright_omega(), 1.0_f64.lambert_w(Branch::Principal));
//! ```

#[cfg(feature = "complex")]
pub use crate::ComplexLambertW;
#[cfg(feature = "rug")]
pub use crate::LambertWRound;
pub use crate::{Branch, LambertW, PrimitiveFloat, RealLambertW};
