//! W of a block: the stages of the kernel, each run over all of its arguments.

use super::partition::{Numbering, RealBranch};
use super::piece::{Argument, Piece};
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
        let mut all_near = true;
        for (index, &x) in scratch.indices.iter_mut().zip(xs) {
            *index = B::near_index(x);
            all_near &= *index < B::NEAR_PIECES;
        }
        if all_near {
            scratch.gather(B::rows::<T>());
            return finish(
                arithmetic,
                scratch,
                ws,
                #[inline(always)]
                |i| Argument::near(xs[i]),
            );
        }

        for (index, &x) in scratch.indices.iter_mut().zip(xs) {
            let far = B::far_index(Numbering::Conversion, x, 0);
            *index = if *index < B::NEAR_PIECES { *index } else { far };
        }
        scratch.gather(B::rows::<T>());
        // A stage of its own. So no far argument meets the arithmetic of a near one, and overflows.
        let [heads, tails] = &mut scratch.carried;
        for i in 0..LENGTH {
            let (near, far) = (Argument::near(xs[i]), Argument::far(arithmetic, xs[i], 0));
            let Argument { variable, .. } =
                if scratch.indices[i] < B::NEAR_PIECES { near } else { far };
            (heads[i], tails[i]) = (variable.head, variable.tail);
        }
        let Scratch { indices, carried: [heads, tails], .. } = &*scratch;
        finish(
            arithmetic,
            scratch,
            ws,
            #[inline(always)]
            |i| Argument {
                is_near: indices[i] < B::NEAR_PIECES,
                variable: Pair::new(heads[i], tails[i]),
            },
        )
    }
}

/// The last stage, as [`Kernel::block`].
#[inline(always)]
fn finish<T: Precision>(
    arithmetic: Arithmetic,
    scratch: &Scratch<T>,
    ws: &mut Block<T>,
    argument: impl Fn(usize) -> Argument<T>,
) -> bool {
    let mut is_whole = true;
    for (i, w) in ws.iter_mut().enumerate() {
        let rounded =
            T::Piece::from_fields(scratch.row(i)).estimate(arithmetic, argument(i)).round();
        is_whole &= rounded.is_ok();
        *w = rounded.unwrap_or(T::nan());
    }
    is_whole
}
