//! The numbers that kernels compute with, so that each kernel is written once.
//!
//! A *lane* holds one float. A scalar call works on [`One`] lane, and a slice on vectors of them.
//! Every operation acts on each lane by itself.
//!
//! All code that is generic over lanes must be `#[inline(always)]`. Only then is it compiled for the
//! instructions that [`dispatch`](super::dispatch) found. But a debug build gives each inlined copy
//! stack of its own, so the functions that are called most often are not inlined there. They then give
//! the same results, slowly.

mod one;
mod patterns;
mod twice;
mod word;

pub(crate) use {super::fma::Arithmetic, one::One};
pub(crate) use {patterns::Patterns, twice::Twice, word::BitOperation, word::Word};

use super::bits::Bits;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};

/// One float or a vector of them. An `f64` on the right of an operator stands for a constant.
pub(crate) trait Lanes:
    Operand<Self>
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
{
    type Float: Bits;
    /// A truth value for each lane.
    type Mask: Copy
        + Not<Output = Self::Mask>
        + BitAnd<Output = Self::Mask>
        + BitOr<Output = Self::Mask>
        + BitXor<Output = Self::Mask>;
    const COUNT: usize;

    /// `value` in every lane. It takes `self` only for the proof that the processor has such lanes.
    fn splat(self, value: impl Bits) -> Self;
    /// Whether the mask is true in some lane.
    fn any(mask: Self::Mask) -> bool;
    /// `a` where the mask is true, and `b` elsewhere, without a branch.
    fn select(mask: Self::Mask, a: Self, b: Self) -> Self;

    /// Whether the processor has [`fma`](Self::fma). It is known at compile time.
    fn is_fused(self) -> bool;
    /// `self`·b + c with one rounding. Kernels call it through [`Fusion`](super::fusion::Fusion).
    fn fma(self, b: Self, c: Self) -> Self;
    fn sqrt(self) -> Self;
    /// The larger, where neither is NaN.
    fn max(self, other: Self) -> Self;
    /// The smaller, likewise.
    fn min(self, other: Self) -> Self;
    fn equals(self, other: Self) -> Self::Mask;
    fn is_less(self, other: Self) -> Self::Mask;

    /// An operation on the bit patterns. Kernels call it through [`Word`].
    fn on_bits(self, operation: BitOperation) -> Self;
    /// Whether the bit pattern, as an unsigned integer, is below `limit`.
    fn has_bits_below(self, limit: u64) -> Self::Mask;
    /// The first `N` fields of each lane's row, among rows of `width` numbers. The bits of `start` are
    /// an [`Address`](super::rows::Address), through which kernels call it.
    fn gather<const N: usize>(numbers: &[Self::Float], width: usize, start: &Self) -> [Self; N];
}

/// The `width` numbers from `start` on, for the price of one comparison.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn row<T>(numbers: &[T], width: usize, start: usize) -> &[T] {
    // An `assert!` would do, but the compiler merges those of a vector into slower code.
    let _ = &numbers[..=numbers.len() - width][start];
    &numbers[start..start + width]
}

/// Lanes, or a constant that stands for its value in every lane.
pub(crate) trait Operand<L>: Copy {
    fn like(self, other: L) -> L;
}

impl<L: Lanes, T: Bits> Operand<L> for T {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn like(self, other: L) -> L {
        other.splat(self)
    }
}

/// The most lanes that a vector has.
pub(crate) const MOST_LANES: usize = 16;

/// What a loop over a slice needs of its lanes. Each slice here has a float for each lane.
pub(crate) trait Packed: Lanes {
    /// The set of all lanes.
    const ALL: u16 = u16::MAX >> MOST_LANES.saturating_sub(Self::COUNT);

    fn load(self, xs: &[Self::Float]) -> Self;
    fn store(self, out: &mut [Self::Float]);
    /// A bit for each lane, the first one lowest.
    fn to_set(mask: Self::Mask) -> u16;
    /// Runs `task` in a function of its own, whose loops then have every register to themselves.
    fn out_of_line<R>(self, task: impl FnOnce(Self) -> R) -> R;
}

/// Work on a slice, which [`on_vectors`](super::vectors::on_vectors) runs in one of two ways.
#[allow(dead_code, reason = "each target uses one")]
pub(crate) trait Task<T> {
    fn on_scalars(self);
    fn on_vectors<L: Packed<Float = T>>(self, zero: L);
}

/// The operators of a lane type that has the field `value`.
macro_rules! impl_operators {
    ([$($generics:tt)*] $lanes:ty) => {
        impl_operators!([$($generics)*] $lanes, Add add);
        impl_operators!([$($generics)*] $lanes, Sub sub);
        impl_operators!([$($generics)*] $lanes, Mul mul);
        impl_operators!([$($generics)*] $lanes, Div div);

        impl<$($generics)*> core::ops::Neg for $lanes {
            type Output = Self;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn neg(self) -> Self {
                self.with(-self.value)
            }
        }

        impl<$($generics)*> Operand<Self> for $lanes {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn like(self, _: Self) -> Self {
                self
            }
        }
    };
    ([$($generics:tt)*] $lanes:ty, $operator:ident $method:ident) => {
        impl<$($generics)*, B: Operand<Self>> core::ops::$operator<B> for $lanes {
            type Output = Self;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(self, other: B) -> Self {
                self.with(self.value.$method(other.like(self).value))
            }
        }
    };
}

pub(super) use impl_operators;
