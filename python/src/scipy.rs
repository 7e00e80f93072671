//! W with SciPy's conventions, for `lambertw.lambertw`.

use arrayvec::ArrayVec;
use lambertw::prelude::*;
use lambertw::{NEG_INV_E, slice};
use numpy::Complex64;

/// Real arguments at a time.
const CHUNK: usize = 256;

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

/// The same for real arguments. Those whose W is real too make one slice, and the others another.
pub fn of_reals(xs: &[f64], k: i64, out: &mut [Complex64]) {
    // The float nearest to -1/e lies left of it, where a complex W is not -1.
    let is_real = |x: f64| x > NEG_INV_E && (k == 0 || k == -1 && x < 0.0);
    for (xs, out) in xs.chunks(CHUNK).zip(out.chunks_mut(CHUNK)) {
        let (mut reals, mut others) = (ArrayVec::<_, CHUNK>::new(), ArrayVec::<_, CHUNK>::new());
        xs.iter().for_each(|&x| if is_real(x) { reals.push(x) } else { others.push(x.into()) });
        if k == 0 {
            slice::w0_in_place(&mut reals)
        } else {
            slice::wm1_in_place(&mut reals)
        }
        slice::complex::wk_in_place::<f64>(&mut others, k);
        let (mut reals, mut others) = (reals.iter(), others.iter());
        for (w, &x) in out.iter_mut().zip(xs) {
            *w = match is_real(x) {
                true => reals.next().expect("one for each").into(),
                false => amended(x.into(), k, *others.next().expect("one for each")),
            };
        }
    }
}
