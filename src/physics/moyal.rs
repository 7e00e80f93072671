//! The Moyal function.

use super::Side;
use crate::arithmetic::lanes::{Lanes, One};
use crate::arithmetic::logarithm::{ln, ln_of_pair};
use crate::arithmetic::{dispatch::on_one_lane, fusion::Fusion, pair::Pair, polynomial::constant};
use crate::real::piece::Precision;
use crate::real::w::{RealBranch, W0, Wm1, of_pair::Solution};
use crate::{Branch, PrimitiveFloat};

/// The Moyal function exp(-(x + e⁻ˣ)/2), not normalised. Its peak is 1/√e, at x = 0.
///
/// ```
/// assert_eq!(lambertw::physics::moyal(0.0_f64), 0.6065306597126334);
/// ```
#[must_use]
pub fn moyal<T: PrimitiveFloat>(x: T) -> T {
    if x.is_infinite() {
        return T::zero();
    }
    // The depth is never negative, so no rounding lifts a value above the peak.
    let depth = (x + (-x).exp_m1()).abs();
    T::INV_SQRT_E.head * (-depth / constant(2.0)).exp()
}

/// The x on one `side` of the peak at which [`moyal`] is `y`.
///
/// `moyal(0.0)` gives 0, and y = 0 gives ∓∞. A y above the peak or below 0 gives NaN. Any other
/// result is within 2 ULP, also next to the peak.
///
/// ```
/// use lambertw::physics::{Side, moyal, moyal_inverse};
///
/// assert!((moyal_inverse(moyal(1000.0_f64), Side::Right) - 1000.0).abs() < 1e-12);
/// assert_eq!(moyal_inverse(moyal(0.0_f64), Side::Left), 0.0);
/// ```
#[inline]
#[must_use]
pub fn moyal_inverse<T: PrimitiveFloat>(y: T, side: Side) -> T {
    let peak = T::INV_SQRT_E.head;
    match side {
        Side::Left if y > T::zero() && y < peak => on_one_lane!(y => inverse::<T, Wm1>(y)),
        Side::Right if y > T::zero() && y < peak => on_one_lane!(y => inverse::<T, W0>(y)),
        Side::Left if y == T::zero() => T::neg_infinity(),
        Side::Right if y == T::zero() => T::infinity(),
        _ if y == peak => T::zero(),
        _ => T::nan(),
    }
}

/// x = W(-y²) - 2·ln y, which is also -ln(-W), for a y between 0 and the peak.
#[inline(always)]
fn inverse<T: Precision, B: RealBranch>(y: One<T>) -> T {
    let ln_square = ln(y).scale(y.splat(2.0));
    // With FMA, the head of a product is its rounded value already.
    let square = if y.is_fused() { y.product(y) } else { y.product(y).normalise_ordered() };
    let x = if let Some(Solution { w, .. }) = Solution::near::<B>(-square) {
        match B::BRANCH {
            Branch::Principal => (-ln_square).plus_smaller(w),
            Branch::Lower => w.plus_smaller(-ln_square),
        }
    } else if y.value > T::nearest(0.5) {
        // Next to the peak, 1 + W is a series in p, where p² is 2e times the distance of -y² from
        // -1/e: p² = 2e·(peak + y)·(peak - y). Then x = (1 + W) - ln(1 - p²/2).
        let peak = T::INV_SQRT_E.like(y);
        let (factor, gap) = (T::TWO_E.like(y) * (peak + y), peak + -y);
        let half_square = factor.round() * gap.round() * 0.5;
        Solution::beside_branch_point::<B>(factor, gap).one_plus_w
            + -ln_of_pair(Pair::sum(y.splat(1.0), -half_square))
    } else {
        // In the left tail y² can underflow, and the two terms of the first form would cancel.
        -ln_of_pair(-Solution::of_neg_exp::<B>(ln_square.normalise_ordered()).w)
    };
    x.round().value
}
