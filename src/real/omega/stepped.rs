//! `f64`: a cubic starting value for y = ln ω, its exponential w, and one Fritsch step.
//!
//! The logarithm of w is then known exactly, and the residual is x - y - w.

use super::kernel::Method;
use crate::arithmetic::{
    exponential::Exponential,
    fusion::Fusion,
    lanes::Lanes,
    pair::Pair,
    rows::{Address, Rows},
};
use crate::method::steps::kernel_correction;
use crate::real::tables::omega_double::{GRID, KEY_OFFSET, LN_OMEGA};

/// ln(1 + ε)/ε, as far as a step's ε needs.
const LN_1P: [f64; 3] = [1.0, -1.0 / 2.0, 1.0 / 3.0];

impl Method for f64 {
    /// From here on, even the tail of eˣ is a normal float.
    const OMEGA_START: f64 = -600.0;
    const STARTS_AT_ZERO: bool = false;
    /// y and eʸ.
    type Start<L: Lanes> = (L, Exponential<L>);

    #[inline(always)]
    fn locate<L: Lanes<Float = f64>, const IS_LN: bool>(x: L) -> Address<L> {
        Rows::new(&LN_OMEGA).address(GRID.index((x + KEY_OFFSET).max(x.splat(GRID.first))))
    }

    #[inline(always)]
    fn start<L: Lanes<Float = f64>>(x: L, row: &Address<L>) -> (L, Exponential<L>) {
        // ln ω within 2⁻¹⁵. In powers of x - 1, so that it has relative accuracy at its zero.
        let y = (x - 1.0).estrin(&Rows::new(&LN_OMEGA).load::<L, 4>(row));
        (y, Exponential::new(y, 0))
    }

    #[inline(always)]
    fn finish<L: Lanes<Float = f64>, const IS_LN: bool>(
        x: L,
        _: &Address<L>,
        &(y, ref exp): &(L, Exponential<L>),
    ) -> L {
        let (w, left) = (exp.pair(), Pair::sum(x, -y));
        let residual = (left.head - w.head) + (left.tail - w.tail);
        let correction = kernel_correction(w.round(), residual);
        match IS_LN {
            true => correction.mul_add(correction.horner(&LN_1P), y),
            false => w.head + w.round().mul_add(correction, w.tail),
        }
    }
}
