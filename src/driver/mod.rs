//! A function of a slice: on vectors where that pays, and one by one where it does not.
//!
//! The slice is cut into [`Block`]s. Vectors do most of each, and the scalar call does what they leave.

pub(crate) mod block;

use crate::arithmetic::lanes::{Packed, Task};
use crate::arithmetic::vectors::{Widths, on_vectors};
use crate::{Branch, RealLambertW};
use arrayvec::ArrayVec;
use block::{Block, LENGTH, Set};
use core::marker::PhantomData;

/// Fewer arguments than this are sooner done one by one, since a block takes time to set up.
const SHORT: usize = 8;

/// A function that slices have. Each is a type, so that a program compiles only those that it calls.
pub(crate) trait Function {
    /// The branch, if the function is W.
    #[cfg_attr(not(feature = "half"), expect(dead_code, reason = "for the 16-bit floats"))]
    const W_ON: Option<Branch>;

    fn scalar<T: RealLambertW>(x: T) -> T;
}

/// Such a function on lanes of `T`.
pub(crate) trait Kernel<T>: Function {
    /// Chooses a region, and has the block [`solve`](Block::solve) it. `None` if none suits.
    fn block<L: Packed<Float = T>>(block: Block<L>) -> Option<Set>;
}

/// Writes `K` of `xs`, which is as long as `out`. Without `xs`, it works on `out` in place.
#[inline(always)]
pub(crate) fn map<T: Widths + RealLambertW, K: Kernel<T>>(xs: Option<&[T]>, out: &mut [T]) {
    let (length, task) = (out.len(), Map::<T, K> { xs, out, kernel: PhantomData });
    if length < SHORT { task.on_scalars() } else { on_vectors(task, length) }
}

/// As [`map`], one by one.
#[inline(always)]
pub(crate) fn each<T: Copy>(xs: Option<&[T]>, out: &mut [T], function: impl Fn(T) -> T) {
    match xs {
        Some(xs) => xs.iter().zip(out).for_each(|(&x, y)| *y = function(x)),
        None => out.iter_mut().for_each(|y| *y = function(*y)),
    }
}

struct Map<'a, T, K> {
    xs: Option<&'a [T]>,
    out: &'a mut [T],
    kernel: PhantomData<K>,
}

impl<T: Copy + RealLambertW, K: Kernel<T>> Task<T> for Map<'_, T, K> {
    #[inline(always)]
    fn on_scalars(self) {
        each(self.xs, self.out, K::scalar);
    }

    #[inline(always)]
    fn on_vectors<L: Packed<Float = T>>(self, zero: L) {
        let (whole, rest) = self.out.split_at_mut(self.out.len() / L::COUNT * L::COUNT);
        let length = Block::<L>::LENGTH;
        for (number, out) in whole.chunks_mut(length).enumerate() {
            if let Some(xs) = self.xs {
                solve::<L, K>(zero, &xs[number * length..][..out.len()], out);
            } else {
                let mut copy = ArrayVec::<T, LENGTH>::new();
                copy.try_extend_from_slice(out).expect("a block fits");
                solve::<L, K>(zero, &copy, out);
            }
        }
        // A block of its own for the rest would take as long as these few scalar calls.
        each(self.xs.map(|xs| &xs[whole.len()..]), rest, K::scalar);
    }
}

/// One block.
#[inline(always)]
fn solve<L: Packed<Float: RealLambertW>, K: Kernel<L::Float>>(
    zero: L,
    xs: &[L::Float],
    out: &mut [L::Float],
) {
    let Some(mut left) = K::block(Block { zero, xs, out }) else {
        return each(Some(xs), out, K::scalar);
    };
    while left != 0 {
        let lane = left.trailing_zeros() as usize;
        out[lane] = K::scalar(xs[lane]);
        left &= left - 1;
    }
}
