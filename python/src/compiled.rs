//! What code that numba has compiled calls in place of NumPy's loops. Its operands are contiguous, and
//! it does not read the floating-point flags.

use crate::function::{Binary, Unary};
use std::slice::{from_raw_parts, from_raw_parts_mut};

/// # Safety
///
/// `values` points to `count` elements that nothing else uses meanwhile.
pub unsafe extern "C" fn unary<T>(function: &Unary<T>, values: *mut T, count: usize) {
    // SAFETY: the caller vouches for them.
    function.0(unsafe { from_raw_parts_mut(values, count) });
}

/// # Safety
///
/// As for [`unary`], with three arrays that are apart. `out` need not be initialised.
pub unsafe extern "C" fn binary<T, U: Default>(
    function: &Binary<T, U>,
    zs: *const T,
    ks: *const i64,
    out: *mut U,
    count: usize,
) {
    // SAFETY: the caller vouches for them, and `out` is initialised before it is a slice.
    unsafe {
        (0..count).for_each(|i| out.add(i).write(U::default()));
        function.0(
            from_raw_parts(zs, count),
            from_raw_parts(ks, count),
            from_raw_parts_mut(out, count),
        );
    }
}
