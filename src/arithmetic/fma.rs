//! The fused multiply-add instruction, which `core` offers only as an intrinsic of each processor.

pub(crate) trait Fma: num_traits::Float {
    /// `self`·b + c with one rounding. Where the processor cannot, it is a slow library call.
    #[inline(always)]
    fn fma(self, b: Self, c: Self) -> Self {
        self.mul_add(b, c)
    }
}

impl Fma for f32 {
    #[cfg(all(target_arch = "x86_64", target_feature = "fma"))]
    #[inline(always)]
    fn fma(self, b: f32, c: f32) -> f32 {
        use core::arch::x86_64::{_mm_cvtss_f32, _mm_fmadd_ss, _mm_set_ss};
        // SAFETY: the target has FMA.
        unsafe { _mm_cvtss_f32(_mm_fmadd_ss(_mm_set_ss(self), _mm_set_ss(b), _mm_set_ss(c))) }
    }

    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
    #[inline(always)]
    fn fma(self, b: f32, c: f32) -> f32 {
        use core::arch::aarch64::{vdup_n_f32, vfmas_lane_f32};
        // SAFETY: the target has NEON.
        unsafe { vfmas_lane_f32::<0>(c, self, vdup_n_f32(b)) }
    }
}

impl Fma for f64 {
    #[cfg(all(target_arch = "x86_64", target_feature = "fma"))]
    #[inline(always)]
    fn fma(self, b: f64, c: f64) -> f64 {
        use core::arch::x86_64::{_mm_cvtsd_f64, _mm_fmadd_sd, _mm_set_sd};
        // SAFETY: the target has FMA.
        unsafe { _mm_cvtsd_f64(_mm_fmadd_sd(_mm_set_sd(self), _mm_set_sd(b), _mm_set_sd(c))) }
    }

    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
    #[inline(always)]
    fn fma(self, b: f64, c: f64) -> f64 {
        use core::arch::aarch64::{vdup_n_f64, vfmad_lane_f64};
        // SAFETY: the target has NEON.
        unsafe { vfmad_lane_f64::<0>(c, self, vdup_n_f64(b)) }
    }
}
