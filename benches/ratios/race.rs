//! Interleaved timing, and the tables that report it.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// Each race lasts at least this long, and at least this many rounds.
const DURATION: Duration = Duration::from_millis(1000);
const ROUNDS: usize = 7;

/// Median nanoseconds for one value.
#[derive(Clone, Copy)]
pub struct Times {
    pub peer: f64,
    pub ours: f64,
}

impl Times {
    pub fn ratio(self) -> f64 {
        self.peer / self.ours
    }

    /// The ratio, and our time.
    pub fn cell(self) -> String {
        format!("{:.2}× ({:.1})", self.ratio(), self.ours)
    }
}

/// Times two functions from `xs` to an output, in turns, so that both meet the same machine.
pub fn race<T: Clone>(
    xs: &[T],
    peer: impl Fn(&[T], &mut [T]),
    ours: impl Fn(&[T], &mut [T]),
) -> Times {
    let [peer, ours] = in_turns(xs, [&peer, &ours]);
    Times { peer, ours }
}

/// A function from arguments to an output.
pub type Runner<'a, T> = &'a dyn Fn(&[T], &mut [T]);

/// The median nanoseconds for one value of each runner.
pub fn in_turns<T: Clone, const N: usize>(xs: &[T], runners: [Runner<T>; N]) -> [f64; N] {
    let mut out = xs.to_vec();
    let (start, mut times) = (Instant::now(), runners.map(|_| Vec::new()));
    while times[0].len() < ROUNDS || start.elapsed() < DURATION {
        for (runner, times) in runners.iter().zip(&mut times) {
            let start = Instant::now();
            runner(black_box(xs), black_box(&mut out));
            times.push(start.elapsed().as_secs_f64() * 1e9 / xs.len() as f64);
        }
    }
    times.map(median)
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

/// Starts a Markdown table.
pub fn heading(columns: &[&str]) {
    println!("\n| {} |\n|{}", columns.join(" | "), " --- |".repeat(columns.len()));
}

/// Starts a table of [`row`]s.
pub fn comparison(subject: &str, against: &str) {
    heading(&[subject, &format!("{against}, ns"), "Ours, ns", "Ratio"]);
}

pub fn row(name: &str, times: Times) {
    println!("| {name} | {:.1} | {:.1} | {:.2}× |", times.peer, times.ours, times.ratio());
}

/// Starts a table of [`ratios_row`]s.
pub fn ratios_heading<const N: usize>(workloads: [String; N]) {
    let workloads = workloads.each_ref().map(String::as_str);
    heading(&[&["Ratio (our ns)"], &workloads[..], &["Geometric mean"]].concat());
}

pub fn ratios_row<const N: usize>(name: &str, times: [Times; N]) {
    let cells = times.map(Times::cell);
    let mean = times.iter().map(|times| times.ratio().ln()).sum::<f64>() / N as f64;
    println!("| {name} | {} | **{:.2}×** |", cells.join(" | "), mean.exp());
}
