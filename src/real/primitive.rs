//! The public traits for `f32` and `f64`.

use super::omega::{self, Omega};
use super::w::partition::{W0, Wm1};
use super::w::{forms, kernel};
use super::{driver, neg_exp, precision::Precision};
use crate::arithmetic::dispatch::dispatch;
use crate::traits::Sealed;
use crate::{Branch, DomainError, LambertW, RealLambertW};
use num_traits::Float;

/// `f32` or `f64`: the bound of the functions in [`approx`](crate::approx) and
/// [`physics`](crate::physics). Sealed.
///
/// ```
/// use lambertw::{PrimitiveFloat, approx};
///
/// /// Roughly the x for which xˣ = y.
/// fn super_root<T: PrimitiveFloat>(y: T) -> T {
///     approx::w0(y.ln()).exp()
/// }
///
/// assert!((super_root(27.0_f32) - 3.0).abs() < 1e-4);
/// ```
#[expect(private_bounds, reason = "sealed")]
pub trait PrimitiveFloat: Float + RealLambertW + Precision {}

/// A function that has a kernel for slices.
#[derive(Clone, Copy)]
pub(crate) enum Function {
    W(Branch),
    Omega,
    LnOmega,
}

/// A type that has those kernels.
pub(crate) trait Batch: Sized {
    /// Writes `function` of `xs`, which is as long as `out`. Without `xs`, it works on `out` in place.
    fn map_slice(function: Function, xs: Option<&[Self]>, out: &mut [Self]);
}

macro_rules! impl_lambert_w {
    ($float:ty) => {
        impl Sealed for $float {}
        impl PrimitiveFloat for $float {}

        impl Batch for $float {
            #[inline(always)]
            fn map_slice(function: Function, xs: Option<&[Self]>, out: &mut [Self]) {
                match function {
                    Function::W(Branch::Principal) => driver::map::<_, W0>(xs, out),
                    Function::W(Branch::Lower) => driver::map::<_, Wm1>(xs, out),
                    Function::Omega => driver::map::<_, Omega<false>>(xs, out),
                    Function::LnOmega => driver::map::<_, Omega<true>>(xs, out),
                }
            }
        }

        impl LambertW for $float {
            #[inline]
            fn lambert_w0(self) -> Self {
                dispatch(
                    #[inline(always)]
                    move |a| kernel::evaluate::<_, W0>(a, self),
                )
            }

            #[inline]
            fn lambert_wm1(self) -> Self {
                dispatch(
                    #[inline(always)]
                    move |a| kernel::evaluate::<_, Wm1>(a, self),
                )
            }
        }

        impl RealLambertW for $float {
            #[inline]
            fn try_lambert_w(self, branch: Branch) -> Result<Self, DomainError> {
                DomainError::check(self.partial_cmp(&0.0), self.lambert_w(branch))
            }

            fn lambert_w_prime(self, branch: Branch) -> Self {
                dispatch(
                    #[inline(always)]
                    move |a| match branch {
                        Branch::Principal => forms::prime::<_, W0>(a, self),
                        Branch::Lower => forms::prime::<_, Wm1>(a, self),
                    },
                )
            }

            fn lambert_w_offset(self, branch: Branch) -> Self {
                dispatch(
                    #[inline(always)]
                    move |a| match branch {
                        Branch::Principal => forms::offset::<_, W0>(a, self),
                        Branch::Lower => forms::offset::<_, Wm1>(a, self),
                    },
                )
            }

            fn lambert_w_neg_exp(self, branch: Branch) -> Self {
                dispatch(
                    #[inline(always)]
                    move |a| match branch {
                        Branch::Principal => neg_exp::neg_exp::<_, W0>(a, self),
                        Branch::Lower => neg_exp::neg_exp::<_, Wm1>(a, self),
                    },
                )
            }

            #[inline]
            fn wright_omega(self) -> Self {
                dispatch(
                    #[inline(always)]
                    move |a| omega::evaluate::<_, false>(a, self),
                )
            }

            #[inline]
            fn ln_wright_omega(self) -> Self {
                dispatch(
                    #[inline(always)]
                    move |a| omega::evaluate::<_, true>(a, self),
                )
            }
        }
    };
}

impl_lambert_w!(f32);
impl_lambert_w!(f64);
