//! Wright's ω, the solution of w + ln w = x, and its logarithm, the solution of y + eʸ = x.
//!
//! One method serves both. Their `IS_LN` says which is meant.

mod stepped;
mod tabulated;

pub(super) use {stepped::Stepped, tabulated::Tabulated};

use super::driver::{Block, Kernel, Scratch};
use super::{asymptotic, precision::Precision};
use crate::RealLambertW;
use crate::arithmetic::{exponential::exp, fusion::Arithmetic};
use crate::arithmetic::{logarithm::Logarithm, polynomial::constant};

/// The tables end here, where the asymptotic series has long been good.
const END: f64 = (1 << 30) as f64;
/// Below this, eˣ is far less than a place of x, and so ln ω is x.
const LN_START: f64 = -64.0;

/// How one type computes both functions, without a branch, from their lowest argument to [`END`].
pub(crate) trait Method<T> {
    /// The lowest argument for ω. For ln ω it is [`LN_START`].
    const START: T;
    /// Whether every lower argument has the same ω.
    const STARTS_AT_ZERO: bool;

    fn scalar<const IS_LN: bool>(arithmetic: Arithmetic, x: T) -> T;
    /// The same operations, stage by stage, on the first of [`Scratch::carried`].
    fn block<const IS_LN: bool>(
        arithmetic: Arithmetic,
        scratch: &mut Scratch<T>,
        out: &mut Block<T>,
    );
}

/// ω, or ln ω.
#[inline(always)]
pub(super) fn evaluate<T: Precision, const IS_LN: bool>(arithmetic: Arithmetic, x: T) -> T {
    if !is_regular::<T, IS_LN>(x) {
        return edge::<T, IS_LN>(x);
    }
    restore::<T, IS_LN>(x, T::Omega::scalar::<IS_LN>(arithmetic, clamp::<T, IS_LN>(x)))
}

#[inline(always)]
fn is_regular<T: Precision, const IS_LN: bool>(x: T) -> bool {
    let lowest =
        if IS_LN || T::Omega::STARTS_AT_ZERO { T::neg_infinity() } else { T::Omega::START };
    x.is_between(lowest, constant(END))
}

/// The nearest argument that the method takes.
#[inline(always)]
fn clamp<T: Precision, const IS_LN: bool>(x: T) -> T {
    let start = if IS_LN { constant(LN_START) } else { T::Omega::START };
    if x > start { x } else { start }
}

/// The result at x, from the one at its [`clamp`].
#[inline(always)]
fn restore<T: Precision, const IS_LN: bool>(x: T, result: T) -> T {
    if IS_LN && x < constant(LN_START) { x } else { result }
}

/// The result where the method does not reach.
#[cold]
#[inline(never)]
fn edge<T: Precision, const IS_LN: bool>(x: T) -> T {
    let arithmetic = Arithmetic::Plain;
    match (x < T::zero(), IS_LN) {
        (true, false) => exp(arithmetic, x),
        (false, false) if x.is_finite() => asymptotic::solve(arithmetic, x),
        (false, true) if x.is_finite() => {
            Logarithm::new(arithmetic, asymptotic::solve(arithmetic, x), 0).pair(arithmetic).round()
        }
        _ => x,
    }
}

/// ω or ln ω, for the driver of blocks.
pub(super) struct Omega<const IS_LN: bool>;

impl<T: Precision + RealLambertW, const IS_LN: bool> Kernel<T> for Omega<IS_LN> {
    #[inline(always)]
    fn scalar(x: T) -> T {
        if IS_LN { x.ln_wright_omega() } else { x.wright_omega() }
    }

    #[inline(always)]
    fn is_regular(x: T) -> bool {
        is_regular::<T, IS_LN>(x)
    }

    #[inline(always)]
    fn block(
        arithmetic: Arithmetic,
        xs: &Block<T>,
        scratch: &mut Scratch<T>,
        out: &mut Block<T>,
    ) -> bool {
        for i in 0..xs.len() {
            scratch.carried[0][i] = clamp::<T, IS_LN>(xs[i]);
        }
        T::Omega::block::<IS_LN>(arithmetic, scratch, out);
        for i in 0..xs.len() {
            out[i] = restore::<T, IS_LN>(xs[i], out[i]);
        }
        true
    }
}
