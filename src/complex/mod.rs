//! W for `Complex<f64>` and `Complex<f32>`.

pub(crate) mod half_plane;
mod kernel;
mod logarithm;
pub(crate) mod start;
mod tables;

use crate::arithmetic::dispatch::dispatch;
use crate::{ComplexLambertW, LambertW, traits::Sealed};
use half_plane::Upper;
use num_complex::{Complex32, Complex64};

impl ComplexLambertW for Complex64 {
    fn lambert_wk(self, k: i64) -> Self {
        // A product with ±1 conjugates or not, without a branch to mispredict.
        let sign = 1.0_f64.copysign(self.im);
        let (z, k) = (Self::new(self.re, self.im.abs()), Upper::new(k, sign < 0.0));
        let w = dispatch(
            #[inline(always)]
            move |arithmetic| kernel::evaluate(arithmetic, z, k),
        );
        Self::new(w.re, w.im * sign)
    }
}

impl ComplexLambertW for Complex32 {
    fn lambert_wk(self, k: i64) -> Self {
        let w = Complex64::new(self.re.into(), self.im.into()).lambert_wk(k);
        let re = match Upper::new(k, self.im.is_sign_negative()).real_branch() {
            // The real function's value, which a second rounding could miss.
            Some(branch) if w.im == 0.0 => self.re.lambert_w(branch),
            _ => w.re as f32,
        };
        Self::new(re, w.im as f32)
    }
}

/// Gives a type that has `lambert_wk` the two traits that [`ComplexLambertW`] builds on.
macro_rules! impl_lambert_w {
    ($complex:ty) => {
        impl Sealed for $complex {}

        impl LambertW for $complex {
            fn lambert_w0(self) -> Self {
                self.lambert_wk(0)
            }

            fn lambert_wm1(self) -> Self {
                self.lambert_wk(-1)
            }
        }
    };
}

impl_lambert_w!(Complex32);
impl_lambert_w!(Complex64);

#[cfg(feature = "rug")]
pub(crate) use impl_lambert_w;
