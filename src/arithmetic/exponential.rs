//! An exponential in parts, with a relative error of about ε/100.

use super::tables::Elementary;
use super::{bits::Bits, bits::LIFT_BITS, fusion::Arithmetic, pair::Pair, polynomial::constant};

/// eˣ = 2^(`steps`/n)·eʳ, for a table of n nodes.
#[derive(Clone, Copy)]
pub(crate) struct Exponential<T> {
    pub(crate) steps: i32,
    /// eʳ - 1.
    pub(crate) rise: T,
}

impl<T: Bits + Elementary> Exponential<T> {
    /// For an x that is no further from 0 than the logarithms of `T` are, give or take a tenth.
    #[inline(always)]
    pub(crate) fn new(arithmetic: Arithmetic, x: T) -> Self {
        let (nearest, steps) = (x * T::EXP_STEP.round().recip()).nearest_integer();
        // The first product and its difference are exact, since the head of a step is short.
        let r = arithmetic.mul_add(nearest, -T::EXP_STEP.head, x);
        let r = arithmetic.mul_add(nearest, -T::EXP_STEP.tail, r);
        Self { steps, rise: arithmetic.mul_add(r * r, arithmetic.polynomial(T::EXP_SERIES, r), r) }
    }

    /// The row of [`EXP_NODES`](Elementary::EXP_NODES) that it needs.
    #[inline(always)]
    pub(crate) fn index(self) -> u32 {
        self.steps as u32 % T::EXP_NODES.len() as u32
    }

    #[inline(always)]
    pub(crate) fn node(self) -> [T; 2] {
        T::EXP_NODES[self.index() as usize]
    }

    /// eˣ·2^`shift`, which must be a normal float.
    #[inline(always)]
    pub(crate) fn pair(self, [node, relative_tail]: [T; 2], shift: i32) -> Pair<T> {
        let head = node * T::power_of_two((self.steps >> T::EXP_NODES.len().ilog2()) + shift);
        Pair::new(head, head * (self.rise + relative_tail))
    }
}

/// eˣ for x ≤ 0, within 0.52 ULP, and 0.76 where it is subnormal.
#[inline(always)]
pub(crate) fn decay<T: Bits + Elementary>(arithmetic: Arithmetic, x: T) -> T {
    let underflow = constant::<T>(-f64::from(T::BIAS + T::FRACTION_BITS as i32 + 1)) * T::LN_2();
    let exp = Exponential::new(arithmetic, if x < underflow { underflow } else { x });
    exp.pair(exp.node(), LIFT_BITS).round() * T::power_of_two(-LIFT_BITS)
}

/// eˣ - 1 for |x| ≤ 1/2, within a few ULP.
#[inline(always)]
pub(crate) fn exp_m1<T: Bits + Elementary>(arithmetic: Arithmetic, x: T) -> T {
    let exp = Exponential::new(arithmetic, x);
    let Pair { head, tail } = exp.pair(exp.node(), 0);
    (head - T::one()) + tail
}
