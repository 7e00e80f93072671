//! Why an argument has no real W.

use core::{cmp::Ordering, fmt};

/// Why [`try_lambert_w`](crate::RealLambertW::try_lambert_w) has no value to give.
///
/// ```
/// use lambertw::{Branch, DomainError, RealLambertW};
///
/// let error = (-1.0_f64).try_lambert_w(Branch::Principal).unwrap_err();
/// assert_eq!(error, DomainError::BelowBranchPoint);
/// assert_eq!(error.to_string(), "the argument is below -1/e, where W is not real");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DomainError {
    /// The argument is NaN.
    NotANumber,
    /// The argument is below -1/e.
    BelowBranchPoint,
    /// The argument is positive and the branch is W₋₁.
    PositiveOnLowerBranch,
}

impl DomainError {
    /// `w`, or why it is NaN. `sign` is how its argument compares with zero.
    #[inline]
    pub(crate) fn check<T>(
        sign: Option<Ordering>,
        w: T,
        is_nan: fn(&T) -> bool,
    ) -> Result<T, Self> {
        match sign {
            _ if !is_nan(&w) => Ok(w),
            None => Err(Self::NotANumber),
            Some(Ordering::Less) => Err(Self::BelowBranchPoint),
            Some(_) => Err(Self::PositiveOnLowerBranch),
        }
    }
}

impl fmt::Display for DomainError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotANumber => "the argument is NaN",
            Self::BelowBranchPoint => "the argument is below -1/e, where W is not real",
            Self::PositiveOnLowerBranch => "the argument is positive, where W-1 is not real",
        })
    }
}

impl core::error::Error for DomainError {}
