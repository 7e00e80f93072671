//! Wright's ω, as the solution of w + Ln w = z.
//!
//! It jumps across the rays x ± πi, x ≤ -1. No float lies on one, so ω(conj z) = conj ω(z) always.

use super::logarithm::{angle, norm, scaled};
use super::point::{Doubles, Point};
use super::series::{self, RADIUS};
use super::steps::{Itself, Problem, Target};
use super::tables::{QUARTER_TURN, ROUGH_COS, ROUGH_SIN};
use super::{start, w::FLAT};
use crate::RealLambertW;
use crate::arithmetic::exponential::{exp, exp_pair};
use crate::arithmetic::lanes::{Lanes, One, Patterns};
use crate::arithmetic::{fusion::Fusion, logarithm::Logarithm, pair::Pair};
use crate::driver::block::Region;
use core::f64::consts::{FRAC_PI_2, PI};
use num_complex::Complex64;
use num_traits::Float;

/// Between the rays and left of this, ω = eᶻ - e²ᶻ + … rounds to its first term.
const TINY_END: f64 = -40.0;
/// Right of this, the start between the rays needs no eᶻ, but only to know that it is large.
const EXP_END: f64 = 2.25;
/// Beyond this, ω = z - Ln z + (Ln z)/z - … rounds to its first two terms.
const HUGE: f64 = 1e20;

#[derive(Clone, Copy)]
pub(super) struct Omega;

/// ω of a z whose imaginary part has a plus sign.
#[inline(always)]
pub(super) fn evaluate(z: Point<One<f64>>) -> Complex64 {
    let Complex64 { re: x, im: y } = z.value();
    if Omega.contains(z) {
        let problem = problem(z);
        problem.solve(problem.residual()).value()
    } else if !z.value().is_finite() {
        limit(z.value())
    } else if y < FLAT {
        let w = x.wright_omega();
        Complex64::new(w, y * (w / (1.0 + w)))
    } else if is_tiny(z) {
        complex_exp(z)
    } else if !z.has_size_between([0.0, HUGE]) {
        less_own_logarithm(z)
    } else {
        series::omega(depth(z)).value()
    }
}

/// z - Ln z.
#[inline(always)]
fn less_own_logarithm(z: Point<One<f64>>) -> Complex64 {
    let (safe, shift) = scaled(z);
    let (norm, half) = (norm(safe), z.re.splat(0.5));
    let ln = Logarithm::new(norm.head, 2 * shift).normalised();
    let ln_size = Pair::new(ln.head, ln.tail + norm.tail / norm.head).scale(half);
    Point::new((-ln_size + z.re).round(), (-angle(safe) + z.im).round()).value()
}

/// The float nearest to π is below it.
#[inline(always)]
fn is_between_rays<L: Doubles>(z: Point<L>) -> L::Mask {
    !z.im.splat(PI).is_less(z.im)
}

#[inline(always)]
fn is_tiny<L: Doubles>(z: Point<L>) -> L::Mask {
    is_between_rays(z) & z.re.is_less(z.re.splat(TINY_END))
}

/// z + 1 - πi, the distance from the end of the ray. Both parts keep their relative accuracy.
#[inline(always)]
fn depth<L: Doubles>(z: Point<L>) -> Point<L> {
    Point::new(z.re + 1.0, (z.im - 2.0 * QUARTER_TURN.head) - 2.0 * QUARTER_TURN.tail)
}

/// Between the rays ω(z) is W₀(eᶻ).
#[inline(always)]
fn problem<L: Doubles>(z: Point<L>) -> Problem<L, Itself<L>> {
    let (is_between, mut w) = (is_between_rays(z), z);
    if L::any(is_between) {
        let z = z.only(is_between, 0.0);
        w = start::principal(rough_exp(z), z);
    }
    if L::any(!is_between) {
        w = Point::select(is_between, w, start::outer(z.only(!is_between, 0.0)));
    }
    Problem::new(Target { re: Itself(z.re), im: Pair::exact(z.im) }, w)
}

/// eᶻ within 10⁻⁷ between the rays, up to [`EXP_END`].
#[inline(always)]
fn rough_exp<L: Doubles>(z: Point<L>) -> Point<L> {
    let (size, u) = (exp_pair(Pair::exact(z.re.min(z.re.splat(EXP_END))), 0), z.im - FRAC_PI_2);
    Point::new(-u * (u * u).estrin(&ROUGH_SIN), (u * u).estrin(&ROUGH_COS)).scale(size.round())
}

#[inline(always)]
fn complex_exp(z: Point<One<f64>>) -> Complex64 {
    let (sin, cos) = Float::sin_cos(z.im.value);
    Complex64::new(cos, sin) * exp(Pair::exact(z.re)).value
}

/// The limit of eᶻ on the far left between the rays, and elsewhere that of z - Ln z.
#[cold]
fn limit(z: Complex64) -> Complex64 {
    let point = Point::plain(z);
    match z.re {
        _ if z.is_nan() => Complex64::new(f64::NAN, f64::NAN),
        f64::INFINITY => z,
        _ if is_between_rays(point) => complex_exp(point),
        _ => Complex64::new(f64::NEG_INFINITY, depth(point).im.value),
    }
}

/// The arguments that take steps.
impl<L: Doubles> Region<L, Point<L>> for Omega {
    /// With the sign of Im z.
    type Located = (L, Problem<L, Itself<L>>);
    type Started = Point<L>;

    #[inline(always)]
    fn contains(self, z: Point<L>) -> L::Mask {
        let z = Point::new(z.re, z.im.abs());
        let is_moderate =
            z.has_size_between([0.0, HUGE]) & z.im.is_between([FLAT.next_down(), HUGE]);
        let z = z.only(is_moderate, 0.0);
        is_moderate & !is_tiny(z) & !depth(z).is_within(RADIUS)
    }

    #[inline(always)]
    fn locate(self, z: Point<L>) -> Self::Located {
        (z.im.sign(), problem(Point::new(z.re, z.im.abs())))
    }

    #[inline(always)]
    fn start(self, (_, problem): &Self::Located) -> Point<L> {
        problem.residual()
    }

    #[inline(always)]
    fn finish(self, &(sign, problem): &Self::Located, &residual: &Point<L>) -> (Point<L>, L::Mask) {
        // The scalar call does the same, so every lane is certain. A sign always equals itself.
        (problem.solve(residual).mirror(sign), sign.equals(sign))
    }
}
