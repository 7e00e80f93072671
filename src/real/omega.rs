//! Wright's omega, as the solution of w + ln w = x, so that the exponential never has to be accurate.

use super::precision::Precision;
use super::w::partition::{RealBranch, W0};
use super::w::piece::{Argument, Piece};
use crate::arithmetic::logarithm::{self, Logarithm};
use crate::arithmetic::{exponential::decay, fusion::Arithmetic, pair::Pair, polynomial::constant};
use crate::method::{series::asymptotic_sum, steps::kernel_correction};

/// Wright's omega has a table of its own up to here, where the far pieces of W₀ take over.
const OMEGA_END: f64 = 4.0;
/// Beyond ±this, the asymptotic series of [`ASYMPTOTIC_ORDER`] has more bits than a step needs.
/// Within it, eˣ is a normal float of either type.
pub(super) const ASYMPTOTIC_START: f64 = 87.0;
const ASYMPTOTIC_ORDER: usize = 2;

/// W₀(eˣ).
#[inline(always)]
pub(super) fn wright_omega<T: Precision>(arithmetic: Arithmetic, x: T) -> T {
    if x < tiny_end() {
        decay(arithmetic, x)
    } else if x < constant(OMEGA_END) {
        let start = tabulated_omega(arithmetic, x);
        if T::STEPS == 0 { start } else { step(arithmetic, x, start) }
    } else if x < constant(ASYMPTOTIC_START)
        && let Some(piece) = W0::far_piece(arithmetic, rough_exp(arithmetic, x))
    {
        piece
            .estimate(
                arithmetic,
                Argument { is_near: false, is_narrow: false, variable: Pair::exact(x) },
            )
            .middle()
            .round()
    } else if x < huge() {
        step(arithmetic, x, asymptotic(arithmetic, x))
    } else {
        x
    }
}

/// The polynomial of the nearest multiple of 1/2.
#[inline(always)]
fn tabulated_omega<T: Precision>(arithmetic: Arithmetic, x: T) -> T {
    let (halves, integer) = (x + x).nearest_integer();
    let last = T::OMEGA.len() - 1;
    let index = last.wrapping_add_signed(integer as isize - (2.0 * OMEGA_END) as isize);
    let row = T::OMEGA[index.min(last)].as_ref();
    let t = arithmetic.mul_add(halves, constant(-0.5), x);
    // The terms are added from the smallest up, so that only the last two roundings show.
    let small = arithmetic.mul_add(t * t, arithmetic.polynomial(&row[3..], t), row[1]);
    row[0] + arithmetic.mul_add(row[2], t, small)
}

/// Below this, eˣ < ε/16 and W₀(±eˣ) is ±eˣ.
#[inline(always)]
pub(super) fn tiny_end<T: Precision>() -> T {
    constant::<T>(-((T::FRACTION_BITS + 4) as f64)) * T::LN_2()
}

/// Beyond ±this, w = x - ln|x| + … rounds to x. Within it, no product in a step overflows.
#[inline(always)]
pub(super) fn huge<T: Precision>() -> T {
    constant::<T>(256.0) / T::epsilon()
}

/// eˣ well enough to choose a piece, where that is a normal float.
#[inline(always)]
fn rough_exp<T: Precision>(arithmetic: Arithmetic, x: T) -> T {
    let exponent = x * T::LOG2_E();
    let (nearest, integer) = exponent.nearest_integer();
    T::power_of_two(integer) * arithmetic.polynomial(T::ROUGH_EXP2, exponent - nearest)
}

#[inline(always)]
pub(super) fn asymptotic<T: Precision>(arithmetic: Arithmetic, x: T) -> T {
    asymptotic_sum::<T, T>(x, logarithm::rough(arithmetic, x), ASYMPTOTIC_ORDER)
}

/// One Fritsch step from `w`, with the residual x - w - ln|w|.
#[inline(always)]
pub(super) fn step<T: Precision>(arithmetic: Arithmetic, x: T, w: T) -> T {
    let residual = -Logarithm::new(arithmetic, w, 0).plus(arithmetic, Pair::sum(w, -x));
    arithmetic.mul_add(w, kernel_correction(arithmetic, w, residual), w)
}
