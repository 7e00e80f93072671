//! W for `rug::Float` and `rug::Complex`: a start at machine precision, then repeated Fritsch steps.

#[cfg(feature = "complex")]
mod complex;
#[cfg(feature = "complex")]
mod complex_forms;
#[cfg(feature = "complex")]
mod complex_omega;
mod forms;
mod mpfr;
mod number;
mod real;
mod rounding;
mod solver;
mod wide;
