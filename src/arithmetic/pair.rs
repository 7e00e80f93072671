//! A number held as the unrounded sum of two floats: its *head*, and the *tail* that the head lacks.

use super::bits::Bits;
use super::{fusion::Fusion, lanes::Lanes};
use core::ops::{Add, Div, Mul, Neg, Sub};

/// `head` + `tail`. The tail is the smaller, but need not be below the head's last place.
#[derive(Clone, Copy)]
pub(crate) struct Pair<T> {
    pub(crate) head: T,
    pub(crate) tail: T,
}

impl<T> Pair<T> {
    pub(crate) const fn new(head: T, tail: T) -> Self {
        Self { head, tail }
    }
}

impl<T: Bits> Pair<T> {
    /// The same constant in each of those `lanes`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn like<L: Lanes>(self, lanes: L) -> Pair<L> {
        Pair::new(lanes.splat(self.head), lanes.splat(self.tail))
    }
}

impl<L: Lanes> Pair<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn exact(value: L) -> Self {
        // Unlike +0, the compiler knows that adding -0 changes nothing.
        Self::new(value, value.splat(-0.0))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn select(mask: L::Mask, a: Self, b: Self) -> Self {
        Self::new(L::select(mask, a.head, b.head), L::select(mask, a.tail, b.tail))
    }
}

impl<T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>> Pair<T> {
    /// a + b exactly (Knuth's two-sum).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn sum(a: T, b: T) -> Self {
        let head = a + b;
        let b_part = head - a;
        Self::new(head, (a - (head - b_part)) + (b - b_part))
    }

    /// The same in fewer operations, for |a| ≥ |b| (Dekker's fast two-sum).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn ordered_sum(a: T, b: T) -> Self {
        Self::new(a + b, (a - (a + b)) + b)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn round(self) -> T {
        self.head + self.tail
    }

    /// The same number with its rounded value as the head.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn normalise(self) -> Self {
        Self::sum(self.head, self.tail)
    }

    /// The same in fewer operations, where the head is the larger.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn normalise_ordered(self) -> Self {
        Self::ordered_sum(self.head, self.tail)
    }

    /// `self` + `other` in fewer operations, for heads that have an [`ordered_sum`](Self::ordered_sum).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn plus_smaller(self, other: Self) -> Self {
        let heads = Self::ordered_sum(self.head, other.head);
        Self::new(heads.head, heads.tail + (self.tail + other.tail))
    }

    /// Multiplies both parts. Exact for a power of two.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn scale(self, factor: T) -> Self {
        Self::new(self.head * factor, self.tail * factor)
    }
}

impl<T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>> Add<T> for Pair<T> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add(self, other: T) -> Self {
        let heads = Self::sum(self.head, other);
        Self::new(heads.head, heads.tail + self.tail)
    }
}

impl<T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>> Add for Pair<T> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add(self, other: Self) -> Self {
        Self::new(self.head, self.tail + other.tail) + other.head
    }
}

impl<L: Lanes> Mul<L> for Pair<L> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul(self, other: L) -> Self {
        let heads = self.head.product(other);
        Self::new(heads.head, self.tail.mul_add(other, heads.tail))
    }
}

/// It leaves out the product of the tails.
impl<L: Lanes> Mul for Pair<L> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul(self, other: Self) -> Self {
        let heads = self.head.product(other.head);
        Self::new(heads.head, heads.tail + self.tail.mul_add(other.head, self.head * other.tail))
    }
}

/// The quotient of the head, corrected by its remainder. 1/`divisor` must be a normal float.
impl<L: Lanes> Div<L> for Pair<L> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div(self, divisor: L) -> Self {
        let inverse = divisor.splat(1.0) / divisor;
        let quotient = self.head * inverse;
        Self::new(quotient, (self.tail - quotient.mul_sub(divisor, self.head)) * inverse)
    }
}

impl<T: Neg<Output = T>> Neg for Pair<T> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn neg(self) -> Self {
        Self::new(-self.head, -self.tail)
    }
}
