//! AVX2 with FMA, if the processor turns out to have them.

use crate::arithmetic::fusion::Arithmetic;
use fearless_simd::{Level, Simd};

#[inline(always)]
pub(crate) fn dispatch<R>(task: impl FnOnce(Arithmetic) -> R) -> R {
    match Level::new().as_avx2() {
        Some(avx2) => avx2.vectorize(
            #[inline(always)]
            move || task(Arithmetic::Fused),
        ),
        None => baseline(task),
    }
}

#[cold]
#[inline(never)]
fn baseline<R>(task: impl FnOnce(Arithmetic) -> R) -> R {
    task(Arithmetic::Plain)
}
