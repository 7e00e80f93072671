//! W next to -1/e, where a step would divide the error of its residual by the small 1 + W.
//!
//! In p = ±√(2e·(x + 1/e)), with the sign of 1 + W, it is a short series:
//!
//! ```text
//! W = -1 + p - p²/3 + p³·curve(p).
//! ```
//!
//! p and p² are known as pairs, so the first three terms are nearly exact, and the error goes as p³.
//! `tools/pieces/branch_point.py` follows these operations to prove the bound.

use super::branches::RealBranch;
use crate::arithmetic::lanes::{Lanes, One};
use crate::arithmetic::{bits::LIFT_BITS, fusion::Fusion, pair::Pair};
use crate::real::estimate::Estimate;
use crate::real::tables::Tables;

/// x + 1/e for an x within a factor of two of -1/e, where the sum of the heads is exact.
#[inline(always)]
pub(crate) fn offset<L: Lanes<Float: Tables>>(x: L) -> Pair<L> {
    let inv_e = L::Float::INV_E.like(x);
    Pair::new(x + inv_e.head, inv_e.tail)
}

/// The variable of the series, and its square.
pub(in crate::real) struct Root<L> {
    p: Pair<L>,
    square: Pair<L>,
}

impl<T: Tables, L: Lanes<Float = T>> Root<L> {
    #[inline(always)]
    pub(in crate::real) fn new<B: RealBranch>(x: L) -> Self {
        Self::of_square::<B>(T::TWO_E.like(x) * offset(x))
    }

    #[inline(always)]
    fn of_square<B: RealBranch>(square: Pair<L>) -> Self {
        // One Newton step gives the root its tail.
        let root = square.round().sqrt();
        let tail = root.remainder(root, square) / (root + root);
        Self { p: B::BRANCH.signed(Pair::new(root, tail)), square }
    }

    #[inline(always)]
    pub(in crate::real) fn estimate<B: RealBranch>(&self) -> Estimate<L> {
        let (&Self { p, square }, series) = (self, B::tables::<T>().series);
        let (one, third) = (p.head.splat(1.0), -T::THIRD.like(p.head));
        // -1 - p²/3.
        let even = third.head.line(square.head, -one);
        let even_tail = even.tail + third.head.mul_add(square.tail, third.tail * square.head);
        let heads = Pair::ordered_sum(even.head, p.head);
        let cube = square.round() * p.head;
        let tail = cube.mul_add(p.head.estrin(series.curve), even_tail + heads.tail + p.tail);
        let error = cube.mul_add(series.bound[1], series.bound[0]);
        Estimate::around(Pair::new(heads.head, tail), [error, one])
    }
}

/// 1 + W with its relative accuracy, where p² = `factor`·`small`.
#[inline(always)]
pub(super) fn one_plus_w<T: Tables, B: RealBranch>(
    factor: Pair<One<T>>,
    small: Pair<One<T>>,
) -> Pair<One<T>> {
    // Lifted, so that a subnormal loses nothing in the products.
    let lifted = small.normalise().scale(small.head.splat(T::power_of_two(LIFT_BITS)));
    if lifted.head.value <= T::zero() {
        return Pair::exact(small.head.splat(0.0));
    }
    let root = Root::of_square::<B>(factor.normalise() * lifted);
    let p = root.p.scale(small.head.splat(T::power_of_two(-LIFT_BITS / 2)));
    let rest = p.head.mul_add(p.head.estrin(B::tables::<T>().series.curve), -T::THIRD.head);
    Pair::new(p.head, (p.head * p.head).mul_add(rest, p.tail))
}
