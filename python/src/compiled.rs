//! What code that numba has compiled calls in place of NumPy's loops. Its operands are contiguous.
//!
//! It leaves the floating-point flags as they were, since NumPy reads them after a `numba.vectorize`.

use crate::flags::quietly;
use crate::function::{Binary, Unary};
use crate::value::Value;
use std::slice::{from_raw_parts, from_raw_parts_mut};

/// To read the flags takes longer than W of one number, so that is spared if it can raise none.
fn is_quiet<T: Value>(values: &[T]) -> bool {
    matches!(values, [x] if x.is_quiet())
}

/// # Safety
///
/// `values` points to `count` elements that nothing else uses meanwhile.
pub unsafe extern "C" fn unary<T: Value>(function: &Unary<T>, values: *mut T, count: usize) {
    // SAFETY: the caller vouches for them.
    let values = unsafe { from_raw_parts_mut(values, count) };
    if is_quiet(values) { function.0(values) } else { quietly(move || function.0(values)) }
}

/// # Safety
///
/// As for [`unary`], with three arrays that are apart. `out` need not be initialised.
pub unsafe extern "C" fn binary<T: Value, U: Value>(
    function: &Binary<T, U>,
    zs: *const T,
    ks: *const i64,
    out: *mut U,
    count: usize,
) {
    // SAFETY: the caller vouches for them, and `out` is initialised before it is a slice.
    let (zs, ks, out) = unsafe {
        (0..count).for_each(|i| out.add(i).write(U::default()));
        (from_raw_parts(zs, count), from_raw_parts(ks, count), from_raw_parts_mut(out, count))
    };
    if is_quiet(zs) { function.0(zs, ks, out) } else { quietly(move || function.0(zs, ks, out)) }
}
