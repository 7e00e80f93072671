//! W within one piece, for a type that takes a step and for one that does not.
//!
//! `tools/pieces/` follows each of these operations to prove the bound that a piece carries. A
//! change here needs the same change there.

use super::estimate::Estimate;
use crate::Branch;
use crate::arithmetic::logarithm::{Logarithm, Node};
use crate::arithmetic::tables::{Elementary, FIELDS};
use crate::arithmetic::{bits::Bits, fusion::Arithmetic, pair::Pair};
use crate::method::steps::kernel_correction;
use crate::real::tables::double::{NARROW_LN_SERIES, PIECE_LN_SERIES};
use core::hint::select_unpredictable;

/// An argument as its piece wants it. Not an enum, so that a block can choose field by field.
#[derive(Clone, Copy)]
pub(crate) struct Argument<T> {
    pub(super) is_near: bool,
    /// Whether it is known to be in a near piece of W₀, where W varies least.
    pub(super) is_narrow: bool,
    /// x if near, and ln|x| if far. The head alone is good enough for a starting value.
    pub(super) variable: Pair<T>,
}

impl<T: Bits + Elementary> Argument<T> {
    #[inline(always)]
    pub(super) fn near(x: T, branch: Branch) -> Self {
        Self { is_near: true, is_narrow: branch == Branch::Principal, variable: Pair::exact(x) }
    }

    /// For x·2^`shift`.
    #[inline(always)]
    pub(super) fn far(arithmetic: Arithmetic, x: T, shift: i32) -> Self {
        Self {
            is_near: false,
            is_narrow: false,
            variable: Logarithm::new(arithmetic, x, shift).normalised(arithmetic),
        }
    }
}

/// A starting value, and what a step from it needs.
#[derive(Clone, Copy)]
pub(crate) struct Start<T> {
    pub(super) w: Pair<T>,
    /// ln(x/w) - w, if a step follows.
    pub(super) residual: T,
}

/// A starting approximation, with the Fritsch steps that it needs.
pub(crate) trait Piece<T: Copy> {
    fn from_fields(fields: [T; FIELDS]) -> Self;
    fn start(&self, arithmetic: Arithmetic, argument: Argument<T>) -> Start<T>;
    fn step(&self, arithmetic: Arithmetic, argument: Argument<T>, start: Start<T>) -> Estimate<T>;
    /// W within a relative 10⁻⁵.
    fn approximate(&self, arithmetic: Arithmetic, is_near: bool, variable: T) -> T;

    #[inline(always)]
    fn estimate(&self, arithmetic: Arithmetic, argument: Argument<T>) -> Estimate<T> {
        self.step(arithmetic, argument, self.start(arithmetic, argument))
    }
}

/// A quadratic starting value and one Fritsch step, which turns its 18 bits into more than 61.
pub(crate) struct OneStep {
    /// W/x if near, which keeps its relative accuracy at x = 0, and W if far.
    quadratic: [f64; 3],
    /// Close to every value of the quadratic, so that its logarithm needs no second look-up. The
    /// inverse has 27 significant bits.
    node: Node<f64>,
    /// Relative, and negated for the sake of x = -0.
    error: f64,
}

impl Piece<f64> for OneStep {
    #[inline(always)]
    fn from_fields([quadratic @ .., inverse, ln, error, _, _]: [f64; FIELDS]) -> Self {
        Self { quadratic, node: Node { inverse, ln: Pair::exact(ln) }, error }
    }

    #[inline(always)]
    fn start(&self, arithmetic: Arithmetic, argument: Argument<f64>) -> Start<f64> {
        let Argument { is_near, is_narrow, variable } = argument;
        let fit = arithmetic.horner(&self.quadratic, variable.head).upper_half();
        // Exact: the factors have 26 and 27 significant bits.
        let r = arithmetic.mul_add(fit, self.node.inverse, -1.0);
        let series = if is_narrow { NARROW_LN_SERIES } else { PIECE_LN_SERIES };
        let ln_fit = Logarithm::around(arithmetic, self.node.ln, r, series);
        // The residual is ln(x/w) - w. If near, w is the unrounded fit·x, so ln(w/x) is ln(fit).
        let product = arithmetic.short_product(fit, variable.head);
        // Exact if far: the fit is short, and the difference is smaller than the logarithm.
        let difference = Pair::new(fit - variable.head, -variable.tail);
        let near_or = |far: Pair<f64>| {
            Pair::new(
                select_unpredictable(is_near, product.head, far.head),
                select_unpredictable(is_near, product.tail, far.tail),
            )
        };
        let (w, other_terms) = (near_or(Pair::exact(fit)), near_or(difference));
        Start { w, residual: -ln_fit.plus(arithmetic, other_terms) }
    }

    #[inline(always)]
    fn step(&self, arithmetic: Arithmetic, _: Argument<f64>, start: Start<f64>) -> Estimate<f64> {
        let Start { w, residual } = start;
        // The error goes in first, so that the fewest operations wait for the division.
        let excess = arithmetic.mul_add(self.error, w.head, -w.tail);
        let first =
            arithmetic.mul_add(-w.head, kernel_correction(arithmetic, w.head, residual), excess);
        let second = arithmetic.mul_add(-(self.error + self.error), w.head, first);
        Estimate { head: w.head, excesses: [first, second] }
    }

    #[inline(always)]
    fn approximate(&self, arithmetic: Arithmetic, is_near: bool, variable: f64) -> f64 {
        let fit = arithmetic.horner(&self.quadratic, variable);
        if is_near { fit * variable } else { fit }
    }
}

/// A starting value so good that no step follows: an exact line, plus a curve so slight that its
/// roundings hardly show.
pub(crate) struct NoStep {
    /// The origin of the polynomial, chosen so that the slope is almost exactly a float. It is 0 in
    /// the pieces beside x = 0.
    centre: f32,
    constant: Pair<f32>,
    slope: f32,
    curve: [f32; 3],
    /// Over the square of the variable, which is how the error shrinks towards x = 0.
    error: f32,
}

impl Piece<f32> for NoStep {
    #[inline(always)]
    fn from_fields([centre, head, tail, slope, curve @ .., error]: [f32; FIELDS]) -> Self {
        Self { centre, constant: Pair::new(head, tail), slope, curve, error }
    }

    #[inline(always)]
    fn start(&self, arithmetic: Arithmetic, argument: Argument<f32>) -> Start<f32> {
        let Argument { is_near, variable, .. } = argument;
        // Exact: the two are within a factor of two, or the centre is 0.
        let t = variable.head - self.centre;
        let line = arithmetic.line(self.slope, t, self.constant.head);
        let offset = match is_near {
            true => self.constant.tail,
            false => arithmetic.mul_add(self.slope, variable.tail, self.constant.tail),
        };
        let t = t + variable.tail;
        let tail = arithmetic.mul_add(t * t, arithmetic.horner(&self.curve, t), line.tail + offset);
        Start { w: Pair::new(line.head, tail), residual: 0.0 }
    }

    #[inline(always)]
    fn step(
        &self,
        arithmetic: Arithmetic,
        argument: Argument<f32>,
        start: Start<f32>,
    ) -> Estimate<f32> {
        let variable = argument.variable.head;
        Estimate::around(arithmetic, start.w, self.error, variable * variable)
    }

    #[inline(always)]
    fn approximate(&self, arithmetic: Arithmetic, is_near: bool, variable: f32) -> f32 {
        let (t, [square, cube, _]) = (variable - self.centre, self.curve);
        // Only the pieces beside zero need the cubic term.
        match is_near {
            true => arithmetic.horner(&[self.constant.head, self.slope, square, cube], t),
            false => arithmetic.horner(&[self.constant.head, self.slope, square], t),
        }
    }
}
