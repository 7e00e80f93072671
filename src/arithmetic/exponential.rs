//! An exponential in parts, with a relative error of about ε/100.

use super::tables::Elementary;
use super::{bits::Bits, bits::LIFT_BITS, fusion::Arithmetic, pair::Pair, polynomial::constant};

/// eˣ = `power`·node·(1 + `rise`).
#[derive(Clone, Copy)]
pub(crate) struct Exponential<T> {
    /// The node's row in [`EXP_NODES`](Elementary::EXP_NODES).
    pub(crate) index: u32,
    /// A power of two.
    pub(crate) power: T,
    pub(crate) rise: T,
}

impl<T: Bits + Elementary> Exponential<T> {
    /// eˣ·2^`shift`, which must be a normal float. The shift is at most [`LIFT_BITS`].
    #[inline(always)]
    pub(crate) fn new(arithmetic: Arithmetic, x: T, shift: i32) -> Self {
        let (nearest, steps) = (x * T::EXP_STEP.round().recip()).nearest_integer();
        // The first product and its difference are exact, since the head of a step is short.
        let r = arithmetic.mul_add(nearest, -T::EXP_STEP.head, x);
        let r = arithmetic.mul_add(nearest, -T::EXP_STEP.tail, r);
        Self {
            index: steps as u32 % T::EXP_NODES.len() as u32,
            power: T::power_of_two((steps >> T::EXP_NODES.len().ilog2()) + shift),
            rise: arithmetic.mul_add(r * r, arithmetic.polynomial(T::EXP_SERIES, r), r),
        }
    }

    #[inline(always)]
    pub(crate) fn node(self) -> [T; 2] {
        T::EXP_NODES[self.index as usize]
    }

    #[inline(always)]
    pub(crate) fn pair(self, [node, relative_tail]: [T; 2]) -> Pair<T> {
        let head = node * self.power;
        Pair::new(head, head * (self.rise + relative_tail))
    }
}

/// eˣ for x ≤ 40, within a little over half a place, or three quarters where it is subnormal.
#[inline(always)]
pub(crate) fn exp<T: Bits + Elementary>(arithmetic: Arithmetic, x: T) -> T {
    let underflow = constant::<T>(-f64::from(T::BIAS + T::FRACTION_BITS as i32 + 1)) * T::LN_2();
    let lifted = Exponential::new(arithmetic, if x < underflow { underflow } else { x }, LIFT_BITS);
    lifted.pair(lifted.node()).round() * T::power_of_two(-LIFT_BITS)
}

/// eˣ - 1 for |x| ≤ 1/2, within a few ULP.
#[inline(always)]
pub(crate) fn exp_m1<T: Bits + Elementary>(arithmetic: Arithmetic, x: T) -> T {
    let exp = Exponential::new(arithmetic, x, 0);
    let Pair { head, tail } = exp.pair(exp.node());
    (head - T::one()) + tail
}
