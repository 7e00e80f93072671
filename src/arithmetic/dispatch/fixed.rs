//! The instructions that the target was compiled for.

use super::Gather;
use crate::arithmetic::fusion::Arithmetic;

/// Only `std` offers `mul_add` as an instruction.
const HAS_FMA: bool = cfg!(all(feature = "std", target_arch = "aarch64", target_feature = "neon"));

/// Not inlined, so that a program has one copy of each kernel.
#[inline(never)]
pub(crate) fn dispatch<R>(task: impl FnOnce(Arithmetic) -> R) -> R {
    task(if HAS_FMA { Arithmetic::Fused } else { Arithmetic::Plain })
}

impl Gather for f32 {}
impl Gather for f64 {}
