//! The functions of the crate, as NumPy's loops and numba's code both call them.

/// A function that replaces each element of a slice.
pub struct Unary<T>(pub fn(&mut [T]));
/// A function from numbers and their branch indices to results.
pub struct Binary<T, U>(pub fn(&[T], &[i64], &mut [U]));
