//! An exponential in parts, with a relative error of about ε/100.

use super::bits::{Bits, LIFT_BITS};
use super::lanes::{Lanes, One, Patterns};
use super::{fusion::Fusion, pair::Pair, rows::Address, tables::Elementary};
use core::f64::consts::LN_2;

/// eˣ = `power`·node·(1 + `rise`), where the node is in a table.
#[derive(Clone, Copy)]
pub(crate) struct Exponential<L> {
    /// The node's row in [`EXP_NODES`](Elementary::EXP_NODES).
    node: Address<L>,
    /// A power of two.
    power: L,
    rise: L,
}

impl<L: Lanes<Float: Elementary>> Exponential<L> {
    /// eˣ·2^`shift`, which must be a normal float. The shift is at most [`LIFT_BITS`].
    #[inline(always)]
    pub(crate) fn new(x: L, shift: i32) -> Self {
        let (step, nodes) = (L::Float::EXP_STEP, L::Float::EXP_NODES);
        let (nearest, steps) = (x * step.round().into().recip()).nearest_multiple(1.0);
        // The first product and its difference are exact, since the head of a step is short.
        let r = nearest.mul_add(-step.tail, nearest.mul_add(-step.head, x));
        let exponent = (steps >> nodes.count().ilog2()) + (L::Float::BIAS + shift) as u64;
        Self {
            node: nodes.address(steps & (nodes.count() - 1)),
            power: (exponent << L::Float::FRACTION_BITS).to_float(),
            rise: (r * r).mul_add(r.estrin(L::Float::EXP_SERIES), r),
        }
    }

    /// Looks the node up, and multiplies.
    #[inline(always)]
    pub(crate) fn pair(&self) -> Pair<L> {
        let [node, relative_tail] = L::Float::EXP_NODES.load(&self.node);
        let head = node * self.power;
        Pair::new(head, head * (self.rise + relative_tail))
    }
}

/// eˣ for x ≤ 40, within a little over half an ULP, or three quarters where it is subnormal.
#[inline(always)]
pub(crate) fn exp<T: Elementary>(x: One<T>) -> One<T> {
    let underflow = -f64::from(T::BIAS + T::FRACTION_BITS as i32 + 1) * LN_2;
    let lifted = Exponential::new(x.splat(underflow).max(x), LIFT_BITS);
    lifted.pair().round() * T::power_of_two(-LIFT_BITS)
}

/// eˣ - 1 for |x| ≤ 1/2, within a few ULP.
#[inline(always)]
pub(crate) fn exp_m1<T: Elementary>(x: One<T>) -> One<T> {
    let Pair { head, tail } = Exponential::new(x, 0).pair();
    (head - 1.0) + tail
}
