//! Four workloads of W₀ that suit the `lambert_w` crate better than the six do.

use crate::common::workloads::{STRETCHES, WORKLOADS};
use crate::common::{Peer, each, in_slices};
use crate::race::{Times, heading, in_turns, race};
use lambertw::slice;
use std::hint::black_box;

/// The length of a short slice.
const SHORT: usize = 16;
/// Words of other memory that are read to empty the first cache: twice the largest in common use.
const OTHER_WORDS: usize = 2 * 48 * 1024 / size_of::<usize>();
const WORDS_IN_A_LINE: usize = 8;

pub fn run() {
    let [millions, branch_point] = STRETCHES.map(|workload| workload.name);
    heading(&["Ratio (our ns)", millions, branch_point, "w0-short", "w0-cold"]);
    rows::<f64>();
    rows::<f32>();
}

fn rows<T: Peer>() {
    row("scalar", 1, each(T::lambert_w0));
    row("slice", SHORT, slice::w0::<T>);
}

/// `ours` takes `cold_length` arguments each time that the cache has been emptied.
fn row<T: Peer>(name: &str, cold_length: usize, ours: impl Fn(&[T], &mut [T])) {
    let (peer, core) = (each(T::peer_w0), WORKLOADS[0].arguments());
    let [millions, branch_point] = STRETCHES.map(|w| race(&w.arguments(), &peer, &ours));
    let short = race(&core, in_slices(SHORT, &peer), in_slices(SHORT, &ours));
    let [peer, ours, idle] = in_turns(
        &core[..1024 * cold_length],
        [&cold(cold_length, &peer), &cold(cold_length, &ours), &cold(cold_length, each(|x| x))],
    );
    let cold = Times { peer: peer - idle, ours: ours - idle };
    let cells = [millions, branch_point, short, cold].map(Times::cell);
    println!("| {} {name} | {} |", T::NAME, cells.join(" | "));
}

/// Reads other memory before each call. The reading waits for the last call, and the call for the
/// reading, so that neither hides the other's time.
fn cold<T: Peer>(length: usize, function: impl Fn(&[T], &mut [T])) -> impl Fn(&[T], &mut [T]) {
    let zeros = black_box(Vec::from_iter((0..OTHER_WORDS).map(|_| black_box(0_usize))));
    move |xs, out| {
        let mut zero = 0;
        for (xs, out) in xs.chunks(length).zip(out.chunks_mut(length)) {
            zero = read(&zeros[zero..]);
            function(&xs[zero..], out);
            zero = usize::from(out[length - 1].is_nan());
        }
    }
}

/// Not inlined, so that it takes the same time beside every function.
#[inline(never)]
fn read(words: &[usize]) -> usize {
    words.iter().step_by(WORDS_IN_A_LINE).sum()
}
