//! Vectors of lanes, on a target that has SSE2, NEON or simd128. `none.rs` stands in on any other.

mod registers;
mod vector;
#[cfg(target_arch = "x86_64")]
mod x86;

pub(crate) use registers::Widths;

use super::lanes::{Arithmetic, Task};
use fearless_simd::{Level, Simd};
use vector::Vector;

/// With `--cfg lambertw_no_avx512`, AVX2 can be tested and timed on a processor that has both.
#[cfg(target_arch = "x86_64")]
const MAY_USE_AVX512: bool = !cfg!(lambertw_no_avx512);
/// A vector of AVX-512 takes longer from start to end. On fewer floats than this, AVX2 is faster.
#[cfg(target_arch = "x86_64")]
const AVX512_LENGTH: usize = 64;

/// Runs `task` on the widest vectors that the processor has, with the arithmetic of scalar calls.
/// `length` is the number of floats that it works on.
#[inline(always)]
#[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables, reason = "one width"))]
pub(crate) fn on_vectors<T: Widths>(task: impl Task<T>, length: usize) {
    #[cfg(target_arch = "x86_64")]
    if MAY_USE_AVX512
        && length >= AVX512_LENGTH
        && let Some(avx512) = super::dispatch::level().as_avx512()
    {
        return avx512.vectorize(
            #[inline(always)]
            move || task.on_vectors(Vector::<T::Avx512, true>::zero(avx512)),
        );
    }
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = super::dispatch::level().as_avx2() {
        return avx2.vectorize(
            #[inline(always)]
            move || task.on_vectors(Vector::<T::Avx2, true>::zero(avx2)),
        );
    }
    on_narrow_vectors(task);
}

/// The same on the vectors of 16 bytes that the target was compiled for.
#[inline(never)]
pub(crate) fn on_narrow_vectors<T: Widths>(task: impl Task<T>) {
    task.on_vectors(Vector::<T::Narrow<_>, { Arithmetic::AS_COMPILED.is_fused() }>::zero(
        baseline(),
    ));
}

#[inline(always)]
fn baseline() -> impl Simd {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let simd = Level::baseline().as_sse2();
    #[cfg(target_arch = "aarch64")]
    let simd = Level::baseline().as_neon();
    #[cfg(target_arch = "wasm32")]
    let simd = Level::baseline().as_wasm_simd128();
    simd.expect("enabled at compile time")
}
