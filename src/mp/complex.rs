//! W for `rug::Complex`, as the solution of w + Ln w = Ln z + 2πik.

use super::complex_start;
use super::forms::ratio_to_one_plus;
use super::number::{LN_BITS, Number, copy, precision};
use super::parts::Parts;
use super::real::{self, NEAR_BRANCH_POINT};
use super::residual::{Start, Target, angle};
use crate::complex::half_plane::Upper;
use crate::{Branch, LambertW};
use rug::{Float, float::Special};

/// As [`evaluate`], but a real W is the real function's value, which a second rounding could miss.
pub(super) fn w(z: &Parts, k: Upper, bits: i64) -> Parts {
    match k.real_branch() {
        Some(branch) if z.im.is_zero() && z.is_finite() && flatness(z, branch).is_some() => {
            // The zero has the sign of the slope.
            Parts { re: copy(&z.re).lambert_w(branch), im: branch.signed(copy(&z.im)) }
        }
        _ => evaluate(z, k, bits),
    }
}

/// W to `bits` bits, for a z whose imaginary part has a plus sign.
fn evaluate(z: &Parts, k: Upper, mut bits: i64) -> Parts {
    if !z.is_finite() || z.is_zero() {
        return limit(z, k, precision(bits));
    }
    let branch = k.real_branch();
    if let Some(branch) = branch
        && let Some(flatness) = flatness(z, branch)
    {
        if flatness > (bits + LN_BITS) / 2 {
            return tangent(z, branch, bits);
        }
        bits += flatness;
    }
    if branch == Some(Branch::Principal) {
        if z.magnitude() < -bits - LN_BITS {
            return two_terms(z, precision(bits + LN_BITS));
        }
        // Re W₀(iy) is about y².
        bits -= z.magnitude().min(0);
    }
    solve(z, k, complex_start::for_w(z, k), bits)
}

/// Steps from `start`. They mend a poor one, and give NaN rather than the W of another branch.
fn solve(z: &Parts, k: Upper, start: Start, bits: i64) -> Parts {
    let w = Target::W(z, k).solve(start, bits);
    // Next to the negative axis, the equation holds for W₀ and for W₋₁. Only this tells them apart.
    if w.im.is_sign_negative() == (k.side() < 0.0) { w } else { Parts::nan() }
}

/// z - z², part by part.
fn two_terms(Parts { re: x, im: y }: &Parts, precision: u64) -> Parts {
    let re = x - Float::with_val_64(precision, x.mul_sub_mul_ref(x, y, y));
    Parts { re, im: y - Float::with_val_64(precision, x * y) * 2_u8 }
}

/// W/(1 + W)/z.
pub(super) fn derivative(z: &Parts, k: Upper, bits: i64) -> Parts {
    let exact = |re, im| Parts { re: Float::with_val(1, re), im: Float::with_val(1, im) };
    if z.re.is_infinite() || z.im.is_infinite() {
        return exact(0.0, 0.0);
    } else if z.is_zero() && k.0 != 0 {
        return exact(z.re.to_f64().recip(), -0.0);
    } else if z.is_zero() {
        return exact(1.0, 0.0);
    }
    // For a small z, the imaginary part of W₀′ is what remains of terms 1/|z| times as large.
    let bits = bits - if k.0 == 0 { z.magnitude().clamp(-bits - LN_BITS, 0) } else { 0 };
    // Each part is rounded once from exact products, so a small one keeps its digits.
    let quotient = |Parts { re: p, im: q }: &Parts, Parts { re: r, im: s }: &Parts| {
        let norm = Float::with_val_64(precision(bits), r.mul_add_mul_ref(r, s, s));
        let re = Float::with_val_64(precision(bits), p.mul_add_mul_ref(r, q, s)) / &norm;
        Parts { re, im: Float::with_val_64(precision(bits), q.mul_sub_mul_ref(r, p, s)) / &norm }
    };
    let w = evaluate(z, k, bits);
    // Scaled, since the square of z may lie beyond the widest range.
    let exponent = if z.is_finite() { z.magnitude() as isize } else { 0 };
    let scale = |z: Parts| Parts { re: z.re >> exponent, im: z.im >> exponent };
    scale(quotient(&quotient(&w, &w.affine(1.0, 1.0, precision(bits))), &scale(z.clone())))
}

/// Over a stretch of the axis where W is real: by how many bits Im z falls short of the distance to
/// the nearest singularity.
fn flatness(Parts { re: x, im: y }: &Parts, branch: Branch) -> Option<i64> {
    let offset = real::rough_offset(x);
    let is_real = offset > 0 && !x.is_zero() && (branch == Branch::Principal || *x < 0);
    is_real.then(|| x.magnitude().min(offset.magnitude()).saturating_sub(y.magnitude()).max(0))
}

/// W(x) + iy·W′(x).
fn tangent(Parts { re: x, im: y }: &Parts, branch: Branch, bits: i64) -> Parts {
    let w = real::solve(x, branch, bits);
    let ratio = ratio_to_one_plus(&w, bits);
    // W₋₁′ may overflow, where y/x cannot underflow.
    let rise = match branch == Branch::Lower && *x > NEAR_BRANCH_POINT.end {
        true => Float::with_val_64(precision(bits), y / x) * ratio,
        false => ratio / x * y,
    };
    Parts { re: w, im: rise }
}

/// W of zero, and of an argument that is not finite.
fn limit(z: &Parts, k: Upper, precision: u64) -> Parts {
    let angle = |half_turns| angle(z, 2 * k.0 - half_turns, precision);
    if z.re.is_infinite() || z.im.is_infinite() {
        Parts { re: Float::with_val(1, Special::Infinity), im: angle(0) }
    } else if !z.is_zero() {
        Parts::nan()
    } else if k.0 == 0 {
        z.clone()
    } else {
        Parts { re: Float::with_val(1, Special::NegInfinity), im: angle(k.0.signum()) }
    }
}

/// The checks of `Complex<f64>` lean on this module, which starts from their results.
#[test]
fn a_wrong_start_is_mended_or_gives_nan() {
    use rug::Complex;
    let mut mended = 0;
    let points =
        [(3.0, 1.5), (-0.2, 1e-9), (-0.2, 1e-25), (-0.4, 0.0), (-1e-30, 1e-40), (1e9, 1e3)];
    for (point, k) in points.into_iter().flat_map(|z| [-3, -1, 0, 1].map(|k| (z, k))) {
        let z = Parts::from(Complex::with_val(300, point));
        let is_right = |w: Parts| {
            // The defining equation, in MPC's own logarithm.
            let (w, z) = (Complex::with_val(400, Complex::from(w)), Complex::with_val(400, point));
            let turns = Complex::with_val(400, (0, rug::float::Constant::Pi)) * (2 * k);
            let residual: Complex = w.clone().ln() + w - z.ln() - turns;
            *residual.abs().real() < 1e-80
        };
        let from = |branch: i32, factor: f64| {
            let start = complex_start::for_w(&z, Upper(branch.into()));
            solve(&z, Upper(k.into()), Start { w: start.w.affine(factor, 0.0, 64), ..start }, 300)
        };
        for error in [0.0, 1e-14, 1e-9, -1e-5, 1e-2] {
            assert!(is_right(from(k, 1.0 + error)), "W_{k} of {point:?}, off by {error}");
        }
        for other in (-4..=2).filter(|&other| other != k) {
            let w = from(other, 1.0);
            mended += usize::from(w.is_finite());
            assert!(!w.is_finite() || is_right(w), "W_{k} of {point:?}, from branch {other}");
        }
    }
    assert!(mended > 72, "only {mended} of 144");
}
