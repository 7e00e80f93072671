//! Complex W and ω for the driver of slices.

use super::{omega::Omega, w::Wk};
use crate::arithmetic::lanes::Packed;
use crate::driver::block::{Block, Set};
use crate::driver::{self, Kernel};
use crate::{ComplexLambertW, PrimitiveFloat};
use num_complex::Complex;

/// As [`driver::map`].
#[inline(always)]
pub(crate) fn wk<T: PrimitiveFloat>(zs: Option<&[Complex<T>]>, k: i64, out: &mut [Complex<T>]) {
    driver::map(Wk(k), zs, out);
}

#[inline(always)]
pub(crate) fn omega<T: PrimitiveFloat>(zs: Option<&[Complex<T>]>, out: &mut [Complex<T>]) {
    driver::map(Omega, zs, out);
}

/// Vectors pay as long as one argument in so many lies in their region.
const FEW: usize = 4;

impl<T: PrimitiveFloat> Kernel<Complex<T>> for Wk {
    type Float = f64;
    const IS_LONG: bool = true;

    #[inline(always)]
    fn scalar(&self, z: Complex<T>) -> Complex<T> {
        z.lambert_wk(self.0)
    }

    #[inline(always)]
    fn block<L: Packed<Float = f64>>(&self, mut block: Block<L, Complex<T>>) -> Option<Set> {
        block.solve(*self, block.xs.len() - block.xs.len() / FEW)
    }
}

impl<T: PrimitiveFloat> Kernel<Complex<T>> for Omega {
    type Float = f64;
    const IS_LONG: bool = true;

    #[inline(always)]
    fn scalar(&self, z: Complex<T>) -> Complex<T> {
        z.wright_omega()
    }

    #[inline(always)]
    fn block<L: Packed<Float = f64>>(&self, mut block: Block<L, Complex<T>>) -> Option<Set> {
        block.solve(*self, block.xs.len() - block.xs.len() / FEW)
    }
}
