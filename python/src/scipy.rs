//! W with SciPy's conventions, for `lambertw.lambertw`.

use arrayvec::ArrayVec;
use lambertw::prelude::*;
use lambertw::{NEG_INV_E, slice};
use numpy::Complex64;

/// Real arguments at a time.
const CHUNK: usize = 512;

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
    for (xs, out) in xs.chunks(CHUNK).zip(out.chunks_mut(CHUNK)) {
        let mut reals = ArrayVec::<f64, CHUNK>::try_from(xs).expect("a chunk fits");
        match k {
            0 => slice::w0_in_place(&mut reals),
            -1 => slice::wm1_in_place(&mut reals),
            _ => reals.fill(f64::NAN),
        }
        out.iter_mut().zip(&reals).for_each(|(w, real)| *w = real.into());
        // The float nearest to -1/e lies left of it, where a complex W is not -1.
        let is_complex = |&i: &usize| reals[i].is_nan() | (xs[i] <= NEG_INV_E);
        let places = ArrayVec::<_, CHUNK>::from_iter((0..xs.len()).filter(is_complex));
        let mut zs = ArrayVec::<Complex64, CHUNK>::from_iter(places.iter().map(|&i| xs[i].into()));
        slice::complex::wk_in_place(&mut zs, k);
        places.iter().zip(&zs).for_each(|(&i, &w)| out[i] = amended(xs[i].into(), k, w));
    }
}
