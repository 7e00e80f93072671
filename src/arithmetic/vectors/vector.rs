//! Lanes in a vector register.

use super::registers::Register;
use crate::arithmetic::lanes::{self, BitOperation, Lanes, Operand, Packed, impl_operators};
use crate::arithmetic::{bits::Bits, fma::Arithmetic};
use fearless_simd::{Select, Simd, SimdMask};

/// A register of floats, which multiplies and adds with FMA or without.
#[derive(Clone, Copy)]
pub(crate) struct Vector<V, const IS_FUSED: bool> {
    value: V,
}

impl<V: Register, const IS_FUSED: bool> Vector<V, IS_FUSED> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn zero(simd: V::Level) -> Self {
        Self { value: V::splat(simd, V::Float::nearest(0.0)) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn with(self, value: V) -> Self {
        Self { value }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn word(self, word: u64) -> V::Bits {
        V::splat(self.value.token(), V::Float::from_word(word)).to_bits()
    }

    /// Turns rows into columns within each part, for the first `PART` registers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn transpose([a, b, c, d]: [V; 4]) -> [V; 4] {
        if V::PART == 2 {
            let (a, b) = a.zip_parts(b);
            return [a, b, c, d];
        }
        let (even, odd) = (a.zip_parts(c), b.zip_parts(d));
        let ((a, b), (c, d)) = (even.0.zip_parts(odd.0), even.1.zip_parts(odd.1));
        [a, b, c, d]
    }
}

impl_operators!([V: Register, const IS_FUSED: bool] Vector<V, IS_FUSED>);

impl<V: Register, const IS_FUSED: bool> Lanes for Vector<V, IS_FUSED> {
    type Float = V::Float;
    type Mask = V::Mask;
    const COUNT: usize = V::LEN;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn splat(self, value: impl Bits) -> Self {
        self.with(V::splat(self.value.token(), V::Float::nearest(value.into())))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn any(mask: V::Mask) -> bool {
        mask.any_true()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn select(mask: V::Mask, a: Self, b: Self) -> Self {
        a.with(mask.select(a.value, b.value))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_fused(self) -> bool {
        IS_FUSED
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fma(mut self, b: Self, c: Self) -> Self {
        if V::HAS_FMA {
            return self.with(self.value.mul_add(b.value, c.value));
        }
        // For an x86 target that has FMA but not all that comes with AVX2.
        for i in 0..V::LEN {
            self.value[i] = Arithmetic::AS_COMPILED.fma(self.value[i], b.value[i], c.value[i]);
        }
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sqrt(self) -> Self {
        self.with(self.value.sqrt())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn max(self, other: Self) -> Self {
        self.with(self.value.max(other.value))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn min(self, other: Self) -> Self {
        self.with(self.value.min(other.value))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn equals(self, other: Self) -> V::Mask {
        self.value.simd_eq(other.value)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_less(self, other: Self) -> V::Mask {
        self.value.simd_lt(other.value)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn on_bits(self, operation: BitOperation) -> Self {
        let bits = self.value.to_bits();
        self.with(V::from_bits(match operation {
            BitOperation::Add(n) => bits + self.word(n),
            BitOperation::And(mask) => bits & self.word(mask),
            BitOperation::Or(mask) => bits | self.word(mask),
            BitOperation::ShiftLeft(places) => bits << places,
            BitOperation::ShiftRight(places) => bits >> places,
        }))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has_bits_below(self, limit: u64) -> V::Mask {
        self.value.has_bits_below(V::from_bits(self.word(limit)))
    }

    /// Whole loads and a transposition take fewer instructions than a load for each number. A row has
    /// one part or two, or is a single number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn gather<const N: usize>(numbers: &[V::Float], width: usize, start: &Self) -> [Self; N] {
        if width == 1 {
            let mut column = *start;
            for lane in 0..V::LEN {
                column.value[lane] = numbers[start.value[lane].to_word() as usize];
            }
            return [column; N];
        }
        let (simd, [mut first, mut second]) = (start.value.token(), [[start.value; 4]; 2]);
        for lane in 0..V::PART {
            let mut rows = [numbers; 4];
            for (part, row) in rows[..V::LEN / V::PART].iter_mut().enumerate() {
                let start = start.value[part * V::PART + lane].to_word() as usize;
                *row = lanes::row(numbers, width, start);
            }
            if width == V::PART {
                first[lane] = V::from_rows(simd, rows, 0);
            } else {
                [first[lane], second[lane]] = V::from_long_rows(simd, rows);
            }
        }
        let columns = [Self::transpose(first), Self::transpose(second)];
        let mut fields = [start.splat(-0.0); N];
        for (i, field) in fields.iter_mut().enumerate().take(width) {
            field.value = columns[i / V::PART][i % V::PART];
        }
        fields
    }
}

impl<V: Register, const IS_FUSED: bool> Packed for Vector<V, IS_FUSED> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load(self, xs: &[V::Float]) -> Self {
        self.with(V::from_slice(self.value.token(), xs))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn store(self, out: &mut [V::Float]) {
        self.value.store_slice(out);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_set(mask: V::Mask) -> u16 {
        mask.to_bitmask() as u16
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn out_of_line<R>(self, task: impl FnOnce(Self) -> R) -> R {
        #[inline(never)]
        fn call<R>(simd: impl Simd, task: impl FnOnce() -> R) -> R {
            simd.vectorize(task)
        }
        let simd = self.value.token();
        call(
            simd,
            #[cfg_attr(not(debug_assertions), inline(always))]
            move || task(Self::zero(simd)),
        )
    }
}
