//! Where no piece serves: for a large x, and for ln ω next to its zero.
//!
//! `tools/pieces/omega.py` follows these operations to prove their bounds.

use crate::arithmetic::lanes::{Lanes, Patterns};
use crate::arithmetic::logarithm::{Logarithm, ln_1p};
use crate::arithmetic::{fusion::Fusion, pair::Pair};
use crate::real::{estimate::Estimate, tables::Tables};
use num_traits::Float;

/// Each gains as many bits as x has before the point.
const ITERATIONS: usize = 4;

/// ω or ln ω beyond the pieces. From ω = x - ln ω, ln ω = ln x + c with c = ln(1 - (ln x + c)/x).
///
/// With ln|x| for ln x, it also solves w + ln|w| = x beyond the far pieces of W₋₁. There x is smaller
/// than the bound assumes, and the error is up to a quarter of a ULP.
#[inline(always)]
pub(in crate::real) fn large<L: Lanes<Float: Tables>, const IS_LN: bool>(x: L) -> Estimate<L> {
    let (ln, factor) = (Logarithm::new(x, 0).normalised(), x.splat(-1.0) / x);
    let mut tail = ln.tail;
    for _ in 0..ITERATIONS {
        tail = ln.tail + ln_1p((ln.head + tail) * factor, usize::MAX);
    }
    let bound = x.splat(L::Float::LARGE_BOUND);
    if IS_LN {
        return Estimate::within(Pair::new(ln.head, tail), bound);
    }
    let heads = Pair::ordered_sum(x, -ln.head);
    // The two roundings that follow lose less than 2ε of that tail.
    let error = heads.tail.abs().mul_add(L::Float::epsilon() + L::Float::epsilon(), bound);
    Estimate::within(Pair::new(heads.head, heads.tail - tail), error)
}

/// ln ω(1 + v) = v/2 + v²·curve(v). The first term is exact, so it keeps its relative accuracy.
#[inline(always)]
pub(in crate::real) fn near_one<L: Lanes<Float: Tables>>(x: L) -> Estimate<L> {
    let (v, (curve, bound)) = (x - 1.0, L::Float::NEAR_ONE);
    Estimate::around(Pair::new(v * 0.5, v * v * v.estrin(curve)), [v * v, x.splat(bound)])
}
