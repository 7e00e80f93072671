//! The choice of instructions for a scalar call: FMA if an x86-64 turns out to have it, and otherwise
//! what the target was compiled for.
//!
//! Only code that is inlined into a task is compiled for the wider instructions. That is why a task
//! and all that it calls are `#[inline(always)]`.

use super::lanes::Arithmetic;

/// Runs `task` with the best arithmetic that the processor has.
#[inline(always)]
pub(crate) fn dispatch<R>(task: impl FnOnce(Arithmetic) -> R) -> R {
    #[cfg(all(
        target_arch = "x86_64",
        target_feature = "sse2",
        feature = "std",
        not(target_feature = "fma")
    ))]
    if let Some(avx2) = level().as_avx2() {
        return fearless_simd::Simd::vectorize(
            avx2,
            #[inline(always)]
            move || task(Arithmetic::detected(avx2)),
        );
    }
    as_compiled(task)
}

/// `on_one_lane!(x => body)` runs `body` through [`dispatch`], with the float `x` as one lane. It is a
/// macro since a closure is compiled for the wider instructions only if it is marked
/// `#[inline(always)]`, which a function cannot do for its caller.
macro_rules! on_one_lane {
    ($x:ident => $body:expr) => {
        $crate::arithmetic::dispatch::dispatch(
            #[inline(always)]
            move |arithmetic| {
                let $x = arithmetic.lane($x);
                $body
            },
        )
    };
}

pub(crate) use on_one_lane;

/// Not inlined, so that a program has one copy of each kernel.
#[inline(never)]
#[cfg_attr(all(target_arch = "x86_64", feature = "std", not(target_feature = "fma")), cold)]
fn as_compiled<R>(task: impl FnOnce(Arithmetic) -> R) -> R {
    task(Arithmetic::AS_COMPILED)
}

/// The instructions that the processor has. Without `std`, only the target can tell.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[inline(always)]
pub(super) fn level() -> fearless_simd::Level {
    #[cfg(feature = "std")]
    return fearless_simd::Level::new();
    #[cfg(not(feature = "std"))]
    return fearless_simd::Level::baseline();
}
