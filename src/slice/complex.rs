//! Complex W and ω of every element of a slice, on vector instructions.
//!
//! The elements are `Complex<f64>` or `Complex<f32>`. Each gets the bits that the scalar call gives,
//! and nothing is allocated.
//!
//! ```
//! use num_complex::Complex64;
//!
//! // A stability chart: the solutions of y′(t) = a·y(t - 1) die out where Re W₀(a) < 0.
//! let mut grid = [-2.0, -1.0, 0.5].map(|re| Complex64::new(re, 0.1));
//! lambertw::slice::complex::wk_in_place(&mut grid, 0);
//! assert_eq!(grid.map(|s| s.re < 0.0), [false, true, false]);
//! ```

use super::check_lengths;
use crate::{PrimitiveFloat, complex::slices};
use num_complex::Complex;

/// Writes [W on branch `k`](crate::ComplexLambertW::lambert_wk) of each element of `zs` to `out`.
///
/// # Panics
///
/// If the lengths differ.
///
/// ```
/// use num_complex::Complex64;
///
/// let mut ws = [Complex64::ZERO; 100];
/// lambertw::slice::complex::wk(&[Complex64::new(1.0, 2.0); 100], 2, &mut ws);
/// assert_eq!(format!("{:.4}", ws[99]), "-1.6869+11.9626i");
/// ```
#[inline]
#[track_caller]
pub fn wk<T: PrimitiveFloat>(zs: &[Complex<T>], k: i64, out: &mut [Complex<T>]) {
    check_lengths(zs, out);
    slices::wk(Some(zs), k, out);
}

/// Replaces each element by its W on branch `k`.
///
/// ```
/// use num_complex::Complex32;
///
/// let mut zs = [Complex32::new(-1.0, 0.0), Complex32::new(-1.0, -0.0)];
/// lambertw::slice::complex::wk_in_place(&mut zs, 0);
/// assert_eq!(format!("{:.3} {:.3}", zs[0], zs[1]), "-0.318+1.337i -0.318-1.337i");
/// ```
#[inline]
pub fn wk_in_place<T: PrimitiveFloat>(zs: &mut [Complex<T>], k: i64) {
    slices::wk(None, k, zs);
}

/// Writes [ω](crate::ComplexLambertW::wright_omega) of each element of `zs` to `out`.
///
/// # Panics
///
/// If the lengths differ.
///
/// ```
/// use num_complex::Complex64;
///
/// let (zs, mut ws) = ([Complex64::new(2000.0, 3.0); 100], [Complex64::ZERO; 100]);
/// lambertw::slice::complex::wright_omega(&zs, &mut ws);
/// assert!((ws[0] + ws[0].ln() - zs[0]).norm() < 1e-12);
/// ```
#[inline]
#[track_caller]
pub fn wright_omega<T: PrimitiveFloat>(zs: &[Complex<T>], out: &mut [Complex<T>]) {
    check_lengths(zs, out);
    slices::omega(Some(zs), out);
}

/// Replaces each element by its ω.
///
/// ```
/// use num_complex::Complex64;
///
/// // i + Ln i = (1 + π/2)·i.
/// let mut zs = [Complex64::new(0.0, 1.0 + std::f64::consts::FRAC_PI_2); 100];
/// lambertw::slice::complex::wright_omega_in_place(&mut zs);
/// assert!((zs[0] - Complex64::I).norm() < 1e-15);
/// ```
#[inline]
pub fn wright_omega_in_place<T: PrimitiveFloat>(zs: &mut [Complex<T>]) {
    slices::omega(None, zs);
}
