//! The floating-point flags, which NumPy reads after a loop and turns into warnings.

use std::ffi::c_int;
use std::hint::black_box;

/// Every flag, whichever bits the platform has for them.
const ALL: c_int = -1;

unsafe extern "C" {
    safe fn fetestexcept(flags: c_int) -> c_int;
    safe fn feclearexcept(flags: c_int) -> c_int;
}

/// Runs `task`, and undoes the flags that it raises.
#[inline(never)]
pub fn quietly<R>(task: impl FnOnce() -> R) -> R {
    // Nobody reads `inexact`. It is raised first, since to clear a flag is slow.
    black_box(black_box(1.0_f64) + f64::MIN_POSITIVE);
    let before = fetestexcept(ALL);
    let result = black_box(task());
    let raised = fetestexcept(ALL) & !before;
    if raised != 0 {
        feclearexcept(raised);
    }
    result
}

pub fn raise_invalid() {
    black_box(black_box(f64::INFINITY) * 0.0);
}
