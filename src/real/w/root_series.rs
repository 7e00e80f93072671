//! W next to the branch point, where a series is exact and no step is taken.

use super::estimate::Estimate;
use crate::Branch;
use crate::arithmetic::{
    bits::LIFT_BITS,
    fusion::Arithmetic,
    pair::Pair,
    polynomial::{constant, polynomial},
};
use crate::method::tables::BRANCH_POINT;
use crate::real::precision::Precision;

/// The series is exact up to here, where |p| = 0.104. That is just past the start of the pieces.
pub(super) const SERIES_END: f64 = -11_990.0 / 32_768.0;

/// x + 1/e for an x within a factor of two of -1/e, where the sum of the heads is exact.
#[inline(always)]
pub(crate) fn offset<T: Precision>(x: T) -> Pair<T> {
    Pair::new(x + T::INV_E.head, T::INV_E.tail)
}

/// W of an x below [`SERIES_END`].
#[inline(always)]
pub(super) fn estimate<T: Precision>(arithmetic: Arithmetic, x: T, branch: Branch) -> Estimate<T> {
    /// In units of ε·p², for the roundings of the terms after p. `docs/rounding.md` counts them.
    const CURVE_ERROR: f64 = 2.0;
    /// In units of ε, for the error of p itself.
    const ROOT_ERROR: f64 = 1.0 / 512.0;
    let sum = one_plus_w(arithmetic, offset(x), branch);
    let error = sum.head * sum.head * constant(CURVE_ERROR) + constant(ROOT_ERROR);
    Estimate::around(arithmetic, sum + -T::one(), error, T::epsilon())
}

/// 1 + W(-1/e + `offset`) = p - p²/3 + …, in p = ±√(2e·`offset`), for 0 < |p| ≤ 0.104.
#[inline(always)]
pub(super) fn one_plus_w<T: Precision>(
    arithmetic: Arithmetic,
    offset: Pair<T>,
    branch: Branch,
) -> Pair<T> {
    // Lifted, so that a subnormal offset loses nothing in the products.
    let square = arithmetic.pair_product(T::TWO_E, offset.scale(T::power_of_two(LIFT_BITS)));
    let root = square.round().sqrt();
    let root_error = arithmetic.remainder(square, root, root) / (root + root);
    let lower = T::power_of_two(-LIFT_BITS / 2);
    let p = Pair::new(root, root_error).scale(branch.signed(lower));
    let rest = polynomial::<T, T>(&BRANCH_POINT[2..=T::SERIES_ORDER], p.head);
    Pair::new(p.head, arithmetic.mul_add(p.head * p.head, rest, p.tail))
}
