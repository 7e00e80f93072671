//! W of a slice: by blocks where that pays, and one by one where it does not.

use super::precision::Precision;
use super::w::partition::{RealBranch, W0, Wm1};
use super::w::stages;
use crate::{Branch, LambertW};

/// Fewer arguments than this are sooner done one by one than as a block with padding.
const SHORT: usize = 56;

/// A type that has a kernel for slices.
pub(crate) trait Batch: Sized {
    /// Writes W of `xs`, which is as long as `ws`. Without `xs`, it works on `ws` in place.
    fn map(xs: Option<&[Self]>, ws: &mut [Self], branch: Branch);
}

/// Replaces each element of `ws` by `function` of its argument, as in [`Batch::map`].
#[inline(always)]
pub(crate) fn each<T: Copy>(xs: Option<&[T]>, ws: &mut [T], function: impl Fn(T) -> T) {
    match xs {
        Some(xs) => xs.iter().zip(ws).for_each(|(&x, w)| *w = function(x)),
        None => ws.iter_mut().for_each(|w| *w = function(*w)),
    }
}

#[inline(always)]
fn map<T: Precision + LambertW, B: RealBranch>(xs: Option<&[T]>, ws: &mut [T]) {
    if ws.len() < SHORT { each(xs, ws, |x| x.lambert_w(B::BRANCH)) } else { long::<T, B>(xs, ws) }
}

fn long<T: Precision + LambertW, B: RealBranch>(xs: Option<&[T]>, ws: &mut [T]) {
    let rest = ws.len() % stages::LENGTH;
    let end = if rest < SHORT { ws.len() - rest } else { ws.len() };
    stages::map::<T, B>(xs.map(|xs| &xs[..end]), &mut ws[..end]);
    each(xs.map(|xs| &xs[end..]), &mut ws[end..], |x| x.lambert_w(B::BRANCH));
}

macro_rules! impl_batch {
    ($float:ty) => {
        impl Batch for $float {
            #[inline(always)]
            fn map(xs: Option<&[Self]>, ws: &mut [Self], branch: Branch) {
                match branch {
                    Branch::Principal => map::<Self, W0>(xs, ws),
                    Branch::Lower => map::<Self, Wm1>(xs, ws),
                }
            }
        }
    };
}

impl_batch!(f32);
impl_batch!(f64);
