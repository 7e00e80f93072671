//! The final size of an epidemic.

use crate::PrimitiveFloat;
use crate::arithmetic::exponential::{after_square, exp_pair};
use crate::arithmetic::lanes::{Lanes, One};
use crate::arithmetic::{dispatch::on_one_lane, fusion::Fusion, pair::Pair};
use crate::real::piece::Precision;
use crate::real::w::{W0, of_pair::Solution};
use core::f64::consts::LN_2;

/// The largest z with z = 1 - exp(-`r`·z), which is 1 + W₀(-r·e⁻ʳ)/r.
///
/// It is the share of a population that an epidemic with the reproduction number r reaches, and the
/// share of a random graph of mean degree r that lies in its giant component. It is 0 for r from 0
/// to 1, 1 at infinity, and NaN for a negative r. Any other result is within 2 ULP, also next to r = 1.
///
/// ```
/// use lambertw::physics::final_size;
///
/// assert_eq!(final_size(0.9), 0.0);
/// assert!((final_size(2.5_f32) - 0.892_644_8).abs() < 1e-6);
/// // Wien's displacement law has its peak at hc/(λkT) = 5·z.
/// assert!((5.0 * final_size(5.0_f64) - 4.965114231744276).abs() < 1e-14);
/// ```
#[inline]
#[must_use]
pub fn final_size<T: PrimitiveFloat>(r: T) -> T {
    // From here on, 1 - z < ε/8.
    let saturated = T::nearest(f64::from(T::FRACTION_BITS + 3) * LN_2);
    if r > T::one() && r < saturated {
        on_one_lane!(r => above_threshold(r))
    } else if r >= saturated {
        T::one()
    } else if r >= T::zero() {
        T::zero()
    } else {
        T::nan()
    }
}

/// z = (r + W₀(-r·e⁻ʳ))/r.
#[inline(always)]
fn above_threshold<T: Precision>(r: One<T>) -> T {
    let x = (exp_pair(Pair::exact(-r), 0) * -r).normalise_ordered();
    let sum = if let Some(Solution { w, .. }) = Solution::near::<W0>(x) {
        Pair::exact(r).plus_smaller(w)
    } else {
        // Next to the threshold, 1 + W is a series in p, where p² is 2e times the distance of x
        // from -1/e. With u = r - 1:
        // p² = 2 - 2·r·e⁻ᵘ = (1 - u + 2·u·r·(1/3! - u/4! + …))·u².
        let u = r - 1.0;
        let factor = Pair::new(u.splat(1.0), u * (r + r).mul_add(after_square(-u), -1.0));
        Solution::beside_branch_point::<W0>(factor, u.product(u)).one_plus_w + u
    };
    (sum / r).round().value
}
