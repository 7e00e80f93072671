//! The slow path: the result lies next to the midpoint m of two floats, and its equation, tried at m,
//! tells on which side. It uses integers alone.

use crate::Branch;
use crate::arithmetic::bits::Bits;
use crate::arithmetic::wide::WideFloat;

/// What a correctly rounded result solves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Equation {
    /// w·eʷ = x.
    W(Branch),
    /// w + ln w = x.
    Omega,
    /// y + eʸ = x.
    LnOmega,
}

/// Of two neighbouring floats that enclose the solution at `x`, the nearer.
#[cold]
#[inline(never)]
pub(super) fn settle<T: Bits>(x: T, equation: Equation, a: T, b: T) -> T {
    let (inner, outer) = if a.to_word() < b.to_word() { (a, b) } else { (b, a) };
    // 49 bits for an `f32` and 113 for an `f64` leave next to nothing for the last attempt's 241.
    let first =
        if size_of::<T>() == size_of::<f32>() { overshoots::<T, 1> } else { overshoots::<T, 2> };
    let overshoots = first(x, equation, inner).or_else(|_| overshoots::<T, 4>(x, equation, inner));
    if overshoots.unwrap_or_else(|likely| likely) { inner } else { outer }
}

/// Whether the midpoint m just beyond `inner` is further from zero than the solution. `Err` if `N`
/// limbs leave a doubt.
pub(super) fn overshoots<T: Bits, const N: usize>(
    x: T,
    equation: Equation,
    inner: T,
) -> Result<bool, bool> {
    let (m, x, zero) = (WideFloat::<N>::midpoint(inner), WideFloat::new(x), WideFloat::new(0.0));
    let exp = m.exp_less(if equation == Equation::Omega { x } else { zero });
    let product = |x: WideFloat<N>| (m.fraction * exp.fraction, x.over(m.exponent + exp.exponent));
    // Both sides are scaled to lie between 1/8 and 1. The last term says whether the left one
    // shrinks as m moves away from zero.
    let ((left, right), shrinks) = match equation {
        // |m·eᵐ| and |x|.
        Equation::W(branch) => (product(x), branch == Branch::Lower),
        // m·exp(m - x) and 1.
        Equation::Omega => (product(WideFloat::new(1.0)), false),
        // eᵐ and x - m. That difference is small enough to be formed modulo 1.
        Equation::LnOmega => {
            let difference = x.signed_over(exp.exponent) - m.signed_over(exp.exponent);
            ((exp.fraction, difference), m.is_negative)
        }
    };
    let is_certain = left.abs_diff(right).length() > WideFloat::<N>::EXP_ERROR_BITS + 1;
    if is_certain { Ok((left > right) != shrinks) } else { Err((left > right) != shrinks) }
}
