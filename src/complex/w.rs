//! W_k(z), as the solution of w + Ln w = Ln z + 2πik.

use super::half_plane::Upper;
use super::logarithm::{SAFE, angle, norm, rough_ln_size, scaled};
use super::point::{Doubles, Point};
use super::series::{self, RADIUS, offset};
use super::steps::{LnOfSize, Problem, Target, Unscaled};
use super::{start, tables::QUARTER_TURN};
use crate::arithmetic::lanes::{Lanes, One, Patterns};
use crate::arithmetic::{fusion::Fusion, pair::Pair};
use crate::driver::block::Region;
use crate::{Branch, LambertW, RealLambertW};
use core::f64::consts::{PI, TAU};
use num_complex::Complex64;
use num_traits::Float;

/// This near to the axis, relative to the nearest singularity, W or ω is linear in the imaginary
/// part.
pub(super) const FLAT: f64 = 1.0 / (1 << 28) as f64;
/// Left of this, 1 + W is too small to be formed from the rounded W.
const SMALL_ONE_PLUS_W: f64 = -0.25;

/// W on the branch of this index.
#[derive(Clone, Copy)]
pub(super) struct Wk(pub(super) i64);

/// W of a z whose imaginary part has a plus sign.
#[inline(always)]
pub(super) fn evaluate(z: Point<One<f64>>, k: Upper) -> Complex64 {
    let (safe, shift) = scaled(z);
    if shift != 0 && (!z.value().is_finite() || z.value() == Complex64::ZERO) {
        return limit(z.value(), k);
    }
    match k.real_branch() {
        Some(branch) if is_flat(z, branch) => tangent(z.value(), branch),
        Some(branch) if offset(z).is_within(RADIUS) => series::one_plus_w(z, branch).value() - 1.0,
        Some(Branch::Principal) if z.is_within(RADIUS) => series::w0(z).value(),
        _ => {
            let side = z.re.splat(k.side());
            let problem = problem(z, (safe, shift), k.size(), side);
            problem.solve(problem.residual()).mirror(side).value()
        }
    }
}

/// For a z in the upper half-plane and the branch k = `side`·`size`. Below the axis, which is where
/// a negative k has its solution, the equation is mirrored.
#[inline(always)]
fn problem<L: Doubles, S: Copy + Into<i32>>(
    z: Point<L>,
    (safe, shift): (Point<L>, S),
    size: u64,
    side: L,
) -> Problem<L, LnOfSize<L, S>> {
    let mut target = Target { re: LnOfSize { norm: norm(safe), shift }, im: angle(safe) };
    if size != 0 {
        target.im = target.im.scale(side) + whole_turns(side, size);
    }
    let rough = Point::new(rough_ln_size(target.re.norm.head, shift.into()), target.im.round());
    Problem::new(target, if size == 0 { start::principal(z, rough) } else { start::outer(rough) })
}

/// 2πk. For a small k its head is exact, so that its tail is too small to swamp a tiny angle.
#[inline(always)]
fn whole_turns<L: Doubles>(lanes: L, k: u64) -> Pair<L> {
    let (high, low) = (k >> u32::BITS << u32::BITS, k as u32);
    let (k, turn) = (Pair::sum(high as f64, low.into()), QUARTER_TURN.scale(4.0));
    let heads = lanes.splat(k.head).product(lanes.splat(turn.head)).normalise();
    Pair::new(heads.head, heads.tail + (k.head * turn.tail + k.tail * turn.head))
}

/// Whether z lies next to a stretch of the axis where W is real.
#[inline(always)]
pub(super) fn is_flat<L: Doubles>(z: Point<L>, branch: Branch) -> L::Mask {
    let to_zero = if branch == Branch::Principal { z.re.abs() } else { -z.re };
    !to_zero.min(offset(z).re).is_less(z.im * FLAT.recip())
}

/// W(x) + iy·W′(x).
#[cold]
fn tangent(Complex64 { re: x, im: y }: Complex64, branch: Branch) -> Complex64 {
    let w = x.lambert_w(branch);
    // The second form, unlike W′ itself, stays in range for any x.
    let rise =
        if x < SMALL_ONE_PLUS_W { y * x.lambert_w_prime(branch) } else { y / x * (w / (1.0 + w)) };
    Complex64::new(w, rise)
}

/// W of zero, and of an argument that is not finite.
#[cold]
fn limit(z: Complex64, k: Upper) -> Complex64 {
    let angle = Float::atan2(z.im, z.re) + TAU * k.0 as f64;
    if z.re.is_infinite() || z.im.is_infinite() {
        Complex64::new(f64::INFINITY, angle)
    } else if z.is_nan() {
        Complex64::new(f64::NAN, f64::NAN)
    } else if k.real_branch() == Some(Branch::Principal) {
        z
    } else {
        Complex64::new(f64::NEG_INFINITY, angle - PI * k.side())
    }
}

impl Wk {
    /// The sign of Im W after z is moved into the upper half-plane.
    #[inline(always)]
    fn side<L: Doubles>(self, z: Point<L>) -> L {
        if self.0 == 0 { z.re.splat(1.0) } else { z.im.sign() * self.0.signum() as f64 }
    }
}

/// The arguments of a safe size that take steps, and those of W₀ next to 0.
impl<L: Doubles> Region<L, Point<L>> for Wk {
    type Located = (Point<L>, Problem<L, LnOfSize<L, Unscaled>>);
    type Started = Point<L>;

    #[inline(always)]
    fn contains(self, z: Point<L>) -> L::Mask {
        let is_safe = z.has_size_between(SAFE);
        let branch = match self.0 {
            0 => Branch::Principal,
            -1 | 1 => Branch::Lower,
            _ => return is_safe,
        };
        let (side, z) = (self.side(z), z.only(is_safe, 1.0));
        let z = Point::new(z.re, z.im.abs());
        let is_real = if self.0 == 0 { is_safe } else { side.is_less(side.splat(0.0)) };
        is_safe & !(is_real & (is_flat(z, branch) | offset(z).is_within(RADIUS)))
    }

    #[inline(always)]
    fn locate(self, z: Point<L>) -> Self::Located {
        let mut upper = Point::new(z.re, z.im.abs());
        if self.0 == 0 {
            upper = upper.only(!upper.is_within(RADIUS), 1.0);
        }
        (z, problem(upper, (upper, Unscaled), self.0.unsigned_abs(), self.side(z)))
    }

    #[inline(always)]
    fn start(self, (_, problem): &Self::Located) -> Point<L> {
        problem.residual()
    }

    #[inline(always)]
    fn finish(self, &(z, problem): &Self::Located, &residual: &Point<L>) -> (Point<L>, L::Mask) {
        let mut w = problem.solve(residual);
        if self.0 == 0
            && let is_small = z.is_within(RADIUS)
            && L::any(is_small)
        {
            let small = Point::new(z.re, z.im.abs()).only(is_small, 0.0);
            w = Point::select(is_small, series::w0(small), w);
        }
        let sign = if self.0 == 0 { z.im.sign() } else { z.im.splat(self.0.signum() as f64) };
        // The scalar call does the same, so every lane is certain. A sign always equals itself.
        (w.mirror(sign), sign.equals(sign))
    }
}
