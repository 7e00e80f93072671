//! The solution of w + ln|w| = x for a large x of either sign, and a step for any.

use super::piece::overshoot;
use crate::arithmetic::lanes::{Lanes, One, Patterns};
use crate::arithmetic::logarithm::{self, Logarithm};
use crate::arithmetic::{pair::Pair, tables::Elementary};
use crate::method::series::asymptotic_sum;
use crate::{Branch, RealLambertW};

/// Beyond ±this, the asymptotic series of [`ORDER`] has more bits than a step needs. Within it, eˣ
/// is a normal float of either type.
pub(super) const START: f64 = 87.0;
const ORDER: usize = 2;

/// For an x beyond ±[`START`].
#[inline(always)]
pub(super) fn solve<T: Elementary>(x: One<T>) -> One<T> {
    // Beyond this, w = x - ln|x| + … rounds to x. Within it, no product in a step overflows.
    if x.abs().value > T::nearest(256.0) / T::epsilon() {
        return x;
    }
    step(x, x.splat(asymptotic_sum(x.value, logarithm::rough(x).value, ORDER)))
}

/// One Fritsch step from `w`, with the residual x - w - ln|w|, which needs no exponential.
#[inline(always)]
pub(super) fn step<T: Elementary>(x: One<T>, w: One<T>) -> One<T> {
    w - overshoot(w, Logarithm::new(w, 0).plus(Pair::sum(w, -x)), w)
}

/// W₀ of a huge argument or W₋₁ of a tiny one, from the logarithm of its size.
pub(crate) fn from_logarithm(ln: f64) -> f64 {
    if ln > 0.0 { ln.wright_omega() } else { ln.lambert_w_neg_exp(Branch::Lower) }
}
