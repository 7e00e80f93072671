//! The starting value within one piece, for a type that takes a step and for one that does not.

use crate::arithmetic::logarithm::{Logarithm, Node};
use crate::arithmetic::tables::{Elementary, FIELDS};
use crate::arithmetic::{bits::Bits, fusion::Arithmetic, pair::Pair};
use crate::real::tables::double::PIECE_LN_SERIES;

/// An argument as its piece wants it. Not an enum, so that a block can choose field by field.
#[derive(Clone, Copy)]
pub(crate) struct Argument<T> {
    pub(crate) is_near: bool,
    /// x if near, and ln|x| if far.
    pub(crate) variable: Pair<T>,
    /// The variable, well enough for a starting value.
    pub(crate) rough: T,
}

impl<T: Bits + Elementary> Argument<T> {
    #[inline(always)]
    pub(crate) fn near(x: T) -> Self {
        Self { is_near: true, variable: Pair::exact(x), rough: x }
    }

    /// For x·2^`shift`.
    #[inline(always)]
    pub(crate) fn far(arithmetic: Arithmetic, x: T, shift: i32) -> Self {
        let ln = Logarithm::new(arithmetic, x, shift);
        Self { is_near: false, variable: ln.pair(arithmetic), rough: ln.leading() }
    }

    /// For exp(`ln`), where `ln` is at least 4, so that its leading half lies on the grid of heads.
    #[inline(always)]
    pub(crate) fn from_logarithm(ln: T) -> Self {
        let head = ln.truncate_to(T::FRACTION_BITS / 2);
        Self { is_near: false, variable: Pair::new(head, ln - head), rough: ln }
    }
}

/// A starting value w, and what a step from it needs.
#[derive(Clone, Copy)]
pub(crate) struct Start<T> {
    pub(crate) w: Pair<T>,
    /// w as one float.
    pub(crate) rounded: T,
    /// ln(x/w) - w, if a step follows.
    pub(crate) residual: T,
}

/// A starting approximation, and the step count that it needs.
pub(crate) trait Piece<T> {
    /// Fritsch steps that follow: one or none.
    const STEPS: u32;

    fn from_fields(fields: [T; FIELDS]) -> Self;
    fn start(&self, arithmetic: Arithmetic, argument: Argument<T>) -> Start<T>;
    /// The starting value within a relative 10⁻⁵, from the rough variable alone.
    fn estimate(&self, arithmetic: Arithmetic, is_near: bool, rough: T) -> T;
}

/// A cubic starting value and one Fritsch step, which turns its 17 bits into more than 60.
pub(crate) struct OneStep {
    /// W/x if near, which keeps its relative accuracy at x = 0, and W if far.
    cubic: [f64; 4],
    /// Close to every value of the cubic, so that its logarithm needs no second look-up.
    node: Node<f64>,
}

impl Piece<f64> for OneStep {
    const STEPS: u32 = 1;

    #[inline(always)]
    fn from_fields([cubic @ .., inverse, ln, _, _]: [f64; FIELDS]) -> Self {
        Self { cubic, node: Node { inverse, ln: Pair::exact(ln) } }
    }

    #[inline(always)]
    fn estimate(&self, arithmetic: Arithmetic, is_near: bool, rough: f64) -> f64 {
        let fit = arithmetic.polynomial(&self.cubic, rough);
        if is_near { fit * rough } else { fit }
    }

    #[inline(always)]
    fn start(&self, arithmetic: Arithmetic, argument: Argument<f64>) -> Start<f64> {
        let fit = arithmetic.polynomial(&self.cubic, argument.rough);
        let ln_fit = Logarithm::around(arithmetic, self.node, fit, &PIECE_LN_SERIES);
        // If near, the estimate is the unrounded product fit·x, so ln(w/x) is ln(fit) exactly.
        let (w, ln_ratio) = if argument.is_near {
            (arithmetic.product(fit, argument.rough), ln_fit)
        } else {
            (Pair::exact(fit), ln_fit.less(argument.variable))
        };
        let rounded = self.estimate(arithmetic, argument.is_near, argument.rough);
        Start { w, rounded, residual: -ln_ratio.plus(arithmetic, w) }
    }
}

/// A starting value so good that no step follows: an exact line, plus a quintic so small that its
/// roundings hardly show.
pub(crate) struct NoStep {
    /// The origin of the quintic, chosen so that its linear coefficient is almost exactly a float.
    centre: f32,
    /// The line is `line`·x if near, and ln|x| + `line` if far.
    line: f32,
    quintic: [f32; 6],
}

impl Piece<f32> for NoStep {
    const STEPS: u32 = 0;

    #[inline(always)]
    fn from_fields([centre, line, quintic @ ..]: [f32; FIELDS]) -> Self {
        Self { centre, line, quintic }
    }

    #[inline(always)]
    fn estimate(&self, arithmetic: Arithmetic, is_near: bool, rough: f32) -> f32 {
        let t = rough - self.centre;
        if is_near {
            self.line * rough + arithmetic.polynomial(&self.quintic[..5], t)
        } else {
            self.line + rough + arithmetic.polynomial(&self.quintic[..4], t)
        }
    }

    #[inline(always)]
    fn start(&self, arithmetic: Arithmetic, argument: Argument<f32>) -> Start<f32> {
        let Argument { is_near, variable, .. } = argument;
        let line = if is_near {
            arithmetic.product(self.line, variable.head)
        } else {
            Pair::new(self.line + variable.head, variable.tail)
        };
        // The difference is exact. The linear term is the largest, so it is added last.
        let t = (variable.head - self.centre) + variable.tail;
        let [offset, slope, curve @ ..] = self.quintic;
        let small = arithmetic.mul_add(t * t, arithmetic.polynomial(&curve, t), offset + line.tail);
        let w = Pair::new(line.head, arithmetic.mul_add(slope, t, small));
        Start { w, rounded: w.round(), residual: 0.0 }
    }
}
