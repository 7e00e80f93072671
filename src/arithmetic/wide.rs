//! Fixed-point numbers of several words, and their exponential.
//!
//! They are integers alone, so every processor gets the same bits. An error is counted in *units* of
//! the last place, 2^(-64·N).

use super::bits::Bits;
use super::tables::wide::{INVERSE_FACTORIALS, LN_TWO};
use core::ops::{Add, Mul, Sub};
use num_traits::Float;

const LIMB_BITS: i32 = u64::BITS as i32;
/// The bits after the point with which an exponential finds its power of two.
const ROUGH_BITS: i32 = 16;

/// A number in [0, 1) of `N` limbs, the most significant first. Sums are taken modulo 1.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Wide<const N: usize>(pub(crate) [u64; N]);

impl<const N: usize> Wide<N> {
    pub(crate) const ZERO: Self = Self([0; N]);

    /// The first `N` of some limbs, with zeros for those that are missing.
    #[inline(always)]
    pub(crate) fn leading(limbs: &[u64]) -> Self {
        Self(core::array::from_fn(|i| limbs.get(i).copied().unwrap_or(0)))
    }

    /// The n with 2ⁿ⁻¹ ≤ `self` < 2ⁿ units, or 0 for zero.
    #[inline(always)]
    pub(crate) fn length(self) -> i32 {
        let first = self.0.iter().position(|&limb| limb != 0);
        first.map_or(0, |i| LIMB_BITS * (N - i) as i32 - self.0[i].leading_zeros() as i32)
    }

    /// `self`·2^`exponent`, modulo 1 and cut to a whole unit.
    #[inline(always)]
    pub(crate) fn shift(self, exponent: i32) -> Self {
        let (limbs, bits) = (exponent.div_euclid(LIMB_BITS), exponent.rem_euclid(LIMB_BITS));
        let limb = |i: usize| self.0.get(i.wrapping_add_signed(limbs as isize)).map_or(0, |&l| l);
        let pair = |i| u128::from(limb(i)) << LIMB_BITS | u128::from(limb(i + 1));
        Self(core::array::from_fn(|i| (pair(i) << bits >> LIMB_BITS) as u64))
    }

    #[inline(always)]
    pub(crate) fn abs_diff(self, other: Self) -> Self {
        self.max(other) - self.min(other)
    }

    /// `self` ± `other`.
    #[inline(always)]
    pub(crate) fn add_signed(self, is_negative: bool, other: Self) -> Self {
        if is_negative { self - other } else { self + other }
    }

    /// `self`·`factor`, modulo 1.
    #[inline(always)]
    fn times(mut self, factor: u32) -> Self {
        let mut carry = 0;
        for limb in self.0.iter_mut().rev() {
            (*limb, carry) = multiply_add(*limb, factor.into(), carry, 0);
        }
        self
    }

    /// 1/n!, for n from 2 to 35.
    #[inline(always)]
    pub(crate) fn inverse_factorial(n: usize) -> Self {
        Self::leading(&INVERSE_FACTORIALS[n - 2])
    }

    /// eˢ/4 for s = `self` ≤ 0.83, within 37·(4N + 3) + 12 units.
    ///
    /// The series leaves 2N + 3 units, and the doublings add less than 2N when scaled back to there.
    /// Six doublings and the quarter multiply that by 2⁶·eˢ/4 < 37. The last square adds 2N + 2 ≤ 12.
    #[inline(always)]
    fn quarter_exp(self) -> Self {
        const HALVINGS: i32 = 6;
        let t = self.shift(-HALVINGS);
        // Taylor's series of eᵗ - 1 ends below one unit. With the products it leaves 2N + 3.
        // Its even and its odd terms make two chains, which a processor runs side by side.
        let (square, mut even, mut odd) = (t * t, Self::ZERO, Self::ZERO);
        for n in (1..=7 * N / 2).rev() {
            even = even * square + Self::inverse_factorial(2 * n);
            odd = odd * square + Self::inverse_factorial(2 * n + 1);
        }
        // Each doubling of t multiplies the error by 2eᵗ and adds 2N. The last one needs the room
        // that a half gives, since eˢ - 1 may be above 1.
        let root = (1..HALVINGS).fold(t + square * (even + odd * t), |f, _| f + f + f * f);
        let half = Self::inverse_factorial(2) + root.shift(-1);
        half * half
    }
}

/// a·b + c + d, as its low and its high limb.
#[inline(always)]
fn multiply_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let sum = u128::from(a) * u128::from(b) + u128::from(c) + u128::from(d);
    (sum as u64, (sum >> LIMB_BITS) as u64)
}

impl<const N: usize> Add for Wide<N> {
    type Output = Self;

    #[inline(always)]
    fn add(mut self, other: Self) -> Self {
        let mut carry = 0;
        for i in (0..N).rev() {
            (self.0[i], carry) = multiply_add(self.0[i], 1, other.0[i], carry);
        }
        self
    }
}

impl<const N: usize> Sub for Wide<N> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        let complement = |number: Self| Self(number.0.map(|limb| !limb));
        complement(complement(self).add(other))
    }
}

impl<const N: usize> Mul for Wide<N> {
    type Output = Self;

    /// Too small by less than 2N units, since the products of the low limbs are left out.
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let mut product = [0; N];
        for i in (0..N).rev() {
            let (_, mut carry) = multiply_add(self.0[i], other.0[N - 1 - i], 0, 0);
            for place in (i + 1..N).rev() {
                (product[place], carry) =
                    multiply_add(self.0[i], other.0[place - i - 1], product[place], carry);
            }
            product[i] = carry;
        }
        Self(product)
    }
}

/// ±`fraction`·2^`exponent`.
#[derive(Clone, Copy)]
pub(crate) struct WideFloat<const N: usize> {
    pub(crate) is_negative: bool,
    pub(crate) fraction: Wide<N>,
    pub(crate) exponent: i32,
}

impl<const N: usize> WideFloat<N> {
    /// The fraction of an [exponential](Self::exp_less) is within 2^this units, for up to five limbs.
    ///
    /// Its argument is reduced by k·ln 2 with |k| ≤ 2¹⁰/ln 2 < 1,478. Each ln 2 and each of the two
    /// operands is cut by less than a unit, so the reduced s is within 1,480. The slope of eˢ/4 is below
    /// 0.574, which makes 850 of that. `quarter_exp` adds at most 863, so the sum is below 2,048.
    pub(crate) const EXP_ERROR_BITS: i32 = 11;

    /// A finite float, exactly. Its fraction is zero or at least 1/2.
    #[inline(always)]
    pub(crate) fn new(x: impl Float) -> Self {
        let (significand, exponent, sign) = x.integer_decode();
        Self::from_parts(sign < 0, significand, exponent.into())
    }

    /// The number halfway from a finite float to the next one further from zero.
    #[inline(always)]
    pub(crate) fn midpoint<T: Bits>(inner: T) -> Self {
        // A subnormal is spaced as the floats of exponent field 1 are, and lacks their leading bit.
        let size = inner.to_word() & !T::SIGN;
        let field = (size >> T::FRACTION_BITS).max(1);
        let significand = size - ((field - 1) << T::FRACTION_BITS);
        let exponent = field as i32 - T::BIAS - T::FRACTION_BITS as i32;
        Self::from_parts(inner.is_sign_negative(), 2 * significand + 1, exponent - 1)
    }

    /// ±`significand`·2^`exponent`, as [`new`](Self::new) gives it.
    #[inline(always)]
    fn from_parts(is_negative: bool, significand: u64, exponent: i32) -> Self {
        let zeros = significand.leading_zeros();
        let fraction = Wide::leading(&[significand.wrapping_shl(zeros)]);
        Self { is_negative, fraction, exponent: exponent + LIMB_BITS - zeros as i32 }
    }

    /// The size in multiples of 2^`exponent`, modulo 1.
    #[inline(always)]
    pub(crate) fn over(self, exponent: i32) -> Wide<N> {
        self.fraction.shift(self.exponent - exponent)
    }

    /// The number with its sign, in multiples of 2^`exponent` and modulo 1.
    #[inline(always)]
    pub(crate) fn signed_over(self, exponent: i32) -> Wide<N> {
        Wide::ZERO.add_signed(self.is_negative, self.over(exponent))
    }

    /// exp(`self` - `other`), for a difference below 2¹⁰ in size. Its fraction lies between 0.28 and
    /// 0.58.
    #[inline(always)]
    pub(crate) fn exp_less(self, other: Self) -> Self {
        let difference = |exponent| self.signed_over(exponent) - other.signed_over(exponent);
        // The leading 32 bits, with 16 before the point, read as a signed number.
        let rough = (difference(ROUGH_BITS).0[0] >> (LIMB_BITS - 2 * ROUGH_BITS)) as i32;
        Self::exp(rough, difference(0))
    }

    /// Of the number that is about `rough`/2¹⁶, and modulo 1 is `fraction`.
    fn exp(rough: i32, fraction: Wide<N>) -> Self {
        let ln_2 = Wide::leading(&LN_TWO);
        // This k leaves s = number - k·ln 2 between 1/8 and 0.83, give or take 0.003. So s can be
        // formed modulo 1.
        let rough_ln_2 = (ln_2.0[0] >> (LIMB_BITS - ROUGH_BITS)) as i32;
        let k = (rough - (1 << (ROUGH_BITS - 3))).div_euclid(rough_ln_2);
        let s = fraction.add_signed(k > 0, ln_2.times(k.unsigned_abs()));
        Self { is_negative: false, fraction: s.quarter_exp(), exponent: k + 2 }
    }
}
