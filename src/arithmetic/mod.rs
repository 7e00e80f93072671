//! Arithmetic that knows nothing of W.

pub(crate) mod bits;
pub(crate) mod dispatch;
pub(crate) mod exponential;
pub(crate) mod fusion;
pub(crate) mod logarithm;
pub(crate) mod pair;
pub(crate) mod polynomial;
pub(crate) mod tables;
pub(crate) mod wide;
