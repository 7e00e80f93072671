//! NumPy's inner loops. They run without the GIL.
//!
//! The arrays can be strided, can overlap, and the output can be uninitialised. So they are only
//! reached through pointers, and the crate works on a buffer.

use crate::flags::only_invalid_if;
use crate::ufunc::Loop;
use half::f16;
use numpy::npyffi::{NPY_TYPES, npy_intp};
use numpy::{Complex32, Complex64};
use std::ffi::{c_char, c_long, c_void};

/// Elements at a time: a multiple of the crate's blocks, and well within the cache.
const CHUNK: usize = 512;
const INT64: NPY_TYPES =
    if size_of::<c_long>() == 8 { NPY_TYPES::NPY_LONG } else { NPY_TYPES::NPY_LONGLONG };

/// A type that has the layout of a NumPy type, and for which any bits are a value.
pub trait Value: Copy + Default + 'static {
    const TYPE: NPY_TYPES;
    fn is_nan(self) -> bool;
}

macro_rules! impl_value {
    ($($value:ty = $type:ident),*) => {$(
        impl Value for $value {
            const TYPE: NPY_TYPES = NPY_TYPES::$type;

            fn is_nan(self) -> bool {
                self.is_nan()
            }
        }
    )*};
}

impl_value!(
    f16 = NPY_HALF,
    f32 = NPY_FLOAT,
    f64 = NPY_DOUBLE,
    Complex32 = NPY_CFLOAT,
    Complex64 = NPY_CDOUBLE
);

/// A function that replaces each element of a slice.
pub struct Unary<T>(pub fn(&mut [T]));
/// A function of a number and a branch index.
pub struct Binary<T>(pub fn(T, i64) -> T);

impl<T: Value> From<Unary<T>> for Loop {
    fn from(function: Unary<T>) -> Self {
        Self {
            types: vec![T::TYPE; 2],
            run: unary::<T>,
            data: Box::into_raw(Box::new(function)).cast(),
        }
    }
}

impl<T: Value> From<Binary<T>> for Loop {
    fn from(function: Binary<T>) -> Self {
        Self {
            types: vec![T::TYPE, INT64, T::TYPE],
            run: binary::<T>,
            data: Box::into_raw(Box::new(function)).cast(),
        }
    }
}

/// One operand of a loop.
#[derive(Clone, Copy)]
struct Strided {
    first: *mut c_char,
    step: npy_intp,
}

impl Strided {
    /// # Safety
    ///
    /// Both arrays have `N` entries.
    unsafe fn all<const N: usize>(firsts: *mut *mut c_char, steps: *mut npy_intp) -> [Self; N] {
        // SAFETY: the caller vouches for the entries.
        std::array::from_fn(|i| unsafe { Self { first: *firsts.add(i), step: *steps.add(i) } })
    }

    fn at<T>(self, index: usize) -> *mut T {
        self.first.wrapping_offset(index as isize * self.step).cast()
    }
}

/// # Safety
///
/// It is called as NumPy calls the [`Loop`] of a [`Unary`].
unsafe extern "C" fn unary<T: Value>(
    firsts: *mut *mut c_char,
    length: *mut npy_intp,
    steps: *mut npy_intp,
    data: *mut c_void,
) {
    // SAFETY: NumPy passes two operands, their length, and the loop's own data.
    let ([xs, out], length, Unary(function)) =
        unsafe { (Strided::all(firsts, steps), *length as usize, &*data.cast::<Unary<T>>()) };
    let count_nan = |values: &[T]| values.iter().filter(|x| x.is_nan()).count();
    only_invalid_if(|| {
        let (mut buffer, mut is_invalid) = ([T::default(); CHUNK], false);
        for start in (0..length).step_by(CHUNK) {
            let values = &mut buffer[..CHUNK.min(length - start)];
            for (i, x) in values.iter_mut().enumerate() {
                // SAFETY: the element is within the input.
                *x = unsafe { xs.at::<T>(start + i).read_unaligned() };
            }
            let given = count_nan(values);
            function(values);
            is_invalid |= count_nan(values) > given;
            for (i, &y) in values.iter().enumerate() {
                // SAFETY: the element is within the output.
                unsafe { out.at::<T>(start + i).write_unaligned(y) };
            }
        }
        is_invalid
    });
}

/// # Safety
///
/// It is called as NumPy calls the [`Loop`] of a [`Binary`].
unsafe extern "C" fn binary<T: Value>(
    firsts: *mut *mut c_char,
    length: *mut npy_intp,
    steps: *mut npy_intp,
    data: *mut c_void,
) {
    // SAFETY: NumPy passes three operands, their length, and the loop's own data.
    let ([zs, ks, out], length, Binary(function)) =
        unsafe { (Strided::all(firsts, steps), *length as usize, &*data.cast::<Binary<T>>()) };
    only_invalid_if(|| {
        for i in 0..length {
            // SAFETY: each element is within its operand.
            unsafe {
                out.at::<T>(i).write_unaligned(function(
                    zs.at::<T>(i).read_unaligned(),
                    ks.at::<i64>(i).read_unaligned(),
                ))
            };
        }
        // Every complex number is in the domain.
        false
    });
}
