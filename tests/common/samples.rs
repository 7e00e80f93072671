//! Seeded arguments that are spread over every region.

use fastrand::Rng;
use lambertw::{Branch, NEG_INV_E};
use std::f64::consts::PI;

pub fn uniform(random: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * random.f64()
}

/// Between 2^`low` and 2^`high`, with every bit of the fraction random.
pub fn log_uniform(random: &mut Rng, low: i32, high: i32) -> f64 {
    let exponent = random.i32(low..high);
    (1.0 + random.f64()) * 2.0_f64.powi(exponent / 2) * 2.0_f64.powi(exponent - exponent / 2)
}

/// An argument inside the domain of `branch`, for a type whose exponents reach ±`range`.
pub fn in_domain(random: &mut Rng, branch: Branch, range: i32) -> f64 {
    let regions = if branch == Branch::Principal { 9 } else { 5 };
    let smallest = if range > 1000 { -1074 } else { -149 };
    let x = match random.u8(0..regions) {
        0 => NEG_INV_E + log_uniform(random, -54, -9),
        1 => NEG_INV_E + log_uniform(random, -11, -2),
        2 => uniform(random, NEG_INV_E, 0.0),
        3 => -log_uniform(random, -40, -2),
        4 => -log_uniform(random, smallest, -2),
        5 => log_uniform(random, smallest, 0),
        6 => log_uniform(random, -12, 8),
        7 => uniform(random, 0.0, 40.0),
        _ => log_uniform(random, 0, range),
    };
    x.max(NEG_INV_E.next_up())
}

/// A finite argument of ω or ln ω, for a type whose exponents reach ±`range`.
pub fn for_omega(random: &mut Rng, range: i32) -> f64 {
    let underflow = if range > 1000 { -745.2 } else { -104.0 };
    let sign = if random.bool() { 1.0 } else { -1.0 };
    match random.u8(0..9) {
        0 => uniform(random, underflow - 2.0, underflow + 40.0),
        1 => uniform(random, underflow, 0.0),
        2 => uniform(random, -40.0, 40.0),
        3 | 4 => uniform(random, -13.0, 5.0),
        5 => 1.0 + sign * log_uniform(random, -53, 0),
        6 => sign * log_uniform(random, -60, 2),
        7 => log_uniform(random, 0, 64),
        _ => sign * log_uniform(random, -range - 20, range),
    }
}

/// A finite complex argument other than zero: in the square ±4 ±4i, on a ring around -1/e or 0, on
/// a border between starting values, or next to the real axis.
pub fn in_plane(random: &mut Rng, range: i32) -> (f64, f64) {
    let smallest = if range > 1000 { -1073 } else { -148 };
    let (centre, radius) = match random.u8(0..8) {
        0 => return (uniform(random, -4.0, 4.0), uniform(random, -4.0, 4.0)),
        1 | 2 => {
            let x = match random.u8(0..3) {
                0 => NEG_INV_E - log_uniform(random, -54, 8),
                _ => in_domain(random, Branch::Principal, range),
            };
            let y = [0.0, log_uniform(random, smallest, 0), x.abs() * log_uniform(random, -60, 0)];
            return (x, y[random.usize(0..3)] * if random.bool() { 1.0 } else { -1.0 });
        }
        3 => (NEG_INV_E, log_uniform(random, -56, 0)),
        4 => (NEG_INV_E, log_uniform(random, -10, 5)),
        5 => (0.0, log_uniform(random, -60, 10)),
        6 => (0.0, log_uniform(random, smallest, range)),
        _ => {
            let borders = [
                (NEG_INV_E, uniform(random, 0.99, 1.01) / 32.0),
                (NEG_INV_E, uniform(random, 0.99, 1.01) * 8.0),
                // The other starts change somewhere on these rings, by k and arg z.
                (0.0, log_uniform(random, -25, 36)),
            ];
            borders[random.usize(..borders.len())]
        }
    };
    let (sin, cos) = uniform(random, -PI, PI).sin_cos();
    (centre + radius * cos, radius * sin)
}

/// An argument of complex ω: in the square ±15 ±15i, on rings around -1 + πi and 0, beside a ray, or in
/// the plane at large.
pub fn in_omega_plane(random: &mut Rng, range: i32) -> (f64, f64) {
    let (sin, cos) = uniform(random, -PI, PI).sin_cos();
    let on_ring = |radius: f64| (radius * cos - 1.0, radius * sin + PI);
    match random.u8(0..6) {
        0 => (uniform(random, -15.0, 15.0), uniform(random, -15.0, 15.0)),
        1 => on_ring(log_uniform(random, -54, 0)),
        2 => on_ring(log_uniform(random, -7, 70)),
        3 => (uniform(random, -50.0, 3.0), PI + sin * log_uniform(random, -54, 1)),
        4 => (uniform(random, -120.0, 3.0), sin * PI),
        _ => in_plane(random, range),
    }
}

/// A branch index: mostly one of the three that meet at -1/e.
pub fn index(random: &mut Rng) -> i64 {
    match random.u8(0..8) {
        0 => random.i64(-10..=10),
        1 => random.i64(..) >> random.u32(0..64),
        _ => random.i64(-1..=1),
    }
}
