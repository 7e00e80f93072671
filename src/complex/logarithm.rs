//! The complex logarithm in two parts, with an absolute error of about ε/100.

use super::tables::{ARCTANGENTS, QUARTER_TURN, ROUGH_ATAN};
use crate::arithmetic::lanes::{Arithmetic, One, Patterns};
use crate::arithmetic::logarithm::{self, Logarithm};
use crate::arithmetic::{bits::Bits, fusion::Fusion, pair::Pair};
use core::f64::consts::{FRAC_PI_2, LN_2};
use num_complex::{Complex, Complex64};

/// (atan t - t)/t³ in powers of t², as far as it matters for |t| ≤ 2⁻⁷.
const ATAN_SERIES: [f64; 3] = [-1.0 / 3.0, 1.0 / 5.0, -1.0 / 7.0];

/// Parts from 1/`SAFE` to `SAFE` can be squared without loss.
const SAFE: f64 = 1e140;
/// The power of two that brings any other size into that range.
const SCALE_BITS: i32 = 640;

/// A nonzero number z·2^`shift`, where z has a safe size.
#[derive(Clone, Copy)]
pub(super) struct Scaled {
    z: Complex64,
    shift: i32,
}

impl Scaled {
    #[inline(always)]
    pub(super) fn new(z: Complex64) -> Self {
        if (1.0 / SAFE..SAFE).contains(&z.l1_norm()) {
            return Self::safe(z);
        }
        let shift = if z.l1_norm() < 1.0 { -SCALE_BITS } else { SCALE_BITS };
        Self { z: z * f64::power_of_two(-shift), shift }
    }

    /// For a z whose size is known to be safe.
    #[inline(always)]
    pub(super) fn safe(z: Complex64) -> Self {
        Self { z, shift: 0 }
    }

    /// `dividend`/`self`, for a dividend of moderate size.
    #[inline(always)]
    pub(super) fn divide(self, dividend: Complex64) -> Complex64 {
        dividend / self.z * f64::power_of_two(-self.shift)
    }

    /// The logarithm. Next to the real axis, the angle's distance from 0 or ±π keeps its relative
    /// accuracy.
    #[inline(always)]
    pub(super) fn ln(self, arithmetic: Arithmetic) -> Complex<Pair<f64>> {
        let Self { z, shift } = self;
        let (x, y, norm) = (arithmetic.lane(z.re), arithmetic.lane(z.im), z.norm_sqr());
        let squares = (x.product(x) + y.product(y)).value();
        let norm_error = (squares.head - norm) + squares.tail;
        let ln_norm = Logarithm::new(arithmetic.lane(norm), 2 * shift).pair().value();
        let re = Pair::new(ln_norm.head, ln_norm.tail + norm_error / norm).scale(0.5);

        let Octant { short, long, quarters, direction } = Octant::new(arithmetic, z);
        let (node, t) = arctangent(short, long);
        let on_grid = direction.mul_add(node, quarters * QUARTER_TURN.head);
        let Pair { head, tail } = Pair::sum(on_grid, direction * t.head);
        let tail = tail + direction.mul_add(t.tail, quarters * QUARTER_TURN.tail);
        Complex::new(re, Pair::new(head, tail).value())
    }

    /// The logarithm within 2·10⁻⁵, by a shorter chain of operations.
    #[inline(always)]
    pub(super) fn rough_ln(self, arithmetic: Arithmetic) -> Complex64 {
        let ln_norm = logarithm::rough(arithmetic.lane(self.z.norm_sqr()));
        let Octant { short, long, quarters, direction } = Octant::new(arithmetic, self.z);
        let t = short / long;
        Complex64::new(
            ln_norm.mul_add(0.5, f64::from(self.shift) * LN_2).value,
            (direction * t).mul_add((t * t).estrin(&ROUGH_ATAN), quarters * FRAC_PI_2).value,
        )
    }
}

/// arg z = `quarters`·π/2 + `direction`·atan(`short`/`long`).
struct Octant {
    short: One<f64>,
    long: One<f64>,
    quarters: One<f64>,
    direction: One<f64>,
}

impl Octant {
    /// By table, since a branch would be mispredicted.
    #[inline(always)]
    fn new(arithmetic: Arithmetic, z: Complex64) -> Self {
        const UPPER: [(f64, f64); 4] = [(0.0, 1.0), (1.0, -1.0), (2.0, -1.0), (1.0, 1.0)];
        let (x, y, sign) = (z.re.abs(), z.im.abs(), 1.0_f64.copysign(z.im));
        let (quarters, direction) = UPPER[usize::from(y > x) + 2 * usize::from(z.re < 0.0)];
        let (short, long) = (if x < y { x } else { y }, if x > y { x } else { y });
        let [short, long, quarters, direction] =
            [short, long, sign * quarters, sign * direction].map(|part| arithmetic.lane(part));
        Self { short, long, quarters, direction }
    }
}

/// atan(`short`/`long`) = atan c + atan t, where c is the nearest node: the head of atan c, and the
/// rest.
#[inline(always)]
fn arctangent(short: One<f64>, long: One<f64>) -> (f64, Pair<One<f64>>) {
    let last = ARCTANGENTS.len() - 1;
    let (nearest, index) = (short * last as f64 / long).nearest_multiple(1.0);
    let (c, node) =
        (nearest / last as f64, ARCTANGENTS[last.min(index.to_float().value.to_bits() as usize)]);
    let (rise, run) = (-c.mul_sub(long, short), c.mul_add(short, long));
    let t = rise / run;
    // The quotient's rounding would reach a small Im W up to three times as large.
    let lost = -t.mul_sub(run, rise) / run;
    let curve = (t * t).estrin(&ATAN_SERIES);
    (node.head, Pair::new(t, (t * t * t).mul_add(curve, lost + node.tail)))
}
