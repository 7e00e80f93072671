//! The building blocks of D. Veberič, "Lambert W Function for Applications in Physics" (2012), for
//! any [`num_traits::Float`].
//!
//! These are the formulas as printed, for study. Each is good only in the range that it names. For W
//! itself use [`LambertW`](crate::LambertW), or [`generic`](crate::generic) for other types.
//!
//! ```
//! use lambertw::{LambertW, method};
//!
//! // The paper's algorithm: a piecewise starting value, then one Fritsch step.
//! let x = 50.0_f64;
//! let w = method::fritsch_step(x, method::start_w0(x));
//! assert!((w - x.lambert_w0()).abs() < 1e-15);
//! ```

mod continued;
mod fits;
mod piecewise;
pub(crate) mod series;
pub(crate) mod steps;
pub(crate) mod tables;

pub use continued::{continued_exponential, continued_logarithm};
pub use fits::{rational_w0_moderate, rational_w0_near_zero, rational_wm1};
pub use piecewise::{start_w0, start_wm1};
pub use series::{asymptotic_series, branch_point_series};
pub use steps::{fritsch_step, halley_step};
