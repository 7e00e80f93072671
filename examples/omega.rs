//! The omega constant Ω = W₀(1) to 1,000 digits.

use lambertw::{Branch, LambertWRound};
use rug::{Float, float::Round};

fn main() {
    // Ω lies between the two ends. If they print alike, every digit is right.
    let [low, high] = [Round::Down, Round::Up].map(|round| {
        let mut end = Float::with_val(3400, 1);
        end.lambert_w_round(Branch::Principal, round);
        format!("{end:.1000e}")
    });
    assert_eq!(low, high);
    println!("{low}");
}

#[test]
fn runs() {
    main();
}
