//! The real functions by name. It needs no `std`, so that the other targets' program shares it.

use lambertw::{Branch, RealLambertW};

/// The functions of [`apply`], as the tables name them.
pub const FUNCTIONS: [&str; 7] =
    ["w", "prime", "offset", "neg_exp", "neg_exp_offset", OMEGAS[0], OMEGAS[1]];
/// In the order of the last two of `sliced`.
pub const OMEGAS: [&str; 2] = ["wright_omega", "ln_wright_omega"];

pub fn apply<T: RealLambertW>(function: &str, branch: Branch, x: T) -> T {
    match function {
        "w" => x.lambert_w(branch),
        "prime" => x.lambert_w_prime(branch),
        "offset" => x.lambert_w_offset(branch),
        "neg_exp" => x.lambert_w_neg_exp(branch),
        "neg_exp_offset" => x.lambert_w_neg_exp_offset(branch),
        "wright_omega" => x.wright_omega(),
        "ln_wright_omega" => x.ln_wright_omega(),
        _ => panic!("no function {function}"),
    }
}
