//! A complex number in each lane.

use crate::arithmetic::lanes::{Arithmetic, Lanes, MOST_LANES, One, Packed, Patterns};
use crate::arithmetic::{bits::Bits, fusion::Fusion};
use crate::driver::item::Item;
use core::ops::{Add, Div, Mul, Neg, Sub};
use num_complex::{Complex, Complex64};

/// Lanes of `f64`, in which both complex types are computed.
pub(super) trait Doubles: Lanes<Float = f64> {}

impl<L: Lanes<Float = f64>> Doubles for L {}

#[derive(Clone, Copy)]
pub(crate) struct Point<L> {
    pub(super) re: L,
    pub(super) im: L,
}

impl Point<One<f64>> {
    /// For code outside a dispatch.
    pub(super) fn plain(z: Complex64) -> Self {
        Self::new(Arithmetic::PLAIN.lane(z.re), Arithmetic::PLAIN.lane(z.im))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn value(self) -> Complex64 {
        Complex::new(self.re.value, self.im.value)
    }
}

impl<L: Lanes> Point<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(re: L, im: L) -> Self {
        Self { re, im }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn select(mask: L::Mask, a: Self, b: Self) -> Self {
        Self::new(L::select(mask, a.re, b.re), L::select(mask, a.im, b.im))
    }

    /// Itself in the lanes that `need` it, and a harmless real number elsewhere. So work that only
    /// some lanes need raises no flag in the others.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn only(self, need: L::Mask, harmless: f64) -> Self {
        Self::select(need, self, Self::new(self.re.splat(harmless), self.re.splat(0.0)))
    }

    /// Its conjugate where `sign` is -1, and itself where that is 1.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn mirror(self, sign: L) -> Self {
        Self::new(self.re, self.im * sign)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn scale(self, factor: L) -> Self {
        Self::new(self.re * factor, self.im * factor)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn norm_sqr(self) -> L {
        self.re.mul_add(self.re, self.im * self.im)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn is_within(self, radius: f64) -> L::Mask {
        self.norm_sqr().is_less(self.re.splat(radius * radius))
    }

    /// Whether `low` < |Re| + |Im| ≤ `high`. NaN raises no flag.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn has_size_between(self, ends: [f64; 2]) -> L::Mask {
        (self.re.abs() + self.im.abs()).is_between(ends)
    }

    /// `self`·b + c.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn mul_add(self, b: Self, c: Self) -> Self {
        Self::new(
            self.re.mul_add(b.re, (-self.im).mul_add(b.im, c.re)),
            self.re.mul_add(b.im, self.im.mul_add(b.re, c.im)),
        )
    }

    /// The root whose imaginary part has the sign of `side`, as that of `self` should. Each part is
    /// accurate by itself, which a polar form would not give.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn sqrt(self, side: L) -> Self {
        let long = ((self.norm_sqr().sqrt() + self.re.abs()) * 0.5).sqrt();
        let (short, is_left) = (self.im.abs() * 0.5 / long, self.re.is_less(side.splat(0.0)));
        Self::select(is_left, Self::new(short, long), Self::new(long, short)).mirror(side)
    }

    /// Σ `coefficients[n]`·`self`ⁿ, for two or more real coefficients.
    ///
    /// It divides by the real quadratic whose root is `self`, and evaluates the remainder a·x + b.
    /// That takes two real operations for each term, where Horner's rule takes four (Knuth, 4.6.4).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn polynomial(self, coefficients: &[f64]) -> Self {
        let (sum, minus_product) = (self.re + self.re, -self.norm_sqr());
        let (rest, last) = coefficients.split_at(coefficients.len() - 2);
        let (mut a, mut b) = (sum.splat(last[1]), sum.splat(last[0]));
        for &coefficient in rest.iter().rev() {
            (a, b) = (sum.mul_add(a, b), minus_product.mul_add(a, coefficient));
        }
        Self::new(a.mul_add(self.re, b), a * self.im)
    }

    /// The quotient of two [`polynomial`](Self::polynomial)s.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn rational(self, [numerator, denominator]: [&[f64]; 2]) -> Self {
        self.polynomial(numerator) / self.polynomial(denominator)
    }
}

impl<L: Lanes> Add<f64> for Point<L> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add(self, real: f64) -> Self {
        Self::new(self.re + real, self.im)
    }
}

impl<L: Lanes> Sub for Point<L> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sub(self, other: Self) -> Self {
        Self::new(self.re - other.re, self.im - other.im)
    }
}

impl<L: Lanes> Neg for Point<L> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn neg(self) -> Self {
        Self::new(-self.re, -self.im)
    }
}

impl<L: Lanes> Mul for Point<L> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul(self, b: Self) -> Self {
        Self::new(self.re.mul_add(b.re, -(self.im * b.im)), self.re.mul_add(b.im, self.im * b.re))
    }
}

/// For a divisor whose square is in range.
impl<L: Lanes> Div for Point<L> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div(self, b: Self) -> Self {
        (self * Self::new(b.re, -b.im)).scale(b.re.splat(1.0) / b.norm_sqr())
    }
}

impl<T: Bits, L: Packed<Float = f64>> Item<L> for Complex<T> {
    type Vector = Point<L>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load(zero: L, items: &[Self]) -> Point<L> {
        let [mut re, mut im] = [[0.0; MOST_LANES]; 2];
        for (lane, z) in items[..L::COUNT].iter().enumerate() {
            (re[lane], im[lane]) = (z.re.into(), z.im.into());
        }
        Point::new(zero.load(&re[..L::COUNT]), zero.load(&im[..L::COUNT]))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn store(vector: Point<L>, out: &mut [Self]) {
        let [mut re, mut im] = [[0.0; MOST_LANES]; 2];
        vector.re.store(&mut re[..L::COUNT]);
        vector.im.store(&mut im[..L::COUNT]);
        for (lane, w) in out[..L::COUNT].iter_mut().enumerate() {
            *w = Self::new(T::nearest(re[lane]), T::nearest(im[lane]));
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn stand_in(self, vector: Point<L>, keep: L::Mask) -> Point<L> {
        Point::select(keep, vector, Point::new(vector.re.splat(self.re), vector.re.splat(self.im)))
    }
}
