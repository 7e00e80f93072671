//! What both types share: the ends of the domain, for one float and for a slice.

use crate::arithmetic::bits::Bits;
use crate::arithmetic::lanes::{Arithmetic, Lanes, One, Packed, Patterns};
use crate::arithmetic::rows::Address;
use crate::arithmetic::{exponential::exp, logarithm::Logarithm, tables::Elementary};
use crate::driver::block::{Block, Region, Set};
use crate::driver::{Function, Kernel};
use crate::real::asymptotic;
use crate::real::tables::omega_double::{END, LN_START};
use crate::{Branch, RealLambertW};

/// How one type computes both functions from their lowest argument to [`END`], in the three stages of
/// a [`Region`].
pub(crate) trait Method: Elementary {
    /// The lowest argument for ω. For ln ω it is [`LN_START`].
    const OMEGA_START: f64;
    /// Whether ω has underflowed to zero there, so that every lower argument has the same ω.
    const STARTS_AT_ZERO: bool;
    type Start<L: Lanes>;

    fn locate<L: Lanes<Float = Self>, const IS_LN: bool>(x: L) -> Address<L>;
    fn start<L: Lanes<Float = Self>>(x: L, row: &Address<L>) -> Self::Start<L>;
    fn finish<L: Lanes<Float = Self>, const IS_LN: bool>(
        x: L,
        row: &Address<L>,
        start: &Self::Start<L>,
    ) -> L;
}

/// ω, or ln ω.
pub(crate) struct Omega<const IS_LN: bool>;

impl<const IS_LN: bool> Omega<IS_LN> {
    #[inline(always)]
    pub(crate) fn evaluate<T: Method>(x: One<T>) -> T {
        if !Self::contains(x) {
            return Self::edge(x.value);
        }
        let located = Self::locate(x);
        Self::finish(&located, &Self::start(&located)).0.value
    }

    /// The nearest argument that the method takes.
    #[inline(always)]
    fn clamp<L: Lanes<Float: Method>>(x: L) -> L {
        x.max(x.splat(if IS_LN { LN_START } else { L::Float::OMEGA_START }))
    }

    /// The result where the method does not reach.
    #[cold]
    #[inline(never)]
    fn edge<T: Method>(x: T) -> T {
        let lane = Arithmetic::Plain.lane(x);
        match (x < T::zero(), IS_LN) {
            (true, false) => exp(lane).value,
            (false, false) if x.is_finite() => asymptotic::solve(lane).value,
            (false, true) if x.is_finite() => {
                Logarithm::new(asymptotic::solve(lane), 0).pair().round().value
            }
            _ => x,
        }
    }
}

impl<L: Lanes<Float: Method>, const IS_LN: bool> Region<L> for Omega<IS_LN> {
    type Located = (Address<L>, L);
    type Started = <L::Float as Method>::Start<L>;

    #[inline(always)]
    fn contains(x: L) -> L::Mask {
        let is_unbounded = IS_LN || L::Float::STARTS_AT_ZERO;
        let lowest = if is_unbounded { f64::NEG_INFINITY } else { L::Float::OMEGA_START };
        // The last float below the end.
        x.is_between([lowest, END - END / (2_u64 << L::Float::FRACTION_BITS) as f64])
    }

    #[inline(always)]
    fn locate(x: L) -> Self::Located {
        (L::Float::locate::<L, IS_LN>(Self::clamp(x)), x)
    }

    #[inline(always)]
    fn start(&(ref row, x): &Self::Located) -> Self::Started {
        L::Float::start(Self::clamp(x), row)
    }

    #[inline(always)]
    fn finish(&(ref row, x): &Self::Located, start: &Self::Started) -> (L, L::Mask) {
        let result = L::Float::finish::<L, IS_LN>(Self::clamp(x), row, start);
        let is_own_ln = if IS_LN { x.is_less(x.splat(LN_START)) } else { x.mask(false) };
        (L::select(is_own_ln, x, result), x.mask(true))
    }
}

impl<const IS_LN: bool> Function for Omega<IS_LN> {
    const W_ON: Option<Branch> = None;

    #[inline(always)]
    fn scalar<T: RealLambertW>(x: T) -> T {
        if IS_LN { x.ln_wright_omega() } else { x.wright_omega() }
    }
}

impl<T: Method, const IS_LN: bool> Kernel<T> for Omega<IS_LN> {
    #[inline(always)]
    fn block<L: Packed<Float = T>>(mut block: Block<L>) -> Option<Set> {
        block.solve::<Self>(block.xs.len())
    }
}
