//! The module `lambertw._ufuncs`: which function of the crate each loop of each ufunc calls.

mod docs;
mod flags;
mod loops;
mod ufunc;

use half::f16;
use lambertw::prelude::*;
use lambertw::slice::{self, Element};
use loops::{Binary, Unary};
use numpy::{Complex32, Complex64};
use pyo3::prelude::*;
use ufunc::Ufunc;

fn each<T: Copy>(xs: &mut [T], function: impl Fn(T) -> T) {
    xs.iter_mut().for_each(|x| *x = function(*x));
}

fn w0_prime<T: Element>(xs: &mut [T]) {
    each(xs, |x| x.lambert_w_prime(Branch::Principal));
}

fn wm1_prime<T: Element>(xs: &mut [T]) {
    each(xs, |x| x.lambert_w_prime(Branch::Lower));
}

/// W_k with SciPy's conventions at zero, at infinity and for NaN, and its +0 for a real W₋₁.
fn scipy_lambertw(z: Complex64, k: i64) -> Complex64 {
    if z.is_nan() {
        z
    } else if z == Complex64::ZERO && k != 0 {
        f64::NEG_INFINITY.into()
    } else if z.re.is_infinite() {
        Complex64::from(z.re).lambert_wk(k) + Complex64::new(0.0, z.im * z.re.signum())
    } else {
        let w = z.lambert_wk(k);
        if k != 0 && w.im == 0.0 { w.re.into() } else { w }
    }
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
    let wk = vec![Binary(Complex32::lambert_wk).into(), Binary(Complex64::lambert_wk).into()];
    for (name, doc, loops) in [
        (c"w0", docs::W0, unary!(slice::w0_in_place, |z| z.lambert_w0())),
        (c"wm1", docs::WM1, unary!(slice::wm1_in_place, |z| z.lambert_wm1())),
        (c"w0_prime", docs::W0_PRIME, unary!(w0_prime, |z| z.lambert_wk_prime(0))),
        (c"wm1_prime", docs::WM1_PRIME, unary!(wm1_prime, |z| z.lambert_wk_prime(-1))),
        (c"wright_omega", docs::OMEGA, unary!(slice::wright_omega_in_place, |z| z.wright_omega())),
        (c"ln_wright_omega", docs::LN_OMEGA, unary!(slice::ln_wright_omega_in_place)),
        (c"wk", docs::WK, wk),
        (c"_scipy_lambertw", c"See `lambertw`.", vec![Binary(scipy_lambertw).into()]),
    ] {
        Ufunc { name, doc, loops }.add_to(module)?;
    }
    Ok(())
}
