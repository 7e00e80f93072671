//! The C interface that `include/lambertw.h` declares. Nothing here panics.
#![expect(unsafe_code, reason = "the C interface")]

use crate::{Branch, ComplexLambertW, LambertW, PrimitiveFloat, RealLambertW, slice};
use core::{ffi::c_int, hint::black_box};
use num_complex::Complex;

const OK: c_int = 0;
const BAD_ARRAY: c_int = 1;
/// Elements that are copied at a time, so that they are still in the cache when their turn comes.
const CHUNK: usize = 2048;

/// Writes a function of `n` elements of `x` to `out`. The arrays may overlap in any way.
///
/// # Safety
///
/// Unless it is null or `n` is 0, `x` is valid for reading `n` elements, and `out` for writing them.
unsafe fn array<T>(x: *const T, out: *mut T, n: usize, in_place: impl Fn(&mut [T])) -> c_int {
    if n == 0 {
        return OK;
    }
    let is_usable = |pointer: *const T| !pointer.is_null() && pointer.is_aligned();
    if !is_usable(x) || !is_usable(out) || n > isize::MAX as usize / size_of::<T>() {
        return BAD_ARRAY;
    }
    // An output that starts within the input would overwrite a later chunk.
    let is_behind = (1..n * size_of::<T>()).contains(&out.addr().wrapping_sub(x.addr()));
    let chunk = if is_behind { n } else { CHUNK };
    for start in (0..n).step_by(chunk) {
        let length = chunk.min(n - start);
        // SAFETY: the caller vouches for both arrays, and `copy` allows overlap. It initialises the
        // elements of `out`, and only then are they a slice, beside which `x` is not used.
        unsafe {
            core::ptr::copy(x.add(start), out.add(start), length);
            in_place(core::slice::from_raw_parts_mut(out.add(start), length));
        }
    }
    OK
}

/// W₀ under any rounding mode of the caller. For a tiny x the kernel's step underflows, which a directed
/// rounding turns into an error of a few floats. But there W₀ = x - x² + … rounds to x.
fn w0<T: PrimitiveFloat>(x: T) -> T {
    if x.abs() < T::epsilon() * T::epsilon() { x } else { x.lambert_w0() }
}

fn w0_in_place<T: PrimitiveFloat>(xs: &mut [T]) {
    let (one, tiny) = black_box((1.0, f64::MIN_POSITIVE));
    if one + tiny == one - tiny {
        // Both are 1, so the caller rounds to nearest.
        slice::w0_in_place(xs);
    } else {
        xs.iter_mut().for_each(|x| *x = w0(*x));
    }
}

/// Exports each function for `f64` under its first name, and for `f32` under its second.
macro_rules! export {
    ($($double:ident $single:ident $parameters:tt -> $result:ty $body:block)*) => {$(
        export!(@one f64, $double $parameters -> $result $body);
        export!(@one f32, $single $parameters -> $result $body);
    )*};
    (@one $float:ty, $name:ident $parameters:tt -> $result:ty $body:block) => {
        const _: () = {
            type T = $float;

            /// # Safety
            ///
            /// As the header says.
            // SAFETY: the prefix keeps the symbol apart from those of other libraries.
            #[unsafe(no_mangle)]
            unsafe extern "C" fn $name $parameters -> $result $body
        };
    };
}

export! {
    lambertw_w0 lambertw_w0f (x: T) -> T { w0(x) }
    lambertw_wm1 lambertw_wm1f (x: T) -> T { x.lambert_wm1() }
    lambertw_w0_prime lambertw_w0_primef (x: T) -> T { x.lambert_w_prime(Branch::Principal) }
    lambertw_wm1_prime lambertw_wm1_primef (x: T) -> T { x.lambert_w_prime(Branch::Lower) }
    lambertw_w0_neg_exp lambertw_w0_neg_expf (x: T) -> T { x.lambert_w_neg_exp(Branch::Principal) }
    lambertw_wm1_neg_exp lambertw_wm1_neg_expf (x: T) -> T { x.lambert_w_neg_exp(Branch::Lower) }
    lambertw_w0_offset lambertw_w0_offsetf (x: T) -> T { x.lambert_w_offset(Branch::Principal) }
    lambertw_wm1_offset lambertw_wm1_offsetf (x: T) -> T { x.lambert_w_offset(Branch::Lower) }
    lambertw_w0_neg_exp_offset lambertw_w0_neg_exp_offsetf (t: T) -> T { t.lambert_w_neg_exp_offset(Branch::Principal) }
    lambertw_wm1_neg_exp_offset lambertw_wm1_neg_exp_offsetf (t: T) -> T { t.lambert_w_neg_exp_offset(Branch::Lower) }
    lambertw_wright_omega lambertw_wright_omegaf (x: T) -> T { x.wright_omega() }
    lambertw_ln_wright_omega lambertw_ln_wright_omegaf (x: T) -> T { x.ln_wright_omega() }
    lambertw_wk lambertw_wkf (z: Complex<T>, k: i64) -> Complex<T> { z.lambert_wk(k) }
    lambertw_wk_prime lambertw_wk_primef (z: Complex<T>, k: i64) -> Complex<T> { z.lambert_wk_prime(k) }
    lambertw_wright_omega_complex lambertw_wright_omega_complexf (z: Complex<T>) -> Complex<T> { z.wright_omega() }
}

macro_rules! export_arrays {
    ($($double:ident $single:ident = $in_place:path;)*) => {
        export! {$(
            $double $single (x: *const T, out: *mut T, n: usize) -> c_int {
                // SAFETY: the header asks of the caller what `array` does.
                unsafe { array(x, out, n, $in_place) }
            }
        )*}
    };
}

export_arrays! {
    lambertw_w0_array lambertw_w0f_array = w0_in_place;
    lambertw_wm1_array lambertw_wm1f_array = slice::wm1_in_place;
    lambertw_wright_omega_array lambertw_wright_omegaf_array = slice::wright_omega_in_place;
    lambertw_ln_wright_omega_array lambertw_ln_wright_omegaf_array = slice::ln_wright_omega_in_place;
}

export! {
    lambertw_wk_array lambertw_wkf_array (z: *const Complex<T>, k: i64, w: *mut Complex<T>, n: usize) -> c_int {
        // SAFETY: as above.
        unsafe { array(z, w, n, |zs| slice::complex::wk_in_place(zs, k)) }
    }
    lambertw_wright_omega_complex_array lambertw_wright_omega_complexf_array (z: *const Complex<T>, w: *mut Complex<T>, n: usize) -> c_int {
        // SAFETY: as above.
        unsafe { array(z, w, n, slice::complex::wright_omega_in_place) }
    }
}
