//! Two vectors as one, so that a long chain of operations always has a second one beside it.

use super::{BitOperation, Lanes, Operand, Packed};
use crate::arithmetic::bits::Bits;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};

/// Two vectors, or two of their masks.
#[derive(Clone, Copy)]
pub(crate) struct Twice<T>(pub(crate) T, pub(crate) T);

macro_rules! impl_operators {
    (lanes: $($operator:ident $method:ident),*) => {$(
        impl<L: Lanes, B: Operand<Self>> $operator<B> for Twice<L> {
            type Output = Self;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(self, other: B) -> Self {
                let other = other.like(self);
                Self(self.0.$method(other.0), self.1.$method(other.1))
            }
        }
    )*};
    (masks: $($operator:ident $method:ident),*) => {$(
        impl<M: $operator<Output = M>> $operator for Twice<M> {
            type Output = Self;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0), self.1.$method(other.1))
            }
        }
    )*};
    (unary: $($operator:ident $method:ident),*) => {$(
        impl<T: $operator<Output = T>> $operator for Twice<T> {
            type Output = Self;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(self) -> Self {
                Self(self.0.$method(), self.1.$method())
            }
        }
    )*};
}

impl_operators!(lanes: Add add, Sub sub, Mul mul, Div div);
impl_operators!(masks: BitAnd bitand, BitOr bitor, BitXor bitxor);
impl_operators!(unary: Neg neg, Not not);

impl<L: Lanes> Operand<Self> for Twice<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn like(self, _: Self) -> Self {
        self
    }
}

/// Methods that act on each half: on that of every operand in brackets, and with the other arguments.
macro_rules! on_each_half {
    ($($method:ident[$($operand:ident),*]($($other:ident: $type:ty),*) -> $result:ty;)*) => {$(
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn $method(self, $($operand: Self,)* $($other: $type),*) -> $result {
            Twice(self.0.$method($($operand.0,)* $($other),*), self.1.$method($($operand.1,)* $($other),*))
        }
    )*};
}

impl<L: Lanes> Lanes for Twice<L> {
    type Float = L::Float;
    type Mask = Twice<L::Mask>;
    const COUNT: usize = 2 * L::COUNT;

    on_each_half! {
        splat[](value: impl Bits) -> Self;
        fma[b, c]() -> Self;
        sqrt[]() -> Self;
        max[other]() -> Self;
        min[other]() -> Self;
        equals[other]() -> Self::Mask;
        is_less[other]() -> Self::Mask;
        on_bits[](operation: BitOperation) -> Self;
        has_bits_below[](limit: u64) -> Self::Mask;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn any(mask: Self::Mask) -> bool {
        L::any(mask.0 | mask.1)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn select(mask: Self::Mask, a: Self, b: Self) -> Self {
        Self(L::select(mask.0, a.0, b.0), L::select(mask.1, a.1, b.1))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_fused(self) -> bool {
        self.0.is_fused()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn gather<const N: usize>(numbers: &[L::Float], width: usize, start: &Self) -> [Self; N] {
        let low: [L; N] = L::gather(numbers, width, &start.0);
        let high: [L; N] = L::gather(numbers, width, &start.1);
        let mut fields = [*start; N];
        for i in 0..N {
            fields[i] = Self(low[i], high[i]);
        }
        fields
    }
}

impl<L: Packed> Packed for Twice<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load(self, xs: &[L::Float]) -> Self {
        Self(self.0.load(&xs[..L::COUNT]), self.1.load(&xs[L::COUNT..]))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn store(self, out: &mut [L::Float]) {
        self.0.store(&mut out[..L::COUNT]);
        self.1.store(&mut out[L::COUNT..]);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_set(mask: Self::Mask) -> u16 {
        L::to_set(mask.0) | L::to_set(mask.1) << L::COUNT
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn out_of_line<R>(self, task: impl FnOnce(Self) -> R) -> R {
        self.0.out_of_line(
            #[cfg_attr(not(debug_assertions), inline(always))]
            move |zero| task(Self(zero, zero)),
        )
    }
}
