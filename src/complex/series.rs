//! Where a series is exact and no step is taken: next to the branch point, and W₀ next to 0.

use super::tables::AT_ZERO;
use crate::Branch;
use crate::arithmetic::{lanes::Arithmetic, polynomial::polynomial};
use crate::method::tables::BRANCH_POINT;
use crate::real::{tables::Tables, w::branch_point};
use num_complex::Complex64;
use num_traits::Float;

/// How far from its point each series is used. Further from -1/e, a step multiplies its rounding
/// errors by 1/|1 + W| < 3. Further from 0, they no longer swamp the real part of W₀(iy), about y².
const RADIUS: f64 = 1.0 / 32.0;
const BRANCH_POINT_ORDER: usize = 30;

/// 1 + W, if z is next to the branch point.
#[inline(always)]
pub(super) fn one_plus_w(z: Complex64, branch: Branch) -> Option<Complex64> {
    is_within(offset(z), RADIUS).then(|| sum(branch.signed(variable(z))))
}

/// W₀, if z is next to 0.
#[inline(always)]
pub(super) fn w0(z: Complex64) -> Option<Complex64> {
    is_within(z, RADIUS).then(|| z + z * z * polynomial::<f64, _>(&AT_ZERO, z))
}

/// ω(-1 + πi + `depth`), if the depth is small.
#[inline(always)]
pub(super) fn omega(depth: Complex64) -> Option<Complex64> {
    is_within(depth, RADIUS).then(|| {
        // p² = -2·(exp(depth) - 1), and this root has its cut along the ray.
        let over_depth =
            (2..=9).rev().fold(Complex64::ONE, |sum, n| sum * depth / f64::from(n) + 1.0);
        sum(Complex64::I * sqrt(depth * over_depth * 2.0, depth.im)) - 1.0
    })
}

/// 1 + W = p - p²/3 + ….
#[inline(always)]
fn sum(p: Complex64) -> Complex64 {
    p + p * p * polynomial::<f64, _>(&BRANCH_POINT[2..=BRANCH_POINT_ORDER], p)
}

/// z + 1/e.
#[inline(always)]
pub(super) fn offset(z: Complex64) -> Complex64 {
    Complex64::new(branch_point::offset(Arithmetic::Plain.lane(z.re)).round().value, z.im)
}

#[inline(always)]
pub(super) fn is_within(z: Complex64, radius: f64) -> bool {
    z.norm_sqr() < radius * radius
}

/// p = √(2e·(z + 1/e)).
#[inline(always)]
pub(super) fn variable(z: Complex64) -> Complex64 {
    sqrt(offset(z) * f64::TWO_E.head, 1.0)
}

/// The root whose imaginary part has the sign of `side`, as that of z should. Each part is accurate
/// by itself, which a polar form would not give.
#[inline(always)]
pub(super) fn sqrt(z: Complex64, side: f64) -> Complex64 {
    let long = Float::sqrt(0.5 * (Float::sqrt(z.norm_sqr()) + z.re.abs()));
    let short = 0.5 * z.im.abs() / long;
    // By index, since a branch would be mispredicted.
    let (parts, swap) = ([long, short], usize::from(z.re < 0.0));
    Complex64::new(parts[swap], parts[1 - swap].copysign(side))
}
