//! The slow path: W lies next to the midpoint m of two floats, and the sign of m·eᵐ - x tells on
//! which side. It uses integers alone.

use crate::Branch;
use crate::arithmetic::{bits::Bits, wide::WideFloat};

/// Of two neighbouring floats that enclose W(x), the nearer.
#[cold]
#[inline(never)]
pub(super) fn settle<T: Bits>(x: T, branch: Branch, a: T, b: T) -> T {
    let (inner, outer) = if a.to_word() < b.to_word() { (a, b) } else { (b, a) };
    // 49 bits for an `f32` and 113 for an `f64` leave next to nothing for the last attempt's 241.
    let first =
        if size_of::<T>() == size_of::<f32>() { overshoots::<T, 1> } else { overshoots::<T, 2> };
    let overshoots = first(x, inner).or_else(|_| overshoots::<T, 4>(x, inner));
    // The size of w·eʷ grows with that of w on W₀, and shrinks on W₋₁.
    if overshoots.unwrap_or_else(|likely| likely) == (branch == Branch::Principal) {
        inner
    } else {
        outer
    }
}

/// Whether |m·eᵐ| > |x|, for the midpoint m just beyond `inner`. `Err` if `N` limbs leave a doubt.
pub(super) fn overshoots<T: Bits, const N: usize>(x: T, inner: T) -> Result<bool, bool> {
    let (significand, exponent, sign) = inner.integer_decode();
    let m = WideFloat::<N>::from_parts(sign < 0, 2 * significand + 1, i32::from(exponent) - 1);
    let exp = m.exp();
    // Both lie between 1/8 and 1, and the second is exact.
    let (product, x) =
        (m.fraction * exp.fraction, WideFloat::new(x).over(m.exponent + exp.exponent));
    let is_certain = product.abs_diff(x).length() > WideFloat::<N>::EXP_ERROR_BITS + 1;
    if is_certain { Ok(product > x) } else { Err(product > x) }
}
