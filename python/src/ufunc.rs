//! A `numpy.ufunc` from its loops.

use numpy::PY_UFUNC_API;
use numpy::npyffi::{NPY_TYPES, npy_intp};
use pyo3::prelude::*;
use std::ffi::{CStr, c_char, c_int, c_void};

/// `PyUFunc_None`: a reduction has no value to start from.
const NO_IDENTITY: c_int = -1;

pub struct Loop {
    /// Of the inputs, then of the one output.
    pub types: Vec<NPY_TYPES>,
    pub run: unsafe extern "C" fn(*mut *mut c_char, *mut npy_intp, *mut npy_intp, *mut c_void),
    /// The function of [`compiled`](crate::compiled) that does the same.
    pub run_compiled: *const (),
    /// What `run` gets as its last argument, and that function as its first. It is never freed.
    pub data: *mut c_void,
}

pub struct Ufunc {
    pub name: &'static CStr,
    pub doc: &'static CStr,
    /// At least one, all with the same number of inputs.
    pub loops: Vec<Loop>,
}

impl Ufunc {
    pub fn add_to(self, module: &Bound<'_, PyModule>) -> PyResult<()> {
        /// NumPy keeps the pointer for good.
        fn leak<T>(items: impl Iterator<Item = T>) -> *mut T {
            Vec::from_iter(items).leak().as_mut_ptr()
        }
        let (py, loops) = (module.py(), &self.loops);
        // SAFETY: each array has an entry for each loop, or for each operand of each, and lives for
        // good. The call returns a new reference, or null with an exception.
        let ufunc = unsafe {
            let pointer = PY_UFUNC_API.PyUFunc_FromFuncAndData(
                py,
                leak(loops.iter().map(|each| Some(each.run))),
                leak(loops.iter().map(|each| each.data)),
                leak(loops.iter().flat_map(|each| &each.types).map(|&code| code as c_char)),
                loops.len() as c_int,
                loops[0].types.len() as c_int - 1,
                1,
                NO_IDENTITY,
                self.name.as_ptr(),
                self.doc.as_ptr(),
                0,
            );
            Bound::from_owned_ptr_or_err(py, pointer)?
        };
        // Pickle finds a ufunc again by its module and its name.
        ufunc.setattr("__module__", "lambertw._ufuncs")?;
        module.add(&*self.name.to_string_lossy(), ufunc)
    }
}
