//! ω or ln ω of a slice: its regions, and the choice among them for a block.

use super::{Omega, kernel::Located, series};
use crate::arithmetic::lanes::{Lanes, Packed, Patterns};
use crate::driver::block::{Block, Region, Set};
use crate::{RealLambertW, driver::Kernel, real::piece::Precision};

/// Scalar calls for one argument in so many cost less than a fold for all of them.
const RARE: usize = 64;

impl<T: Precision + RealLambertW, const IS_LN: bool> Kernel<T> for Omega<IS_LN> {
    type Float = T;
    const IS_LONG: bool = false;

    #[inline(always)]
    fn scalar(&self, x: T) -> T {
        if IS_LN { x.ln_wright_omega() } else { x.wright_omega() }
    }

    #[inline(always)]
    fn block<L: Packed<Float = T>>(&self, mut block: Block<L, T>) -> Option<Set> {
        let length = block.xs.len();
        if let Some(left) = block.solve(InPieces::<IS_LN, false>, length / RARE) {
            Some(left)
        } else if let Some(left) = block.solve(InPieces::<IS_LN, true>, length / 2) {
            Some(left)
        } else {
            block.solve(Large::<IS_LN>, length)
        }
    }
}

/// The arguments that lie in the pieces, and if they `MAY_BE_LOW` all below them too.
#[derive(Clone, Copy)]
struct InPieces<const IS_LN: bool, const MAY_BE_LOW: bool>;

impl<T: Precision, L: Lanes<Float = T>, const IS_LN: bool, const MAY_BE_LOW: bool> Region<L>
    for InPieces<IS_LN, MAY_BE_LOW>
{
    type Located = Located<L, IS_LN, MAY_BE_LOW>;
    type Started = T::Start<L>;

    #[inline(always)]
    fn contains(self, x: L) -> L::Mask {
        let pieces = Omega::<IS_LN>::pieces::<T>();
        if MAY_BE_LOW { x.is_between([f64::NEG_INFINITY, pieces.end]) } else { pieces.holds(x) }
    }

    #[inline(always)]
    fn locate(self, x: L) -> Self::Located {
        Located::new(x)
    }

    #[inline(always)]
    fn start(self, located: &Self::Located) -> T::Start<L> {
        located.start()
    }

    #[inline(always)]
    fn finish(self, located: &Self::Located, start: &T::Start<L>) -> (L, L::Mask) {
        let (end, is_certain) = located.estimate(start).round();
        (located.result(end), is_certain)
    }
}

/// The finite arguments beyond the pieces.
#[derive(Clone, Copy)]
struct Large<const IS_LN: bool>;

impl<T: Precision, L: Lanes<Float = T>, const IS_LN: bool> Region<L> for Large<IS_LN> {
    type Located = L;
    type Started = ();

    #[inline(always)]
    fn contains(self, x: L) -> L::Mask {
        x.is_between([Omega::<IS_LN>::pieces::<T>().end, T::max_value().into()])
    }

    #[inline(always)]
    fn locate(self, x: L) -> L {
        x
    }

    #[inline(always)]
    fn start(self, _: &L) {}

    #[inline(always)]
    fn finish(self, &x: &L, _: &()) -> (L, L::Mask) {
        series::large::<L, IS_LN>(x).round()
    }
}
