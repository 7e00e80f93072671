//! The instructions that the target was compiled for.

use crate::arithmetic::fusion::Arithmetic;

const HAS_FMA: bool = cfg!(any(
    all(target_arch = "x86_64", target_feature = "fma"),
    all(target_arch = "aarch64", target_feature = "neon"),
));

/// Not inlined, so that a program has one copy of each kernel.
#[inline(never)]
pub(crate) fn dispatch<R>(task: impl FnOnce(Arithmetic) -> R) -> R {
    task(if HAS_FMA { Arithmetic::Fused } else { Arithmetic::Plain })
}
