//! A function of a slice: on vectors where that pays, and one by one where it does not.
//!
//! The slice is cut into [`Block`]s. Vectors do most of each, and the scalar call does what they leave.

pub(crate) mod block;
pub(crate) mod item;

use crate::arithmetic::bits::Bits;
use crate::arithmetic::lanes::{Packed, Task, Twice};
use crate::arithmetic::vectors::{Widths, on_vectors};
use arrayvec::ArrayVec;
use block::{Block, LENGTH, Set};

/// Fewer arguments than this are sooner done one by one, since a block takes time to set up.
const SHORT: usize = 8;

/// A function of elements `E`, in both of its forms.
pub(crate) trait Kernel<E>: Copy {
    /// What its lanes hold.
    type Float: Bits;
    /// Whether it takes vectors in [twos](Twice), since the processor cannot overlap turns of loops
    /// as long as its stages.
    const IS_LONG: bool;

    fn scalar(&self, x: E) -> E;
    /// Chooses a region, and has the block [`solve`](Block::solve) it. `None` if none suits.
    fn block<L: Packed<Float = Self::Float>>(&self, block: Block<L, E>) -> Option<Set>;
}

/// Writes the `kernel` of `xs`, which is as long as `out`. Without `xs`, it works on `out` in place.
#[inline(always)]
pub(crate) fn map<E: Copy>(kernel: impl Kernel<E, Float: Widths>, xs: Option<&[E]>, out: &mut [E]) {
    let (length, task) = (out.len(), Map { xs, out, kernel });
    if length < SHORT { task.on_scalars() } else { on_vectors(task, length) }
}

/// As [`map`], one by one.
#[inline(always)]
pub(crate) fn each<E: Copy>(xs: Option<&[E]>, out: &mut [E], function: impl Fn(E) -> E) {
    match xs {
        Some(xs) => xs.iter().zip(out).for_each(|(&x, y)| *y = function(x)),
        None => out.iter_mut().for_each(|y| *y = function(*y)),
    }
}

struct Map<'a, E, K> {
    xs: Option<&'a [E]>,
    out: &'a mut [E],
    kernel: K,
}

impl<E: Copy, K: Kernel<E>> Task<K::Float> for Map<'_, E, K> {
    #[inline(always)]
    fn on_scalars(self) {
        each(self.xs, self.out, |x| self.kernel.scalar(x));
    }

    #[inline(always)]
    fn on_vectors<L: Packed<Float = K::Float>>(self, zero: L) {
        // WebAssembly engines rebuild each constant on every turn of a loop, which two lanes do not repay.
        if const { K::IS_LONG || cfg!(target_arch = "wasm32") && L::COUNT == 2 } {
            self.in_blocks(Twice(zero, zero))
        } else {
            self.in_blocks(zero)
        }
    }
}

impl<E: Copy, K: Kernel<E>> Map<'_, E, K> {
    #[inline(always)]
    fn in_blocks<L: Packed<Float = K::Float>>(self, zero: L) {
        let (whole, rest) = self.out.split_at_mut(self.out.len() / L::COUNT * L::COUNT);
        let (length, mut copy) = (block::length::<L>(), ArrayVec::<E, LENGTH>::new());
        for (number, out) in whole.chunks_mut(length).enumerate() {
            let xs = match self.xs {
                Some(xs) => &xs[number * length..][..out.len()],
                None => {
                    copy.clear();
                    copy.try_extend_from_slice(out).expect("a block fits");
                    &copy
                }
            };
            solve(&self.kernel, zero, xs, out);
        }
        // A block of its own for the rest would take as long as these few scalar calls.
        each(self.xs.map(|xs| &xs[whole.len()..]), rest, |x| self.kernel.scalar(x));
    }
}

/// One block.
#[inline(always)]
fn solve<E: Copy, L: Packed>(
    kernel: &impl Kernel<E, Float = L::Float>,
    zero: L,
    xs: &[E],
    out: &mut [E],
) {
    let Some(mut left) = kernel.block(Block { zero, xs, out }) else {
        return each(Some(xs), out, |x| kernel.scalar(x));
    };
    while left != 0 {
        let lane = left.trailing_zeros() as usize;
        out[lane] = kernel.scalar(xs[lane]);
        left &= left - 1;
    }
}
