//! W and Wright's ω of every element of a slice, on vector instructions.
//!
//! Each element gets the bits that the scalar call gives, NaN and infinities
//! included. Nothing is allocated.
//!
//! ```
//! let xs = [-1.0, 0.0, 1.0, f32::INFINITY];
//! let mut ws = [0.0; 4];
//! lambertw::slice::w0(&xs, &mut ws);
//! assert!(ws[0].is_nan());
//! assert_eq!(ws[1..], [0.0, lambertw::OMEGA_F32, f32::INFINITY]);
//! ```

#[cfg(feature = "complex")]
pub mod complex;

use crate::RealLambertW;
use crate::real::w::{W0, Wm1};
use crate::real::{omega::Omega, primitive::Batch};

/// `f64`, `f32`, `f16` or `bf16`: the bound of the functions in this module. Sealed.
///
/// ```
/// use lambertw::slice::{self, Element};
///
/// fn solved<T: Element>(mut xs: Vec<T>) -> Vec<T> {
///     slice::w0_in_place(&mut xs);
///     xs
/// }
///
/// assert_eq!(solved(vec![1.0]), [lambertw::OMEGA]);
/// ```
#[expect(private_bounds, reason = "sealed")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `f64`, `f32`, `half::f16` or `half::bf16`",
    note = "in generic code, add the bound `lambertw::PrimitiveFloat` or `lambertw::slice::Element`",
    note = "for complex numbers, call `lambertw::slice::complex::wk` or `lambertw::slice::complex::wright_omega`"
)]
pub trait Element: Copy + RealLambertW + Batch {}

#[diagnostic::do_not_recommend]
impl<T: Copy + RealLambertW + Batch> Element for T {}

/// Writes W₀ of each element of `xs` to `out`.
///
/// # Panics
///
/// If the lengths differ.
///
/// ```
/// let mut ws = [0.0; 2];
/// lambertw::slice::w0(&[0.0, std::f64::consts::E], &mut ws);
/// assert_eq!(ws, [0.0, 1.0]);
/// ```
#[inline]
#[track_caller]
pub fn w0<T: Element>(xs: &[T], out: &mut [T]) {
    check_lengths(xs, out);
    T::map_slice(W0, Some(xs), out);
}

/// Writes W₋₁ of each element of `xs` to `out`.
///
/// # Panics
///
/// If the lengths differ.
///
/// ```
/// let mut ws = [0.0_f32; 2];
/// lambertw::slice::wm1(&[-0.2, 0.0], &mut ws);
/// assert_eq!(ws, [-2.5426414, f32::NEG_INFINITY]);
/// ```
#[inline]
#[track_caller]
pub fn wm1<T: Element>(xs: &[T], out: &mut [T]) {
    check_lengths(xs, out);
    T::map_slice(Wm1, Some(xs), out);
}

/// Replaces each element by its W₀.
///
/// ```
/// let mut xs = [1.0; 100];
/// lambertw::slice::w0_in_place(&mut xs);
/// assert_eq!(xs, [lambertw::OMEGA; 100]);
/// ```
#[inline]
pub fn w0_in_place<T: Element>(xs: &mut [T]) {
    T::map_slice(W0, None, xs);
}

/// Replaces each element by its W₋₁.
///
/// ```
/// let mut xs = [lambertw::NEG_INV_E, -0.2];
/// lambertw::slice::wm1_in_place(&mut xs);
/// assert_eq!(xs, [-1.0, -2.5426413577735265]);
/// ```
#[inline]
pub fn wm1_in_place<T: Element>(xs: &mut [T]) {
    T::map_slice(Wm1, None, xs);
}

/// Writes [ω](RealLambertW::wright_omega) of each element of `xs` to `out`.
///
/// # Panics
///
/// If the lengths differ.
///
/// ```
/// let mut ws = [0.0; 2];
/// lambertw::slice::wright_omega(&[1.0, 2000.0], &mut ws);
/// assert_eq!(ws, [1.0, 1992.4029033216038]);
/// ```
#[inline]
#[track_caller]
pub fn wright_omega<T: Element>(xs: &[T], out: &mut [T]) {
    check_lengths(xs, out);
    T::map_slice(Omega::<false>, Some(xs), out);
}

/// Writes [ln ω](RealLambertW::ln_wright_omega) of each element of `xs` to `out`.
///
/// # Panics
///
/// If the lengths differ.
///
/// ```
/// let mut ys = [7.0_f32; 2];
/// lambertw::slice::ln_wright_omega(&[1.0, -2000.0], &mut ys);
/// assert_eq!(ys, [0.0, -2000.0]);
/// ```
#[inline]
#[track_caller]
pub fn ln_wright_omega<T: Element>(xs: &[T], out: &mut [T]) {
    check_lengths(xs, out);
    T::map_slice(Omega::<true>, Some(xs), out);
}

/// Replaces each element by its ω.
///
/// ```
/// let mut xs = [0.0; 100];
/// lambertw::slice::wright_omega_in_place(&mut xs);
/// assert_eq!(xs, [lambertw::OMEGA; 100]);
/// ```
#[inline]
pub fn wright_omega_in_place<T: Element>(xs: &mut [T]) {
    T::map_slice(Omega::<false>, None, xs);
}

/// Replaces each element by its ln ω.
///
/// ```
/// let mut xs = [0.0; 100];
/// lambertw::slice::ln_wright_omega_in_place(&mut xs);
/// assert_eq!(xs, [-lambertw::OMEGA; 100]);
/// ```
#[inline]
pub fn ln_wright_omega_in_place<T: Element>(xs: &mut [T]) {
    T::map_slice(Omega::<true>, None, xs);
}

#[inline(always)]
#[track_caller]
fn check_lengths<T>(xs: &[T], out: &[T]) {
    assert!(xs.len() == out.len(), "the input and the output differ in length");
}
