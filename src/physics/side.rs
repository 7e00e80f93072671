//! The two sides of a peak, and the equation that both inverses come down to.

use crate::real::neg_exp::neg_exp_offset;
use crate::{Branch, PrimitiveFloat, arithmetic::polynomial::constant};

/// From this depth on, -1 - depth can be formed without a loss that shows.
const SHALLOW: f64 = 0.5;

/// Which of the two arguments with the same value an inverse gives.
///
/// ```
/// use lambertw::physics::{Side, gaisser_hillas_inverse};
///
/// assert!(gaisser_hillas_inverse(0.5, 10.0, Side::Left) < 10.0);
/// assert!(gaisser_hillas_inverse(0.5, 10.0, Side::Right) > 10.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// Before the peak.
    Left,
    /// After the peak.
    Right,
}

/// The t with t - 1 - ln t = `depth`, which is -W(-exp(-1 - `depth`)), and also t - 1. Both are
/// NaN for a negative depth.
pub(super) fn root<T: PrimitiveFloat>(depth: T, branch: Branch) -> (T, T) {
    if depth < T::zero() {
        (T::nan(), T::nan())
    } else if depth < constant(SHALLOW) {
        let less_one = -neg_exp_offset(depth).lambert_w_offset(branch);
        (T::one() + less_one, less_one)
    } else {
        let t = -(-T::one() - depth).lambert_w_neg_exp(branch);
        (t, t - T::one())
    }
}
