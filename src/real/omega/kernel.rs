//! ω or ln ω of one float, and the way to and from its piece.

use super::{Omega, series};
use crate::arithmetic::dispatch::on_one_lane;
use crate::arithmetic::lanes::{Lanes, One, Patterns};
use crate::arithmetic::{pair::Pair, rows::Address};
use crate::real::piece::{Argument, Form, Precision};
use crate::real::{estimate::Estimate, fold::Fold, settle::settle};
use crate::real::{partition::OmegaPieces, settle::Equation};

impl<const IS_LN: bool> Omega<IS_LN> {
    pub(in crate::real) const EQUATION: Equation =
        if IS_LN { Equation::LnOmega } else { Equation::Omega };

    /// The function, correctly rounded.
    #[inline(always)]
    pub(crate) fn evaluate<T: Precision>(x: One<T>) -> T {
        let pieces = Self::pieces::<T>();
        // A fold costs more than a branch that is sometimes mispredicted, and a clamp alone less.
        if pieces.fold_centre.is_some() && pieces.holds(x) {
            Self::round::<T, false>(x)
        } else if IS_LN && pieces.fold_centre.is_some() && x.value <= T::nearest(pieces.lowest) {
            // It is x, and raises the flag of an inexact result as a vector does.
            x.value - T::min_positive_value()
        } else if x.is_between([f64::NEG_INFINITY, pieces.end]) {
            Self::round::<T, true>(x)
        } else {
            Self::edge(x.value)
        }
    }

    #[inline(always)]
    fn round<T: Precision, const MAY_BE_LOW: bool>(x: One<T>) -> T {
        let located = Located::<_, IS_LN, MAY_BE_LOW>::new(x);
        let estimate = located.estimate(&located.start());
        match estimate.round() {
            (end, true) => located.result(end).value,
            _ => Self::in_doubt(x.value, estimate.ends[0].value, estimate.ends[1].value),
        }
    }

    #[inline(always)]
    pub(in crate::real) const fn pieces<T: Precision>() -> OmegaPieces<T> {
        if IS_LN { T::LN_OMEGA } else { T::OMEGA }
    }

    /// The result, which lies between `a` and `b`. Next to x = 1 those can be many floats apart.
    #[cold]
    #[inline(never)]
    fn in_doubt<T: Precision>(x: T, a: T, b: T) -> T {
        if IS_LN && (x - T::one()).abs() <= T::nearest(T::NEAR_ONE_REACH) {
            on_one_lane!(x => series::near_one(x).nearest(Equation::LnOmega, x.value))
        } else {
            settle(x, Self::EQUATION, a, b)
        }
    }

    /// The result beyond the pieces.
    #[cold]
    #[inline(never)]
    fn edge<T: Precision>(x: T) -> T {
        if x.is_finite() {
            on_one_lane!(x => series::large::<_, IS_LN>(x).nearest(Self::EQUATION, x.value))
        } else if x == T::neg_infinity() && !IS_LN {
            T::zero()
        } else {
            x
        }
    }
}

/// An argument with its row. If it `MAY_BE_LOW`, it can be any finite x up to the end of the pieces, and
/// otherwise it lies in a piece.
#[derive(Clone, Copy)]
pub(in crate::real) struct Located<L, const IS_LN: bool, const MAY_BE_LOW: bool> {
    x: L,
    row: Address<L>,
    fold: Fold<L>,
    variable: Pair<L>,
}

impl<T: Precision, L: Lanes<Float = T>, const IS_LN: bool, const MAY_BE_LOW: bool>
    Located<L, IS_LN, MAY_BE_LOW>
{
    /// Where x is folded to, if it is. It is a constant, since the compiler cannot see through what a
    /// block stores.
    const FOLD_CENTRE: Option<f64> =
        if MAY_BE_LOW { Omega::<IS_LN>::pieces::<T>().fold_centre } else { None };

    #[inline(always)]
    pub(in crate::real) fn new(x: L) -> Self {
        let pieces = Omega::<IS_LN>::pieces::<T>();
        let clamped = if MAY_BE_LOW { x.max(x.splat(pieces.lowest)) } else { x };
        let (mut fold, mut variable) = (Fold::none(x), Pair::exact(clamped));
        if let Some(centre) = Self::FOLD_CENTRE {
            fold = Fold::towards(clamped, centre);
            variable = fold.variable(clamped);
        }
        Self { x, row: pieces.row(variable.head), fold, variable }
    }

    /// The n for which the value and the error of the estimate are those of the result over 2ⁿ.
    #[cfg(all(test, feature = "rug"))]
    pub(in crate::real) fn exponent(&self) -> L {
        if IS_LN { self.x.splat(0.0) } else { self.fold.n }
    }

    #[inline(always)]
    fn argument(&self) -> Argument<L> {
        let (has_tail, head) = (Self::FOLD_CENTRE.is_some(), self.variable.head);
        let (variable, fold) = if has_tail {
            (self.variable, self.fold)
        } else {
            (Pair::exact(head), Fold::none(head))
        };
        let form = if IS_LN { Form::LnOmega } else { Form::Omega };
        Argument { row: self.row, form, variable, has_tail, scale: fold.scale }
    }

    #[inline(always)]
    pub(in crate::real) fn start(&self) -> T::Start<L> {
        T::start(Omega::<IS_LN>::pieces().rows, &self.argument())
    }

    #[inline(always)]
    pub(in crate::real) fn estimate(&self, start: &T::Start<L>) -> Estimate<L> {
        let folded = T::finish(Omega::<IS_LN>::pieces().rows, &self.argument(), start);
        match Self::FOLD_CENTRE {
            None => folded,
            Some(_) if IS_LN => self.fold.ln_omega(folded),
            Some(_) => self.fold.omega(self.x, folded),
        }
    }

    /// The result, if both ends of the estimate are `end`. ln ω is below x, and rounds to it where x
    /// was clamped.
    #[inline(always)]
    pub(super) fn result(&self, end: L) -> L {
        if IS_LN && MAY_BE_LOW { end.min(self.x) } else { end }
    }
}
