//! Fritsch steps at growing precision, each with a bound on its error. `docs/rounding.md` proves it.

use super::number::{Number, precision};
use crate::method::steps::fritsch_correction;

/// A step leaves an error of at most 2⁸·m³·|z/(1 + w)|⁴, where m = max(1, 1/|1 + w|).
const TRUNCATION_BITS: i64 = 8;
/// That holds while |z/(1 + w)| ≤ 2⁻⁴/m.
const VALID_BITS: i64 = 4;
/// Its roundings at precision P add at most 2⁶·m·2⁻ᴾ.
const ROUNDING_BITS: i64 = 6;
/// What a step is planned to lose of its fourfold gain, in the bound and in reading off magnitudes.
const SLACK_BITS: i64 = 32;
/// No sound start needs this many steps, at any precision.
const MOST_STEPS: u32 = 200;

/// An estimate of W that can be improved without end.
pub(super) struct Solver<N, F> {
    /// z = ln(x/w) - w at a given precision P, within 5·(1 + |w|)·2⁻ᴾ.
    residual: F,
    pub(super) w: N,
    /// The relative error of `w` is below 2^-`bits`, if that is proved. Otherwise it is expected.
    pub(super) bits: i64,
    /// log₂ m: the bits that are lost to the branch point.
    lost: i64,
    is_proved: bool,
    steps: u32,
}

impl<N: Number, F: Fn(&N, u64) -> N> Solver<N, F> {
    /// From a `start` for which both w and 1 + w have about `bits` correct bits, and at least 16.
    pub(super) fn new(residual: F, start: N, bits: i64) -> Self {
        // One bit spare, since 1 + w may still cross a power of two.
        let lost = (2 - start.affine(1.0, 1.0, 1).magnitude()).max(0);
        Self { residual, w: start, bits: bits + lost, lost, is_proved: false, steps: 0 }
    }

    /// From a `w` whose relative error is known to be below 2^-`bits`, and |1 + w| above 2^-`lost`.
    pub(super) fn proved(residual: F, w: N, bits: i64, lost: i64) -> Self {
        Self { residual, w, bits, lost, is_proved: true, steps: 0 }
    }

    /// Steps until `target` bits are proved. Only the last step works at that precision. Should the
    /// steps fail, they end with NaN.
    pub(super) fn refine(&mut self, target: i64) {
        let target = target.max(self.bits);
        while !self.is_proved || self.bits < target {
            if self.steps >= MOST_STEPS || !self.w.is_finite() {
                self.w = N::nan();
                return;
            }
            let needed = (target + 3 * self.lost + SLACK_BITS) / 4;
            if self.bits < needed && needed < target {
                self.refine(needed);
            }
            self.step(target + self.lost + ROUNDING_BITS + 1);
        }
    }

    /// W, such that both it and 1 + W have `bits` correct bits.
    pub(super) fn solve(mut self, bits: i64) -> N {
        self.refine(bits + self.lost);
        self.w
    }

    fn step(&mut self, working: i64) {
        let w = &self.w;
        let mut z = (self.residual)(w, precision(working));
        // |z/(1 + w)| < 2^size, with two bits for the magnitudes and one for the rounding in z.
        // A positive size proves nothing, however large it is.
        let size = z.magnitude().max(-working).saturating_sub(w.affine(1.0, 1.0, 1).magnitude());
        let size = size.clamp(-working, 0) + 3;
        // The correction is that small, and needs that many bits fewer.
        let short = precision(working + size.min(0) + ROUNDING_BITS);
        z.set_precision(short);
        let mut correction =
            fritsch_correction(w, z, |w, m, n| w.affine(m, n, short), N::times_plus);
        correction.set_precision(precision(working));
        self.w = correction.times_plus(w, w);
        (self.is_proved, self.steps) = (true, self.steps + 1);

        let truncation = TRUNCATION_BITS + 3 * self.lost + 4 * size;
        let rounding = ROUNDING_BITS + self.lost - working;
        let is_valid = size + self.lost + VALID_BITS <= 0;
        self.bits = if is_valid { -truncation.max(rounding) - 1 } else { 0 };
    }
}

#[test]
fn steps_that_meet_nan_or_never_converge_end_with_nan() {
    use rug::Float;
    for offset in [f64::NAN, 0.5] {
        let residual = |_: &Float, precision| Float::with_val_64(precision, offset);
        assert!(Solver::new(residual, Float::with_val(64, 1), 48).solve(1000).is_nan());
    }
}
