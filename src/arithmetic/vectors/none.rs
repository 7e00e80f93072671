//! For a target without vectors, where a slice is a loop of scalar calls.

pub(crate) use super::bits::Bits as Widths;
use super::lanes::Task;

#[inline(always)]
pub(crate) fn on_vectors<T>(task: impl Task<T>, _: usize) {
    task.on_scalars();
}

#[cfg(all(test, feature = "rug"))]
pub(crate) fn on_narrow_vectors<T>(task: impl Task<T>) {
    task.on_scalars();
}
