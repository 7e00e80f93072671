//! W with SciPy's conventions, for `lambertw.lambertw`.

use lambertw::prelude::*;
use lambertw::{NEG_INV_E, slice};
use numpy::Complex64;

/// SciPy's values at zero, at infinity and for NaN, and its +0 for a real W₋₁.
pub fn of_complex(z: Complex64, k: i64) -> Complex64 {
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

/// The same for real arguments. Where their W is real too, it comes from a slice.
pub fn of_reals(xs: &[f64], ks: &[i64], out: &mut [Complex64]) {
    let mut reals = xs.to_vec();
    match ks.first() {
        Some(0) => slice::w0_in_place(&mut reals),
        Some(-1) => slice::wm1_in_place(&mut reals),
        _ => reals.fill(f64::NAN),
    }
    for (((w, &x), &k), real) in out.iter_mut().zip(xs).zip(ks).zip(reals) {
        // The float nearest to -1/e lies left of it, where a complex W is not -1.
        let is_real = k == ks[0] && x > NEG_INV_E && !real.is_nan();
        *w = if is_real { real.into() } else { of_complex(x.into(), k) };
    }
}
