//! The Moyal function and the Gaisser-Hillas profile with their inverses, which are the two
//! applications in [Veberič's paper](https://arxiv.org/abs/1209.0735), and the [`final_size`] of an epidemic.
//!
//! The inverses keep their digits next to the peak and stay finite far into the tails.
//!
//! ```
//! use lambertw::physics::{Side, moyal, moyal_inverse};
//!
//! // The full width of the Moyal function at half its height.
//! let half = moyal(0.0_f64) / 2.0;
//! let width = moyal_inverse(half, Side::Right) - moyal_inverse(half, Side::Left);
//! assert!((width - 3.5908).abs() < 1e-4);
//! ```

mod final_size;
mod gaisser_hillas;
mod moyal;
mod profile;
mod side;

pub use final_size::final_size;
pub use gaisser_hillas::{gaisser_hillas, gaisser_hillas_inverse};
pub use moyal::{moyal, moyal_inverse};
pub use profile::{GaisserHillas, ProfileError};
pub use side::Side;
