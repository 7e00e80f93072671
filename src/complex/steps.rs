//! Fritsch steps towards the w with w + Ln w = target.
//!
//! The target's multiple of 2πi is part of the equation, so the steps cannot settle on another
//! branch.

use super::logarithm::{angle, ln_ratio_plus, norm};
use super::point::{Doubles, Point};
use crate::arithmetic::{fusion::Fusion, lanes::Patterns, pair::Pair};

/// A step whose correction is below this leaves a fourth-order error that no longer shows.
const CONVERGED: f64 = 1.0 / 16384.0;
/// Most starting values need one step and the rest need two, so this leaves one spare.
const MOST_STEPS: usize = 3;

/// What w + Ln w must equal.
#[derive(Clone, Copy)]
pub(super) struct Target<L> {
    /// The real part if it is ω's, and |z|² if it is W's.
    pub(super) re: Pair<L>,
    pub(super) im: Pair<L>,
}

/// How to read a target's real part. Each caller passes a constant.
#[derive(Clone, Copy)]
pub(super) enum Real {
    Itself,
    /// It is ln|z·2^`shift`|, and shares one logarithm with ln|w|.
    LnOfSize {
        shift: i32,
    },
}

/// An equation and its starting value, both mirrored if need be, so that Im w has a plus sign.
#[derive(Clone, Copy)]
pub(super) struct Problem<L> {
    target: Target<L>,
    w: Point<L>,
}

impl<L: Doubles> Problem<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(target: Target<L>, start: Point<L>) -> Self {
        // An estimate on the wrong side of the axis would have a logarithm that is 2πi off.
        Self { target, w: Point::new(start.re, start.im.abs()) }
    }

    /// target - Ln w - w.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn residual(&self, real: Real) -> Point<L> {
        let Self { target, w } = *self;
        let (above, shift, gap) = match real {
            Real::Itself => (Pair::exact(w.re.splat(1.0)), 0, Pair::sum(target.re.head, -w.re)),
            Real::LnOfSize { shift } => (target.re, 2 * shift, Pair::exact(-w.re)),
        };
        let re = ln_ratio_plus([above, norm(w)], shift, gap.scale(w.re.splat(2.0))) * 0.5;
        let (angle, w) = (angle(w), w.im);
        let heads = Pair::sum(target.im.head, -angle.head);
        Point::new(re, (heads.head - w) + (heads.tail + (target.im.tail - angle.tail)))
    }

    /// The solution, from the start's `residual`. Each lane takes only the steps that it needs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn solve(&self, real: Real, residual: Point<L>) -> Point<L> {
        let (mut w, mut is_done) = step(self.w, residual);
        for _ in 1..MOST_STEPS {
            if !L::any(!is_done) {
                break;
            }
            let next = Self::new(self.target, w);
            let (stepped, has_converged) = step(next.w, next.residual(real));
            (w, is_done) = (Point::select(is_done, w, stepped), is_done | has_converged);
        }
        w
    }
}

/// The next estimate from the residual z, and the lanes in which it needs no other step.
///
/// With a = 1 + w and n = a² + z·(2w/3 + 1/6), the correction is ε = z·n/((n - z/2)·a).
#[cfg_attr(not(debug_assertions), inline(always))]
fn step<L: Doubles>(w: Point<L>, z: Point<L>) -> (Point<L>, L::Mask) {
    let a = w + 1.0;
    let n = z.mul_add(Point::new(w.re.mul_add(2.0 / 3.0, 1.0 / 6.0), w.im * (2.0 / 3.0)), a * a);
    let correction = z * n / (Point::new(z.re.mul_add(-0.5, n.re), z.im.mul_add(-0.5, n.im)) * a);
    let change = w * correction;
    (Point::new(w.re + change.re, w.im + change.im), correction.is_within(CONVERGED))
}
