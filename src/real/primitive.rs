//! The public traits for `f32` and `f64`.

use super::w::partition::{W0, Wm1};
use super::w::{forms, kernel};
use super::{driver, neg_exp, omega, precision::Precision};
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

/// A type that has a kernel for slices.
pub(crate) trait Batch: Sized {
    /// Writes W of `xs`, which is as long as `ws`. Without `xs`, it works on `ws` in place.
    fn map(xs: Option<&[Self]>, ws: &mut [Self], branch: Branch);
}

macro_rules! impl_lambert_w {
    ($float:ty) => {
        impl Sealed for $float {}
        impl PrimitiveFloat for $float {}

        impl Batch for $float {
            #[inline(always)]
            fn map(xs: Option<&[Self]>, ws: &mut [Self], branch: Branch) {
                match branch {
                    Branch::Principal => driver::map::<_, W0>(xs, ws),
                    Branch::Lower => driver::map::<_, Wm1>(xs, ws),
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
                    move |a| omega::wright_omega(a, self),
                )
            }
        }
    };
}

impl_lambert_w!(f32);
impl_lambert_w!(f64);
