//! `f16` and `bf16`, through `f32`. Their W, ω and ln ω are correctly rounded.

use crate::driver::each;
use crate::real::primitive::Batch;
use crate::real::{equation::Equation, function::Function};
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

/// An `f32` that rounds to the same `H` as the solution at `x` does.
///
/// The `f32` result is the nearest. So no tie lies between the two, unless it is one itself.
#[inline]
fn before_narrowing<H: Narrow>(x: H, equation: Equation) -> f32 {
    let x = if matches!(equation, Equation::W(_)) { admit::<H>(x.widen()) } else { x.widen() };
    let w = equation.solve(x);
    if is_tie::<H>(w) { break_tie(x, w, equation) } else { w }
}

#[cold]
fn break_tie(x: f32, w: f32, equation: Equation) -> f32 {
    if equation.solve(f64::from(x)) > f64::from(w) { w.next_up() } else { w.next_down() }
}

fn map<H: Narrow, F: Function>(xs: Option<&[H]>, out: &mut [H])
where
    [H]: HalfFloatSliceExt,
{
    let mut buffer = [0.0; CHUNK];
    for (number, out) in out.chunks_mut(CHUNK).enumerate() {
        let xs = xs.map_or(&*out, |xs| &xs[number * CHUNK..][..out.len()]);
        let wide = &mut buffer[..xs.len()];
        xs.convert_to_f32_slice(wide);
        if matches!(F::EQUATION, Equation::W(_)) {
            wide.iter_mut().for_each(|x| *x = admit::<H>(*x));
        }
        f32::map_slice::<F>(None, wide);
        break_ties(xs, wide, F::EQUATION);
        out.convert_from_f32_slice(wide);
    }
}

/// Moves each of `wide`, the results for `xs`, as [`before_narrowing`] would.
fn break_ties<H: Narrow>(xs: &[H], wide: &mut [f32], equation: Equation) {
    // Without an early exit, the search vectorises.
    if wide.iter().fold(false, |found, &w| found | is_tie::<H>(w)) {
        for (w, &x) in wide.iter_mut().zip(xs).filter(|(w, _)| is_tie::<H>(**w)) {
            *w = break_tie(x.widen(), *w, equation);
        }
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
            fn map_slice<F: Function>(xs: Option<&[Self]>, out: &mut [Self]) {
                if out.len() < SHORT {
                    each(xs, out, |x| F::EQUATION.solve(x))
                } else {
                    map::<_, F>(xs, out)
                }
            }
        }

        impl LambertW for $half {
            #[inline]
            fn lambert_w0(self) -> Self {
                Self::narrow(before_narrowing(self, Equation::W(Branch::Principal)))
            }

            #[inline]
            fn lambert_wm1(self) -> Self {
                Self::narrow(before_narrowing(self, Equation::W(Branch::Lower)))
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
                Self::narrow(before_narrowing(self, Equation::Omega))
            }

            fn ln_wright_omega(self) -> Self {
                Self::narrow(before_narrowing(self, Equation::LnOmega))
            }
        }
    };
}

impl_lambert_w!(f16);
impl_lambert_w!(bf16);
