//! The fixed-size real types and their functions, for generic tests.

pub use super::functions::{FUNCTIONS, OMEGAS, apply};
use lambertw::{Branch, slice};
use std::fmt::Debug;

pub trait Real: slice::Element + Debug + Send + Sync {
    const DIGITS: i32;
    const MIN_POSITIVE: f64;
    const MAX: f64;

    fn widen(self) -> f64;
    /// Exact for a value of this type.
    fn narrow(x: f64) -> Self;
    fn bits(self) -> u64;
    /// From the low bits.
    fn with_bits(bits: u64) -> Self;
}

macro_rules! impl_real {
    ($float:ty, $widen:expr, $narrow:expr) => {
        impl Real for $float {
            const DIGITS: i32 = <$float>::MANTISSA_DIGITS as i32;
            const MIN_POSITIVE: f64 = f64::from_bits(((1022 + <$float>::MIN_EXP) as u64) << 52);
            const MAX: f64 = f64::from_bits(
                (((1023 + <$float>::MAX_EXP) as u64) << 52) - (1 << (53 - <Self as Real>::DIGITS)),
            );

            fn widen(self) -> f64 {
                $widen(self)
            }

            fn narrow(x: f64) -> Self {
                $narrow(x)
            }

            fn bits(self) -> u64 {
                self.to_bits().into()
            }

            fn with_bits(bits: u64) -> Self {
                Self::from_bits(bits as _)
            }
        }
    };
}

impl_real!(f64, std::convert::identity, std::convert::identity);
impl_real!(f32, f64::from, |x| x as f32);
#[cfg(feature = "half")]
impl_real!(half::f16, f64::from, half::f16::from_f64);
#[cfg(feature = "half")]
impl_real!(half::bf16, f64::from, half::bf16::from_f64);

/// The promised error of a function, in ULP.
pub fn bound(function: &str) -> f64 {
    if function == "w" || OMEGAS.contains(&function) { 0.5 } else { 1.0 }
}

pub fn on_slice<T: Real>(branch: Branch, xs: &[T], out: &mut [T]) {
    match branch {
        Branch::Principal => slice::w0(xs, out),
        Branch::Lower => slice::wm1(xs, out),
    }
}

/// A function that has slices, in its three forms.
pub struct Sliced<T> {
    pub name: &'static str,
    pub scalar: fn(T) -> T,
    pub written: fn(&[T], &mut [T]),
    pub in_place: fn(&mut [T]),
}

pub fn sliced<T: Real>() -> [Sliced<T>; 4] {
    let new = |name, scalar, written, in_place| Sliced { name, scalar, written, in_place };
    [
        new("W0", T::lambert_w0, slice::w0, slice::w0_in_place),
        new("W-1", T::lambert_wm1, slice::wm1, slice::wm1_in_place),
        new("ω", T::wright_omega, slice::wright_omega, slice::wright_omega_in_place),
        new("ln ω", T::ln_wright_omega, slice::ln_wright_omega, slice::ln_wright_omega_in_place),
    ]
}
