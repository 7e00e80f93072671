//! The parts of the complex logarithm, each as a head and a tail, with an absolute error of about ε/100.

use super::point::{Doubles, Point};
use super::tables::{ARCTANGENTS, QUARTER_TURN, ROUGH_ATAN, ROUGH_LN};
use crate::arithmetic::lanes::{Lanes, One, Patterns};
use crate::arithmetic::logarithm::Logarithm;
use crate::arithmetic::{bits::Bits, fusion::Fusion, pair::Pair, rows::Rows};
use core::f64::consts::{FRAC_PI_2, LN_2};

/// (atan t - t)/t³ in powers of t², as far as it matters for |t| ≤ 2⁻⁷.
const ATAN_SERIES: [f64; 3] = [-1.0 / 3.0, 1.0 / 5.0, -1.0 / 7.0];

/// A number of a *safe* size, between these two, can be squared without loss, and the square can be
/// divided by that of any w.
pub(super) const SAFE: [f64; 2] = [1e-120, 1e120];
/// The power of two that brings any other size into that range.
const SCALE_BITS: i32 = 640;

/// z·2^-shift, which has a safe size, and the shift. The shift is not 0 for a z
/// that is zero or not finite.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn scaled(z: Point<One<f64>>) -> (Point<One<f64>>, i32) {
    if z.has_size_between(SAFE) {
        return (z, 0);
    }
    let shift = if z.has_size_between([0.0, 1.0]) { -SCALE_BITS } else { SCALE_BITS };
    (z.scale(z.re.splat(f64::power_of_two(-shift))), shift)
}

/// |z|², for a z of a safe size.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn norm<L: Doubles>(z: Point<L>) -> Pair<L> {
    let Octant { short, long, .. } = Octant::new(z);
    let square = long * long;
    let head = short.mul_add(short, square);
    // What those two roundings lost. The inner difference is exact.
    Pair::new(head, short.mul_sub(short, head - square) + long.mul_sub(long, square))
}

/// ln(a/b·2^`shift`) + `other`, where the two nearly cancel.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn ln_ratio_plus<L: Doubles>([a, b]: [Pair<L>; 2], shift: i32, other: Pair<L>) -> L {
    let ratio = a.head / b.head;
    let remainder = (-ratio).mul_add(b.tail, a.tail - ratio.mul_sub(b.head, a.head));
    Logarithm::new(ratio, shift).plus(Pair::new(other.head, other.tail + remainder / a.head))
}

/// arg z, for a z whose imaginary part has a plus sign. Next to the real axis, its distance from 0 or
/// π keeps its relative accuracy.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn angle<L: Doubles>(z: Point<L>) -> Pair<L> {
    let Octant { short, long, quarters, direction } = Octant::new(z);
    let (node, t) = arctangent(short, long);
    let on_grid = direction.mul_add(node, quarters * QUARTER_TURN.head);
    // The first is 0 or the larger.
    let Pair { head, tail } = Pair::ordered_sum(on_grid, direction * t.head);
    let tail = tail + direction.mul_add(t.tail, quarters * QUARTER_TURN.tail);
    Pair::new(head, tail)
}

/// Ln z within 10⁻⁴, which is enough for a start, for any z of a safe size.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn rough_ln<L: Doubles>(z: Point<L>) -> Point<L> {
    let Octant { short, long, quarters, direction } = Octant::new(Point::new(z.re, z.im.abs()));
    let t = short / long;
    let angle = (direction * t).mul_add((t * t).estrin(&ROUGH_ATAN), quarters * FRAC_PI_2);
    Point::new(rough_ln_size(z.norm_sqr(), 0), angle * z.im.sign())
}

/// Likewise ln|z·2^`shift`|, from |z|².
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn rough_ln_size<L: Doubles>(norm: L, shift: i32) -> L {
    norm.exponent(2 * shift).mul_add(LN_2 / 2.0, norm.significand().estrin(&ROUGH_LN))
}

/// In the upper half-plane, arg z = `quarters`·π/2 + `direction`·atan(`short`/`long`).
struct Octant<L> {
    short: L,
    long: L,
    quarters: L,
    direction: L,
}

impl<L: Doubles> Octant<L> {
    /// Without a branch, which would be mispredicted.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(z: Point<L>) -> Self {
        let (x, y, right) = (z.re.abs(), z.im, z.re.sign());
        // 1 where the number is nearer to the real axis than to the imaginary one, and otherwise -1.
        let flat = (x - y).sign();
        let direction = flat * right;
        let quarters = (direction + right).mul_add(-0.5, 1.0);
        Self { short: x.min(y), long: x.max(y), quarters, direction }
    }
}

/// atan(`short`/`long`) = atan c + atan t, where c is the nearest node: the head of atan c, and the
/// rest.
#[cfg_attr(not(debug_assertions), inline(always))]
fn arctangent<L: Doubles>(short: L, long: L) -> (L, Pair<L>) {
    let nodes = Rows::new(&ARCTANGENTS);
    let (c, index) = (short / long).nearest_multiple(2.0 / nodes.count() as f64);
    let [head, tail] = nodes.look_up(index & (nodes.count() - 1));
    let (rise, run) = (-c.mul_sub(long, short), c.mul_add(short, long));
    let reciprocal = run.splat(1.0) / run;
    let t = rise * reciprocal;
    // The quotient's roundings would reach a small Im W up to three times as large.
    let tail = (-t.mul_sub(run, rise)).mul_add(reciprocal, tail);
    let curve = (t * t).estrin(&ATAN_SERIES);
    (head, Pair::new(t, (t * t * t).mul_add(curve, tail)))
}
