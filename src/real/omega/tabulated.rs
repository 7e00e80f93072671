//! `f32`: a quintic on each piece, and no step.

use super::Method;
use crate::arithmetic::{bits::Bits, fusion::Arithmetic, tables::Row};
use crate::real::driver::{Block, LENGTH, Scratch};
use crate::real::tables::single::{LN_OMEGA, OMEGA};
use core::hint::select_unpredictable;

/// Below this, a piece lies around each multiple of 1/4. Above it, an octave has 2^[`PIECE_BITS`].
const TURN: f32 = 4.0;
const PIECE_BITS: usize = 3;
/// The pieces from [`TURN`] to [`END`](super::END), with which both tables end.
const GROWING_PIECES: u32 = 28 << PIECE_BITS;
/// The table of ω is this many times too large, so that no term that shows in a result is subnormal.
const OMEGA_SCALE: f32 = (1_u64 << 40) as f32;

pub(crate) struct Tabulated;

impl Method<f32> for Tabulated {
    const START: f32 = -104.0;
    const STARTS_AT_ZERO: bool = true;

    #[inline(always)]
    fn scalar<const IS_LN: bool>(arithmetic: Arithmetic, x: f32) -> f32 {
        quintic::<IS_LN>(arithmetic, x, rows::<IS_LN>()[index::<IS_LN>(x) as usize].0)
    }

    #[inline(always)]
    fn block<const IS_LN: bool>(
        arithmetic: Arithmetic,
        scratch: &mut Scratch<f32>,
        out: &mut Block<f32>,
    ) {
        for i in 0..LENGTH {
            scratch.indices[i] = index::<IS_LN>(scratch.carried[0][i]);
        }
        scratch.gather(rows::<IS_LN>());
        for i in 0..LENGTH {
            out[i] = quintic::<IS_LN>(arithmetic, scratch.carried[0][i], scratch.row(i));
        }
    }
}

#[inline(always)]
fn rows<const IS_LN: bool>() -> &'static [Row<f32, 8>] {
    if IS_LN { &LN_OMEGA } else { &OMEGA }
}

#[inline(always)]
fn index<const IS_LN: bool>(x: f32) -> u32 {
    let turn = rows::<IS_LN>().len() as u32 - GROWING_PIECES;
    // The sum is rounded to a multiple of 1/4, which its low bits count.
    const QUARTERS: f32 = 1.5 / f32::EPSILON / 4.0;
    let even = (x + QUARTERS).leading_bits().wrapping_sub((TURN + QUARTERS).leading_bits() + 1);
    let growing = x.cell(PIECE_BITS) - TURN.cell(PIECE_BITS);
    turn.wrapping_add_signed(select_unpredictable(
        x.leading_bits() < TURN.leading_bits(),
        even,
        growing,
    ))
}

/// The terms are added from the smallest up, so that only the last roundings show.
#[inline(always)]
fn quintic<const IS_LN: bool>(arithmetic: Arithmetic, x: f32, row: [f32; 8]) -> f32 {
    let [centre, head, tail, slope, curve @ ..] = row;
    let t = x - centre;
    let small = arithmetic.mul_add(t * t, arithmetic.polynomial(&curve, t), tail);
    let sum = head + arithmetic.mul_add(slope, t, small);
    if IS_LN { sum } else { sum / OMEGA_SCALE }
}
