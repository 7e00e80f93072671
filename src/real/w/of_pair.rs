//! W of an argument that is known to more bits than a float has. The forms of W and the inverses
//! of `physics` all come down to it.

use super::{branch_point, branches::RealBranch};
use crate::Branch;
use crate::arithmetic::bits::LIFT_BITS;
use crate::arithmetic::exponential::{after_square, exp, exp_pair};
use crate::arithmetic::lanes::{Lanes, One, Patterns};
use crate::arithmetic::{fusion::Fusion, pair::Pair};
use crate::real::omega::series::large;
use crate::real::piece::{Argument, Form, Precision};
use core::f64::consts::LN_2;

/// Below minus this, W(-eˣ) rounds to 0 on W₀ and to x on W₋₁. Above it, no sum overflows.
#[inline(always)]
pub(crate) fn huge<T: Precision>() -> T {
    T::power_of_two(T::BIAS / 2)
}

/// W and 1 + W before their last rounding, each with its own relative accuracy.
///
/// A caller may read only one, and the compiler then leaves the other out.
#[derive(Clone, Copy)]
pub(crate) struct Solution<T> {
    pub(crate) w: Pair<One<T>>,
    pub(crate) one_plus_w: Pair<One<T>>,
}

impl<T: Precision> Solution<T> {
    /// W of x, if it lies in a near piece. Its tail is at most a few ULP.
    #[inline(always)]
    pub(crate) fn near<B: RealBranch>(x: Pair<One<T>>) -> Option<Self> {
        let pieces = B::pieces::<T>();
        let argument = Argument::of_w(pieces.find_near(x.head)?, Form::Near, x);
        Some(Self::from_w::<B>(T::estimate(pieces.rows, &argument).value))
    }

    /// W of x, if it lies in a far piece. A tail would move W by less than ε/2, and there |W| > 7.
    #[inline(always)]
    pub(super) fn far<B: RealBranch>(x: One<T>) -> Option<Self> {
        let pieces = B::pieces::<T>();
        // The pieces of W₋₁ reach through the subnormals, so its arguments are lifted.
        let (end, lift) = match B::BRANCH {
            Branch::Principal => (pieces.far[1], 0),
            Branch::Lower => ((-T::from_word(1)).into(), LIFT_BITS),
        };
        if !x.is_between([pieces.far[0], end]) {
            return None;
        }
        let x = x * T::power_of_two(lift);
        let argument = Argument::far(pieces.far_row(x, -lift), x, -lift);
        Some(Self::from_w::<B>(T::estimate(pieces.rows, &argument).value))
    }

    /// W of an x between -1/e and the near pieces, where p² = 2e·(x + 1/e) is `factor`·`small`.
    /// The factor is between 1/2 and 8. The small one may be subnormal, or zero.
    #[inline(always)]
    pub(crate) fn beside_branch_point<B: RealBranch>(
        factor: Pair<One<T>>,
        small: Pair<One<T>>,
    ) -> Self {
        let one_plus_w = branch_point::one_plus_w::<T, B>(factor, small);
        Self { w: one_plus_w + small.head.splat(-1.0), one_plus_w }
    }

    /// W(-eˣ), for an x from -[`huge`] to -1 whose tail is at most a few ULP.
    #[inline(always)]
    pub(crate) fn of_neg_exp<B: RealBranch>(x: Pair<One<T>>) -> Self {
        // Below this, eˣ < ε/256, and W₀(-eˣ) is -eˣ.
        let tiny = -f64::from(T::FRACTION_BITS + 8) * LN_2;
        if x.head.value > T::nearest(tiny)
            && let Some(solution) = Self::near::<B>(-exp_pair(x, 0).normalise_ordered())
        {
            solution
        } else if x.head.value > T::nearest(-2.0) {
            // With t = -1 - x, p² = 2·(1 - e⁻ᵗ) = (2 - t + 2t²·(1/3! - t/4! + …))·t.
            let t = Pair::sum(-(x.head + 1.0), -x.tail);
            let rest = (t.head * 2.0).mul_add(after_square(-t.head), -1.0);
            Self::beside_branch_point::<B>(Pair::new(t.head.splat(2.0), t.head * rest), t)
        } else if B::BRANCH == Branch::Principal {
            Self::from_w::<B>(Pair::exact(-exp(x)))
        } else {
            Self::from_w::<B>(lower_of_logarithm::<T, B>(x))
        }
    }

    #[inline(always)]
    fn from_w<B: RealBranch>(w: Pair<One<T>>) -> Self {
        let one = Pair::exact(w.head.splat(1.0));
        // On W₀ too the sum is exact, since 1 is a multiple of the last place of W.
        let one_plus_w =
            if B::BRANCH == Branch::Lower { w.plus_smaller(one) } else { one.plus_smaller(w) };
        Self { w, one_plus_w }
    }
}

/// W₋₁ beyond the near pieces, from the logarithm `t` of its argument's size.
#[inline(always)]
fn lower_of_logarithm<T: Precision, B: RealBranch>(t: Pair<One<T>>) -> Pair<One<T>> {
    let least = f64::from(2 - T::BIAS - T::FRACTION_BITS as i32) * LN_2;
    if t.head.value < T::nearest(least) {
        // The slope of W against t is within a hundredth of 1.
        return large::<_, false>(t.head).value + Pair::new(t.head.splat(0.0), t.tail);
    }
    // A far piece takes t as it is. The argument only chooses the row, so its head will do.
    let pieces = B::pieces::<T>();
    let largest = t.head.splat(-pieces.far[0]) * T::power_of_two(LIFT_BITS);
    let lifted = exp_pair(t, LIFT_BITS).head.min(largest);
    let argument = Argument::of_w(pieces.far_row(lifted, -LIFT_BITS), Form::Far, t);
    T::estimate(pieces.rows, &argument).value
}
