//! W of a block: the stages of the kernel, each run over all of its arguments.

use super::partition::{Numbering, RealBranch};
use super::piece::{Argument, Piece, Start};
use super::root_series::SERIES_END;
use crate::arithmetic::{fusion::Arithmetic, pair::Pair, polynomial::constant};
use crate::real::driver::{Block, Kernel, LENGTH, Scratch};
use crate::real::precision::Precision;
use crate::{Branch, LambertW};

impl<T: Precision + LambertW, B: RealBranch> Kernel<T> for B {
    #[inline(always)]
    fn scalar(x: T) -> T {
        x.lambert_w(B::BRANCH)
    }

    #[inline(always)]
    fn is_regular(x: T) -> bool {
        match B::BRANCH {
            Branch::Principal => x.is_between(constant(SERIES_END), T::infinity()),
            Branch::Lower => x.is_between(constant(SERIES_END), -T::min_positive_value()),
        }
    }

    #[inline(always)]
    fn block(
        arithmetic: Arithmetic,
        xs: &Block<T>,
        scratch: &mut Scratch<T>,
        ws: &mut Block<T>,
    ) -> bool {
        let mut highest = 0;
        for i in 0..LENGTH {
            scratch.indices[i] = B::near_index(xs[i]);
            highest = highest.max(scratch.indices[i]);
        }
        if highest < B::NEAR_PIECES {
            scratch.gather(B::rows::<T>());
            return finish(
                arithmetic,
                scratch,
                ws,
                #[inline(always)]
                |_, i| Argument::near(xs[i], B::BRANCH),
            );
        }

        for i in 0..LENGTH {
            let (near, far) = (scratch.indices[i], B::far_index(Numbering::Conversion, xs[i], 0));
            scratch.indices[i] = if near < B::NEAR_PIECES { near } else { far };
        }
        scratch.gather(B::rows::<T>());
        // A stage of its own. So no far argument meets the arithmetic of a near one, and overflows.
        let [heads, tails, ..] = &mut scratch.carried;
        for i in 0..LENGTH {
            let (near, far) =
                (Argument::near(xs[i], B::BRANCH), Argument::far(arithmetic, xs[i], 0));
            let Argument { variable, .. } =
                if scratch.indices[i] < B::NEAR_PIECES { near } else { far };
            (heads[i], tails[i]) = (variable.head, variable.tail);
        }
        finish(
            arithmetic,
            scratch,
            ws,
            #[inline(always)]
            |Scratch { carried: [heads, tails, ..], .. }, i| Argument {
                // Not by the index, whose other width would keep some targets from vectorising.
                is_near: heads[i] == xs[i],
                is_narrow: false,
                variable: Pair::new(heads[i], tails[i]),
            },
        )
    }
}

/// The stages after the look-up, as [`Kernel::block`].
#[inline(always)]
fn finish<T: Precision>(
    arithmetic: Arithmetic,
    scratch: &mut Scratch<T>,
    ws: &mut Block<T>,
    argument: impl Fn(&Scratch<T>, usize) -> Argument<T>,
) -> bool {
    for i in 0..LENGTH {
        let Start { w, residual } =
            T::Piece::from_fields(scratch.row(i)).start(arithmetic, argument(scratch, i));
        let [_, _, heads, tails, residuals] = &mut scratch.carried;
        (heads[i], tails[i], residuals[i]) = (w.head, w.tail, residual);
    }
    let mut is_whole = true;
    let [_, _, heads, tails, residuals] = &scratch.carried;
    for i in 0..LENGTH {
        let start = Start { w: Pair::new(heads[i], tails[i]), residual: residuals[i] };
        let estimate =
            T::Piece::from_fields(scratch.row(i)).step(arithmetic, argument(scratch, i), start);
        let rounded = estimate.round();
        is_whole &= rounded.is_ok();
        ws[i] = rounded.unwrap_or(T::nan());
    }
    is_whole
}
