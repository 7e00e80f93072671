//! Constants, polynomials and rational functions for generic code.

use num_traits::{Float, NumCast};

/// A literal as a `T`. Optimised builds convert it at compile time.
#[inline(always)]
pub(crate) fn constant<T: Float>(value: f64) -> T {
    <T as NumCast>::from(value).unwrap_or_else(T::nan)
}

/// Horner's rule, for any kind of number: from the `leading` coefficient down, `next(sum, c)` is
/// sum·x + c.
#[inline(always)]
pub(crate) fn horner<C: Copy, N>(leading: N, lower: &[C], next: impl Fn(N, C) -> N) -> N {
    let mut sum = leading;
    for &coefficient in lower.iter().rev() {
        sum = next(sum, coefficient);
    }
    sum
}

/// Σ `coefficients[n]`·xⁿ.
#[inline(always)]
pub(crate) fn polynomial<T: Float>(coefficients: &[f64], x: T) -> T {
    let Some((&leading, lower)) = coefficients.split_last() else { return T::zero() };
    horner(constant(leading), lower, |sum: T, c| sum * x + constant(c))
}

/// The quotient of two [`polynomial`]s.
#[inline(always)]
pub(crate) fn rational<T: Float>([numerator, denominator]: [&[f64]; 2], x: T) -> T {
    polynomial(numerator, x) / polynomial(denominator, x)
}
