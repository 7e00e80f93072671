//! The precision of `wk(z, k)` where z is a Python `int`.
//!
//! Such a number has no precision of its own. Beside an array k, NumPy would give it the first loop,
//! which is `complex64`. A promoter tells it the right one.

use numpy::{Complex64, dtype};
use pyo3::ffi::PyObject;
use pyo3::prelude::*;
use pyo3::types::{PyCapsule, PyTuple};
use std::ffi::{c_int, c_void};
use std::ptr::NonNull;

// Places in the tables of NumPy's C interface, since 2.0. The `numpy` crate does not wrap them.
const ADD_PROMOTER: usize = 44;
const PYTHON_INT: usize = 355;

/// The types of k that fit an `int64`.
const BRANCH_TYPES: &str = "?bBhHiIlq";

type AddPromoter = unsafe extern "C" fn(*mut PyObject, *mut PyObject, *mut PyObject) -> c_int;

/// # Safety
///
/// NumPy's `table` has an entry at that `place`.
unsafe fn entry(py: Python, table: &str, place: usize) -> PyResult<*mut c_void> {
    let capsule = py.import("numpy._core._multiarray_umath")?.getattr(table)?;
    let entries = capsule.cast::<PyCapsule>()?.pointer_checked(None)?.cast::<*mut c_void>();
    // SAFETY: the caller vouches for it.
    Ok(unsafe { entries.add(place).read() })
}

/// Makes a Python `int` for z count as `complex128`.
pub fn widen_python_ints(wk: &Bound<'_, PyAny>) -> PyResult<()> {
    let py = wk.py();
    // SAFETY: the package has checked NumPy's version. The entries are that function, and a type.
    let (add, python_int) = unsafe {
        let add = entry(py, "_UFUNC_API", ADD_PROMOTER)?;
        let python_int = entry(py, "_ARRAY_API", PYTHON_INT)?.cast();
        (
            std::mem::transmute::<*mut c_void, AddPromoter>(add),
            Bound::from_borrowed_ptr(py, python_int),
        )
    };
    let function = NonNull::new(promote as *mut c_void).expect("a function");
    // SAFETY: the pointer is the kind of function that the name promises, and needs no freeing.
    let promoter = unsafe { PyCapsule::new_with_pointer(py, function, c"numpy._ufunc_promoter")? };

    let mut branch_types = vec![python_int.clone()];
    for code in BRANCH_TYPES.chars() {
        branch_types.push(numpy::PyArrayDescr::new(py, code)?.get_type().into_any());
    }
    for k in branch_types {
        let operands = PyTuple::new(py, [&python_int, &k, &py.None().into_bound(py)])?;
        // SAFETY: these are a ufunc, a type or `None` for each of its operands, and a promoter.
        if unsafe { add(wk.as_ptr(), operands.as_ptr(), promoter.as_ptr()) } < 0 {
            return Err(PyErr::fetch(py));
        }
    }
    Ok(())
}

/// Chooses the types of z, k and the result. One that the caller has asked for stays.
///
/// # Safety
///
/// It is called as NumPy calls a promoter of `wk`.
unsafe extern "C" fn promote(
    _ufunc: *mut PyObject,
    _given: *const *mut PyObject,
    asked: *const [*mut PyObject; 3],
    chosen: *mut [*mut PyObject; 3],
) -> c_int {
    // SAFETY: NumPy holds the GIL. Both arrays have an entry for each operand: a borrowed type or
    // null in the one, and room for a new reference in the other.
    unsafe {
        let py = Python::assume_attached();
        let [z, _, result] = asked.read().map(|asked| Bound::from_borrowed_ptr_or_opt(py, asked));
        let complex = result.or(z).unwrap_or_else(|| dtype::<Complex64>(py).get_type().into_any());
        let k = dtype::<i64>(py).get_type().into_ptr();
        chosen.write([complex.clone().into_ptr(), k, complex.into_ptr()]);
    }
    0
}
