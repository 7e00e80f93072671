//! The exponential of a pair.

use super::bits::{Bits, LIFT_BITS};
use super::lanes::{Lanes, One, Patterns};
use super::{fusion::Fusion, pair::Pair, tables::Elementary};
use core::f64::consts::LN_2;

/// 1/n!, from n = 0 on.
pub(crate) const INVERSE_FACTORIALS: [f64; 14] = {
    let (mut terms, mut n) = ([1.0; 14], 1);
    while n < terms.len() {
        terms[n] = terms[n - 1] / n as f64;
        n += 1;
    }
    terms
};

/// eˣ·2^`shift`, with a relative error estimated at ε/1000. The result must be a normal float, and
/// the shift at most [`LIFT_BITS`]. The tail of x is at most a few ULP.
///
/// It is a power of two, times a *node* from a table, times eʳ for a small r. The result's head has
/// only 1 + r of that series, so its tail can be as large as 2⁻¹³ of it.
#[inline(always)]
pub(crate) fn exp_pair<L: Lanes<Float: Elementary>>(x: Pair<L>, shift: i32) -> Pair<L> {
    let (step, nodes) = (L::Float::EXP_STEP, L::Float::EXP_NODES);
    let (nearest, steps) = (x.head * step.round().into().recip()).nearest_multiple(1.0);
    // The product and its difference are exact, since the head of a step is short.
    let reduced = nearest.mul_add(-step.head, x.head);
    let r = nearest.mul_add(-step.tail, reduced);
    let r_tail = nearest.mul_add(-step.tail, reduced - r) + x.tail;

    let exponent = (steps >> nodes.count().ilog2()) + (L::Float::BIAS + shift) as u64;
    let [node, relative_tail] = nodes.look_up(steps & (nodes.count() - 1));
    let node = node * (exponent << L::Float::FRACTION_BITS).to_float();
    let Pair { head, tail } = node.line(r, node);
    let tail = head.mul_add(r_tail + relative_tail, tail);
    Pair::new(head, (node * (r * r)).mul_add(r.estrin(L::Float::EXP_SERIES), tail))
}

/// eˣ for x ≤ 40, within a little over half a ULP, or three quarters where it is subnormal.
#[inline(always)]
pub(crate) fn exp<T: Elementary>(x: Pair<One<T>>) -> One<T> {
    let underflow = -f64::from(T::BIAS + T::FRACTION_BITS as i32 + 1) * LN_2;
    if x.head.value < T::nearest(underflow) {
        return x.head.splat(0.0);
    }
    exp_pair(x, LIFT_BITS).round() * T::power_of_two(-LIFT_BITS)
}

/// (eˣ - 1 - x - x²/2)/x³ = 1/3! + x/4! + …, for |x| ≤ 1/6.
#[inline(always)]
pub(crate) fn after_square<L: Lanes>(x: L) -> L {
    x.estrin(&INVERSE_FACTORIALS[3..])
}
