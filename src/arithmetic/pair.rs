//! A number held as the unrounded sum of two floats.

use core::ops::{Add, Neg};
use num_traits::Float;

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

impl<T: Float> Pair<T> {
    #[inline(always)]
    pub(crate) fn exact(value: T) -> Self {
        // Unlike +0, the compiler knows that adding -0 changes nothing.
        Self::new(value, T::neg_zero())
    }

    /// a + b exactly (Knuth's two-sum).
    #[inline(always)]
    pub(crate) fn sum(a: T, b: T) -> Self {
        let head = a + b;
        let b_part = head - a;
        Self::new(head, (a - (head - b_part)) + (b - b_part))
    }

    #[inline(always)]
    pub(crate) fn round(self) -> T {
        self.head + self.tail
    }

    /// The same number with its rounded value as the head.
    #[inline(always)]
    pub(crate) fn normalise(self) -> Self {
        Self::sum(self.head, self.tail)
    }

    /// Multiplies both parts. Exact for a power of two.
    #[inline(always)]
    pub(crate) fn scale(self, factor: T) -> Self {
        Self::new(self.head * factor, self.tail * factor)
    }
}

impl<T: Float> Add<T> for Pair<T> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: T) -> Self {
        let heads = Self::sum(self.head, other);
        Self::new(heads.head, heads.tail + self.tail)
    }
}

impl<T: Float> Add for Pair<T> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::new(self.head, self.tail + other.tail) + other.head
    }
}

impl<T: Float> Neg for Pair<T> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(-self.head, -self.tail)
    }
}
