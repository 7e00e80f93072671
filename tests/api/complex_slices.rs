//! Each element of a complex slice gets the bits of the scalar call.

use crate::common::real::Real;
use crate::common::samples::{in_omega_plane, in_plane, uniform};
use fastrand::Rng;
use lambertw::{ComplexLambertW, NEG_INV_E, PrimitiveFloat, slice::complex};
use num_complex::Complex;
use std::f64::consts::PI;

pub const INDICES: [i64; 8] = [0, -1, 1, 2, 7, -1_000_003, i64::MAX, i64::MIN];

/// One argument of each kind that is treated apart.
pub fn kinds<T: Real>() -> Vec<Complex<T>> {
    let parts = [0.0, 1e-310, 1e-130, 0.01, 1.0, PI, 50.0, 1e25, 1e130, T::MAX, f64::INFINITY];
    let parts = || parts.into_iter().chain([-NEG_INV_E, f64::NAN]).flat_map(|x| [x, -x]);
    parts().flat_map(|x| parts().map(move |y| Complex::new(T::narrow(x), T::narrow(y)))).collect()
}

fn check<T: Real + PrimitiveFloat>(zs: &[Complex<T>]) {
    let bits = |w: Complex<T>| [w.re.bits(), w.im.bits()];
    for k in INDICES.map(Some).into_iter().chain([None]) {
        let (mut written, mut replaced) = (vec![Complex::from(T::one()); zs.len()], zs.to_vec());
        match k {
            Some(k) => (complex::wk(zs, k, &mut written), complex::wk_in_place(&mut replaced, k)),
            None => (
                complex::wright_omega(zs, &mut written),
                complex::wright_omega_in_place(&mut replaced),
            ),
        };
        for ((&z, written), replaced) in zs.iter().zip(written).zip(replaced) {
            let scalar = k.map_or_else(|| z.wright_omega(), |k| z.lambert_wk(k));
            assert_eq!([written, replaced].map(bits), [bits(scalar); 2], "k = {k:?} at {z:?}");
        }
    }
}

fn check_seeded<T: Real + PrimitiveFloat>(range: i32) {
    let (mut random, kinds) = (Rng::with_seed(1996), kinds::<T>());
    check(&kinds);
    for length in (0..=40).chain(60..=70).chain(125..=150).chain([1000]) {
        // One in so many is of an unusual kind.
        let odds = [1, 2, 10, 1000][random.usize(..4)];
        let argument = |_| {
            let (x, y) = match (random.u32(..odds), random.u8(..4)) {
                (0, 0) => return kinds[random.usize(..kinds.len())],
                (0, 1) => in_omega_plane(&mut random, range),
                (0, _) => in_plane(&mut random, range),
                _ => (uniform(&mut random, -12.0, 12.0), uniform(&mut random, -6.0, 6.0)),
            };
            Complex::new(T::narrow(x), T::narrow(y))
        };
        check(&Vec::from_iter((0..length).map(argument)));
    }
}

#[test]
fn any_mix_of_arguments_of_any_length_gets_the_bits_of_the_scalar_call() {
    check_seeded::<f64>(1024);
    check_seeded::<f32>(127);
}

#[test]
#[should_panic = "differ in length"]
fn different_lengths_are_refused() {
    complex::wk(&[Complex::new(1.0, 1.0); 2], 0, &mut [Complex::ZERO; 3]);
}
