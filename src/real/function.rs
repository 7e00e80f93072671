//! W, ω and ln ω as functions of slices.

use super::{equation::Equation, piece::Precision};
use crate::RealLambertW;
use crate::arithmetic::lanes::Packed;
use crate::driver::Kernel;
use crate::driver::block::{Block, Set};
use core::marker::PhantomData;

/// A real function that has slices. Each is a type, so that a program compiles only those that it
/// calls.
pub(crate) trait Function {
    const EQUATION: Equation;

    /// As [`Kernel::block`].
    fn block<T: Precision, L: Packed<Float = T>>(block: Block<L, T>) -> Option<Set>;
}

/// That function for the driver of slices.
pub(super) struct OfReals<F>(pub(super) PhantomData<F>);

impl<T: Precision + RealLambertW, F: Function> Kernel<T> for OfReals<F> {
    type Float = T;
    const IS_LONG: bool = false;

    #[inline(always)]
    fn scalar(&self, x: T) -> T {
        F::EQUATION.solve(x)
    }

    #[inline(always)]
    fn block<L: Packed<Float = T>>(&self, block: Block<L, T>) -> Option<Set> {
        F::block(block)
    }
}
