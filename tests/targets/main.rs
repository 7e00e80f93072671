//! The reference tables and one digest of W, ω and ln ω, computed by `guest/` on another target and judged here.
//!
//! `.ci/targets` builds the guests, and names the command of each in `LAMBERTW_GUEST`.

#[path = "../common/mod.rs"]
mod common;

use common::BRANCHES;
use common::error::{Worst, epsilons};
use common::real::{FUNCTIONS, OMEGAS, Real, apply, bound};
use common::samples::{for_omega, in_domain, in_omega_plane, in_plane};
use common::table::{Row, hard_for_omega, hard_to_round, rows};
use lambertw::Branch;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;
use std::process::{Command, Stdio};

/// The guest's results, in order, for runs of values that each have a branch index.
fn ask<T: Real>(function: &str, float: &str, runs: &[(i64, Vec<T>)]) -> Vec<T> {
    let mut input = Vec::new();
    for (k, xs) in runs {
        input.extend(format!("{function:24}{float:8}").bytes());
        input.extend([*k, size_of_val(&xs[..]) as i64].map(i64::to_le_bytes).as_flattened());
        input.extend(
            xs.iter().flat_map(|x| x.bits().to_le_bytes().into_iter().take(size_of::<T>())),
        );
    }
    let command = std::env::var("LAMBERTW_GUEST").expect("LAMBERTW_GUEST, as .ci/targets sets it");
    let mut guest = Command::new("sh")
        .args(["-c", &command])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = guest.stdin.take().unwrap();
    std::thread::spawn(move || stdin.write_all(&input));
    let output = guest.wait_with_output().unwrap();
    let read = |bytes: &[u8]| {
        T::with_bits(bytes.iter().rfold(0, |bits, &byte| bits << 8 | u64::from(byte)))
    };
    let results: Vec<T> = output.stdout.chunks(size_of::<T>()).map(read).collect();
    assert!(output.status.success());
    assert_eq!(results.len(), runs.iter().map(|run| run.1.len()).sum());
    results
}

fn ask_real<T: Real>(function: &str, runs: &[(i64, Vec<T>)]) -> Vec<T> {
    ask(function, std::any::type_name::<T>().rsplit(':').next().unwrap(), runs)
}

fn ask_pairs(function: &str, rows: &[Row]) -> Vec<[f64; 2]> {
    let runs: Vec<_> = rows.iter().map(|row| (row.k, vec![row.x, row.y])).collect();
    ask(function, "pairs", &runs).as_chunks().0.to_vec()
}

fn index(branch: Branch) -> i64 {
    if branch == Branch::Principal { 0 } else { -1 }
}

#[test]
fn the_real_functions_match_arb() {
    fn check<T: Real>(tables: &[&str]) {
        for function in FUNCTIONS {
            let rows = rows(tables, function);
            let runs: Vec<_> = rows.iter().map(|row| (row.k, vec![T::narrow(row.x)])).collect();
            let results = rows.iter().zip(ask_real(function, &runs));
            let worst: Worst<_> =
                results.map(|(row, got)| (row.value[0].ulps(got), (row.k, row.x))).collect();
            worst.check(function, bound(function));
            if function.ends_with("omega") {
                let runs = [(0, rows.iter().map(|row| T::narrow(row.x)).collect())];
                let bits = |function: &str| {
                    Vec::from_iter(ask_real(function, &runs).into_iter().map(T::bits))
                };
                assert!(bits(function) == bits(&format!("{function} slice")), "{function}");
            }
        }
    }
    check::<f64>(&["w_f64", "forms_f64", "hard_cases"]);
    check::<f32>(&["w_f32", "forms_f32"]);
    for (branch, function) in BRANCHES.into_iter().flat_map(|b| [(b, "w"), (b, "w slice")]) {
        let (xs, nearest): (Vec<f64>, Vec<f64>) = hard_to_round(branch).into_iter().unzip();
        assert!(ask_real(function, &[(index(branch), xs)]) == nearest, "{function} on {branch}");
    }
    for function in OMEGAS {
        let (xs, nearest): (Vec<f64>, Vec<f64>) = hard_for_omega(function).into_iter().unzip();
        assert!(ask_real(function, &[(0, xs)]) == nearest, "{function}");
    }
}

#[test]
fn the_complex_functions_and_the_physics_match_arb() {
    for (table, function, bound) in [
        ("complex", "wk", 2.0),
        ("complex_forms", "omega", 2.0),
        ("complex_forms", "wk_prime", 6.0),
        ("physics", "gaisser_hillas", 2.0),
        ("physics", "moyal", 2.0),
    ] {
        let rows = rows(&[table], function);
        let results = rows.iter().zip(ask_pairs(function, &rows));
        let error = |row: &Row, got: [f64; 2]| match table {
            "physics" => row.value[0].ulps(got[0]),
            _ => epsilons(row.value, got),
        };
        let worst: Worst<_> =
            results.map(|(row, got)| (error(row, got), (row.k, row.x, row.y))).collect();
        worst.check(function, bound);
    }
}

#[test]
fn a_complex_slice_has_the_bits_of_the_scalar_calls() {
    let mut random = fastrand::Rng::with_seed(1996);
    for (function, sample) in [("wk", in_plane as fn(&mut _, _) -> _), ("omega", in_omega_plane)] {
        let runs = [0, -1, 1, 7].map(|k| {
            (
                k,
                Vec::from_iter(
                    (0..10_000).flat_map(|_| <[f64; 2]>::from(sample(&mut random, 1024))),
                ),
            )
        });
        let bits =
            |name: &str| Vec::from_iter(ask(name, "pairs", &runs).into_iter().map(f64::to_bits));
        assert!(bits(function) == bits(&format!("{function} slice")), "{function}");
    }
}

/// Of the results here, then of the guest's scalar calls and slices. A NaN's payload does not count.
fn add<T: Real>(digests: &mut [DefaultHasher; 3], function: &str, branch: Branch, xs: Vec<T>) {
    let here = xs.iter().map(|&x| apply(function, branch, x)).collect();
    let runs = [(index(branch), xs)];
    let there = [function, &format!("{function} slice")].map(|name| ask_real(name, &runs));
    for (digest, ws) in digests.iter_mut().zip([here].into_iter().chain(there)) {
        ws.iter().for_each(|w| (!w.widen().is_nan()).then_some(w.bits()).hash(digest));
    }
}

/// Checks the digest of some functions, and prints it.
fn check_digest(name: &str, functions: [(&str, Branch); 2]) {
    fn of_type<T: Real>(digests: &mut [DefaultHasher; 3], functions: [(&str, Branch); 2]) {
        for (function, branch) in functions {
            let mut random = fastrand::Rng::with_seed(2012);
            let range = if T::DIGITS == 53 { 1024 } else { 127 };
            let argument = |_| match function {
                "w" => T::narrow(in_domain(&mut random, branch, range)),
                _ => T::narrow(for_omega(&mut random, range)),
            };
            let xs = match size_of::<T>() {
                2 => (0..1 << 16).map(T::with_bits).collect(),
                _ => (0..500_000).map(argument).collect(),
            };
            add(digests, function, branch, xs);
        }
    }
    let mut digests = Default::default();
    for add in [of_type::<f64>, of_type::<f32>, of_type::<half::f16>, of_type::<half::bf16>] {
        add(&mut digests, functions);
    }
    let [here, scalar, slice] = digests.map(|digest| digest.finish());
    println!("digest of {name}: {scalar:016x}");
    assert_eq!([scalar, slice], [here; 2]);
}

#[test]
fn the_digest_of_w_is_the_same_as_here() {
    check_digest("W", BRANCHES.map(|branch| ("w", branch)));
}

#[test]
fn the_digest_of_omega_and_its_logarithm_is_the_same_as_here() {
    check_digest("ω", ["wright_omega", "ln_wright_omega"].map(|name| (name, Branch::Principal)));
}
