//! Starting values in the upper half-plane, and W itself next to the branch point.

use super::tables::{OUTER_FIT, PRINCIPAL_FIT};
use super::{half_plane::Upper, logarithm::Scaled};
use crate::Branch;
use crate::arithmetic::fusion::Arithmetic;
use crate::arithmetic::polynomial::{polynomial, rational};
use crate::method::{series::asymptotic_sum, tables::BRANCH_POINT};
use crate::real::{tables::Tables, w::root_series};
use core::f64::consts::PI;
use num_complex::Complex64;
use num_traits::Float;

/// Within this distance of -1/e, the series of [`EXACT_ORDER`] is W. A step would multiply the
/// rounding errors of a small imaginary part by 1/|1 + W|, which is 3 at the border.
const EXACT_RADIUS: f64 = 1.0 / 32.0;
const EXACT_ORDER: usize = 30;
/// Two fits bridge the gap between the two series: for W₀ while |z + 1/e| is below this,
const PRINCIPAL_RADIUS: f64 = 8.0;
/// and for the other branches while |1 + Ln z + (2k ∓ 1)·πi| is below this.
const OUTER_RADIUS: f64 = 16.0;
const ASYMPTOTIC_ORDER: usize = 3;

/// W, if z is so near to the branch point that no step is needed.
#[inline(always)]
pub(super) fn exact(z: Complex64, branch: Branch) -> Option<Complex64> {
    let series = &BRANCH_POINT[..=EXACT_ORDER];
    is_within(offset(z), EXACT_RADIUS)
        .then(|| polynomial::<f64, _>(series, branch.signed(series_variable(z))))
}

/// A starting value for the w with w + Ln w = `target`, which is Ln z + 2πik.
#[inline(always)]
pub(super) fn estimate(
    arithmetic: Arithmetic,
    z: Complex64,
    k: Upper,
    target: Complex64,
) -> Complex64 {
    if k.0 != 0 {
        // This is w + Ln(-w). It is real where W₋₁ is, and so is the start that it gives.
        let a = target - Complex64::new(0.0, PI * k.side());
        match is_within(a + 1.0, OUTER_RADIUS) {
            true => rational::<f64, _>(OUTER_FIT, sqrt(-a - 1.0, -k.side())),
            false => asymptotic(arithmetic, a, -1.0),
        }
    } else if is_within(offset(z), PRINCIPAL_RADIUS) {
        z * rational::<f64, _>(PRINCIPAL_FIT, series_variable(z))
    } else {
        asymptotic(arithmetic, target, 1.0)
    }
}

/// The asymptotic series for the w with w + Ln(`sign`·w) = a.
#[inline(always)]
pub(crate) fn asymptotic(arithmetic: Arithmetic, a: Complex64, sign: f64) -> Complex64 {
    asymptotic_sum::<f64, _>(a, Scaled::safe(a * sign).rough_ln(arithmetic), ASYMPTOTIC_ORDER)
}

/// z + 1/e.
#[inline(always)]
pub(super) fn offset(z: Complex64) -> Complex64 {
    Complex64::new(root_series::offset(z.re).round(), z.im)
}

#[inline(always)]
fn is_within(z: Complex64, radius: f64) -> bool {
    z.norm_sqr() < radius * radius
}

/// p = √(2e·(z + 1/e)).
#[inline(always)]
fn series_variable(z: Complex64) -> Complex64 {
    sqrt(offset(z) * f64::TWO_E.head, 1.0)
}

/// The root whose imaginary part has the sign of `side`, as that of z should. Each part is accurate
/// by itself, which a polar form would not give.
#[inline(always)]
fn sqrt(z: Complex64, side: f64) -> Complex64 {
    let long = Float::sqrt(0.5 * (Float::sqrt(z.norm_sqr()) + z.re.abs()));
    let short = 0.5 * z.im.abs() / long;
    // By index, since a branch would be mispredicted.
    let (parts, swap) = ([long, short], usize::from(z.re < 0.0));
    Complex64::new(parts[swap], parts[1 - swap].copysign(side))
}
