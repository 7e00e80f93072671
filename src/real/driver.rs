//! A function of a slice: by blocks where that pays, and one by one where it does not.
//!
//! One call is a long chain of dependent operations. A loop over one stage of a block has a short
//! chain and none between its turns, and the compiler vectorises it for any target.

use crate::arithmetic::dispatch::{Gather, HAS_VECTORS, dispatch};
use crate::arithmetic::{bits::Bits, fusion::Arithmetic, tables::FIELDS};

/// Long enough to hide the latency of a stage, short enough for a block to be cheap to set up.
/// Also the bits of a set of [`lanes`].
pub(super) const LENGTH: usize = 64;
/// Fewer arguments than this are sooner done one by one than as a block with padding.
const SHORT: usize = 40;

pub(super) type Block<T> = [T; LENGTH];

/// A function that has stages for blocks.
pub(super) trait Kernel<T> {
    fn scalar(x: T) -> T;
    /// Whether [`block`](Self::block) takes x. Decided on the bits, so that it raises no flag.
    fn is_regular(x: T) -> bool;
    /// Writes the bits of the scalar call, or NaN where it cannot. Returns whether it always could.
    fn block(
        arithmetic: Arithmetic,
        xs: &Block<T>,
        scratch: &mut Scratch<T>,
        out: &mut Block<T>,
    ) -> bool;
}

/// What each stage of a block leaves for the next.
#[repr(C, align(32))]
pub(crate) struct Scratch<T> {
    /// A row of some table for each lane.
    pub(super) indices: Block<u32>,
    /// Those rows, field by field.
    columns: [Block<T>; FIELDS],
    pub(super) carried: [Block<T>; 5],
}

impl<T: Bits + Gather> Scratch<T> {
    /// Looks up the rows at `indices`.
    #[inline(always)]
    pub(super) fn gather(&mut self, rows: &[impl AsRef<[T]>]) {
        T::gather(rows, &self.indices, &mut self.columns);
    }

    #[inline(always)]
    pub(super) fn row(&self, lane: usize) -> [T; FIELDS] {
        core::array::from_fn(|field| self.columns[field][lane])
    }
}

/// Writes `K` of `xs`, which is as long as `out`. Without `xs`, it works on `out` in place.
#[inline(always)]
pub(super) fn map<T: Bits + Gather, K: Kernel<T>>(xs: Option<&[T]>, out: &mut [T]) {
    if out.len() < SHORT || !HAS_VECTORS { each(xs, out, K::scalar) } else { long::<T, K>(xs, out) }
}

/// As [`map`], one by one.
#[inline(always)]
pub(crate) fn each<T: Copy>(xs: Option<&[T]>, out: &mut [T], function: impl Fn(T) -> T) {
    match xs {
        Some(xs) => xs.iter().zip(out).for_each(|(&x, y)| *y = function(x)),
        None => out.iter_mut().for_each(|y| *y = function(*y)),
    }
}

fn long<T: Bits + Gather, K: Kernel<T>>(xs: Option<&[T]>, out: &mut [T]) {
    let (blocks, rest) = out.as_chunks_mut::<LENGTH>();
    let last = xs.map(|xs| xs.as_chunks::<LENGTH>().1);
    let mut padded = (rest.len() >= SHORT).then(|| {
        let last = last.unwrap_or(rest);
        let mut padded = [last[0]; LENGTH];
        padded[..last.len()].copy_from_slice(last);
        padded
    });
    dispatch(
        #[inline(always)]
        |arithmetic| {
            let zeros = [T::zero(); LENGTH];
            let mut scratch =
                Scratch { indices: [0; LENGTH], columns: [zeros; FIELDS], carried: [zeros; 5] };
            for (number, out) in blocks.iter_mut().chain(&mut padded).enumerate() {
                let whole = xs.and_then(|xs| xs.as_chunks().0.get(number));
                solve::<T, K>(arithmetic, *whole.unwrap_or(out), &mut scratch, out);
            }
        },
    );
    match padded {
        Some(padded) => rest.copy_from_slice(&padded[..rest.len()]),
        None => each(last, rest, K::scalar),
    }
}

/// One block: its stages, then the scalar call for each lane that they leave.
#[inline(always)]
fn solve<T: Bits, K: Kernel<T>>(
    arithmetic: Arithmetic,
    xs: Block<T>,
    scratch: &mut Scratch<T>,
    out: &mut Block<T>,
) {
    let (mut left, replaced);
    let regular = if xs.iter().fold(true, |all, &x| all & K::is_regular(x)) {
        left = 0;
        &xs
    } else {
        // Each stray makes way for a regular argument, so no flag rises that a scalar call would
        // not.
        left = !lanes(&xs, K::is_regular);
        let Some(&stand_in) = xs.get(left.trailing_ones() as usize) else {
            return each(Some(&xs), out, K::scalar);
        };
        replaced = xs.map(
            #[inline(always)]
            |x| if K::is_regular(x) { x } else { stand_in },
        );
        &replaced
    };
    if !K::block(arithmetic, regular, scratch, out) {
        left |= lanes(out, T::is_nan);
    }
    while left != 0 {
        let lane = left.trailing_zeros() as usize;
        out[lane] = K::scalar(xs[lane]);
        left &= left - 1;
    }
}

/// A bit for each lane that passes `test`.
#[inline(always)]
fn lanes<T: Copy>(block: &Block<T>, test: impl Fn(T) -> bool) -> u64 {
    block.iter().enumerate().fold(0, |lanes, (lane, &x)| lanes | u64::from(test(x)) << lane)
}
