//! W with SciPy's conventions, for `lambertw.lambertw`.

use lambertw::prelude::*;
use lambertw::{NEG_INV_E, slice};
use numpy::Complex64;

/// `w` = W(z), but with SciPy's values at zero, at infinity and for NaN, and its +0 for a real W₋₁.
fn amended(z: Complex64, k: i64, w: Complex64) -> Complex64 {
    if z.is_nan() {
        z
    } else if z == Complex64::ZERO && k != 0 {
        f64::NEG_INFINITY.into()
    } else if z.re.is_infinite() {
        Complex64::from(z.re).lambert_wk(k) + Complex64::new(0.0, z.im * z.re.signum())
    } else if k != 0 && w.im == 0.0 {
        w.re.into()
    } else {
        w
    }
}

pub fn of_complex(zs: &[Complex64], k: i64, out: &mut [Complex64]) {
    slice::complex::wk(zs, k, out);
    out.iter_mut().zip(zs).for_each(|(w, &z)| *w = amended(z, k, *w));
}

/// The same for real arguments. Those whose W is not real are gathered into a complex slice.
pub fn of_reals(xs: &[f64], k: i64, out: &mut [Complex64]) {
    let mut reals = xs.to_vec();
    match k {
        0 => slice::w0_in_place(&mut reals),
        -1 => slice::wm1_in_place(&mut reals),
        _ => reals.fill(f64::NAN),
    }
    let mut places = Vec::new();
    for (i, ((w, &x), real)) in out.iter_mut().zip(xs).zip(reals).enumerate() {
        *w = real.into();
        // The float nearest to -1/e lies left of it, where a complex W is not -1.
        if real.is_nan() || x <= NEG_INV_E {
            places.push(i);
        }
    }
    let mut zs = Vec::from_iter(places.iter().map(|&i| Complex64::from(xs[i])));
    slice::complex::wk_in_place(&mut zs, k);
    places.iter().zip(zs).for_each(|(&i, w)| out[i] = amended(xs[i].into(), k, w));
}
