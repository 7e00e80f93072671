//! CUDA kernels that replace each element of an array by its W₀ or its ω. `.ci/cuda` builds them.
#![no_std]
#![feature(abi_ptx, stdarch_nvptx)]

use core::arch::nvptx;
use lambertw::prelude::*;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    // SAFETY: it only ends the kernel.
    unsafe { nvptx::trap() }
}

macro_rules! kernel {
    ($name:ident, $float:ty, $function:ident) => {
        /// # Safety
        ///
        /// `xs` has `n` elements, and the grid has one dimension.
        // SAFETY: no other symbol has this name.
        #[unsafe(no_mangle)]
        pub unsafe extern "ptx-kernel" fn $name(xs: *mut $float, n: usize) {
            // SAFETY: each thread has an element of its own.
            unsafe {
                let block = nvptx::_block_idx_x() as usize * nvptx::_block_dim_x() as usize;
                let i = block + nvptx::_thread_idx_x() as usize;
                if i < n {
                    *xs.add(i) = (*xs.add(i)).$function();
                }
            }
        }
    };
}

kernel!(w0_f32, f32, lambert_w0);
kernel!(w0_f64, f64, lambert_w0);
kernel!(omega_f32, f32, wright_omega);
kernel!(omega_f64, f64, wright_omega);
