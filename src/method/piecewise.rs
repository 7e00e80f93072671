//! The paper's two piecewise starting values. Each seam lies where its two pieces are equally good.

use super::continued::continued_logarithm;
use super::fits::{rational_w0_moderate, rational_w0_near_zero, rational_wm1};
use super::series::{asymptotic_series, branch_point_series};
use crate::Branch::{Lower, Principal};
use crate::arithmetic::polynomial::constant;
use num_traits::Float;

const BRANCH_POINT_ORDER: usize = 9;
const ASYMPTOTIC_ORDER: usize = 5;
const LOGARITHM_DEPTH: usize = 9;

const W0_SERIES_END: f64 = -0.323581;
const W0_FIRST_FIT_END: f64 = 0.145469;
const W0_SECOND_FIT_END: f64 = 8.706658;
const WM1_SERIES_END: f64 = -0.302985;
const WM1_FIT_END: f64 = -0.051012;

/// The paper's starting value for W₀: the branch-point series, two fits and the asymptotic series.
///
/// It has 5.1 correct digits up to x = 7 and 3.4 beyond. [`approx::w0`](crate::approx::w0) is the
/// starting value that this crate uses.
///
/// ```
/// use lambertw::{OMEGA, method::{fritsch_step, start_w0}};
///
/// assert!((fritsch_step(1.0, start_w0(1.0)) - OMEGA).abs() < 1e-15);
/// ```
pub fn start_w0<T: Float>(x: T) -> T {
    if x < constant(W0_SERIES_END) {
        branch_point_series(x, Principal, BRANCH_POINT_ORDER)
    } else if x < constant(W0_FIRST_FIT_END) {
        rational_w0_near_zero(x)
    } else if x < constant(W0_SECOND_FIT_END) {
        rational_w0_moderate(x)
    } else {
        asymptotic_series(x, Principal, ASYMPTOTIC_ORDER)
    }
}

/// The paper's starting value for W₋₁: the branch-point series, a fit and the continued logarithm.
///
/// It has 4.7 correct digits, where the paper says 5. [`approx::wm1`](crate::approx::wm1) is the
/// starting value that this crate uses.
///
/// ```
/// use lambertw::{LambertW, method::start_wm1};
///
/// assert!((start_wm1(-0.01_f64) / (-0.01).lambert_wm1() - 1.0).abs() < 1e-5);
/// ```
pub fn start_wm1<T: Float>(x: T) -> T {
    if x < constant(WM1_SERIES_END) {
        branch_point_series(x, Lower, BRANCH_POINT_ORDER)
    } else if x < constant(WM1_FIT_END) {
        rational_wm1(x)
    } else {
        continued_logarithm(x, Lower, LOGARITHM_DEPTH)
    }
}
