//! The functions that `--function` chooses from.

use clap::ValueEnum;
use lambertw::{Branch, ComplexLambertW, slice};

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
}

impl Function {
    pub fn has_branches(self) -> bool {
        matches!(self, Self::W | Self::Prime)
    }

    /// As messages call it.
    pub fn name(self, branch: Branch) -> String {
        match self {
            Self::W => branch.to_string(),
            Self::Prime => format!("{branch}'"),
            Self::Omega => "omega".into(),
            Self::LnOmega => "ln omega".into(),
        }
    }

    /// Replaces each argument by its result.
    pub fn real<T: slice::Element>(self, branch: Branch, xs: &mut [T]) {
        match (self, branch) {
            (Self::W, Branch::Principal) => slice::w0_in_place(xs),
            (Self::W, Branch::Lower) => slice::wm1_in_place(xs),
            (Self::Prime, _) => xs.iter_mut().for_each(|x| *x = x.lambert_w_prime(branch)),
            (Self::Omega, _) => slice::wright_omega_in_place(xs),
            (Self::LnOmega, _) => slice::ln_wright_omega_in_place(xs),
        }
    }

    pub fn complex<Z: ComplexLambertW>(self, k: i64, z: Z) -> Option<Z> {
        match self {
            Self::W => Some(z.lambert_wk(k)),
            Self::Prime => Some(z.lambert_wk_prime(k)),
            Self::Omega => Some(z.wright_omega()),
            Self::LnOmega => None,
        }
    }
}
