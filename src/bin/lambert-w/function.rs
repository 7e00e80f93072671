//! The functions that `--function` chooses from.

use clap::ValueEnum;
use lambertw::{Branch, ComplexLambertW, DomainError, slice};
use std::fmt::Display;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Function {
    /// Lambert W
    W,
    /// Its derivative
    Prime,
    /// Wright's omega, which is W0(exp(X)) for a real X
    Omega,
    /// The logarithm of omega, for a real X
    LnOmega,
    /// W(-exp(X)), for a real X up to -1
    NegExp,
    /// 1 + W(-1/e + X), for a real X from 0 on
    Offset,
    /// 1 + W(-exp(-1 - X)), for a real X from 0 on
    NegExpOffset,
}

impl Function {
    pub fn has_branches(self) -> bool {
        !matches!(self, Self::Omega | Self::LnOmega)
    }

    /// Whether its argument is that of W itself.
    pub fn has_argument_of_w(self) -> bool {
        matches!(self, Self::W | Self::Prime)
    }

    /// Whether the least distance from zero shows in its result, on branch `k`.
    pub fn is_singular_at_zero(self, k: i64) -> bool {
        self.has_argument_of_w() && k != 0 || matches!(self, Self::Offset | Self::NegExpOffset)
    }

    /// Why it has no result at `x`, which messages show as `shown`.
    pub fn failure<T: slice::Element + Into<f64>>(
        self,
        branch: Branch,
        x: T,
        shown: impl Display,
    ) -> String {
        let call = match self {
            Self::W => format!("{branch}({shown})"),
            Self::Prime => format!("{branch}'({shown})"),
            Self::Omega => format!("omega({shown})"),
            Self::LnOmega => format!("ln omega({shown})"),
            Self::NegExp => format!("{branch}(-exp({shown}))"),
            Self::Offset => format!("1 + {branch}(-1/e + {shown})"),
            Self::NegExpOffset => format!("1 + {branch}(-exp(-1 - {shown}))"),
        };
        let cause = match self {
            _ if x.into().is_nan() => DomainError::NotANumber,
            Self::NegExpOffset => {
                return format!("{call}: the argument is negative, and the domain is X >= 0");
            }
            Self::NegExp => DomainError::BelowBranchPoint,
            _ if x.into() < 0.0 => DomainError::BelowBranchPoint,
            _ => DomainError::PositiveOnLowerBranch,
        };
        format!("{call}: {cause}")
    }

    /// Replaces each argument by its result.
    pub fn real<T: slice::Element>(self, branch: Branch, xs: &mut [T]) {
        match (self, branch) {
            (Self::W, Branch::Principal) => slice::w0_in_place(xs),
            (Self::W, Branch::Lower) => slice::wm1_in_place(xs),
            (Self::Prime, _) => xs.iter_mut().for_each(|x| *x = x.lambert_w_prime(branch)),
            (Self::NegExp, _) => xs.iter_mut().for_each(|x| *x = x.lambert_w_neg_exp(branch)),
            (Self::Offset, _) => xs.iter_mut().for_each(|x| *x = x.lambert_w_offset(branch)),
            (Self::NegExpOffset, _) => {
                xs.iter_mut().for_each(|x| *x = x.lambert_w_neg_exp_offset(branch))
            }
            (Self::Omega, _) => slice::wright_omega_in_place(xs),
            (Self::LnOmega, _) => slice::ln_wright_omega_in_place(xs),
        }
    }

    pub fn complex<Z: ComplexLambertW>(self, k: i64, z: Z) -> Option<Z> {
        match self {
            Self::W => Some(z.lambert_wk(k)),
            Self::Prime => Some(z.lambert_wk_prime(k)),
            Self::Omega => Some(z.wright_omega()),
            _ => None,
        }
    }
}
