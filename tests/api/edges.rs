//! Special values, limits and errors.

use crate::common::BRANCHES;
use crate::common::real::{FUNCTIONS, Real, apply};
use lambertw::Branch::{Lower, Principal};
use lambertw::{Branch, DomainError, NEG_INV_E, PrimitiveFloat, approx, generic, slice};

const INF: f64 = f64::INFINITY;
const NAN: f64 = f64::NAN;

/// The function, its argument, and its values on W₀ and W₋₁.
pub const LIMITS: &[(&str, f64, [f64; 2])] = &[
    ("w", -1.0, [NAN, NAN]),
    ("w", -0.375, [NAN, NAN]),
    ("w", -0.0, [-0.0, -INF]),
    ("w", 0.0, [0.0, -INF]),
    ("w", INF, [INF, NAN]),
    ("w", -INF, [NAN, NAN]),
    ("prime", -1.0, [NAN, NAN]),
    ("prime", -0.0, [1.0, -INF]),
    ("prime", 0.0, [1.0, -INF]),
    ("prime", INF, [0.0, NAN]),
    ("prime", -INF, [NAN, NAN]),
    ("offset", -0.25, [NAN, NAN]),
    ("offset", -1.0 / (1 << 24) as f64, [NAN, NAN]),
    ("offset", -0.0, [0.0, 0.0]),
    ("offset", 0.0, [0.0, 0.0]),
    ("offset", INF, [INF, NAN]),
    ("offset", -INF, [NAN, NAN]),
    ("neg_exp", -1.0, [-1.0, -1.0]),
    ("neg_exp", -0.75, [NAN, NAN]),
    ("neg_exp", INF, [NAN, NAN]),
    ("neg_exp", -INF, [-0.0, -INF]),
    ("neg_exp_offset", -0.0, [0.0, 0.0]),
    ("neg_exp_offset", 0.0, [0.0, 0.0]),
    ("neg_exp_offset", -1.0 / (1 << 24) as f64, [NAN, NAN]),
    ("neg_exp_offset", INF, [1.0, -INF]),
    ("neg_exp_offset", -INF, [NAN, NAN]),
    ("wright_omega", 1.0, [1.0, 1.0]),
    ("wright_omega", INF, [INF, INF]),
    ("wright_omega", -INF, [0.0, 0.0]),
    ("ln_wright_omega", 1.0, [0.0, 0.0]),
    ("ln_wright_omega", INF, [INF, INF]),
    ("ln_wright_omega", -INF, [-INF, -INF]),
];

/// Tells the zeros apart, and takes all NaNs as one.
#[track_caller]
pub fn assert_same(got: f64, expected: f64, context: impl std::fmt::Debug) {
    assert_eq!(format!("{got:?}"), format!("{expected:?}"), "{context:?}");
}

fn check_limits<T: Real>() {
    for &(function, x, values) in LIMITS {
        for (branch, value) in BRANCHES.into_iter().zip(values) {
            assert_same(
                apply(function, branch, T::narrow(x)).widen(),
                value,
                (function, branch, x),
            );
        }
    }
    for (function, branch) in FUNCTIONS.into_iter().flat_map(|f| BRANCHES.map(|b| (f, b))) {
        assert!(apply(function, branch, T::narrow(NAN)).widen().is_nan(), "{function}");
    }
    for function in ["w", "prime", "offset"] {
        assert!(apply(function, Lower, T::narrow(0.375)).widen().is_nan(), "{function}");
    }
    let error = |x, branch| T::narrow(x).try_lambert_w(branch).unwrap_err();
    assert_eq!(error(NAN, Principal), DomainError::NotANumber);
    assert_eq!(error(-1.0, Lower), DomainError::BelowBranchPoint);
    assert_eq!(error(INF, Lower), DomainError::PositiveOnLowerBranch);
}

fn check_branch_point<T: Real>() {
    let nearest = T::narrow(NEG_INV_E);
    for (branch, slope) in [(Principal, INF), (Lower, -INF)] {
        assert_eq!(nearest.try_lambert_w(branch).map(T::widen), Ok(-1.0));
        assert_eq!(nearest.lambert_w_prime(branch).widen(), slope);
        assert!(T::with_bits(nearest.bits() + 1).lambert_w(branch).widen().is_nan());
    }
}

#[test]
fn special_values_give_their_limits() {
    check_limits::<f64>();
    check_limits::<f32>();
}

#[test]
fn the_float_nearest_to_the_branch_point_gives_minus_one() {
    check_branch_point::<f64>();
    check_branch_point::<f32>();
}

#[cfg(feature = "half")]
#[test]
fn the_16_bit_floats_have_the_same_edges() {
    check_limits::<half::f16>();
    check_limits::<half::bf16>();
    check_branch_point::<half::f16>();
}

#[test]
fn approx_has_the_same_edges() {
    fn check<T: Real + PrimitiveFloat>() {
        let others = [("w", NEG_INV_E, [-1.0, -1.0]), ("w", NAN, [NAN, NAN])];
        for &(_, x, [w0, wm1]) in LIMITS.iter().chain(&others).filter(|limit| limit.0 == "w") {
            assert_same(approx::w0(T::narrow(x)).widen(), w0, x);
            assert_same(approx::wm1(T::narrow(x)).widen(), wm1, x);
        }
    }
    check::<f64>();
    check::<f32>();
}

#[test]
fn generic_has_the_same_edges() {
    fn check<T: Real + PrimitiveFloat>() {
        let nearest = T::narrow(NEG_INV_E).bits();
        let others =
            [nearest - 1, nearest, nearest + 1, 1, (-T::epsilon()).bits(), T::nan().bits()];
        for x in LIMITS.iter().map(|limit| T::narrow(limit.1)).chain(others.map(T::with_bits)) {
            assert_same(generic::w0(x).widen(), x.lambert_w0().widen(), x);
            assert_same(generic::wm1(x).widen(), x.lambert_wm1().widen(), x);
        }
    }
    check::<f64>();
    check::<f32>();
}

#[test]
fn only_zero_and_minus_one_are_real_branches() {
    let branches = [0, -1, 1, i32::MIN].map(|index| Branch::try_from(index).ok());
    assert_eq!(branches, [Some(Principal), Some(Lower), None, None]);
}

#[test]
#[should_panic(expected = "differ in length")]
fn slices_of_unequal_length_panic() {
    slice::w0(&[1.0; 3], &mut [0.0; 4]);
}
