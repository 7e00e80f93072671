//! A few vectors of arguments, which one [`Region`] solves together.

use super::item::Item;
use crate::arithmetic::lanes::{Lanes, Packed, Patterns};
use arrayvec::ArrayVec;

/// Some lanes of a block, with a bit for each.
pub(crate) type Set = u128;

/// The most arguments of a block.
pub(crate) const LENGTH: usize = Set::BITS as usize;
/// The most vectors of a block.
const VECTORS: usize = 32;

/// A stretch of arguments that one method covers without a branch.
///
/// A method is one long chain of operations that wait for each other. So it comes in three stages,
/// and a block runs each in a loop of its own, whose turns the processor can overlap.
///
/// `V` is an argument or a result in each lane.
pub(crate) trait Region<L: Lanes, V = L>: Copy {
    type Located;
    type Started;

    /// For any x. It raises no flag that the scalar call does not.
    fn contains(self, x: V) -> L::Mask;
    /// Chooses the rows to look up.
    fn locate(self, x: V) -> Self::Located;
    /// Does all that comes before the step, if there is one.
    fn start(self, located: &Self::Located) -> Self::Started;
    /// The results, and the lanes in which they are certain to be those of the scalar call.
    fn finish(self, located: &Self::Located, started: &Self::Started) -> (V, L::Mask);
}

/// Whole vectors of arguments, and the place for their results.
pub(crate) struct Block<'a, L, E> {
    pub(super) zero: L,
    pub(crate) xs: &'a [E],
    pub(super) out: &'a mut [E],
}

/// The most arguments of a block of such lanes.
#[inline(always)]
pub(super) fn length<L: Lanes>() -> usize {
    LENGTH.min(VECTORS * L::COUNT)
}

impl<L: Packed> Block<'_, L, L::Float> {
    /// Whether more than `limit` arguments lie between two `ends`.
    #[inline(always)]
    pub(crate) fn has_more(&self, ends: [f64; 2], limit: usize) -> bool {
        let mut count = 0;
        for xs in self.xs.chunks_exact(L::COUNT) {
            count += L::to_set(self.zero.load(xs).is_between(ends)).count_ones() as usize;
            if count > limit {
                return true;
            }
        }
        false
    }
}

impl<L: Packed, E: Item<L>> Block<'_, L, E> {
    /// Writes the results that the `region` can give, and returns the other lanes: the *strays* that lie
    /// outside it, and those whose rounding is in doubt.
    ///
    /// It gives up if all arguments are strays, or more than `most_strays`.
    #[inline(always)]
    pub(crate) fn solve(
        &mut self,
        region: impl Region<L, E::Vector>,
        most_strays: usize,
    ) -> Option<Set> {
        let (xs, out) = (self.xs, &mut *self.out);
        self.zero.out_of_line(
            #[inline(always)]
            move |zero| Block { zero, xs, out }.stages(region, most_strays),
        )
    }

    #[inline(always)]
    fn stages(self, region: impl Region<L, E::Vector>, most_strays: usize) -> Option<Set> {
        let (mut left, mut located) = (0, ArrayVec::<_, VECTORS>::new());
        for (number, xs) in (0..VECTORS).zip(self.xs.chunks_exact(L::COUNT)) {
            let mut x = E::load(self.zero, xs);
            let is_member = region.contains(x);
            if let Some(strays) = lacking::<L>(is_member, number) {
                left |= strays;
                if left.count_ones() as usize > most_strays {
                    return None;
                }
                // A member stands in, so that a stray raises no flag and seeks no missing row.
                x = member(region, self.zero, self.xs)?.stand_in(x, is_member);
            }
            located.push(region.locate(x));
        }

        let mut started = ArrayVec::<_, VECTORS>::new();
        for located in &located {
            started.push(region.start(located));
        }

        for (number, ((located, started), out)) in
            located.iter().zip(&started).zip(self.out.chunks_exact_mut(L::COUNT)).enumerate()
        {
            let (results, is_certain) = region.finish(located, started);
            E::store(results, out);
            if let Some(doubts) = lacking::<L>(is_certain, number) {
                left |= doubts;
            }
        }
        Some(left)
    }
}

/// An argument that lies in the `region`.
#[inline(always)]
fn member<L: Packed, E: Item<L>>(
    region: impl Region<L, E::Vector>,
    zero: L,
    xs: &[E],
) -> Option<E> {
    for xs in xs.chunks_exact(L::COUNT) {
        let members = L::to_set(region.contains(E::load(zero, xs)));
        if members != 0 {
            return Some(xs[members.trailing_zeros() as usize]);
        }
    }
    None
}

/// The lanes that `mask` lacks, if it belongs to the vector of that `number`.
#[inline(always)]
fn lacking<L: Packed>(mask: L::Mask, number: usize) -> Option<Set> {
    /// Tells the compiler to lay the branch out of the way.
    #[cold]
    fn seldom() {}

    if L::to_set(mask) == L::ALL {
        return None;
    }
    seldom();
    Some(Set::from(L::ALL ^ L::to_set(mask)) << (number * L::COUNT))
}
