//! W of many floats: the stages of the kernel, each run over a block of arguments.
//!
//! One call is a long chain of dependent operations. A loop over one stage has a short chain and
//! none between its turns, and the compiler vectorises it for any target. The operations are the
//! scalar call's, so the bits are too.

use super::kernel;
use super::partition::{Numbering, RealBranch, near_index};
use super::piece::{Argument, Piece};
use crate::arithmetic::{dispatch::dispatch, fusion::Arithmetic, pair::Pair, tables::FIELDS};
use crate::real::precision::Precision;

/// Long enough to hide the latency of a stage, short enough for a block to be cheap to set up.
/// Also the bits of [`Mix::strays`].
pub(crate) const LENGTH: usize = 64;

/// As [`Batch::map`](crate::real::driver::Batch::map), by blocks. The last one is padded if need be.
pub(crate) fn map<T: Precision, B: RealBranch>(xs: Option<&[T]>, ws: &mut [T]) {
    dispatch(
        #[inline(always)]
        move |arithmetic| {
            let mut block = Block::new();
            let (blocks, rest) = ws.as_chunks_mut::<LENGTH>();
            let last = xs.map_or(&*rest, |xs| xs.as_chunks::<LENGTH>().1);
            let mut padded = last.first().map(|&first| {
                let mut padded = [first; LENGTH];
                padded[..last.len()].copy_from_slice(last);
                padded
            });
            for (number, ws) in blocks.iter_mut().chain(&mut padded).enumerate() {
                let whole = xs.and_then(|xs| xs.as_chunks().0.get(number));
                let mix = block.load::<B>(whole.unwrap_or(ws));
                block.solve::<B>(arithmetic, mix, ws);
            }
            if let Some(padded) = padded {
                rest.copy_from_slice(&padded[..rest.len()]);
            }
        },
    );
}

/// The arguments of one block, and what each stage leaves for the next.
#[repr(align(32))]
struct Block<T> {
    xs: [T; LENGTH],
    indices: [u32; LENGTH],
    /// The rows of the pieces, field by field.
    columns: [[T; LENGTH]; FIELDS],
    /// The fields of each far [`Argument`].
    heads: [T; LENGTH],
    tails: [T; LENGTH],
    roughs: [T; LENGTH],
}

/// Which stages a block needs.
struct Mix {
    has_far: bool,
    /// A bit for each argument that lies in no piece.
    strays: u64,
}

impl<T: Precision> Block<T> {
    #[inline(always)]
    fn new() -> Self {
        let zeros = [T::zero(); LENGTH];
        let (indices, columns) = ([0; LENGTH], [zeros; FIELDS]);
        Self { xs: zeros, indices, columns, heads: zeros, tails: zeros, roughs: zeros }
    }

    /// Takes in the arguments and their pieces.
    #[inline(always)]
    fn load<B: RealBranch>(&mut self, xs: &[T; LENGTH]) -> Mix {
        self.xs = *xs;
        let mut all_near = true;
        for (index, &x) in self.indices.iter_mut().zip(xs) {
            all_near &= B::is_near(x);
            *index = near_index(x);
        }
        let mix = if all_near { Mix { has_far: false, strays: 0 } } else { self.locate::<B>() };
        T::gather(B::rows::<T>(), &self.indices, &mut self.columns);
        mix
    }

    /// Finds the pieces of the arguments that are not near. `&` and `|` keep its loops branch-free.
    #[inline(always)]
    fn locate<B: RealBranch>(&mut self) -> Mix {
        let (mut has_far, mut has_strays) = (false, false);
        for (index, &x) in self.indices.iter_mut().zip(&self.xs) {
            has_far |= !B::is_near(x) & B::is_far(x);
            has_strays |= !B::is_near(x) & !B::is_far(x);
            let far = B::far_index(Numbering::Conversion, x, 0);
            // A stray borrows a piece, and is redone at the end.
            *index = if B::is_near(x) { *index } else { far }.min(B::rows::<T>().len() as u32 - 1);
        }
        let mut strays = 0;
        if has_strays {
            for (i, &x) in self.xs.iter().enumerate() {
                strays |= u64::from(!B::is_near(x) & !B::is_far(x)) << i;
            }
        }
        Mix { has_far, strays }
    }

    #[inline(always)]
    fn solve<B: RealBranch>(&mut self, arithmetic: Arithmetic, mix: Mix, ws: &mut [T; LENGTH]) {
        if mix.has_far {
            self.solve_mixed::<B>(arithmetic, ws);
        } else {
            for (i, w) in ws.iter_mut().enumerate() {
                *w = self.result::<B>(arithmetic, i, Argument::near(self.xs[i]));
            }
        }
        let mut strays = mix.strays;
        while strays != 0 {
            let i = strays.trailing_zeros() as usize;
            ws[i] = kernel::edge::<T, B>(arithmetic, self.xs[i]);
            strays &= strays - 1;
        }
    }

    #[inline(always)]
    fn solve_mixed<B: RealBranch>(&mut self, arithmetic: Arithmetic, ws: &mut [T; LENGTH]) {
        for i in 0..LENGTH {
            let Argument { variable, rough, .. } = Argument::far(arithmetic, self.xs[i], 0);
            (self.heads[i], self.tails[i], self.roughs[i]) = (variable.head, variable.tail, rough);
        }
        for (i, w) in ws.iter_mut().enumerate() {
            let (x, variable) = (self.xs[i], Pair::new(self.heads[i], self.tails[i]));
            let far = Argument { is_near: false, variable, rough: self.roughs[i] };
            let argument = if B::is_near(x) { Argument::near(x) } else { far };
            *w = self.result::<B>(arithmetic, i, argument);
        }
    }

    #[inline(always)]
    fn result<B: RealBranch>(&self, arithmetic: Arithmetic, i: usize, argument: Argument<T>) -> T {
        let piece = Piece::from_fields(core::array::from_fn(|field| self.columns[field][i]));
        kernel::finish::<T, B>(self.xs[i], kernel::solve(arithmetic, piece, argument))
    }
}
