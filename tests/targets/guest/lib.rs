//! If anything pulled in `std`, its panic handler would clash with this one. If anything allocated,
//! the missing allocator would fail the build.
#![cfg_attr(not(feature = "std"), no_std)]

#[cfg(feature = "everything")]
mod everything;

#[cfg(not(feature = "std"))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

#[cfg(feature = "single")]
// SAFETY: no other symbol has this name.
#[unsafe(no_mangle)]
extern "C" fn single_w0(x: f32) -> f32 {
    lambertw::LambertW::lambert_w0(x)
}

#[cfg(feature = "double")]
// SAFETY: no other symbol has this name.
#[unsafe(no_mangle)]
extern "C" fn double_w0(x: f64) -> f64 {
    lambertw::LambertW::lambert_w0(x)
}

#[cfg(feature = "lower")]
// SAFETY: no other symbol has this name.
#[unsafe(no_mangle)]
extern "C" fn double_wm1(x: f64) -> f64 {
    lambertw::LambertW::lambert_wm1(x)
}

#[cfg(feature = "single-omega")]
// SAFETY: no other symbol has this name.
#[unsafe(no_mangle)]
extern "C" fn single_omega(x: f32) -> f32 {
    lambertw::RealLambertW::wright_omega(x)
}

#[cfg(feature = "double-omega")]
// SAFETY: no other symbol has this name.
#[unsafe(no_mangle)]
extern "C" fn double_omega(x: f64) -> f64 {
    lambertw::RealLambertW::wright_omega(x)
}
