//! AVX2 with FMA, if the processor turns out to have them.

mod gather;

use crate::arithmetic::fusion::Arithmetic;
use fearless_simd::{Level, Simd};

const ENABLED_AT_COMPILE_TIME: bool = cfg!(all(target_feature = "avx2", target_feature = "fma"));

#[inline(always)]
pub(crate) fn dispatch<R>(task: impl FnOnce(Arithmetic) -> R) -> R {
    if ENABLED_AT_COMPILE_TIME {
        return task(Arithmetic::Fused);
    }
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
