//! The slow path, on arguments that are hard to round.

use crate::race::heading;
use lambertw::{Branch, LambertW};
use std::hint::black_box;
use std::time::Instant;

/// Nanoseconds for one call that waits for the one before, at the best of many tries.
fn latency<T: num_traits::Float + LambertW>(x: T, branch: Branch) -> f64 {
    const CALLS: u32 = 50;
    let time = |_| {
        let start = Instant::now();
        black_box((0..CALLS).fold(x, |w, _| (black_box(x) + w * T::zero()).lambert_w(branch)));
        start.elapsed().as_secs_f64() * 1e9 / f64::from(CALLS)
    };
    (0..50).map(time).fold(f64::INFINITY, f64::min)
}

pub fn run() {
    const TABLES: [&str; 2] = [
        include_str!("../../tests/data/hard_to_round.tsv"),
        include_str!("../../tests/data/near_midpoints.tsv"),
    ];
    let time = |line: &str| {
        let mut cells = line.split('\t');
        let branch = Branch::try_from(cells.next()?.parse::<i32>().ok()?).ok()?;
        Some(latency(cells.next()?.parse::<f64>().ok()?, branch))
    };
    let mut times: Vec<f64> = TABLES.into_iter().flat_map(str::lines).filter_map(time).collect();
    times.sort_by(f64::total_cmp);
    heading(&["Slow path", "ns"]);
    println!("| f64, median of {} hard cases | {:.0} |", times.len(), times[times.len() / 2]);
    println!("| f64, slowest of them | {:.0} |", times[times.len() - 1]);
    let deepest = latency(2.9166439_f32, Branch::Principal);
    println!("| f32 W₀(2.9166439), which needs the last attempt | {deepest:.0} |");
}
