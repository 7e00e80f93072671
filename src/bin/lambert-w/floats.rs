//! The four types: what each can compute, and how it is read and written.

use crate::decimal::Decimal;
use crate::function::Function;
use half::{bf16, f16};
use lambertw::{Branch, PrimitiveFloat, approx, slice};
use num_complex::Complex;
use std::cmp::Ordering;
use std::fmt::{self, Display, LowerExp};
use std::sync::{LazyLock, OnceLock};

pub type Approx<T> = fn(T, Branch) -> T;
pub type ComplexFunction<T> = fn(Function, i64, Complex<T>) -> Option<Complex<T>>;

pub trait Float: slice::Element + Into<f64> + 'static {
    const NAME: &str;
    const APPROX: Option<Approx<Self>> = None;
    const COMPLEX: Option<ComplexFunction<Self>> = None;

    /// The float nearest to a real number's text.
    fn read(text: &str) -> Self;
    /// The shortest decimal that reads back as `self`.
    fn shortest(self) -> impl Display;
}

/// Shows a float's shortest digits, with an exponent where the plain form would be mostly zeros.
struct Shortest<T>(T);

impl<T: Copy + Into<f64> + Display + LowerExp> Display for Shortest<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = self.0.into().abs();
        if size == 0.0 || (1e-5..1e16).contains(&size) {
            Display::fmt(&self.0, f)
        } else {
            LowerExp::fmt(&self.0, f)
        }
    }
}

fn approximate<T: PrimitiveFloat>(x: T, branch: Branch) -> T {
    match branch {
        Branch::Principal => approx::w0(x),
        Branch::Lower => approx::wm1(x),
    }
}

/// An `f32` that rounds to 16 bits as the decimal itself does: the nearest, but moved towards the
/// decimal if it could be a tie.
fn before_narrowing(text: &str) -> f32 {
    const TIE_ZEROS: u32 = f32::MANTISSA_DIGITS - f16::MANTISSA_DIGITS - 1;
    let near = f32::read(text);
    if near == 0.0 || !near.is_finite() || near.to_bits().trailing_zeros() < TIE_ZEROS {
        return near;
    }
    // No `f32` has more than 112 significant digits.
    match Decimal::size_of(text).cmp(&Decimal::size_of(&format!("{near:.112e}"))) {
        Ordering::Less => f32::from_bits(near.to_bits() - 1),
        Ordering::Equal => near,
        Ordering::Greater => f32::from_bits(near.to_bits() + 1),
    }
}

/// The shortest decimal that reads back as a 16-bit float. Five digits always do.
fn search_shortest<T: Float>(w: T) -> f64 {
    let exact: f64 = w.into();
    // Just above a power of two, only the further of the two nearest decimals may read back.
    let mut candidates = (0..5).flat_map(|decimals| {
        let half_digit = 0.5 * 10.0_f64.powf(exact.abs().log10().floor() - decimals as f64);
        [exact, exact + half_digit.copysign(exact)].map(|value| format!("{value:.decimals$e}"))
    });
    candidates.find(|text| T::read(text).into() == exact).map_or(exact, |text| f64::read(&text))
}

macro_rules! impl_primitive {
    ($float:ty) => {
        impl Float for $float {
            const NAME: &str = stringify!($float);
            const APPROX: Option<Approx<Self>> = Some(approximate);
            const COMPLEX: Option<ComplexFunction<Self>> = Some(Function::complex);

            fn read(text: &str) -> Self {
                text.parse().unwrap_or(Self::NAN)
            }

            fn shortest(self) -> impl Display {
                Shortest(self)
            }
        }
    };
}

macro_rules! impl_half {
    ($float:ty) => {
        impl Float for $float {
            const NAME: &str = stringify!($float);

            fn read(text: &str) -> Self {
                Self::from_f32(before_narrowing(text))
            }

            fn shortest(self) -> impl Display {
                // The search is slow, and there are few values to remember.
                static KNOWN: LazyLock<Vec<OnceLock<f64>>> =
                    LazyLock::new(|| vec![OnceLock::new(); 1 << 16]);
                Shortest(*KNOWN[usize::from(self.to_bits())].get_or_init(|| search_shortest(self)))
            }
        }
    };
}

impl_primitive!(f64);
impl_primitive!(f32);
impl_half!(f16);
impl_half!(bf16);
