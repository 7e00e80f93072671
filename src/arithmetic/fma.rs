//! The fused multiply-add instruction (FMA), and the proof that the processor has it.
//!
//! `mul_add` will not do. Unless it is inlined into code that is compiled for FMA, it calls the C
//! library, and MinGW's `fma` rounds wrongly.

/// How to multiply and add. Everything that holds this is inlined into a caller that passes a
/// constant, so the choice costs nothing at run time.
#[derive(Clone, Copy)]
pub(crate) struct Arithmetic {
    /// True only if the processor has FMA.
    is_fused: bool,
}

impl Arithmetic {
    /// Without FMA.
    pub(crate) const PLAIN: Self = Self { is_fused: false };
    /// With FMA if the target was compiled for it.
    pub(super) const AS_COMPILED: Self = Self {
        is_fused: cfg!(any(
            all(target_arch = "x86_64", target_feature = "fma"),
            all(target_arch = "aarch64", target_feature = "neon"),
        )),
    };

    /// With FMA, which that level of `fearless_simd` includes.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", feature = "std"))]
    #[cfg_attr(target_feature = "fma", expect(dead_code, reason = "nothing is left to detect"))]
    #[inline(always)]
    pub(super) fn detected(_: fearless_simd::Avx2) -> Self {
        Self { is_fused: true }
    }

    #[inline(always)]
    pub(super) const fn is_fused(self) -> bool {
        self.is_fused
    }

    /// a·b + c with one rounding, for an arithmetic that [is fused](Self::is_fused).
    #[inline(always)]
    pub(super) fn fma<T: Fma>(self, a: T, b: T, c: T) -> T {
        assert!(self.is_fused);
        // SAFETY: only a processor that has FMA gets such an arithmetic.
        unsafe { a.fma(b, c) }
    }
}

pub(crate) trait Fma: Sized {
    /// `self`·b + c with one rounding.
    ///
    /// # Safety
    ///
    /// The processor is an x86-64 with FMA, or an AArch64 with NEON.
    #[inline(always)]
    unsafe fn fma(self, _: Self, _: Self) -> Self {
        unreachable!("no arithmetic of this target is fused")
    }
}

impl Fma for f32 {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    #[inline(always)]
    unsafe fn fma(self, b: f32, c: f32) -> f32 {
        use core::arch::x86_64::{_mm_cvtss_f32, _mm_fmadd_ss, _mm_set_ss};
        // SAFETY: the caller vouches for FMA.
        unsafe { _mm_cvtss_f32(_mm_fmadd_ss(_mm_set_ss(self), _mm_set_ss(b), _mm_set_ss(c))) }
    }

    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
    #[inline(always)]
    unsafe fn fma(self, b: f32, c: f32) -> f32 {
        use core::arch::aarch64::{vdup_n_f32, vfmas_lane_f32};
        // SAFETY: the target has NEON.
        unsafe { vfmas_lane_f32::<0>(c, self, vdup_n_f32(b)) }
    }
}

impl Fma for f64 {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    #[inline(always)]
    unsafe fn fma(self, b: f64, c: f64) -> f64 {
        use core::arch::x86_64::{_mm_cvtsd_f64, _mm_fmadd_sd, _mm_set_sd};
        // SAFETY: the caller vouches for FMA.
        unsafe { _mm_cvtsd_f64(_mm_fmadd_sd(_mm_set_sd(self), _mm_set_sd(b), _mm_set_sd(c))) }
    }

    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
    #[inline(always)]
    unsafe fn fma(self, b: f64, c: f64) -> f64 {
        use core::arch::aarch64::{vdup_n_f64, vfmad_lane_f64};
        // SAFETY: the target has NEON.
        unsafe { vfmad_lane_f64::<0>(c, self, vdup_n_f64(b)) }
    }
}
