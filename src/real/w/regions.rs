//! W of a slice: its regions, and the choice among them for a block.

use super::{branch_point, branches::RealBranch};
use crate::arithmetic::lanes::{Lanes, Packed, Patterns};
use crate::arithmetic::{pair::Pair, rows::Address};
use crate::driver::block::{Block, Region, Set};
use crate::real::piece::{Argument, Form, Precision};
use crate::{LambertW, driver::Kernel};
use core::marker::PhantomData;

/// Scalar calls for one argument in so many cost less than a logarithm for all of them.
const RARE: usize = 16;

impl<T: Precision + LambertW, B: RealBranch> Kernel<T> for B {
    type Float = T;
    const IS_LONG: bool = false;

    #[inline(always)]
    fn scalar(&self, x: T) -> T {
        x.lambert_w(B::BRANCH)
    }

    /// Near pieces are the cheapest, so they are tried first, and again if nothing else suits.
    #[inline(always)]
    fn block<L: Packed<Float = T>>(&self, mut block: Block<L, T>) -> Option<Set> {
        let (pieces, length) = (B::pieces::<T>(), block.xs.len());
        if let Some(left) = block.solve(Near::<B>(PhantomData), length / RARE) {
            Some(left)
        } else if block.has_more(pieces.far, length / RARE) {
            block.solve(NearOrFar::<B>(PhantomData), length)
        } else if block.has_more(pieces.series, length / 2) {
            block.solve(BranchPoint::<B>(PhantomData), length)
        } else {
            block.solve(Near::<B>(PhantomData), length)
        }
    }
}

/// The near pieces, which need no logarithm of x.
#[derive(Clone, Copy)]
struct Near<B>(PhantomData<B>);

impl<T: Precision, L: Lanes<Float = T>, B: RealBranch> Region<L> for Near<B> {
    type Located = (Address<L>, L);
    type Started = T::Start<L>;

    #[inline(always)]
    fn contains(self, x: L) -> L::Mask {
        B::pieces::<T>().is_near(x)
    }

    #[inline(always)]
    fn locate(self, x: L) -> Self::Located {
        (B::pieces::<T>().near_row(x), x)
    }

    #[inline(always)]
    fn start(self, &(row, x): &Self::Located) -> T::Start<L> {
        T::start(B::pieces().rows, &Argument::near(row, x))
    }

    #[inline(always)]
    fn finish(self, &(row, x): &Self::Located, start: &T::Start<L>) -> (L, L::Mask) {
        T::finish(B::pieces().rows, &Argument::near(row, x), start).round()
    }
}

/// All the pieces. Each lane is located both ways, and keeps the one that it needs.
#[derive(Clone, Copy)]
struct NearOrFar<B>(PhantomData<B>);

impl<T: Precision, L: Lanes<Float = T>, B: RealBranch> Region<L> for NearOrFar<B> {
    type Located = (Address<L>, L::Mask, Pair<L>);
    type Started = T::Start<L>;

    #[inline(always)]
    fn contains(self, x: L) -> L::Mask {
        x.is_between([B::pieces::<T>().series[1], B::pieces::<T>().far[1]])
    }

    #[inline(always)]
    fn locate(self, x: L) -> Self::Located {
        let pieces = B::pieces::<T>();
        let (is_near, far) = (pieces.is_near(x), Argument::far(pieces.far_row(x, 0), x, 0));
        let row = Address::select(is_near, pieces.near_row(x), far.row);
        (row, is_near, Pair::select(is_near, Pair::exact(x), far.variable))
    }

    #[inline(always)]
    fn start(self, &(row, is_near, variable): &Self::Located) -> T::Start<L> {
        T::start(B::pieces().rows, &Argument::of_w(row, Form::NearOrFar(is_near), variable))
    }

    #[inline(always)]
    fn finish(
        self,
        &(row, is_near, variable): &Self::Located,
        start: &T::Start<L>,
    ) -> (L, L::Mask) {
        let x = Argument::of_w(row, Form::NearOrFar(is_near), variable);
        T::finish(B::pieces().rows, &x, start).round()
    }
}

/// The stretch next to -1/e, which has no rows.
#[derive(Clone, Copy)]
struct BranchPoint<B>(PhantomData<B>);

impl<T: Precision, L: Lanes<Float = T>, B: RealBranch> Region<L> for BranchPoint<B> {
    type Located = L;
    type Started = branch_point::Root<L>;

    #[inline(always)]
    fn contains(self, x: L) -> L::Mask {
        x.is_between(B::pieces::<T>().series)
    }

    #[inline(always)]
    fn locate(self, x: L) -> L {
        x
    }

    #[inline(always)]
    fn start(self, &x: &L) -> Self::Started {
        branch_point::Root::new::<B>(x)
    }

    #[inline(always)]
    fn finish(self, _: &L, root: &Self::Started) -> (L, L::Mask) {
        root.estimate::<B>().round()
    }
}
