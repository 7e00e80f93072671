//! A few vectors of arguments, which one [`Region`] solves together.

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
pub(crate) trait Region<L: Lanes> {
    type Located;
    type Started;

    /// For any x. It raises no flag that the scalar call does not.
    fn contains(x: L) -> L::Mask;
    /// Chooses the rows to look up.
    fn locate(x: L) -> Self::Located;
    /// Finds the starting value, if a step follows.
    fn start(located: &Self::Located) -> Self::Started;
    /// The results, and the lanes in which they are certain to be those of the scalar call.
    fn finish(located: &Self::Located, started: &Self::Started) -> (L, L::Mask);
}

/// Whole vectors of arguments, and the place for their results.
pub(crate) struct Block<'a, L: Lanes> {
    pub(crate) zero: L,
    pub(crate) xs: &'a [L::Float],
    pub(crate) out: &'a mut [L::Float],
}

impl<L: Packed> Block<'_, L> {
    pub(crate) const LENGTH: usize =
        if VECTORS * L::COUNT < LENGTH { VECTORS * L::COUNT } else { LENGTH };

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

    /// Writes the results that `R` can give, and returns the other lanes: the *strays* that lie
    /// outside `R`, and those whose rounding is in doubt.
    ///
    /// It gives up if all arguments are strays, or more than `most_strays`.
    #[inline(always)]
    pub(crate) fn solve<R: Region<L>>(&mut self, most_strays: usize) -> Option<Set> {
        let (xs, out) = (self.xs, &mut *self.out);
        self.zero.out_of_line(
            #[inline(always)]
            move |zero| Block { zero, xs, out }.stages::<R>(most_strays),
        )
    }

    #[inline(always)]
    fn stages<R: Region<L>>(self, most_strays: usize) -> Option<Set> {
        let (mut left, mut located) = (0, ArrayVec::<_, VECTORS>::new());
        for (number, xs) in (0..VECTORS).zip(self.xs.chunks_exact(L::COUNT)) {
            let mut x = self.zero.load(xs);
            if let Some(strays) = lacking::<L>(R::contains(x), number) {
                left |= strays;
                if left.count_ones() as usize > most_strays {
                    return None;
                }
                // A member stands in, so that a stray raises no flag and seeks no missing row.
                x = L::select(R::contains(x), x, x.splat(member::<L, R>(self.zero, self.xs)?));
            }
            located.push(R::locate(x));
        }

        let mut started = ArrayVec::<_, VECTORS>::new();
        for located in &located {
            started.push(R::start(located));
        }

        for (number, ((located, started), out)) in
            located.iter().zip(&started).zip(self.out.chunks_exact_mut(L::COUNT)).enumerate()
        {
            let (results, is_certain) = R::finish(located, started);
            results.store(out);
            if let Some(doubts) = lacking::<L>(is_certain, number) {
                left |= doubts;
            }
        }
        Some(left)
    }
}

/// An argument that lies in `R`.
#[inline(always)]
fn member<L: Packed, R: Region<L>>(zero: L, xs: &[L::Float]) -> Option<L::Float> {
    for xs in xs.chunks_exact(L::COUNT) {
        let members = L::to_set(R::contains(zero.load(xs)));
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
