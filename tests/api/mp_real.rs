//! `rug::Float`. Correct rounding is decided by the sign of w·eʷ - x, without the code under test.

use crate::common::real::apply;
use crate::common::{BRANCHES, table::cells};
use crate::edges::{LIMITS, assert_same};
use fastrand::Rng;
use lambertw::{Branch, DomainError, LambertW, LambertWRound, RealLambertW};
use rug::Float;
use rug::float::{Round, exp_max, exp_min};
use std::cmp::Ordering::{self, Equal, Greater, Less};

pub const MODES: [Round; 5] =
    [Round::Nearest, Round::Down, Round::Up, Round::Zero, Round::AwayZero];

/// How `w` compares with W(x).
fn compare(w: &Float, x: &Float, branch: Branch) -> Ordering {
    let is_principal = branch == Branch::Principal;
    if *w == -1 || (*w > -1) != is_principal {
        return if is_principal { Less } else { Greater };
    }
    if w == x || w.cmp0() != x.cmp0() {
        // w·eʷ is above w, and has its sign.
        return w.partial_cmp(x).unwrap().then(Greater);
    }
    // |w|·eʷ against |x|, as w against ln(x/w), so that nothing leaves MPFR's range.
    let shift = x.get_exp().unwrap() - w.get_exp().unwrap();
    let significand = |x: &Float| (x.clone() >> x.get_exp().unwrap()).abs();
    let mut precision = w.prec() + 64;
    loop {
        let bound = |round: Round| {
            let inner = if shift < 0 { round.reverse() } else { round };
            let mut ln =
                Float::with_val_round(precision, &significand(x) / &significand(w), round).0;
            ln.ln_round(round);
            let ln_2 = Float::with_val_round(precision, rug::float::Constant::Log2, inner).0;
            Float::with_val_round(
                precision,
                ln_2.mul_add_ref(&Float::with_val(32, shift), &ln),
                round,
            )
            .0
        };
        let sides = [Round::Down, Round::Up].map(|round| w.partial_cmp(&bound(round)).unwrap());
        if sides[0] == sides[1] && sides[0] != Equal {
            return if is_principal && *x < 0 { sides[0].reverse() } else { sides[0] };
        }
        precision *= 2;
    }
}

#[track_caller]
fn check_rounding(x: &Float, branch: Branch, round: Round) {
    let mut w = x.clone();
    let ternary = w.lambert_w_round(branch, round);
    assert_eq!(w.prec(), x.prec());
    check_rounded(x, branch, round, &w, ternary);
}

/// Checks that `w` is W(x), rounded to its own precision.
#[track_caller]
pub fn check_rounded(x: &Float, branch: Branch, round: Round, w: &Float, ternary: Ordering) {
    let context =
        format!("{branch}({x:.40x}) from {} to {} bits, {round:?}: {w:.40x}", x.prec(), w.prec());
    assert_eq!(ternary, compare(w, x, branch), "ternary value of {context}");
    let side = match round {
        Round::Down => Less,
        Round::Up => Greater,
        Round::Zero => x.cmp0().unwrap().reverse(),
        Round::AwayZero => x.cmp0().unwrap(),
        _ => ternary,
    };
    assert_eq!(ternary, side, "direction of {context}");
    // The other end of the rounding interval: the next float, or halfway to it.
    let mut end = Float::with_val(w.prec() + u32::from(round == Round::Nearest), w);
    if ternary == Less {
        end.next_up()
    } else {
        end.next_down()
    }
    assert_eq!(compare(&end, x, branch), ternary.reverse(), "distance of {context}");
}

fn check_every_way(x: &Float) {
    for &branch in &BRANCHES[..if *x < 0 { 2 } else { 1 }] {
        MODES.into_iter().for_each(|round| check_rounding(x, branch, round));
    }
}

/// In [1/2, 1), with random bits or with just a few.
pub fn significand(random: &mut Rng, precision: u32) -> Float {
    let digits = if random.u8(0..4) == 0 { 1 } else { precision / 4 + 1 };
    let text: String = (0..digits).map(|_| random.digit(16)).collect();
    Float::with_val(precision, Float::parse_radix(format!("1.{text}"), 16).unwrap()) >> 1
}

fn precision(random: &mut Rng) -> u32 {
    let most = 1 << random.u32(1..12);
    random.u32(1..=most)
}

/// The floats on either side of -1/e.
pub fn around_branch_point(precision: u32) -> [Float; 2] {
    [Round::Up, Round::Down]
        .map(|round| -Float::with_val_round(precision, Float::with_val(1, -1).exp_ref(), round).0)
}

#[test]
fn every_mode_rounds_correctly_at_any_precision_and_exponent() {
    let mut random = Rng::with_seed(3);
    for _ in 0..1500 {
        let precision = precision(&mut random);
        let reach = [4, 64, 3 * precision as i32, 1_000_000_000][random.usize(0..4)];
        let x = significand(&mut random, precision) << random.i32(-reach..=reach);
        check_every_way(&if x < 0.36 && random.bool() { -x } else { x });
    }
}

#[test]
fn another_precision_than_the_arguments_is_rounded_once() {
    let mut random = Rng::with_seed(7);
    for _ in 0..3000 {
        let (from, to) = (precision(&mut random), precision(&mut random));
        let reach = [4, 64, 1100, 2 * (from + to) as i32][random.usize(0..4)];
        let x = significand(&mut random, from) << random.i32(-reach..=reach);
        let x = if x < 0.36 && random.bool() { -x } else { x };
        for (round, &branch) in
            MODES.into_iter().zip(BRANCHES[..if x < 0 { 2 } else { 1 }].iter().cycle())
        {
            let (w, ternary) = Float::with_val_round(to, x.lambert_w_ref(branch), round);
            check_rounded(&x, branch, round, &w, ternary);
        }
    }
}

#[test]
fn a_result_far_nearer_to_a_float_than_the_guard_bits_rounds_correctly() {
    // From 30 to 330 bits, which is across every count of wide integers and beyond.
    for (w, branch) in [
        (0.375_f64, Branch::Principal),
        (-0.875, Branch::Principal),
        (-1.125, Branch::Lower),
        (600.5, Branch::Principal),
    ] {
        for (from, round) in (30..330).flat_map(|from| MODES.map(|round| (from, round))) {
            let x = Float::with_val(from, w).exp() * w;
            let (got, ternary) =
                Float::with_val_round((from - 20).min(270), x.lambert_w_ref(branch), round);
            check_rounded(&x, branch, round, &got, ternary);
        }
    }
}

#[test]
fn the_branch_point_is_decided_exactly() {
    let mut random = Rng::with_seed(4);
    for precision in (1..70).chain([500, 2200, 5000]) {
        let [outside, inside] = around_branch_point(precision);
        for branch in BRANCHES {
            assert_eq!(outside.clone().try_lambert_w(branch), Err(DomainError::BelowBranchPoint));
        }
        check_every_way(&inside);
        check_every_way(
            &(inside + (significand(&mut random, precision) >> random.u32(3..precision + 4))),
        );
    }
}

#[test]
fn the_ends_of_the_exponent_range_round_correctly() {
    for precision in [1, 2, 53, 300] {
        let power = |exponent| Float::with_val(precision, 0.5) << exponent;
        let mut largest = Float::with_val(precision, f64::INFINITY);
        largest.next_down();
        for x in [largest, power(exp_max()), power(exp_min() + 1), -power(exp_min())] {
            check_every_way(&x);
        }
        let mut smallest = power(exp_min());
        assert_eq!(smallest.lambert_w_round(Branch::Principal, Round::Down), Less);
        assert_eq!(smallest, 0);
    }
}

#[test]
fn a_result_next_to_a_float_rounds_correctly() {
    // W(w·eʷ rounded) is w but for that rounding, which a large w shrinks by 1/(1 + w).
    for w in [3.0, -5.0, 123_456_789.0, -700_000_001.0] {
        for precision in [40, 200, 1000] {
            check_every_way(&(Float::with_val(precision, w).exp() * w));
        }
    }
}

#[test]
fn a_hundred_thousand_bits_round_correctly() {
    check_rounding(&Float::with_val(100_000, 10).sqrt(), Branch::Principal, Round::Nearest);
}

#[test]
fn every_function_matches_arb() {
    for row in cells("multiprecision") {
        let branch = Branch::try_from(row[1].parse::<i32>().unwrap()).unwrap();
        let read = |text: &str| Float::with_val(1100, Float::parse(text).unwrap());
        let (x, exact) = (read(&row[2]) << row[3].parse::<i32>().unwrap(), read(&row[4]));
        for precision in [6, 53, 310, 960] {
            let (x, Equal) = Float::with_val_round(precision, &x, Round::Nearest) else { continue };
            let got = apply(&row[0], branch, x);
            let error = Float::with_val(53, &got - &exact).abs()
                << (precision as i32 - exact.get_exp().unwrap());
            assert!(
                got.prec() == precision && error < 0.501,
                "{:?} at {precision} bits: {error} ULP",
                &row[..4]
            );
        }
    }
}

#[test]
fn special_values_give_their_limits() {
    for &(function, x, values) in LIMITS {
        for (branch, value) in BRANCHES.into_iter().zip(values) {
            let got = apply(function, branch, Float::with_val(80, x));
            assert_eq!(got.prec(), 80);
            assert_same(got.to_f64(), value, (function, branch, x));
        }
    }
    let mut nan = Float::with_val(80, f64::NAN);
    assert_eq!(nan.lambert_w_round(Branch::Lower, Round::Up), Equal);
    assert_eq!(nan.try_lambert_w(Branch::Lower), Err(DomainError::NotANumber));
    assert!(Float::with_val(53, lambertw::NEG_INV_E).lambert_w0().is_nan());
}
