//! The traits that users call.

use crate::{Branch, DomainError};

/// Keeps a public trait closed to other crates, so that it can gain methods.
pub(crate) trait Sealed {}

/// The Lambert W function: the w for which w·eʷ = `self`.
///
/// A real result is correctly rounded, so it is the same on every processor.
///
/// | Real argument | W₀ | W₋₁ |
/// | --- | --- | --- |
/// | NaN, or below -1/e | NaN | NaN |
/// | the `f64`, `f32` or `f16` nearest to -1/e, which lies just below it | -1 | -1 |
/// | ±0 | ±0 | -∞ |
/// | positive | W₀(x) | NaN |
/// | +∞ | +∞ | NaN |
///
/// `rug::Float` and the complex types take their argument as exact, so the second row does not
/// hold for them.
///
/// `-0.2_f64.lambert_w0()` is -W₀(0.2). For a negative literal, write `(-0.2_f64).lambert_w0()` or
/// call [`lambert_w0(-0.2)`](crate::lambert_w0).
///
/// For another crate's float type, see [`generic`](crate::generic). The trait is open to your own:
///
/// ```
/// use lambertw::{Branch, LambertW, OMEGA};
///
/// struct Gain(f64);
///
/// impl LambertW for Gain {
///     fn lambert_w0(self) -> Self {
///         Gain(self.0.lambert_w0())
///     }
///     fn lambert_wm1(self) -> Self {
///         Gain(self.0.lambert_wm1())
///     }
/// }
///
/// assert_eq!(Gain(1.0).lambert_w(Branch::Principal).0, OMEGA);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `LambertW`",
    note = "floats do, so write an integer as `1.0`; `lambertw::generic` takes any `num_traits::Float`",
    note = "for references, as from `.iter()`, add `.copied()` or `.cloned()`",
    note = "the features `half`, `complex`, `rug` and `num-dual` add those crates' types"
)]
pub trait LambertW: Sized {
    /// The principal branch W₀, real for x ≥ -1/e.
    ///
    /// ```
    /// use lambertw::LambertW;
    ///
    /// // Solve xˣ = 27.
    /// let a = 27.0_f64.ln();
    /// let x = a / a.lambert_w0();
    /// assert!((x - 3.0).abs() < 1e-15);
    /// ```
    #[must_use]
    #[doc(alias = "product_log", alias = "lambertw")]
    fn lambert_w0(self) -> Self;

    /// The lower branch W₋₁, real for -1/e ≤ x ≤ 0.
    ///
    /// ```
    /// use lambertw::LambertW;
    /// use std::f64::consts::LN_2;
    ///
    /// // The larger solution of 2ˣ = x².
    /// let x = -2.0 / LN_2 * (-LN_2 / 2.0).lambert_wm1();
    /// assert!((x - 4.0).abs() < 1e-14);
    /// ```
    #[must_use]
    fn lambert_wm1(self) -> Self;

    /// W on a branch that is chosen at run time.
    ///
    /// ```
    /// use lambertw::{Branch, LambertW};
    ///
    /// let roots = [Branch::Principal, Branch::Lower].map(|branch| (-0.2_f32).lambert_w(branch));
    /// assert_eq!(roots, [-0.2591711, -2.5426414]);
    /// ```
    #[must_use]
    #[inline]
    fn lambert_w(self, branch: Branch) -> Self {
        match branch {
            Branch::Principal => self.lambert_w0(),
            Branch::Lower => self.lambert_wm1(),
        }
    }
}

/// Checked W, its derivative, and the forms of W whose argument cannot be formed without loss.
///
/// Sealed: for `f64`, `f32`, `f16`, `bf16` and `rug::Float`. Outside its domain each form gives NaN,
/// and inside it is within 1 ULP.
///
/// ```
/// use lambertw::{LambertW, RealLambertW};
///
/// assert_eq!(2000.0_f64.exp().lambert_w0(), f64::INFINITY); // exp overflows
/// assert_eq!(2000.0_f64.wright_omega(), 1992.4029033216038);
/// ```
#[expect(private_bounds, reason = "sealed")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `f64`, `f32`, `half::f16`, `half::bf16` or `rug::Float`"
)]
pub trait RealLambertW: LambertW + Sealed {
    /// [`lambert_w`](LambertW::lambert_w), with an error in place of NaN.
    ///
    /// # Errors
    ///
    /// Exactly where `lambert_w` gives NaN.
    ///
    /// ```
    /// use lambertw::{Branch, DomainError, OMEGA, RealLambertW};
    ///
    /// assert_eq!(1.0.try_lambert_w(Branch::Principal), Ok(OMEGA));
    /// assert_eq!(1.0.try_lambert_w(Branch::Lower), Err(DomainError::PositiveOnLowerBranch));
    /// ```
    fn try_lambert_w(self, branch: Branch) -> Result<Self, DomainError>;

    /// The derivative dW/dx = W/(x·(1 + W)).
    ///
    /// | At | W₀′ | W₋₁′ |
    /// | --- | --- | --- |
    /// | -1/e (the float for which W is -1) | +∞ | -∞ |
    /// | ±0 | 1 | -∞ |
    /// | +∞ | 0 | NaN |
    ///
    /// ```
    /// use lambertw::{Branch, RealLambertW};
    ///
    /// let slope = std::f64::consts::E.lambert_w_prime(Branch::Principal);
    /// assert!((slope - 0.5 / std::f64::consts::E).abs() < 1e-16);
    /// assert_eq!(0.0_f32.lambert_w_prime(Branch::Principal), 1.0);
    /// ```
    #[must_use]
    fn lambert_w_prime(self, branch: Branch) -> Self;

    /// 1 + W(-1/e + `self`), with the exact 1/e and full relative accuracy however small `self` is.
    ///
    /// The domain is `self` ≥ 0, and on the lower branch also `self` < 1/e.
    ///
    /// ```
    /// use lambertw::{Branch, RealLambertW};
    ///
    /// assert_eq!(1e-40_f64.lambert_w_offset(Branch::Lower), -2.331643981597124e-20);
    /// ```
    #[must_use]
    fn lambert_w_offset(self, branch: Branch) -> Self;

    /// W(-eˣ) for x = `self` ≤ -1: the negative solutions of w + ln(-w) = x.
    ///
    /// ```
    /// use lambertw::{Branch, RealLambertW};
    ///
    /// assert_eq!((-5000.0_f64).lambert_w_neg_exp(Branch::Lower), -5008.518895520735);
    /// assert_eq!((-1.0_f64).lambert_w_neg_exp(Branch::Principal), -1.0);
    /// ```
    #[must_use]
    fn lambert_w_neg_exp(self, branch: Branch) -> Self;

    /// 1 + W(-exp(-1 - t)) for t = `self` ≥ 0, with full relative accuracy however small t is.
    ///
    /// It is the u with u + ln(1 - u) = -t, which is positive on W₀ and negative on W₋₁. At t = 0 it
    /// is 0, and at ∞ it is 1 on W₀ and -∞ on W₋₁.
    ///
    /// ```
    /// use lambertw::{Branch, RealLambertW};
    ///
    /// // Green and Ampt's equation for the depth v of infiltration at the time t: v - ln(1 + v) = t.
    /// let depth = |t: f64| -t.lambert_w_neg_exp_offset(Branch::Lower);
    /// assert_eq!(depth(1e-10), 1.4142202290476185e-5);
    /// assert_eq!(depth(10_000.0), 10009.21136098707);
    /// ```
    #[must_use]
    fn lambert_w_neg_exp_offset(self, branch: Branch) -> Self;

    /// The Wright omega function W₀(eˣ) for any x = `self`: the solution of w + ln w = x.
    /// It is correctly rounded.
    ///
    /// ```
    /// use lambertw::RealLambertW;
    ///
    /// assert_eq!(1.0_f64.wright_omega(), 1.0);
    /// assert_eq!(745.0_f32.wright_omega(), 738.3955);
    /// ```
    #[must_use]
    fn wright_omega(self) -> Self;

    /// ln ω(x) for any x = `self`: the solution of y + eʸ = x. It is correctly rounded.
    ///
    /// Unlike `x.wright_omega().ln()`, it neither underflows nor loses digits at its zero, x = 1.
    ///
    /// ```
    /// use lambertw::RealLambertW;
    ///
    /// assert_eq!((-2000.0_f64).ln_wright_omega(), -2000.0);
    /// assert_eq!((1.0 + f64::EPSILON).ln_wright_omega(), f64::EPSILON / 2.0);
    /// ```
    #[must_use]
    fn ln_wright_omega(self) -> Self;
}

/// W on every complex branch, its derivative, and Wright's ω.
///
/// Sealed: for `Complex<f64>`, `Complex<f32>` and `rug::Complex`. Branches are numbered as in
/// Corless et al. (1996). On a cut, the sign of a zero imaginary part picks the side, as it does for
/// `ln`, and W_k(conj z) = conj W_-k(z) bit for bit.
///
/// | Argument | W_k |
/// | --- | --- |
/// | on a stretch of the axis where W_k is real | the real function's value, and a zero |
/// | zero, k = 0 | the argument |
/// | zero, k ≠ 0 | the limit along arg z: -∞ + i·(arg z + 2πk - π·sign k) |
/// | an infinite part | ln z + 2πik: +∞ + i·(arg z + 2πk) |
/// | otherwise a NaN part | NaN + i·NaN |
///
/// Errors are small relative to |W|. So where Re W crosses zero, as at z = -π/2, it has few correct
/// digits of its own. For a tiny y, Re W₀(iy) has them all, and so has Im W(x + iy) where W(x) is
/// real.
///
/// ```
/// use lambertw::{ComplexLambertW, LambertW};
/// use num_complex::Complex64;
///
/// // Complex-step differentiation: a tiny imaginary part is accurate by itself.
/// let w = Complex64::new(std::f64::consts::E, 1e-100).lambert_w0();
/// assert!((w.im / 1e-100 - 0.5 / std::f64::consts::E).abs() < 1e-16);
///
/// // The sign of zero picks the side of the cut.
/// assert_eq!(Complex64::new(-0.2, 0.0).lambert_wk(-1).im, 0.0);
/// assert!(Complex64::new(-0.2, -0.0).lambert_wk(-1).im < -7.0);
/// ```
///
/// Generic code reaches `Complex<T>` with the bound [`PrimitiveFloat`](crate::PrimitiveFloat):
///
/// ```
/// use lambertw::prelude::*;
/// use num_complex::Complex;
///
/// /// Whether the solutions of y′(t) = a·y(t - 1) die out.
/// fn is_stable<T: PrimitiveFloat>(a: T) -> bool {
///     Complex::from(a).lambert_wk(0).re < T::zero()
/// }
///
/// assert!(is_stable(-1.5_f32) && !is_stable(-1.6_f64));
/// ```
#[cfg(feature = "complex")]
#[expect(private_bounds, reason = "sealed")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `Complex<f64>`, `Complex<f32>` or `rug::Complex`",
    note = "for a generic `Complex<T>`, add the bound `T: lambertw::PrimitiveFloat`"
)]
pub trait ComplexLambertW: LambertW + Sealed {
    /// W on branch `k`. Every `i64` is a branch.
    ///
    /// ```
    /// use lambertw::ComplexLambertW;
    /// use num_complex::Complex64;
    ///
    /// // A mode of the delay equation y′(t) = -y(t - 1) is exp(s·t), with s = W_k(-1).
    /// let s = Complex64::new(-1.0, 0.0).lambert_wk(2);
    /// assert!((s + (-s).exp()).norm() < 1e-13);
    /// ```
    #[must_use]
    fn lambert_wk(self, k: i64) -> Self;

    /// The derivative of W on branch `k`: W/(z·(1 + W)), accurate next to -1/e and to 0 too.
    ///
    /// At zero it is 1 for k = 0, and otherwise ±∞ with the sign of the real part. It is 0 for an
    /// infinite argument. On a cut, it is that of the side which [`lambert_wk`](Self::lambert_wk) takes.
    ///
    /// ```
    /// use lambertw::ComplexLambertW;
    /// use num_complex::Complex64;
    ///
    /// // How a mode s = W_k(a) of y′(t) = a·y(t - 1) moves with a.
    /// let (a, step) = (Complex64::new(-1.0, 0.0), 1e-6);
    /// let slope = ((a + step).lambert_wk(2) - (a - step).lambert_wk(2)) / (2.0 * step);
    /// assert!((a.lambert_wk_prime(2) - slope).norm() < 1e-8);
    /// assert_eq!(Complex64::ZERO.lambert_wk_prime(0), Complex64::ONE);
    /// ```
    #[must_use]
    fn lambert_wk_prime(self, k: i64) -> Self;

    /// The Wright omega function of Corless and Jeffrey (2002): W_K(eᶻ) with K = ⌈(Im z - π)/2π⌉,
    /// which is the solution of w + Ln w = z.
    ///
    /// It jumps across the two rays x ± πi, x ≤ -1. The argument is exact, so it never lies on one.
    /// The `f64` nearest to π is below π, which puts it between the rays, where ω is about W₀(-eˣ).
    /// The nearest `f32` is above π, where ω is about W₋₁(-eˣ).
    ///
    /// | Argument x + iy | ω |
    /// | --- | --- |
    /// | a NaN part | NaN + i·NaN |
    /// | x = +∞ | the argument |
    /// | x = -∞, between the rays | 0, with the signs of cos y and sin y |
    /// | x = -∞ outside them, or y = ±∞ | -∞ + i·(y ∓ π) |
    ///
    /// ```
    /// use lambertw::ComplexLambertW;
    /// use num_complex::Complex64;
    /// use std::f64::consts::PI;
    ///
    /// let z = Complex64::new(2000.0, 3.0); // exp overflows
    /// let w = z.wright_omega();
    /// assert!((w + w.ln() - z).norm() < 1e-12);
    ///
    /// assert!(Complex64::new(-2.0, PI).wright_omega().re > -1.0);
    /// assert!(Complex64::new(-2.0, PI.next_up()).wright_omega().re < -1.0);
    /// ```
    #[must_use]
    fn wright_omega(self) -> Self;
}

/// W in the manner of `rug`'s `exp_round`, `exp_mut` and `exp_ref`.
///
/// Sealed: for `rug::Float`. Like every function of this crate on `rug`'s types, these work in any
/// exponent range of MPFR, and raise only the flags that the result earns.
///
/// ```
/// use lambertw::{Branch, LambertWRound};
/// use rug::{Float, float::Round};
///
/// // An enclosure of Ω between neighbouring floats.
/// let (mut low, mut high) = (Float::with_val(200, 1), Float::with_val(200, 1));
/// low.lambert_w_round(Branch::Principal, Round::Down);
/// high.lambert_w_round(Branch::Principal, Round::Up);
/// low.next_up();
/// assert_eq!(low, high);
/// ```
#[cfg(feature = "rug")]
#[expect(private_bounds, reason = "sealed")]
#[diagnostic::on_unimplemented(message = "`{Self}` is not `rug::Float`")]
pub trait LambertWRound: Sealed {
    /// Replaces `self` by its W, correctly rounded to the same precision.
    ///
    /// Returns MPFR's ternary value: how the result compares with the exact W, and `Equal` for NaN.
    ///
    /// ```
    /// use lambertw::{Branch, LambertWRound};
    /// use rug::{Float, float::Round};
    /// use std::cmp::Ordering;
    ///
    /// // Ω = 0.567… lies between the four-bit floats 0.5625 and 0.625.
    /// let mut x = Float::with_val(4, 1);
    /// assert_eq!(x.lambert_w_round(Branch::Principal, Round::Nearest), Ordering::Less);
    /// assert_eq!(x, 0.5625);
    /// ```
    fn lambert_w_round(&mut self, branch: Branch, round: rug::float::Round) -> core::cmp::Ordering;

    /// Replaces `self` by its W, rounded to the nearest.
    ///
    /// ```
    /// use lambertw::{Branch, LambertWRound};
    ///
    /// let mut x = rug::Float::with_val(53, 1);
    /// x.lambert_w_mut(Branch::Principal);
    /// assert_eq!(x, lambertw::OMEGA);
    /// ```
    fn lambert_w_mut(&mut self, branch: Branch);

    /// W as an incomplete computation, which is rounded once, to the precision of its target.
    ///
    /// It goes to `Float::with_val`, `with_val_round`, `Assign`, `AssignRound` and `CompleteRound`.
    ///
    /// ```
    /// use lambertw::{Branch, LambertWRound};
    /// use rug::{Assign, Float, float::Round, ops::CompleteRound};
    ///
    /// let x = Float::with_val(1, 1);
    /// let w = || x.lambert_w_ref(Branch::Principal);
    /// assert_eq!(Float::with_val(53, w()), lambertw::OMEGA);
    /// assert_eq!(w().complete(24), lambertw::OMEGA_F32);
    ///
    /// let (mut above, ternary) = Float::with_val_round(4, w(), Round::Up);
    /// assert!(above == 0.625 && ternary.is_gt());
    /// above.assign(w());
    /// assert_eq!(above, 0.5625);
    /// ```
    fn lambert_w_ref(&self, branch: Branch) -> LambertWIncomplete<'_>;
}

/// What [`LambertWRound::lambert_w_ref`] returns. As in `rug`, users need not name it.
#[cfg(feature = "rug")]
#[derive(Debug)]
#[must_use]
pub struct LambertWIncomplete<'a> {
    pub(crate) x: &'a rug::Float,
    pub(crate) branch: Branch,
}
