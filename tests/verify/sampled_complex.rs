//! Seeded complex arguments, against `rug::Complex`, which the `api` suite checks against Arb.

use crate::common::error::{Exact, epsilons};
use crate::common::real::Real;
use crate::common::samples::{in_domain, in_omega_plane, in_plane, index, log_uniform};
use crate::{common::BRANCHES, worst_of};
use lambertw::{ComplexLambertW, LambertW, NEG_INV_E, PrimitiveFloat};
use num_complex::Complex;

fn wide(x: f64, y: f64) -> rug::Complex {
    rug::Complex::with_val(70, (x, y))
}

fn parts(w: rug::Complex) -> [Exact; 2] {
    [w.real().into(), w.imag().into()]
}

fn exact(x: f64, y: f64, k: i64) -> [Exact; 2] {
    parts(wide(x, y).lambert_wk(k))
}

fn apply<Z: ComplexLambertW>(function: &str, z: Z, k: i64) -> Z {
    match function {
        "W" => z.lambert_wk(k),
        "W′" => z.lambert_wk_prime(k),
        _ => z.wright_omega(),
    }
}

/// The worst that 15 to 40 times as many samples found, for each function and type.
const KNOWN_TO_BE_HARD: [(f64, f64, i64); 6] = [
    (-0.33862845531371616, -0.01047431821151112, 0),
    (-65.12866389747757, 3.1414099970322766, 0),
    (-0.33754762875944055, -0.0063731698633277935, 0),
    (-0.36787945, -7.4718384e-11, 1),
    (-92.807594, 3.0929043, 0),
    (1.3082652e38, -2.342746e37, 1),
];

fn check<T: Real + PrimitiveFloat>(function: &str, bound: f64, range: i32, count: u64) {
    let measure = |(x, y, k): (f64, f64, i64)| {
        let (x, y) = (T::narrow(x), T::narrow(y));
        let w = apply(function, Complex::new(x, y), k);
        let exact = parts(apply(function, wide(x.widen(), y.widen()), k));
        let overflows =
            exact[0].nearest.hypot(exact[1].nearest) > T::MAX && w.re.hypot(w.im).is_infinite();
        (if overflows { 0.0 } else { epsilons(exact, [w.re, w.im]) }, (x, y, k))
    };
    let worst = worst_of(count, |random| {
        let (x, y) =
            if function == "ω" { in_omega_plane(random, range) } else { in_plane(random, range) };
        measure((x, y, index(random)))
    });
    let worst = worst.or(KNOWN_TO_BE_HARD.into_iter().map(measure).collect());
    worst.check(&format!("Complex<{}> {function}, ε", std::any::type_name::<T>()), bound);
}

#[test]
fn complex_results_are_within_their_bounds() {
    for (function, bound, count) in [("W", 2.0, 500_000), ("ω", 2.0, 200_000), ("W′", 6.0, 200_000)]
    {
        check::<f64>(function, bound, 1024, count);
        check::<f32>(function, bound, 127, count / 5);
    }
}

#[test]
fn a_small_real_part_is_accurate_by_itself() {
    let worst = worst_of(100_000, |random| {
        let lowest = if random.bool() { -8 } else { -540 };
        let y = log_uniform(random, lowest, 0);
        (exact(0.0, y, 0)[0].ulps(Complex::new(0.0, y).lambert_w0().re), y)
    });
    worst.check("Re W0(iy), ULP", 8.0);
}

#[test]
fn a_small_imaginary_part_is_accurate_by_itself() {
    let worst = worst_of(300_000, |random| {
        let i = random.usize(0..2);
        // Half of them lie on either side of the border of the series' disc, where errors are
        // largest.
        let (x, lowest) = match random.bool() {
            true => (NEG_INV_E + log_uniform(random, -6, -3), -30),
            false => (in_domain(random, BRANCHES[i], 1024), -70),
        };
        let (y, k) = (x.abs().min(x - NEG_INV_E) * log_uniform(random, lowest, -4), -(i as i64));
        (exact(x, y, k)[1].ulps(Complex::new(x, y).lambert_wk(k).im), (x, y, k))
    });
    worst.check("Im W next to a real stretch, ULP", 6.0);
}
