//! `--digits` in a build without MPFR.

use crate::evaluator::Evaluator;
use crate::output::{Place, Stop};

pub fn evaluator(_k: i64, _count: usize) -> Result<Box<dyn Evaluator>, Stop> {
    let cause = "--digits needs the `rug` feature; in a checkout, run `cargo install --locked --features cli,rug --path .`";
    Err(Place::Argument.stop(cause))
}
