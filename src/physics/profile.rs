//! The Gaisser-Hillas profile of three parameters.

use super::{Side, gaisser_hillas, gaisser_hillas_inverse};
use crate::PrimitiveFloat;
use core::fmt;

/// The particle density along an air shower, relative to its maximum, against atmospheric depth.
///
/// ```
/// use lambertw::physics::{GaisserHillas, Side};
///
/// // Depths in g/cm².
/// let shower = GaisserHillas::new(0.0_f64, 750.0, 70.0)?;
/// let width = shower.inverse(0.5, Side::Right) - shower.inverse(0.5, Side::Left);
/// assert_eq!(width.round(), 541.0);
/// # Ok::<(), lambertw::physics::ProfileError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GaisserHillas<T> {
    x0: T,
    x_max: T,
    lambda: T,
}

impl<T: PrimitiveFloat> GaisserHillas<T> {
    /// The profile that starts at depth `x0`, peaks at `x_max` and decays on the scale `lambda`.
    ///
    /// # Errors
    ///
    /// Unless all three are finite, `x0` < `x_max`, `lambda` > 0, and `T` can hold
    /// (`x_max` - `x0`)/`lambda`.
    ///
    /// ```
    /// use lambertw::physics::{GaisserHillas, ProfileError};
    ///
    /// assert_eq!(GaisserHillas::new(0.0, 750.0, -70.0), Err(ProfileError::LambdaNotPositive));
    /// ```
    pub fn new(x0: T, x_max: T, lambda: T) -> Result<Self, ProfileError> {
        let profile = Self { x0, x_max, lambda };
        if !(x0.is_finite() && x_max.is_finite() && lambda.is_finite()) {
            Err(ProfileError::NotFinite)
        } else if x_max <= x0 {
            Err(ProfileError::PeakNotAfterStart)
        } else if lambda <= T::zero() {
            Err(ProfileError::LambdaNotPositive)
        } else if !profile.rescale(x_max).is_normal() {
            Err(ProfileError::OutOfRange)
        } else {
            Ok(profile)
        }
    }

    /// The density at `depth`: 0 up to the start, and 1 at the peak.
    ///
    /// ```
    /// let shower = lambertw::physics::GaisserHillas::new(-50.0, 750.0, 70.0).unwrap();
    /// assert_eq!([shower.value(-60.0), shower.value(750.0)], [0.0, 1.0]);
    /// ```
    #[must_use]
    pub fn value(&self, depth: T) -> T {
        gaisser_hillas(self.rescale(depth), self.rescale(self.x_max))
    }

    /// The depth on one `side` of the peak at which the density is `y`. NaN outside [0, 1].
    ///
    /// ```
    /// use lambertw::physics::{GaisserHillas, Side};
    ///
    /// let shower = GaisserHillas::new(-50.0, 750.0, 70.0).unwrap();
    /// assert_eq!([0.0, 1.0].map(|y| shower.inverse(y, Side::Left)), [-50.0, 750.0]);
    /// ```
    #[must_use]
    pub fn inverse(&self, y: T, side: Side) -> T {
        let peak = self.rescale(self.x_max);
        let x = gaisser_hillas_inverse(y, peak, side);
        // Measured from the nearer of the start and the peak, so that both come back exactly.
        let (origin, x) = if x + x < peak { (self.x0, x) } else { (self.x_max, x - peak) };
        without_overflow(|scale| origin * scale + self.lambda * (x * scale))
    }

    fn rescale(&self, depth: T) -> T {
        without_overflow(|scale| (depth * scale - self.x0 * scale) / self.lambda)
    }
}

/// `scaled(1)`, for a function in proportion to its argument, even if only a term of it overflows.
fn without_overflow<T: PrimitiveFloat>(scaled: impl Fn(T) -> T) -> T {
    let (whole, half) = (scaled(T::one()), T::power_of_two(-1));
    if whole.is_infinite() { scaled(half) / half } else { whole }
}

/// Why three parameters make no [`GaisserHillas`] profile.
///
/// ```
/// let error = lambertw::physics::GaisserHillas::new(800.0, 750.0, 70.0).unwrap_err();
/// assert_eq!(error.to_string(), "Xmax must be greater than X0");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ProfileError {
    /// A parameter is infinite or NaN.
    NotFinite,
    /// Xmax ≤ X0.
    PeakNotAfterStart,
    /// λ ≤ 0.
    LambdaNotPositive,
    /// (Xmax - X0)/λ overflows or underflows.
    OutOfRange,
}

impl fmt::Display for ProfileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotFinite => "X0, Xmax and lambda must be finite",
            Self::PeakNotAfterStart => "Xmax must be greater than X0",
            Self::LambdaNotPositive => "lambda must be positive",
            Self::OutOfRange => "(Xmax - X0)/lambda is out of the type's range",
        })
    }
}

impl core::error::Error for ProfileError {}
