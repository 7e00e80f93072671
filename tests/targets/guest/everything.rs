//! One entry to every function, for `main.c` and `main.mjs`.

#[path = "../../common/functions.rs"]
mod functions;

use functions::{FUNCTIONS, apply};
use half::{bf16, f16};
use lambertw::physics::{Side, gaisser_hillas_inverse, moyal_inverse};
use lambertw::{Branch, ComplexLambertW, slice};
use num_complex::Complex64;

/// The head of a request. The values follow it, and are replaced by their results.
#[repr(C)]
struct Request {
    /// Each is padded with spaces.
    function: [u8; 24],
    float: [u8; 8],
    k: i64,
    bytes: u64,
}

/// # Safety
///
/// `request` is followed by as many bytes as it says.
#[unsafe(no_mangle)]
unsafe extern "C" fn answer(request: *mut Request) {
    /// # Safety
    ///
    /// As above, and any bits are a `T`.
    unsafe fn values<'a, T>(request: *mut Request) -> &'a mut [T] {
        // SAFETY: the caller vouches for the bytes, which are aligned as the request is.
        unsafe {
            core::slice::from_raw_parts_mut(
                request.add(1).cast(),
                (*request).bytes as usize / size_of::<T>(),
            )
        }
    }
    // SAFETY: the caller vouches for the request, and floats take any bits.
    unsafe {
        let Request { function, float, k, .. } = request.read();
        match float.trim_ascii() {
            b"f64" => real::<f64>(function.trim_ascii(), k, values(request)),
            b"f32" => real::<f32>(function.trim_ascii(), k, values(request)),
            b"f16" => real::<f16>(function.trim_ascii(), k, values(request)),
            b"bf16" => real::<bf16>(function.trim_ascii(), k, values(request)),
            _ => pairs(function.trim_ascii(), k, values(request)),
        }
    }
}

/// An unknown function changes nothing, which fails its test.
fn real<T: slice::Element>(function: &[u8], k: i64, xs: &mut [T]) {
    let branch = if k == 0 { Branch::Principal } else { Branch::Lower };
    if let Some(name) = FUNCTIONS.into_iter().find(|name| name.as_bytes() == function) {
        xs.iter_mut().for_each(|x| *x = apply(name, branch, *x));
    }
    match function {
        b"w slice" if k == 0 => slice::w0_in_place(xs),
        b"w slice" => slice::wm1_in_place(xs),
        b"wright_omega slice" => slice::wright_omega_in_place(xs),
        b"ln_wright_omega slice" => slice::ln_wright_omega_in_place(xs),
        _ => {}
    }
}

fn pairs(function: &[u8], k: i64, zs: &mut [Complex64]) {
    match function {
        b"wk slice" => return slice::complex::wk_in_place(zs, k),
        b"omega slice" => return slice::complex::wright_omega_in_place(zs),
        _ => {}
    }
    let side = |is_left| if is_left { Side::Left } else { Side::Right };
    for z in zs {
        *z = match function {
            b"wk" => z.lambert_wk(k),
            b"wk_prime" => z.lambert_wk_prime(k),
            b"omega" => z.wright_omega(),
            b"moyal" => moyal_inverse(z.re, side(k != 0)).into(),
            b"gaisser_hillas" => gaisser_hillas_inverse(z.re, z.im, side(k == 0)).into(),
            _ => *z,
        };
    }
}
