//! Tables, in which each lane looks up a row of its own.

use super::bits::Bits;
use super::lanes::{Lanes, One, Word};

/// Starts on a cache line, so that no row lies across two.
#[repr(align(64))]
pub(crate) struct Aligned<A>(pub(crate) A);

/// Rows of numbers, one after the other. The width of a row is a power of two.
#[derive(Clone, Copy)]
pub(crate) struct Rows<T: 'static> {
    numbers: &'static [T],
    width: usize,
}

/// Where each lane's row is: its index for one lane, and the index of its first number for a vector.
#[derive(Clone, Copy)]
pub(crate) struct Address<L>(Word<L>);

impl<L: Lanes> Address<L> {
    #[inline(always)]
    pub(crate) fn select(mask: L::Mask, a: Self, b: Self) -> Self {
        Self(Word::select(mask, a.0, b.0))
    }
}

impl<T: Bits> Rows<T> {
    pub(crate) const fn new<const N: usize, const M: usize>(
        rows: &'static Aligned<[[T; N]; M]>,
    ) -> Self {
        assert!(N.is_power_of_two());
        Self { numbers: rows.0.as_flattened(), width: N }
    }

    #[inline(always)]
    pub(crate) fn count(self) -> u64 {
        (self.numbers.len() / self.width) as u64
    }

    #[inline(always)]
    pub(crate) fn address<L: Lanes>(self, index: Word<L>) -> Address<L> {
        // A vector is scaled here, once for all its lanes. For one lane the compiler does that better.
        Address(if L::COUNT == 1 { index } else { index << self.width.ilog2() })
    }

    /// The address, if there is such a row.
    #[inline(always)]
    pub(crate) fn check(self, address: Address<One<T>>) -> Option<Address<One<T>>> {
        address.0.is_below(self.count()).then_some(address)
    }

    /// The first `N` fields of each lane's row. One that the rows lack is -0, which adds nothing to
    /// a sum.
    #[inline(always)]
    pub(crate) fn load<L: Lanes<Float = T>, const N: usize>(self, address: &Address<L>) -> [L; N] {
        L::gather(self.numbers, self.width, address.0.as_float())
    }

    #[inline(always)]
    pub(crate) fn look_up<L: Lanes<Float = T>, const N: usize>(self, index: Word<L>) -> [L; N] {
        self.load(&self.address(index))
    }
}
