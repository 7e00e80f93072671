//! W for `rug::Float` and `rug::Complex`: a start at machine precision, then repeated Fritsch steps.

#[cfg(feature = "complex")]
mod complex;
#[cfg(feature = "complex")]
mod complex_forms;
#[cfg(feature = "complex")]
mod complex_omega;
#[cfg(feature = "complex")]
mod complex_start;
mod forms;
mod mpfr;
mod number;
#[cfg(feature = "complex")]
mod parts;
mod real;
#[cfg(feature = "complex")]
mod residual;
mod rounding;
mod solver;
mod wide;
