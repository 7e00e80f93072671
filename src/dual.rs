//! W with its derivatives, for the number types of the `num-dual` crate.
//!
//! They all have [`LambertW`], nested and vector ones included. Code that is generic over
//! [`DualNum`] calls this module's functions, which need no other bound.
//!
//! The real part has the bits of the plain call. Derivatives up to the third are within a relative
//! 10⁻¹³ in `f64`, away from their zeros and from -1/e. Where a derivative is infinite, the
//! others may be NaN.
//!
//! ```
//! use lambertw::LambertW;
//! use num_dual::third_derivative;
//!
//! assert_eq!(third_derivative(|x| x.lambert_w0(), 0.0), (0.0, 1.0, -2.0, 9.0));
//! ```

use crate::arithmetic::polynomial::constant;
use crate::{Branch, LambertW, PrimitiveFloat};
use nalgebra::{DefaultAllocator, Dim, Scalar, U1, allocator::Allocator};
use num_dual::{
    Dual, Dual2, Dual2Vec, Dual3, DualNum, DualVec, HyperDual, HyperDualVec, HyperHyperDual, Real,
};
use num_traits::ToPrimitive;

/// W₀(`x`).
///
/// ```
/// use num_dual::{DualNum, first_derivative};
///
/// /// The x for which xˣ = y.
/// fn super_root<D: DualNum>(y: D) -> D {
///     lambertw::dual::w0(y.ln()).exp()
/// }
///
/// assert_eq!(first_derivative(super_root, 1.0), (1.0, 1.0));
/// ```
#[must_use]
pub fn w0<D: DualNum>(x: D) -> D {
    evaluate(x, Branch::Principal)
}

/// W₋₁(`x`).
///
/// ```
/// let (w, slope) = num_dual::first_derivative(lambertw::dual::wm1, -0.2_f64);
/// assert!((slope - w / (-0.2 * (1.0 + w))).abs() < 1e-14);
/// ```
#[must_use]
pub fn wm1<D: DualNum>(x: D) -> D {
    evaluate(x, Branch::Lower)
}

/// `DualNum` does not say which of the two primitive types it has, so their size does.
fn evaluate<D: DualNum>(x: D, branch: Branch) -> D {
    let re = x.re().to_f64().unwrap_or(f64::NAN);
    if size_of::<D::Primitive>() == size_of::<f32>() {
        expand(x, re as f32, branch)
    } else {
        expand(x, re, branch)
    }
}

/// W(x) = w + h, where w is W of the real part `re`, and h has no real part.
fn expand<D: DualNum, T: PrimitiveFloat + Into<f64>>(x: D, re: T, branch: Branch) -> D {
    let primitive = |value: T| constant::<D::Primitive>(value.into());
    let (w, slope) = (re.lambert_w(branch), re.lambert_w_prime(branch));
    let step = x.clone() - primitive(re);
    if w.is_infinite() {
        // W goes as the logarithm there, which has the same infinite value and the same slope.
        return if branch == Branch::Principal { x.ln() } else { (D::zero() - step).ln() };
    }

    // The real parts below are zero, and must meet no infinite factor. So a slope that is infinite,
    // at -1/e or by overflow next to 0, comes in two finite ones.
    let lift = T::epsilon().powi(-2);
    let first_order = if slope.is_infinite() {
        let rest = (w / (T::one() + w) / (re * lift)).abs().min(T::max_value());
        step * primitive(lift) * primitive(rest.copysign(slope))
    } else {
        step * primitive(slope)
    };
    // 1/(1 + w). Next to -1/e the slope knows it better than the rounded w does.
    let inverse = match w.abs() < constant(2.0) {
        true => (T::one() - re * slope).clamp(-lift, lift),
        false => (T::one() + w).recip(),
    };
    // From (w + h)·eʰ = x/eʷ: h = first_order - Σ (1 + (n - 1)/(1 + w))·hⁿ/n!, from n = 2. Each turn
    // makes one more order right.
    let h = (2..=D::NDERIV).fold(first_order.clone(), |h, order| {
        let higher = (2..=order).rev().fold(D::zero(), |sum, n| {
            let n = constant::<T>(n as f64);
            (sum * &h + primitive(T::one() + (n - T::one()) * inverse)) / primitive(n)
        });
        first_order.clone() - higher * &h * &h
    });
    // Not a sum, which would turn W₀(-0) into +0.
    -(D::from(primitive(-w)) - h)
}

macro_rules! impl_lambert_w {
    ($($name:ident<T $(, $dim:ident)*> $(where $($allocator:path),+)?;)+) => {$(
        impl<T: Scalar $(, $dim: Dim)*> LambertW for $name<T $(, $dim)*>
        where
            Self: DualNum,
            $($(DefaultAllocator: $allocator,)+)?
        {
            fn lambert_w0(self) -> Self {
                w0(self)
            }

            fn lambert_wm1(self) -> Self {
                wm1(self)
            }
        }
    )+};
}

impl_lambert_w! {
    Real<T>;
    Dual<T>;
    Dual2<T>;
    Dual3<T>;
    HyperDual<T>;
    HyperHyperDual<T>;
    DualVec<T, D> where Allocator<D>;
    Dual2Vec<T, D> where Allocator<U1, D>, Allocator<D, D>;
    HyperDualVec<T, M, N> where Allocator<M>, Allocator<M, N>, Allocator<U1, N>;
}
