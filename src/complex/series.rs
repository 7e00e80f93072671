//! Where a series is exact and no step is taken: next to the branch point, and W₀ next to 0.

use super::point::{Doubles, Point};
use super::tables::AT_ZERO;
use crate::Branch;
use crate::arithmetic::{exponential::INVERSE_FACTORIALS, lanes::Patterns};
use crate::method::tables::BRANCH_POINT;
use crate::real::{tables::Tables, w::branch_point};

/// How far from its point each series is used. Further from -1/e, a step multiplies its rounding
/// errors by 1/|1 + W| < 3. Further from 0, they no longer swamp the real part of W₀(iy), about y².
pub(super) const RADIUS: f64 = 1.0 / 32.0;
const BRANCH_POINT_ORDER: usize = 30;
/// Terms of (eᵈ - 1)/d = 1 + d/2! + … that matter within that radius.
const EXP_TERMS: usize = 9;

/// 1 + W next to the branch point.
#[inline(always)]
pub(super) fn one_plus_w<L: Doubles>(z: Point<L>, branch: Branch) -> Point<L> {
    sum(branch.signed(variable(offset(z))))
}

/// W₀ next to 0.
#[inline(always)]
pub(super) fn w0<L: Doubles>(z: Point<L>) -> Point<L> {
    plus_square_times(z, &AT_ZERO)
}

/// ω(-1 + πi + `depth`), for a small depth.
#[inline(always)]
pub(super) fn omega<L: Doubles>(depth: Point<L>) -> Point<L> {
    // p² = -2·(exp(depth) - 1), and this root has its cut along the ray.
    let square =
        (depth * depth.polynomial(&INVERSE_FACTORIALS[1..=EXP_TERMS])).scale(depth.re.splat(2.0));
    let root = square.sqrt(depth.im.sign());
    sum(Point::new(-root.im, root.re)) + -1.0
}

/// 1 + W = p - p²/3 + ….
#[inline(always)]
fn sum<L: Doubles>(p: Point<L>) -> Point<L> {
    plus_square_times(p, &BRANCH_POINT[2..=BRANCH_POINT_ORDER])
}

/// x + x²·Σ `coefficients[n]`·xⁿ. The large term comes last, so that it is rounded once.
#[inline(always)]
fn plus_square_times<L: Doubles>(x: Point<L>, coefficients: &[f64]) -> Point<L> {
    let rest = x * x * x.polynomial(coefficients);
    Point::new(x.re + rest.re, x.im + rest.im)
}

/// z + 1/e.
#[inline(always)]
pub(super) fn offset<L: Doubles>(z: Point<L>) -> Point<L> {
    Point::new(branch_point::offset(z.re).round(), z.im)
}

/// p = √(2e·`offset`).
#[inline(always)]
pub(super) fn variable<L: Doubles>(offset: Point<L>) -> Point<L> {
    offset.scale(offset.re.splat(f64::TWO_E.head)).sqrt(offset.re.splat(1.0))
}
