//! The final size of an epidemic.

use super::side::root;
use crate::arithmetic::polynomial::constant;
use crate::{Branch, PrimitiveFloat};

/// Enough for atanh s with s ≤ 1/3.
const TERMS: u32 = 16;

/// The largest z with z = 1 - exp(-`r`·z), which is 1 + W₀(-r·e⁻ʳ)/r.
///
/// It is the share of a population that an epidemic with the reproduction number r reaches, and the
/// share of a random graph of mean degree r that lies in its giant component. It is 0 for r from 0
/// to 1, 1 at infinity, and NaN for a negative r. The relative error is below 9 ε, also next to r = 1.
///
/// ```
/// use lambertw::physics::final_size;
///
/// assert_eq!(final_size(0.9), 0.0);
/// assert!((final_size(2.5_f32) - 0.892_644_8).abs() < 1e-6);
/// // Wien's displacement law has its peak at hc/(λkT) = 5·z.
/// assert!((5.0 * final_size(5.0_f64) - 4.965114231744276).abs() < 1e-14);
/// ```
#[must_use]
pub fn final_size<T: PrimitiveFloat>(r: T) -> T {
    let (one, two) = (T::one(), constant::<T>(2.0));
    // z = 1 - t/r for the lower t with t - ln t = r - ln r, whose depth is u - ln(1 + u).
    let u = r - one;
    if r.is_nan() || r < T::zero() {
        T::nan()
    } else if r <= one {
        T::zero()
    } else if r < two {
        // With s = u/(2 + u), ln(1 + u) = 2·atanh s and u - 2s = u·s. So nothing large cancels.
        let s = u / (two + u);
        let odd = |n| constant::<T>(f64::from(2 * n + 3).recip());
        let series = (0..TERMS).rfold(T::zero(), |sum, n| sum * (s * s) + odd(n));
        let (_, less_one) = root(s * (u - two * s * s * series), Branch::Principal);
        (u - less_one) / r
    } else if r.is_finite() {
        one - root(u - r.ln(), Branch::Principal).0 / r
    } else {
        one
    }
}
