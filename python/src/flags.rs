//! The floating-point flags, which NumPy reads after a loop and turns into warnings.

use std::ffi::c_int;
use std::hint::black_box;

/// Room for any platform's `fenv_t`.
#[repr(C, align(16))]
struct Environment([u8; 256]);

unsafe extern "C" {
    fn fegetenv(environment: *mut Environment) -> c_int;
    fn fesetenv(environment: *const Environment) -> c_int;
}

/// Runs `task` and undoes the flags that it raises. Then raises `invalid` if it returns true.
pub fn only_invalid_if(task: impl FnOnce() -> bool) {
    let mut environment = Environment([0; _]);
    // SAFETY: there is room for an environment.
    unsafe { fegetenv(&mut environment) };
    let is_invalid = black_box(task());
    // SAFETY: it is the one that `fegetenv` stored.
    unsafe { fesetenv(&environment) };
    if is_invalid {
        black_box(black_box(f64::INFINITY) * 0.0);
    }
}
