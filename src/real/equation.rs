//! The three functions that share the real kernel.

use crate::{Branch, RealLambertW};

/// What a correctly rounded result solves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Equation {
    /// w·eʷ = x.
    W(Branch),
    /// w + ln w = x.
    Omega,
    /// y + eʸ = x.
    LnOmega,
}

impl Equation {
    /// The scalar call.
    #[inline(always)]
    pub(crate) fn solve<T: RealLambertW>(self, x: T) -> T {
        match self {
            Self::W(branch) => x.lambert_w(branch),
            Self::Omega => x.wright_omega(),
            Self::LnOmega => x.ln_wright_omega(),
        }
    }
}
