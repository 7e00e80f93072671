//! `Complex<f64>` and `Complex<f32>`, both computed in `f64`.
//!
//! The kernels are written once, over lanes. Start at [`w`].

mod derivative;
pub(crate) mod half_plane;
mod logarithm;
mod omega;
mod point;
mod series;
pub(crate) mod slices;
pub(crate) mod start;
mod steps;
mod tables;
mod w;

use crate::arithmetic::{dispatch::dispatch, lanes::One, polynomial::constant};
use crate::{ComplexLambertW, LambertW, PrimitiveFloat, traits::Sealed};
use half_plane::Upper;
use num_complex::{Complex, Complex64};
use point::Point;

#[diagnostic::do_not_recommend]
impl<T: PrimitiveFloat> ComplexLambertW for Complex<T> {
    fn lambert_wk(self, k: i64) -> Self {
        let k = Upper::new(k, self.im.is_sign_negative());
        let w = mirrored(
            self,
            #[inline(always)]
            move |z| w::evaluate(z, k),
        );
        match k.real_branch() {
            // The real function's value, which the second rounding of a narrower type could miss.
            Some(branch)
                if size_of::<T>() < size_of::<f64>() && self.im.is_zero() && w.im.is_zero() =>
            {
                Self::new(self.re.lambert_w(branch), w.im)
            }
            _ => w,
        }
    }

    fn lambert_wk_prime(self, k: i64) -> Self {
        let k = Upper::new(k, self.im.is_sign_negative());
        mirrored(
            self,
            #[inline(always)]
            move |z| derivative::evaluate(z, k),
        )
    }

    #[expect(clippy::redundant_closure, reason = "it must be inlined into the dispatch")]
    fn wright_omega(self) -> Self {
        mirrored(
            self,
            #[inline(always)]
            |z| omega::evaluate(z),
        )
    }
}

/// Extends a function in `f64` from the upper half-plane to the lower, as its mirror image.
#[inline(always)]
fn mirrored<T: PrimitiveFloat>(
    z: Complex<T>,
    upper: impl FnOnce(Point<One<f64>>) -> Complex64,
) -> Complex<T> {
    let [re, im] = [z.re, z.im].map(|part| part.to_f64().unwrap_or(f64::NAN));
    let w = dispatch(
        #[inline(always)]
        move |arithmetic| upper(Point::new(arithmetic.lane(re), arithmetic.lane(im.abs()))),
    );
    // A product with ±1 conjugates or not, without a branch to mispredict.
    Complex::new(constant(w.re), constant(w.im * 1.0_f64.copysign(im)))
}

impl<T: PrimitiveFloat> Sealed for Complex<T> {}

impl<T: PrimitiveFloat> LambertW for Complex<T> {
    fn lambert_w0(self) -> Self {
        self.lambert_wk(0)
    }

    fn lambert_wm1(self) -> Self {
        self.lambert_wk(-1)
    }
}
