//! `f32`: a quintic on each piece, and no step.

use super::kernel::Method;
use crate::arithmetic::fusion::Fusion;
use crate::arithmetic::lanes::{Lanes, Patterns, Word};
use crate::arithmetic::rows::{Address, Rows};
use crate::real::tables::omega_single::{GRID, LN_OMEGA, OMEGA, SCALE, START, STEP};

impl Method for f32 {
    const OMEGA_START: f64 = START;
    const STARTS_AT_ZERO: bool = true;
    type Start<L: Lanes> = ();

    #[inline(always)]
    fn locate<L: Lanes<Float = f32>, const IS_LN: bool>(x: L) -> Address<L> {
        // Below the grid, the pieces are evenly spaced, `STEP` apart. The last of those lies around
        // the start of the grid.
        let even = x.nearest_multiple(STEP).1 - ((GRID.first / STEP) as u64 + 1);
        let from_grid = Word::select(GRID.holds(x), GRID.index(x), even);
        rows::<IS_LN>().address(from_grid + (rows::<IS_LN>().count() - GRID.count))
    }

    #[inline(always)]
    fn start<L: Lanes<Float = f32>>(_: L, _: &Address<L>) {}

    /// The terms are added from the smallest up, so that only the last roundings show.
    #[inline(always)]
    fn finish<L: Lanes<Float = f32>, const IS_LN: bool>(x: L, row: &Address<L>, _: &()) -> L {
        let [centre, head, tail, slope, curve @ ..] = rows::<IS_LN>().load::<L, 8>(row);
        let t = x - centre;
        let sum = head + slope.mul_add(t, (t * t).mul_add(t.estrin(&curve), tail));
        if IS_LN { sum } else { sum * SCALE.recip() }
    }
}

#[inline(always)]
fn rows<const IS_LN: bool>() -> Rows<f32> {
    if IS_LN { Rows::new(&LN_OMEGA) } else { Rows::new(&OMEGA) }
}
