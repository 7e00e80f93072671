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
pub(super) struct Target<L, R> {
    pub(super) re: R,
    pub(super) im: Pair<L>,
}

/// The real part of a target.
pub(super) trait RealPart<L>: Copy {
    /// Twice what is left of it after ln|w| + Re w.
    fn twice_residual(self, w: Point<L>) -> L;
}

/// Re z, which is that of ω.
#[derive(Clone, Copy)]
pub(super) struct Itself<L>(pub(super) L);

impl<L: Doubles> RealPart<L> for Itself<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn twice_residual(self, w: Point<L>) -> L {
        let gap = Pair::sum(self.0, -w.re).scale(w.re.splat(2.0));
        ln_ratio_plus([Pair::exact(w.re.splat(1.0)), norm(w)], 0, gap)
    }
}

/// ln|z·2^`shift`|, which is that of W. It is held as |z|², to share one logarithm with ln|w|.
#[derive(Clone, Copy)]
pub(super) struct LnOfSize<L, S> {
    pub(super) norm: Pair<L>,
    pub(super) shift: S,
}

/// A shift of 0, which the compiler still knows after a block has stored it.
#[derive(Clone, Copy)]
pub(super) struct Unscaled;

impl From<Unscaled> for i32 {
    #[inline(always)]
    fn from(_: Unscaled) -> Self {
        0
    }
}

impl<L: Doubles, S: Copy + Into<i32>> RealPart<L> for LnOfSize<L, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn twice_residual(self, w: Point<L>) -> L {
        let gap = Pair::exact(-w.re).scale(w.re.splat(2.0));
        ln_ratio_plus([self.norm, norm(w)], 2 * self.shift.into(), gap)
    }
}

/// An equation and its starting value, both mirrored if need be, so that Im w has a plus sign.
#[derive(Clone, Copy)]
pub(super) struct Problem<L, R> {
    target: Target<L, R>,
    w: Point<L>,
}

impl<L: Doubles, R: RealPart<L>> Problem<L, R> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(target: Target<L, R>, start: Point<L>) -> Self {
        // An estimate on the wrong side of the axis would have a logarithm that is 2πi off.
        Self { target, w: Point::new(start.re, start.im.abs()) }
    }

    /// target - Ln w - w.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn residual(&self) -> Point<L> {
        let Self { target, w } = *self;
        let re = target.re.twice_residual(w) * 0.5;
        let (angle, w) = (angle(w), w.im);
        let heads = Pair::sum(target.im.head, -angle.head);
        Point::new(re, (heads.head - w) + (heads.tail + (target.im.tail - angle.tail)))
    }

    /// The solution, from the start's `residual`. Each lane takes only the steps that it needs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn solve(&self, residual: Point<L>) -> Point<L> {
        let (mut w, mut is_done) = step(self.w, residual);
        for _ in 1..MOST_STEPS {
            if !L::any(!is_done) {
                break;
            }
            let next = Self::new(self.target, w);
            let (stepped, has_converged) = step(next.w, next.residual());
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
