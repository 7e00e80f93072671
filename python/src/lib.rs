//! The module `lambertw._ufuncs`: which function of the crate each loop of each ufunc calls.

mod docs;
mod flags;
mod loops;
mod promotion;
mod scipy;
mod ufunc;

use half::f16;
use lambertw::prelude::*;
use lambertw::slice;
use loops::{Binary, Unary};
use numpy::{Complex32, Complex64};
use pyo3::prelude::*;
use ufunc::Ufunc;

fn each<T: Copy>(xs: &mut [T], function: impl Fn(T) -> T) {
    xs.iter_mut().for_each(|x| *x = function(*x));
}

fn pairwise<T: Copy>(zs: &[T], ks: &[i64], out: &mut [T], function: impl Fn(T, i64) -> T) {
    out.iter_mut().zip(zs).zip(ks).for_each(|((w, &z), &k)| *w = function(z, k));
}

/// A function of `RealLambertW` on one branch, for a slice.
macro_rules! on {
    ($branch:ident, $function:ident) => {
        |xs| each(xs, |x| x.$function(Branch::$branch))
    };
}

/// The loops of one argument, narrowest first, since NumPy takes the first that it can cast to.
macro_rules! unary {
    ($real:expr $(, $complex:expr)?) => {
        vec![
            Unary::<f16>($real).into(),
            Unary::<f32>($real).into(),
            Unary::<f64>($real).into(),
            $(
                Unary::<Complex32>(|zs| each(zs, $complex)).into(),
                Unary::<Complex64>(|zs| each(zs, $complex)).into(),
            )?
        ]
    };
}

#[pymodule]
fn _ufuncs(module: &Bound<'_, PyModule>) -> PyResult<()> {
    let wk = vec![
        Binary(|zs, ks, out| pairwise(zs, ks, out, Complex32::lambert_wk)).into(),
        Binary(|zs, ks, out| pairwise(zs, ks, out, Complex64::lambert_wk)).into(),
    ];
    let scipy = vec![
        Binary(scipy::of_reals).into(),
        Binary(|zs, ks, out| pairwise(zs, ks, out, scipy::of_complex)).into(),
    ];
    for (name, doc, loops) in [
        (c"w0", docs::W0, unary!(slice::w0_in_place, |z| z.lambert_w0())),
        (c"wm1", docs::WM1, unary!(slice::wm1_in_place, |z| z.lambert_wm1())),
        (
            c"w0_prime",
            docs::W0_PRIME,
            unary!(on!(Principal, lambert_w_prime), |z| z.lambert_wk_prime(0)),
        ),
        (
            c"wm1_prime",
            docs::WM1_PRIME,
            unary!(on!(Lower, lambert_w_prime), |z| z.lambert_wk_prime(-1)),
        ),
        (c"w0_neg_exp", docs::W0_NEG_EXP, unary!(on!(Principal, lambert_w_neg_exp))),
        (c"wm1_neg_exp", docs::WM1_NEG_EXP, unary!(on!(Lower, lambert_w_neg_exp))),
        (c"w0_offset", docs::W0_OFFSET, unary!(on!(Principal, lambert_w_offset))),
        (c"wm1_offset", docs::WM1_OFFSET, unary!(on!(Lower, lambert_w_offset))),
        (c"wright_omega", docs::OMEGA, unary!(slice::wright_omega_in_place, |z| z.wright_omega())),
        (c"ln_wright_omega", docs::LN_OMEGA, unary!(slice::ln_wright_omega_in_place)),
        (c"wk", docs::WK, wk),
        (c"_scipy_lambertw", c"See `lambertw`.", scipy),
    ] {
        Ufunc { name, doc, loops }.add_to(module)?;
    }
    promotion::widen_python_ints(&module.getattr("wk")?)?;
    module.add("__version__", env!("CARGO_PKG_VERSION"))
}
