//! Starting values for the w with w + Ln w = target, where Im w has a plus sign.
//!
//! A start is computed only if some lane needs it.

use super::logarithm::rough_ln;
use super::point::{Doubles, Point};
use super::series::{offset, variable};
use super::tables::{OUTER_FIT, PRINCIPAL_FIT, STRIP_FIT};
use crate::method::tables::ASYMPTOTIC;
use core::f64::consts::PI;

/// Three fits bridge the gap between the two series: for W₀ while |z + 1/e| is below this,
const PRINCIPAL_RADIUS: f64 = 8.0;
/// then while ln|z| is below this,
const STRIP_END: f64 = 24.0;
/// and for the other branches while |1 + target - πi| is below this.
const OUTER_RADIUS: f64 = 16.0;

/// For W₀(z), whose target is Ln z.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn principal<L: Doubles>(z: Point<L>, target: Point<L>) -> Point<L> {
    let is_near = offset(z).is_within(PRINCIPAL_RADIUS);
    let is_far = target.re.splat(STRIP_END).is_less(target.re);
    let mut w = z;
    if L::any(is_near) {
        w = z * variable(offset(z).only(is_near, 1.0)).rational(PRINCIPAL_FIT);
    }
    if L::any(!(is_near | is_far)) {
        w = Point::select(is_near, w, target.only(!(is_near | is_far), 3.0).rational(STRIP_FIT));
    }
    if L::any(is_far) {
        let a = target.only(is_far, STRIP_END);
        w = Point::select(is_far, asymptotic(a, rough_ln(a)), w);
    }
    w
}

/// For any other branch.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn outer<L: Doubles>(target: Point<L>) -> Point<L> {
    // This is w + Ln(-w). It is real where W₋₁ is, and so is the start that it gives.
    let a = Point::new(target.re, target.im - PI);
    let is_near = (a + 1.0).is_within(OUTER_RADIUS);
    let mut w = a;
    if L::any(is_near) {
        w = (-(a + 1.0)).only(is_near, 1.0).sqrt(a.re.splat(-1.0)).rational(OUTER_FIT);
    }
    if L::any(!is_near) {
        let a = a.only(!is_near, -OUTER_RADIUS);
        w = Point::select(is_near, w, asymptotic(a, rough_ln(-a)));
    }
    w
}

/// The asymptotic series a - b + b/a + …, up to 1/a³.
#[cfg_attr(not(debug_assertions), inline(always))]
fn asymptotic<L: Doubles>(a: Point<L>, b: Point<L>) -> Point<L> {
    let reciprocal = Point::new(a.re, -a.im).scale(a.re.splat(1.0) / a.norm_sqr());
    let terms = b.polynomial(ASYMPTOTIC[2]).mul_add(reciprocal, b.polynomial(ASYMPTOTIC[1]));
    (b * reciprocal).mul_add(terms * reciprocal + 1.0, a - b)
}

/// The same series for a large `target`, to start `rug::Complex` beyond the range of `f64`.
#[cfg(feature = "rug")]
pub(crate) fn far_out(target: num_complex::Complex64) -> num_complex::Complex64 {
    let a = Point::plain(target);
    asymptotic(a, rough_ln(a)).value()
}
