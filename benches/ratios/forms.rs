//! The forms of W and the functions of `physics`, beside the textbook formula on the `lambert_w` crate.

use crate::common::each;
use crate::common::workloads::{LENGTH, Spread};
use crate::race::{Times, heading, race, ratios_row};
use lambert_w::{lambert_w0, lambert_wm1};
use lambertw::physics::{Side, final_size, gaisser_hillas_inverse, moyal_inverse};
use lambertw::{Branch, NEG_INV_E, RealLambertW};
use std::f64::consts::E;
use std::hint::black_box;

/// One function on both branches: the range of its arguments, then the formula in terms of `w`, and ours
/// in terms of `branch`.
macro_rules! on_both_branches {
    ($name:literal, $range:expr, |$x:ident, $w:ident| $formula:expr, |$branch:ident| $ours:expr) => {{
        let principal = {
            let ($w, $branch) = (lambert_w0, Branch::Principal);
            on_range($range, move |$x| $formula, move |$x| $ours)
        };
        let lower = {
            let ($w, $branch) = (lambert_wm1, Branch::Lower);
            on_range($range, move |$x| $formula, move |$x| $ours)
        };
        ratios_row($name, [principal, lower]);
    }};
}

fn on_range(range: (f64, f64), formula: impl Fn(f64) -> f64, ours: impl Fn(f64) -> f64) -> Times {
    race(&Spread::Uniform.sample(range, LENGTH), each(formula), each(ours))
}

pub fn run() {
    heading(&["Ratio (our ns)", "W₀", "W₋₁", "Geometric mean"]);
    on_both_branches!("`lambert_w_neg_exp`", (-12.0, -1.02), |x, w| w(-x.exp()), |branch| x
        .lambert_w_neg_exp(branch));
    on_both_branches!(
        "`lambert_w_neg_exp_offset`",
        (0.02, 11.0),
        |t, w| 1.0 + w(-(-1.0 - t).exp()),
        |branch| t.lambert_w_neg_exp_offset(branch)
    );
    on_both_branches!(
        "`lambert_w_offset`",
        (0.002, 0.36),
        |d, w| 1.0 + w(d + NEG_INV_E),
        |branch| d.lambert_w_offset(branch)
    );
    on_both_branches!("`lambert_w_prime`", (-0.36, 0.0), |x, w| slope(x, w(x)), |branch| x
        .lambert_w_prime(branch));
    on_both_branches!("`moyal_inverse`", (0.01, 0.6), |y, w| w(-y * y) - 2.0 * y.ln(), |branch| {
        moyal_inverse(y, if branch == Branch::Lower { Side::Left } else { Side::Right })
    });
    let x_max: f64 = black_box(10.0);
    on_both_branches!(
        "`gaisser_hillas_inverse`",
        (0.01, 0.9),
        |y, w| -x_max * w(-y.powf(x_max.recip()) / E),
        |branch| {
            let side = if branch == Branch::Lower { Side::Right } else { Side::Left };
            gaisser_hillas_inverse(y, x_max, side)
        }
    );
    let times = on_range((1.2, 6.0), |r| 1.0 + lambert_w0(-r * (-r).exp()) / r, final_size);
    println!("| `final_size` | {} | | **{:.2}×** |", times.cell(), times.ratio());
}

fn slope(x: f64, w: f64) -> f64 {
    w / (x * (1.0 + w))
}
