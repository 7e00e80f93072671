//! A piece of `f64`: a straight line for the start, and one Fritsch step.
//!
//! The line gives a number g that is right to 14 bits or more. The start is w = g·x in a near piece,
//! which keeps its relative accuracy at x = 0, w = g in a far one, and w = 2ⁿ·g for ω. The step's residual
//! z = ln(x/w) - w, or t - ln|w| - w, needs ln|g| to some 65 bits, so g has a form that makes this cheap:
//!
//! ```text
//! g = node·(1 + r),   ln|g| = ln|node| + r + (ln(1 + r) - r).
//! ```
//!
//! The piece's row holds the node and its logarithm. The line itself is r. It is rounded to a
//! multiple of 2⁻¹⁶, so that g is exact and the last term can take only few values.

use super::{Argument, Form, Precision};
use crate::arithmetic::lanes::{Lanes, One, Patterns};
use crate::arithmetic::{fusion::Fusion, logarithm::ln_1p, pair::Pair, rows::Rows};
use crate::real::estimate::Estimate;
use crate::real::tables::double::{BOUND_BITS, CURVE_SERIES, CURVES, ROUNDER};

/// ε is below 2⁻¹⁴, so ln(1 + ε) needs no more terms than these after the first.
const LN_TERMS: usize = 3;

#[derive(Clone, Copy)]
pub(crate) struct Start<L> {
    pub(in crate::real) g: L,
    pub(in crate::real) minus_z: L,
    /// ln g, if ln ω is wanted.
    ln_g: Pair<L>,
    /// On the relative error after the step, negated.
    pub(in crate::real) bound: L,
}

impl Precision for f64 {
    type Start<L: Lanes> = Start<L>;

    #[inline(always)]
    fn start<L: Lanes<Float = f64>>(rows: Rows<f64>, x: &Argument<L>) -> Start<L> {
        let [slope, intercept, node, ln_node] = rows.load(&x.row);
        // The intercept includes `ROUNDER`, a number so large that the sum keeps no bit below 2⁻¹⁶.
        let rounded = slope.mul_add(x.variable.head, intercept);
        let r = rounded - ROUNDER;
        // Both are exact: the node has 36 significant bits, and its logarithm ends in enough zeros.
        let (g, linear) = (node.mul_add(r, node), ln_node + r);

        // The large terms of -z cancel first.
        let t = x.variable;
        let large = match x.form {
            // w - t + ln g. Either of the first two can be the larger, so their sum is a pair.
            Form::Omega | Form::LnOmega => {
                let gap = Pair::sum(g * x.scale, -t.head);
                (gap.head + linear) + (gap.tail - t.tail)
            }
            Form::Near if x.has_tail => g.mul_add(t.tail, g.mul_sub(t.head, -linear)),
            // Near, g·x + ln g. Far, g - t + ln|g|.
            form => form.choose(g.mul_sub(t.head, -linear), ((g - t.head) + linear) - t.tail),
        };
        let ln_g = match x.form {
            Form::LnOmega => Pair::new(linear, plus_curve(g.splat(-0.0), rounded, r)),
            _ => Pair::exact(g.splat(0.0)),
        };
        Start { g, minus_z: plus_curve(large, rounded, r), ln_g, bound: bound(slope) }
    }

    #[inline(always)]
    fn finish<L: Lanes<Float = f64>>(
        _: Rows<f64>,
        x: &Argument<L>,
        start: &Start<L>,
    ) -> Estimate<L> {
        let (Start { g, minus_z, ln_g, bound }, one) = (*start, start.g.splat(1.0));
        match x.form {
            Form::Near | Form::NearOrFar(_) => {
                let factor = x.form.choose(x.variable.head, one);
                let mut excess = overshoot(g * factor, minus_z, g * factor);
                // The start is g times the whole pair.
                if matches!(x.form, Form::Near) && x.has_tail {
                    excess = (-g).mul_add(x.variable.tail, excess);
                }
                Estimate::stepped([g, factor], excess, bound)
            }
            Form::Far => Estimate::around(Pair::new(g, -overshoot(g, minus_z, g)), [g, bound]),
            Form::Omega => {
                Estimate::around(Pair::new(g, -overshoot(g * x.scale, minus_z, g)), [g, bound])
            }
            // ln ω = ln w + ln(1 + ε). The relative error of ω is an absolute one here, and the sums
            // add at most as much again.
            Form::LnOmega => {
                let step = ln_1p(-overshoot(g * x.scale, minus_z, one), LN_TERMS);
                Estimate::around(Pair::new(ln_g.head, ln_g.tail + step), [bound, one + one])
            }
        }
    }

    /// A quadratic for g, on wider pieces of its own.
    #[inline(always)]
    fn approximate(rows: Rows<f64>, x: &Argument<One<f64>>) -> One<f64> {
        let g = x.variable.head.horner(&rows.load::<_, 3>(&x.row));
        x.form.choose(g * x.variable.head, g)
    }
}

/// `sum` plus the *curve* ln(1 + r) - r. One lane looks that up, by the low bits of the `rounded`
/// line, and so do vectors without FMA. For the others a series is faster. The bound covers both ways,
/// so both end in the same float.
#[inline(always)]
fn plus_curve<L: Lanes<Float = f64>>(sum: L, rounded: L, r: L) -> L {
    if L::COUNT == 1 || !r.is_fused() {
        let curves = Rows::new(&CURVES);
        let [curve] = curves.look_up(rounded.bits() & (curves.count() - 1));
        sum + curve
    } else {
        (r * r).mul_add(r.estrin(CURVE_SERIES), sum)
    }
}

/// The leading bits of a piece's bound are stored as the last bits of its slope, which has no use for
/// them. So a row is only four numbers.
#[inline(always)]
fn bound<L: Lanes<Float = f64>>(slope: L) -> L {
    (slope.bits() << (u64::BITS - BOUND_BITS)).to_float()
}

/// Fritsch's step as -ε·`factor`, from -z. For the factor w, that is by how much w is too large.
///
/// With a = 1 + w and n = a² + z·(2w/3 + 1/6), ε = z·n/((n - z/2)·a). `step_roundings` in
/// `tools/pieces/one_step.py` counts the roundings of this arrangement.
#[inline(always)]
fn overshoot<L: Lanes>(w: L, minus_z: L, factor: L) -> L {
    let a = w + 1.0;
    let n = (-minus_z).mul_add(w.mul_add(2.0 / 3.0, 1.0 / 6.0), a * a);
    (factor * minus_z) * n / (minus_z.mul_add(0.5, n) * a)
}
