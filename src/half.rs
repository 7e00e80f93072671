//! `f16` and `bf16`, through `f32`. Their W, ω and ln ω are correctly rounded.

use crate::driver::{Kernel, each};
use crate::real::w::{W0, Wm1};
use crate::real::{omega::Omega, primitive::Batch};
use crate::traits::Sealed;
use crate::{Branch, DomainError, LambertW, NEG_INV_E_F32, RealLambertW};
use half::slice::HalfFloatSliceExt;
use half::{bf16, f16};

/// Elements that are widened at a time.
const CHUNK: usize = 512;
/// Fewer elements than this are not worth clearing a buffer for.
const SHORT: usize = 32;

/// A 16-bit float.
trait Narrow: Copy {
    /// Bits that an `f32` has beyond this type's.
    const EXTRA_BITS: u32;
    /// The float nearest to -1/e, on whichever side.
    const NEG_INV_E: f32;

    fn widen(self) -> f32;
    fn narrow(wide: f32) -> Self;
}

/// Moves the type's own -1/e, if that lies outside the domain, to the `f32` that stands for -1/e.
#[inline]
fn admit<H: Narrow>(x: f32) -> f32 {
    if x == H::NEG_INV_E && x < NEG_INV_E_F32 { NEG_INV_E_F32 } else { x }
}

/// Whether `w` lies halfway between two normal `H`. No result lies halfway between two subnormal
/// `f16`, as the tests of every argument show.
#[inline]
fn is_tie<H: Narrow>(w: f32) -> bool {
    w.to_bits() << (u32::BITS - H::EXTRA_BITS) == 1 << (u32::BITS - 1)
}

/// Whether `w`, the `f32` result at `x`, may not round to the result in `H`.
///
/// The `f32` result is the nearest. So no tie lies between it and the solution, unless it is one itself.
/// And the type's own -1/e can lie outside the domain of W in `f32`.
#[inline]
fn needs_care<H: Narrow>(x: f32, w: f32) -> bool {
    is_tie::<H>(w) | (x == H::NEG_INV_E)
}

/// An `f32` that does round to it.
#[cold]
fn with_care<H: Narrow>(kernel: impl Kernel<f64>, x: f32, w: f32) -> f32 {
    match w {
        _ if w.is_nan() && x == H::NEG_INV_E => -1.0,
        _ if !is_tie::<H>(w) => w,
        _ if kernel.scalar(x.into()) > f64::from(w) => w.next_up(),
        _ => w.next_down(),
    }
}

#[inline]
fn scalar<H: Narrow>(kernel: impl Kernel<f32> + Kernel<f64>, x: H) -> H {
    let x = x.widen();
    let w = kernel.scalar(x);
    H::narrow(if needs_care::<H>(x, w) { with_care::<H>(kernel, x, w) } else { w })
}

fn map<H: Narrow, K>(kernel: K, xs: Option<&[H]>, out: &mut [H])
where
    [H]: HalfFloatSliceExt,
    K: Kernel<f32, Float = f32> + Kernel<f64, Float = f64>,
{
    let [mut wide, mut results] = [[0.0; CHUNK]; 2];
    for (number, out) in out.chunks_mut(CHUNK).enumerate() {
        let (wide, results) = (&mut wide[..out.len()], &mut results[..out.len()]);
        xs.map_or(&*out, |xs| &xs[number * CHUNK..][..out.len()]).convert_to_f32_slice(wide);
        f32::map_slice(kernel, Some(wide), results);
        // Without an early exit, the search vectorises.
        if wide.iter().zip(&*results).fold(false, |found, (&x, &w)| found | needs_care::<H>(x, w)) {
            for (&x, w) in wide.iter().zip(&mut *results).filter(|(x, w)| needs_care::<H>(**x, **w))
            {
                *w = with_care::<H>(kernel, x, *w);
            }
        }
        out.convert_from_f32_slice(results);
    }
}

macro_rules! impl_lambert_w {
    ($half:ty) => {
        impl Sealed for $half {}

        impl Narrow for $half {
            const EXTRA_BITS: u32 = f32::MANTISSA_DIGITS - <$half>::MANTISSA_DIGITS;
            const NEG_INV_E: f32 = <$half>::from_f32_const(NEG_INV_E_F32).to_f32_const();

            #[inline]
            fn widen(self) -> f32 {
                self.to_f32()
            }

            #[inline]
            fn narrow(wide: f32) -> Self {
                Self::from_f32(wide)
            }
        }

        impl Batch for $half {
            #[inline]
            fn map_slice<K>(kernel: K, xs: Option<&[Self]>, out: &mut [Self])
            where
                K: Kernel<f32, Float = f32> + Kernel<f64, Float = f64>,
            {
                if out.len() < SHORT {
                    each(xs, out, |x| scalar(kernel, x))
                } else {
                    map(kernel, xs, out)
                }
            }
        }

        impl LambertW for $half {
            #[inline]
            fn lambert_w0(self) -> Self {
                scalar(W0, self)
            }

            #[inline]
            fn lambert_wm1(self) -> Self {
                scalar(Wm1, self)
            }
        }

        impl RealLambertW for $half {
            fn try_lambert_w(self, branch: Branch) -> Result<Self, DomainError> {
                DomainError::check(self.partial_cmp(&Self::ZERO), self.lambert_w(branch), |w| {
                    w.is_nan()
                })
            }

            fn lambert_w_prime(self, branch: Branch) -> Self {
                Self::narrow(admit::<Self>(self.widen()).lambert_w_prime(branch))
            }

            fn lambert_w_offset(self, branch: Branch) -> Self {
                Self::narrow(self.widen().lambert_w_offset(branch))
            }

            fn lambert_w_neg_exp(self, branch: Branch) -> Self {
                Self::narrow(self.widen().lambert_w_neg_exp(branch))
            }

            fn lambert_w_neg_exp_offset(self, branch: Branch) -> Self {
                Self::narrow(self.widen().lambert_w_neg_exp_offset(branch))
            }

            fn wright_omega(self) -> Self {
                scalar(Omega::<false>, self)
            }

            fn ln_wright_omega(self) -> Self {
                scalar(Omega::<true>, self)
            }
        }
    };
}

impl_lambert_w!(f16);
impl_lambert_w!(bf16);
