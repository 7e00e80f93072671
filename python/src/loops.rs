//! NumPy's inner loops. They run without the GIL.
//!
//! The arrays can be strided, can overlap, and the output can be uninitialised. So they are only
//! reached through pointers, and the crate works on a buffer.

use crate::compiled;
use crate::flags::{quietly, raise_invalid};
use crate::function::{Binary, Unary};
use crate::ufunc::Loop;
use crate::value::Value;
use numpy::npyffi::{NPY_TYPES, npy_intp};
use std::ffi::{c_char, c_long, c_void};

/// Elements at a time: a multiple of the crate's blocks, and well within the cache.
const CHUNK: usize = 512;
const INT64: NPY_TYPES =
    if size_of::<c_long>() == 8 { NPY_TYPES::NPY_LONG } else { NPY_TYPES::NPY_LONGLONG };

impl<T: Value> From<Unary<T>> for Loop {
    fn from(function: Unary<T>) -> Self {
        Self {
            types: vec![T::TYPE; 2],
            run: unary::<T>,
            run_compiled: compiled::unary::<T> as *const (),
            data: Box::into_raw(Box::new(function)).cast(),
        }
    }
}

impl<T: Value, U: Value> From<Binary<T, U>> for Loop {
    fn from(function: Binary<T, U>) -> Self {
        Self {
            types: vec![T::TYPE, INT64, U::TYPE],
            run: binary::<T, U>,
            run_compiled: compiled::binary::<T, U> as *const (),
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

    fn of<T>(values: &mut [T]) -> Self {
        Self { first: values.as_mut_ptr().cast(), step: size_of::<T>() as npy_intp }
    }

    fn skip(self, count: usize) -> Self {
        Self { first: self.first.wrapping_offset(count as isize * self.step), ..self }
    }

    /// Whether `count` elements of `T` may share a byte with as many of `U` in `other`.
    fn overlaps<T, U>(self, other: Self, count: usize) -> bool {
        let bytes = |operand: Self, size| {
            let ends = [operand.first.addr(), operand.skip(count.saturating_sub(1)).first.addr()];
            ends[0].min(ends[1])..ends[0].max(ends[1]) + size
        };
        let (ours, theirs) = (bytes(self, size_of::<T>()), bytes(other, size_of::<U>()));
        ours.start < theirs.end && theirs.start < ours.end
    }

    /// The elements of this input that can be read before any result is written to `out`. In a
    /// reduction that is one, since each result is the next argument.
    fn chunk<T, U>(self, out: Self, count: usize) -> usize {
        let is_in_place = self.first == out.first && self.step == out.step && out.step != 0;
        if is_in_place || !self.overlaps::<T, U>(out, count) { CHUNK } else { 1 }
    }

    /// # Safety
    ///
    /// The element is a valid `T`.
    unsafe fn read<T>(self, index: usize) -> T {
        // SAFETY: the caller vouches for it.
        unsafe { self.skip(index).first.cast::<T>().read_unaligned() }
    }

    /// # Safety
    ///
    /// The element has room for a `T`.
    unsafe fn write<T>(self, index: usize, value: T) {
        // SAFETY: the caller vouches for it.
        unsafe { self.skip(index).first.cast::<T>().write_unaligned(value) }
    }

    /// # Safety
    ///
    /// Both have `count` elements of `T`, and are apart.
    unsafe fn copy_to<T>(self, target: Self, count: usize) {
        // SAFETY: the caller vouches for both.
        unsafe {
            if [self.step, target.step] == [size_of::<T>() as npy_intp; 2] {
                self.first.copy_to_nonoverlapping(target.first, count * size_of::<T>());
            } else {
                (0..count).for_each(|i| target.write(i, self.read::<T>(i)));
            }
        }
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
    // Without an early exit, the search vectorises.
    let has_nan = |values: &[T]| values.iter().fold(false, |found, x| found | x.is_nan());
    let is_invalid = quietly(|| {
        let (mut buffer, mut is_invalid) = ([T::default(); CHUNK], false);
        let chunk = xs.chunk::<T, T>(out, length);
        for start in (0..length).step_by(chunk) {
            let values = &mut buffer[..chunk.min(length - start)];
            let (xs, out, count) = (xs.skip(start), out.skip(start), values.len());
            // SAFETY: the elements are within the input, which the buffer is no part of.
            unsafe { xs.copy_to::<T>(Strided::of(values), count) };
            function(values);
            // SAFETY: the element is within the input, and this chunk is not yet overwritten.
            let is_new = |(i, y): (usize, &T)| y.is_nan() && !unsafe { xs.read::<T>(i) }.is_nan();
            is_invalid = is_invalid || has_nan(values) && values.iter().enumerate().any(is_new);
            // SAFETY: the elements are within the output.
            unsafe { Strided::of(values).copy_to::<T>(out, count) };
        }
        is_invalid
    });
    if is_invalid {
        raise_invalid();
    }
}

/// # Safety
///
/// It is called as NumPy calls the [`Loop`] of a [`Binary`].
unsafe extern "C" fn binary<T: Value, U: Value>(
    firsts: *mut *mut c_char,
    length: *mut npy_intp,
    steps: *mut npy_intp,
    data: *mut c_void,
) {
    // SAFETY: NumPy passes three operands, their length, and the loop's own data.
    let ([zs, ks, out], length, Binary(function)) =
        unsafe { (Strided::all(firsts, steps), *length as usize, &*data.cast::<Binary<T, U>>()) };
    // Every complex number is in the domain.
    quietly(|| {
        let chunk = zs.chunk::<T, U>(out, length).min(ks.chunk::<i64, U>(out, length));
        let room = chunk.min(length);
        let (mut numbers, mut branches) = (vec![T::default(); room], vec![0_i64; room]);
        let mut results = vec![U::default(); room];
        for start in (0..length).step_by(chunk) {
            let count = chunk.min(length - start);
            // SAFETY: the elements are within their operands, which the buffers are no part of.
            unsafe {
                zs.skip(start).copy_to::<T>(Strided::of(&mut numbers), count);
                ks.skip(start).copy_to::<i64>(Strided::of(&mut branches), count);
                function(&numbers[..count], &branches[..count], &mut results[..count]);
                Strided::of(&mut results).copy_to::<U>(out.skip(start), count);
            }
        }
    });
}
