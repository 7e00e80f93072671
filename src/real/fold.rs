//! Far to the left ω is nearly eˣ, so that ω(x) ≈ 2ⁿ·ω(x - n·ln 2), and the pieces repeat.
//!
//! A *fold* moves such an x into the first pieces, and scales their result back.

use super::{estimate::Estimate, tables::Tables};
use crate::arithmetic::bits::LIFT_BITS;
use crate::arithmetic::lanes::{Lanes, Patterns};
use crate::arithmetic::{fusion::Fusion, pair::Pair};
use core::f64::consts::LOG2_E;

/// n is found with so many bits after the point. The first piece has room for the error in the last.
const SPARE_BITS: u32 = 10;

/// How many factors of 2 a fold takes out of ω.
#[derive(Clone, Copy)]
pub(super) struct Fold<L> {
    /// An integer up to 0.
    pub(super) n: L,
    /// 2ⁿ, or the smallest normal float if that is larger. Both are then too small to show in a step.
    pub(super) scale: L,
}

impl<T: Tables, L: Lanes<Float = T>> Fold<L> {
    /// For an x that lies in a piece already.
    #[inline(always)]
    pub(super) fn none(lanes: L) -> Self {
        Self { n: lanes.splat(0.0), scale: lanes.splat(1.0) }
    }

    /// The one that takes a lower x to within half of ln 2 of `centre`, a multiple of ln 2.
    #[inline(always)]
    pub(super) fn towards(x: L, centre: f64) -> Self {
        // A sum with the rounder keeps a few bits after the point, which are then cut off. So n is the
        // nearest integer even under a C caller that rounds upwards, and x stays within the pieces.
        let rounder = T::rounder(1.0 / f64::from(1 << SPARE_BITS));
        let sum = x.min(x.splat(centre)).mul_add(LOG2_E, rounder + 0.5 - centre * LOG2_E);
        let n = (sum.bits() & u64::MAX << SPARE_BITS).to_float() - rounder;
        Self { n, scale: n.max(n.splat(f64::from(1 - T::BIAS))).power_of_two(0) }
    }

    /// x - n·ln 2. The head is exact, since that of ln 2 is short and the difference is below x.
    #[inline(always)]
    pub(super) fn variable(self, x: L) -> Pair<L> {
        let n = self.n;
        Pair::new(n.mul_add(-T::LN_TWO.head, x), n * n.splat(-T::LN_TWO.tail))
    }

    /// ln ω from the estimate of ln ω - n·ln 2.
    #[inline(always)]
    pub(super) fn ln_omega(self, folded: Estimate<L>) -> Estimate<L> {
        let n = self.n;
        // Exact even where the first term is the smaller, since it lies on a coarser grid.
        let heads = Pair::ordered_sum(n * n.splat(T::LN_TWO.head), folded.value.head);
        let tail = folded.value.tail + n.mul_add(T::LN_TWO.tail, heads.tail);
        Estimate::within(Pair::new(heads.head, tail), folded.error)
    }

    /// Turns the ends of an estimate of ω(`x`)/2ⁿ into those of ω. They are rounded before they are
    /// scaled, so that nothing underflows on the way to a normal float.
    #[inline(always)]
    pub(super) fn omega(self, x: L, folded: Estimate<L>) -> Estimate<L> {
        let Self { n, scale } = self;
        let is_subnormal = x.is_less(x.splat(T::LEAST_NORMAL_LN));
        if !L::any(is_subnormal) {
            return Estimate { ends: [folded.ends[0] * scale, folded.ends[1] * scale], ..folded };
        }
        // A subnormal must be rounded only once. So the smallest normal float is added to it, above
        // which floats are spaced as the subnormals are.
        let bias = L::select(is_subnormal, (-n).power_of_two(1 - T::BIAS), n.splat(0.0));
        // Exact: the head can exceed the bias, but is below twice that.
        let heads = Pair::ordered_sum(bias, folded.value.head);
        // The tail is below 2⁻¹¹ of the bias, so this covers its one more rounding.
        let error = bias.mul_add(T::epsilon() / T::nearest(4096.0), folded.error.abs());
        let biased = Estimate::within(Pair::new(heads.head, heads.tail + folded.value.tail), error);
        // Two exact factors, since 2ⁿ itself may be subnormal.
        let (lifted, drop) = (n.power_of_two(LIFT_BITS), n.splat(T::power_of_two(-LIFT_BITS)));
        let [low, high] = [biased.ends[0] - bias, biased.ends[1] - bias];
        Estimate { ends: [low * lifted * drop, high * lifted * drop], ..folded }
    }
}
