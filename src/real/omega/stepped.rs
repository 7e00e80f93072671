//! `f64`: a cubic starting value for y = ln ω, its exponential w, and one Fritsch step.
//!
//! The logarithm of w is then known exactly, and the residual is x - y - w.

use super::Method;
use crate::arithmetic::{bits::Bits, exponential::Exponential, fusion::Arithmetic};
use crate::arithmetic::{pair::Pair, tables::Elementary};
use crate::method::steps::kernel_correction;
use crate::real::driver::{Block, LENGTH, Scratch};
use crate::real::tables::double::LN_OMEGA;

/// The pieces go by x plus this. They are 1 wide where ln ω bends most, and its zero is the middle
/// of one.
const KEY_OFFSET: f64 = 24.5;
/// Up to the end of the piece that starts at this key, x itself is a good start.
const FIRST_KEY: f64 = 8.0;
/// Leading bits of a key that choose the piece within its octave.
const PIECE_BITS: usize = 4;

pub(crate) struct Stepped;

impl Method<f64> for Stepped {
    /// From here on, even the tail of eˣ is a normal float.
    const START: f64 = -600.0;
    const STARTS_AT_ZERO: bool = false;

    #[inline(always)]
    fn scalar<const IS_LN: bool>(arithmetic: Arithmetic, x: f64) -> f64 {
        let y = start(arithmetic, x, &LN_OMEGA[index(x) as usize].0);
        let exp = Exponential::new(arithmetic, y, 0);
        let w = exp.pair(exp.node());
        step::<IS_LN>(arithmetic, y, w, residual(x, y, w))
    }

    #[inline(always)]
    fn block<const IS_LN: bool>(
        arithmetic: Arithmetic,
        scratch: &mut Scratch<f64>,
        out: &mut Block<f64>,
    ) {
        for i in 0..LENGTH {
            scratch.indices[i] = index(scratch.carried[0][i]);
        }
        scratch.gather(&LN_OMEGA);
        for i in 0..LENGTH {
            let y = start(arithmetic, scratch.carried[0][i], &scratch.row(i)[..4]);
            let Exponential { index, power, rise } = Exponential::new(arithmetic, y, 0);
            let [_, ys, powers, rises, _] = &mut scratch.carried;
            (scratch.indices[i], ys[i], powers[i], rises[i]) = (index, y, power, rise);
        }
        scratch.gather(f64::EXP_NODES);
        for i in 0..LENGTH {
            let [node, tail, ..] = scratch.row(i);
            let [xs, ys, powers, rises, _] = &scratch.carried;
            let w = Exponential { index: 0, power: powers[i], rise: rises[i] }.pair([node, tail]);
            out[i] = step::<IS_LN>(arithmetic, ys[i], w, residual(xs[i], ys[i], w));
        }
    }
}

#[inline(always)]
fn index(x: f64) -> u32 {
    let key = if x + KEY_OFFSET > FIRST_KEY { x + KEY_OFFSET } else { FIRST_KEY };
    (key.cell(PIECE_BITS) - FIRST_KEY.cell(PIECE_BITS)) as u32
}

/// ln ω within 2⁻¹⁵. In powers of x - 1, so that it has relative accuracy at its zero.
#[inline(always)]
fn start(arithmetic: Arithmetic, x: f64, cubic: &[f64]) -> f64 {
    arithmetic.polynomial(cubic, x - 1.0)
}

#[inline(always)]
fn residual(x: f64, y: f64, w: Pair<f64>) -> f64 {
    let left = Pair::sum(x, -y);
    (left.head - w.head) + (left.tail - w.tail)
}

#[inline(always)]
fn step<const IS_LN: bool>(arithmetic: Arithmetic, y: f64, w: Pair<f64>, residual: f64) -> f64 {
    const LN_1P: [f64; 3] = [1.0, -1.0 / 2.0, 1.0 / 3.0];
    let correction = kernel_correction(arithmetic, w.round(), residual);
    match IS_LN {
        true => arithmetic.mul_add(correction, arithmetic.horner(&LN_1P, correction), y),
        false => w.head + arithmetic.mul_add(w.round(), correction, w.tail),
    }
}
