//! Constants, polynomials and rational functions for generic code.

use num_traits::{Float, NumCast, NumOps};

/// A literal as a `T`. Optimised builds convert it at compile time.
#[inline(always)]
pub(crate) fn constant<T: Float>(value: f64) -> T {
    <T as NumCast>::from(value).unwrap_or_else(T::nan)
}

/// A real or complex number whose parts are `T`.
pub(crate) trait Over<T>: Copy + From<T> + NumOps + NumOps<T> {}

impl<T, N: Copy + From<T> + NumOps + NumOps<T>> Over<T> for N {}

/// Σ `coefficients[n]`·xⁿ by Horner's rule.
#[inline(always)]
pub(crate) fn polynomial<T: Float, N: Over<T>>(coefficients: &[f64], x: N) -> N {
    match coefficients {
        [] => T::zero().into(),
        [only] => constant::<T>(*only).into(),
        [rest @ .., next, leading] => {
            let first = x * constant::<T>(*leading) + constant::<T>(*next);
            rest.iter().rev().fold(first, |sum, &c| sum * x + constant::<T>(c))
        }
    }
}

/// The quotient of two [`polynomial`]s.
#[inline(always)]
pub(crate) fn rational<T: Float, N: Over<T>>([numerator, denominator]: [&[f64]; 2], x: N) -> N {
    polynomial(numerator, x) / polynomial(denominator, x)
}
