//! Arithmetic that knows nothing of W. Start at [`lanes`].

pub(crate) mod bits;
pub(crate) mod dispatch;
pub(crate) mod exponential;
#[expect(unsafe_code, reason = "CPU instructions")]
mod fma;
pub(crate) mod fusion;
pub(crate) mod lanes;
pub(crate) mod logarithm;
pub(crate) mod pair;
pub(crate) mod polynomial;
pub(crate) mod rows;
pub(crate) mod tables;
#[cfg_attr(
    not(any(
        target_feature = "sse2",
        all(target_arch = "wasm32", target_feature = "simd128"),
        all(target_arch = "aarch64", target_feature = "neon")
    )),
    path = "vectors/none.rs"
)]
pub(crate) mod vectors;
pub(crate) mod wide;
