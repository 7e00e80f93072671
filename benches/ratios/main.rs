//! Prints the tables of `docs/performance.md`: `cargo bench --bench ratios --features rug`.
//!
//! A ratio is the other's time divided by ours. Names after `--` choose tables.

#[path = "../common/mod.rs"]
mod common;
#[cfg(feature = "complex")]
mod complex;
mod forms;
#[cfg(feature = "half")]
mod halves;
mod harder;
mod headline;
#[cfg(feature = "rug")]
mod multiprecision;
mod omega;
mod race;
mod situations;
mod slow;

const TABLES: &[(&str, fn())] = &[
    ("headline", headline::run),
    ("everyday", headline::everyday),
    ("harder", harder::run),
    ("situations", situations::run),
    ("omega", omega::run),
    ("forms", forms::run),
    ("slow", slow::run),
    #[cfg(feature = "half")]
    ("half", halves::run),
    #[cfg(feature = "complex")]
    ("complex", complex::run),
    #[cfg(feature = "rug")]
    ("rug", multiprecision::real),
    #[cfg(all(feature = "rug", feature = "complex"))]
    ("rug-complex", multiprecision::complex),
];

fn main() {
    let names: Vec<String> =
        std::env::args().skip(1).filter(|name| !name.starts_with('-')).collect();
    for (name, run) in TABLES {
        if names.is_empty() || names.iter().any(|chosen| chosen == name) {
            run();
        }
    }
}
