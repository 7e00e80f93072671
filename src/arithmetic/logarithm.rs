//! A logarithm in parts, with an absolute error of about ε/500.
//!
//! `tools/elementary_tables.py` follows these operations for the proofs. Change both together.

use super::bits::LIFT_BITS;
use super::lanes::{Lanes, One, Patterns};
use super::{fusion::Fusion, pair::Pair, tables::Elementary};
use core::f64::consts::LN_2;

/// ln|x| = ln c + r + r²·`curve`, where c is a *node*: a number near |x| whose logarithm is in a
/// table. Then r = |x|/c - 1.
///
/// The parts stay apart, so that the only error that matters is the rounding of the small r.
#[derive(Clone, Copy)]
pub(crate) struct Logarithm<L> {
    ln_node: Pair<L>,
    r: L,
    curve: L,
}

/// ln|x| within 2·10⁻⁶ (8·10⁻⁶ in `f32`) and a few roundings, for a normal x. It costs less than a
/// [`Logarithm`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rough<L: Lanes<Float: Elementary>>(x: L) -> L {
    let [inverse, head, tail] = node(x);
    let offset = x.exponent(0).mul_add(LN_2, -1.0);
    x.significand().mul_add(inverse, offset + (head + tail))
}

/// ln(1 + r) for an r no larger than in a [`Logarithm`], with at most so many `terms` after the first.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn ln_1p<L: Lanes<Float: Elementary>>(r: L, terms: usize) -> L {
    let series = L::Float::LN_SERIES;
    (r * r).mul_add(r.horner(&series[..terms.min(series.len())]), r)
}

/// ln x, for any positive and finite x. Next to 1 it keeps its relative accuracy. The tail can be as
/// large as 2⁻⁸.
#[inline(always)]
pub(crate) fn ln<T: Elementary>(x: One<T>) -> Pair<One<T>> {
    // Within this of 1, the series needs no node.
    let reach = 0.5 / T::LN_NODES.count() as f64;
    let least = T::min_positive_value().into();
    let logarithm = if x.is_between([least, 1.0 - reach]) || x.value > T::nearest(1.0 + reach) {
        Logarithm::new(x, 0)
    } else if x.value < T::nearest(0.5) {
        Logarithm::new(x * T::power_of_two(LIFT_BITS), -LIFT_BITS)
    } else {
        let r = x - 1.0;
        return Pair::new(r, r * r * r.horner(T::LN_SERIES));
    };
    let Logarithm { ln_node, r, .. } = logarithm;
    Pair::new(ln_node.head, logarithm.curve_plus(r + ln_node.tail))
}

/// The same for a pair.
#[inline(always)]
pub(crate) fn ln_of_pair<T: Elementary>(x: Pair<One<T>>) -> Pair<One<T>> {
    let x = x.normalise();
    ln(x.head) + x.tail / x.head
}

/// The row of the node that is nearest to the significand.
#[cfg_attr(not(debug_assertions), inline(always))]
fn node<L: Lanes<Float: Elementary>>(x: L) -> [L; 3] {
    let nodes = L::Float::LN_NODES;
    nodes.look_up(x.cell(nodes.count().ilog2()) & (nodes.count() - 1))
}

impl<L: Lanes<Float: Elementary>> Logarithm<L> {
    /// ln|x·2^`shift`|, for a normal x.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(x: L, shift: i32) -> Self {
        let ([inverse, head, tail], exponent) = (node(x), x.exponent(shift));
        let ln_node = Pair::new(
            exponent.mul_add(L::Float::LN_TWO.head, head),
            exponent.mul_add(L::Float::LN_TWO.tail, tail),
        );
        let r = x.significand().mul_sub(inverse, x.splat(1.0));
        Self { ln_node, r, curve: r.horner(L::Float::LN_SERIES) }
    }

    /// A logarithm beyond ±1 as a pair whose head is as good as [`rough`], and is ready as soon.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn normalised(self) -> Pair<L> {
        let linear = Pair::ordered_sum(self.ln_node.head, self.r);
        Pair::new(linear.head, linear.tail + self.curve_plus(self.ln_node.tail))
    }

    /// The logarithm plus `other`, where the two nearly cancel, so that the large sums are exact.
    #[cfg(feature = "complex")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn plus(self, other: Pair<L>) -> L {
        let Self { ln_node, r, .. } = self;
        self.curve_plus((ln_node.head + other.head + r) + (ln_node.tail + other.tail))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn curve_plus(self, addend: L) -> L {
        (self.r * self.r).mul_add(self.curve, addend)
    }
}
