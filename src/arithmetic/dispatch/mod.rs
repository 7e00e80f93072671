//! The choice of instructions: all that is specific to a processor.
//!
//! `dispatch(task)` runs `task` with the best `Arithmetic` that the processor has. Only code inlined
//! into `task` is compiled for the wider instructions, which is why the closure and all that it
//! calls are `#[inline(always)]`.

#[cfg(all(target_arch = "x86_64", any(feature = "std", target_feature = "avx2")))]
mod avx2;
#[allow(unsafe_code, reason = "CPU instructions, on some targets")]
mod fma;
mod gather;
#[cfg_attr(
    all(target_arch = "x86_64", feature = "std", not(target_feature = "fma")),
    path = "detected.rs"
)]
#[cfg_attr(
    not(all(target_arch = "x86_64", feature = "std", not(target_feature = "fma"))),
    path = "fixed.rs"
)]
mod target;
#[cfg_attr(
    any(target_feature = "simd128", all(target_arch = "aarch64", target_feature = "neon")),
    path = "vector_tiles.rs"
)]
#[cfg_attr(
    not(any(target_feature = "simd128", all(target_arch = "aarch64", target_feature = "neon"))),
    path = "plain_tiles.rs"
)]
mod tiles;

pub(crate) use {fma::Fma, gather::Gather, target::dispatch};

/// Whether the compiler can vectorise a loop over floats.
pub(crate) const HAS_VECTORS: bool = cfg!(any(
    target_feature = "sse2",
    target_feature = "simd128",
    all(target_arch = "aarch64", target_feature = "neon")
));
