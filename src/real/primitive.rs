//! The public traits for `f32` and `f64`.

use super::omega::Omega;
use super::piece::Precision;
use super::w::{W0, Wm1, forms, kernel};
use crate::arithmetic::dispatch::on_one_lane;
use crate::driver::{self, Kernel};
use crate::traits::Sealed;
use crate::{Branch, DomainError, LambertW, RealLambertW};
use core::fmt::{Debug, Display, LowerExp};
use num_traits::Float;

/// `f32` or `f64`: the one bound that generic code needs. Sealed.
///
/// It admits [`slice`](crate::slice), [`approx`](crate::approx) and [`physics`](crate::physics),
/// printing, and the complex functions of `Complex<T>`.
///
/// ```
/// use lambertw::physics::{Side, moyal_inverse};
/// use lambertw::{PrimitiveFloat, approx, slice};
///
/// fn report<T: PrimitiveFloat>(mut xs: [T; 2]) -> String {
///     let (rough, edge) = (approx::w0(xs[0]), moyal_inverse(xs[0], Side::Left));
///     slice::w0_in_place(&mut xs);
///     format!("{rough:.2} {edge:.1e} {xs:.3?}")
/// }
///
/// assert_eq!(report([0.5_f32, 1.0]), "0.35 -7.7e-1 [0.352, 0.567]");
/// ```
#[expect(private_bounds, reason = "sealed")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `f32` or `f64`",
    note = "in generic code, add the bound `lambertw::PrimitiveFloat`",
    note = "`lambertw::generic` has W for any `num_traits::Float`"
)]
pub trait PrimitiveFloat:
    Float + RealLambertW + Debug + Display + LowerExp + Send + Sync + Precision + Batch
{
}

/// A type that has slices.
pub(crate) trait Batch: Sized {
    /// Writes the `kernel` of `xs`, which is as long as `out`. Without `xs`, it works on `out` in place.
    ///
    /// Each function is a kernel of its own type, so that a program compiles only those that it calls.
    fn map_slice<K>(kernel: K, xs: Option<&[Self]>, out: &mut [Self])
    where
        K: Kernel<f32, Float = f32> + Kernel<f64, Float = f64>;
}

/// Calls one of the [`forms`]. Each branch has a dispatch of its own, so that a program which names its
/// branch links only that one.
macro_rules! on_branch {
    ($form:ident, $x:expr, $branch:expr) => {{
        let x = $x;
        match $branch {
            Branch::Principal => on_one_lane!(x => forms::$form::<_, W0>(x)),
            Branch::Lower => on_one_lane!(x => forms::$form::<_, Wm1>(x)),
        }
    }};
}

macro_rules! impl_lambert_w {
    ($float:ty) => {
        impl Sealed for $float {}
        impl PrimitiveFloat for $float {}

        impl Batch for $float {
            #[inline(always)]
            fn map_slice<K>(kernel: K, xs: Option<&[Self]>, out: &mut [Self])
            where
                K: Kernel<$float, Float = $float>,
            {
                driver::map(kernel, xs, out);
            }
        }

        impl LambertW for $float {
            #[inline]
            fn lambert_w0(self) -> Self {
                let x = self;
                on_one_lane!(x => kernel::evaluate::<_, W0>(x))
            }

            #[inline]
            fn lambert_wm1(self) -> Self {
                let x = self;
                on_one_lane!(x => kernel::evaluate::<_, Wm1>(x))
            }
        }

        impl RealLambertW for $float {
            #[inline]
            fn try_lambert_w(self, branch: Branch) -> Result<Self, DomainError> {
                DomainError::check(self.partial_cmp(&0.0), self.lambert_w(branch), |w| w.is_nan())
            }

            #[inline]
            fn lambert_w_prime(self, branch: Branch) -> Self {
                on_branch!(prime, self, branch)
            }

            #[inline]
            fn lambert_w_offset(self, branch: Branch) -> Self {
                on_branch!(offset, self, branch)
            }

            #[inline]
            fn lambert_w_neg_exp(self, branch: Branch) -> Self {
                on_branch!(neg_exp, self, branch)
            }

            #[inline]
            fn lambert_w_neg_exp_offset(self, branch: Branch) -> Self {
                on_branch!(neg_exp_offset, self, branch)
            }

            #[inline]
            fn wright_omega(self) -> Self {
                let x = self;
                on_one_lane!(x => Omega::<false>::evaluate(x))
            }

            #[inline]
            fn ln_wright_omega(self) -> Self {
                let x = self;
                on_one_lane!(x => Omega::<true>::evaluate(x))
            }
        }
    };
}

impl_lambert_w!(f32);
impl_lambert_w!(f64);

/// W₀ of a huge argument or W₋₁ of a tiny one, from the logarithm of its size.
#[inline]
pub(crate) fn from_logarithm(ln: f64) -> f64 {
    if ln > 0.0 { ln.wright_omega() } else { ln.lambert_w_neg_exp(Branch::Lower) }
}
