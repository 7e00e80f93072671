//! The module `lambertw._ufuncs`: which function of the crate each loop of each ufunc calls.

mod compiled;
mod docs;
mod flags;
mod function;
mod loops;
mod promotion;
mod scipy;
mod ufunc;
mod value;

use function::{Binary, Unary};
use half::f16;
use lambertw::slice::{self, complex};
use lambertw::{physics, prelude::*};
use numpy::{Complex32, Complex64};
use pyo3::prelude::*;
use pyo3::types::PyDict;
use ufunc::{Loop, Ufunc};

fn each<T: Copy>(xs: &mut [T], function: impl Fn(T) -> T) {
    xs.iter_mut().for_each(|x| *x = function(*x));
}

/// Calls `function` on each run of elements that have the same branch.
fn in_runs<T, U>(zs: &[T], ks: &[i64], out: &mut [U], function: impl Fn(&[T], i64, &mut [U])) {
    let mut start = 0;
    for run in ks.chunk_by(i64::eq) {
        let end = start + run.len();
        function(&zs[start..end], run[0], &mut out[start..end]);
        start = end;
    }
}

/// A function of `RealLambertW` on one branch, for a slice.
macro_rules! on {
    ($branch:ident, $function:ident) => {
        |xs| each(xs, |x| x.$function(Branch::$branch))
    };
}

/// A function that has slices. One number goes straight to the scalar call, as numba's usually do.
macro_rules! sliced {
    ($scalar:expr, $in_place:expr) => {
        |xs| match xs {
            [x] => *x = $scalar(*x),
            _ => out_of_line($in_place, xs),
        }
    };
}

/// Keeps the slices' large stack frame off the way of one number.
#[inline(never)]
fn out_of_line<T>(in_place: impl Fn(&mut [T]), xs: &mut [T]) {
    in_place(xs);
}

/// The loops of one argument, narrowest first, since NumPy takes the first that it can cast to.
macro_rules! unary {
    ($real:expr $(, $complex:expr)?) => {
        vec![
            Unary::<f16>($real).into(),
            Unary::<f32>($real).into(),
            Unary::<f64>($real).into(),
            $(
                Unary::<Complex32>($complex).into(),
                Unary::<Complex64>($complex).into(),
            )?
        ]
    };
}

#[pymodule]
fn _ufuncs(module: &Bound<'_, PyModule>) -> PyResult<()> {
    let wk = vec![
        Binary(|zs, ks, out| in_runs::<Complex32, _>(zs, ks, out, complex::wk)).into(),
        Binary(|zs, ks, out| in_runs::<Complex64, _>(zs, ks, out, complex::wk)).into(),
    ];
    let scipy = vec![
        Binary(|xs, ks, out| in_runs(xs, ks, out, scipy::of_reals)).into(),
        Binary(|zs, ks, out| in_runs(zs, ks, out, scipy::of_complex)).into(),
    ];
    let final_size = vec![
        Unary::<f16>(|rs| each(rs, |r| f16::from_f32(physics::final_size(r.to_f32())))).into(),
        Unary::<f32>(|rs| each(rs, physics::final_size)).into(),
        Unary::<f64>(|rs| each(rs, physics::final_size)).into(),
    ];
    // For `lambertw._numba`.
    let addresses = PyDict::new(module.py());
    for (name, doc, loops) in [
        (
            c"w0",
            docs::W0,
            unary!(sliced!(LambertW::lambert_w0, slice::w0_in_place), |zs| complex::wk_in_place(
                zs, 0
            )),
        ),
        (
            c"wm1",
            docs::WM1,
            unary!(sliced!(LambertW::lambert_wm1, slice::wm1_in_place), |zs| complex::wk_in_place(
                zs, -1
            )),
        ),
        (
            c"w0_prime",
            docs::W0_PRIME,
            unary!(on!(Principal, lambert_w_prime), |zs| each(zs, |z| z.lambert_wk_prime(0))),
        ),
        (
            c"wm1_prime",
            docs::WM1_PRIME,
            unary!(on!(Lower, lambert_w_prime), |zs| each(zs, |z| z.lambert_wk_prime(-1))),
        ),
        (c"w0_neg_exp", docs::W0_NEG_EXP, unary!(on!(Principal, lambert_w_neg_exp))),
        (c"wm1_neg_exp", docs::WM1_NEG_EXP, unary!(on!(Lower, lambert_w_neg_exp))),
        (c"w0_offset", docs::W0_OFFSET, unary!(on!(Principal, lambert_w_offset))),
        (c"wm1_offset", docs::WM1_OFFSET, unary!(on!(Lower, lambert_w_offset))),
        (
            c"w0_neg_exp_offset",
            docs::W0_NEG_EXP_OFFSET,
            unary!(on!(Principal, lambert_w_neg_exp_offset)),
        ),
        (
            c"wm1_neg_exp_offset",
            docs::WM1_NEG_EXP_OFFSET,
            unary!(on!(Lower, lambert_w_neg_exp_offset)),
        ),
        (
            c"wright_omega",
            docs::OMEGA,
            unary!(
                sliced!(RealLambertW::wright_omega, slice::wright_omega_in_place),
                complex::wright_omega_in_place
            ),
        ),
        (
            c"ln_wright_omega",
            docs::LN_OMEGA,
            unary!(sliced!(RealLambertW::ln_wright_omega, slice::ln_wright_omega_in_place)),
        ),
        (c"final_size", docs::FINAL_SIZE, final_size),
        (c"wk", docs::WK, wk),
        (c"_scipy_lambertw", c"See `lambertw`.", scipy),
    ] {
        let of_each =
            loops.iter().map(|each: &Loop| (each.run_compiled as usize, each.data as usize));
        addresses.set_item(name, Vec::from_iter(of_each))?;
        Ufunc { name, doc, loops }.add_to(module)?;
    }
    module.add("_loops", addresses)?;
    promotion::widen_python_ints(&module.getattr("wk")?)?;
    module.add("__version__", env!("CARGO_PKG_VERSION"))
}
