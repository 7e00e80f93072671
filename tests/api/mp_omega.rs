//! ω and ln ω of `rug::Float` are correctly rounded.

use crate::common::real::{OMEGAS, apply};
use crate::common::{omega::is_above, samples::for_omega, table::hard_for_omega};
use fastrand::Rng;
use lambertw::Branch::Principal;
use rug::Float;

#[track_caller]
fn check(function: &str, x: Float) {
    let w = apply(function, Principal, x.clone());
    assert_eq!(w.prec(), x.prec());
    let [mut below, mut above] = [(); 2].map(|()| Float::with_val(w.prec() + 1, &w));
    below.next_down();
    above.next_up();
    let sides = [below, above].map(|m| is_above(function, &m, &x));
    assert_eq!(sides, [false, true], "{function}({x}) at {} bits is not {w}", x.prec());
}

#[test]
fn a_result_next_to_a_midpoint_is_the_nearest() {
    for function in OMEGAS {
        hard_for_omega(function).iter().for_each(|row| check(function, Float::with_val(53, row.0)));
    }
}

#[test]
fn every_precision_gives_the_nearest() {
    let mut random = Rng::with_seed(2002);
    for _ in 0..1500 {
        let precision = [random.u32(1..12), random.u32(12..400)][random.usize(..2)];
        let x = Float::with_val(precision, for_omega(&mut random, 1023).max(-1e8));
        if x != 1 {
            OMEGAS.iter().for_each(|function| check(function, x.clone()));
        }
    }
}

#[test]
fn a_result_that_rounds_to_its_argument_needs_no_more_bits() {
    let x = Float::with_val(53, 1) << 1_000_000_000_u32;
    assert_eq!(apply("wright_omega", Principal, x.clone()), x);
    assert_eq!(apply("ln_wright_omega", Principal, -x.clone()), -x);
}
