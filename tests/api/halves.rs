//! Every `f16` and `bf16`.

use crate::common::BRANCHES;
use crate::common::real::{Real, on_slice, sliced};
use half::{bf16, f16};
use lambertw::{Branch, NEG_INV_E};

/// Whether W(x) lies above `w`, from the sign of w·eʷ - x, which `f64` decides with room to spare.
fn lies_above(x: f64, w: f64, branch: Branch) -> bool {
    let is_principal = branch == Branch::Principal;
    if (w > -1.0) != is_principal {
        return is_principal;
    }
    let excess = w * w.exp() - x;
    assert!(excess.abs() > 1e-13 * x.abs(), "too close to call at {x:e}");
    (excess < 0.0) == is_principal
}

/// The numbers halfway from `w` to the floats beside it.
fn midpoints<T: Real>(w: T) -> [f64; 2] {
    let (size, value) = (T::narrow(w.widen().abs()).bits(), |bits| T::with_bits(bits).widen());
    let inner = if size == 0 { -value(1) } else { value(size - 1) };
    let outer = Some(value(size + 1)).filter(|x| x.is_finite());
    [inner, outer.unwrap_or(2.0 * value(size) - inner)]
        .map(|neighbour| (neighbour + value(size)) / 2.0 * w.widen().signum())
}

fn check<T: Real>() {
    let xs: Vec<T> = (0..1 << 16).map(T::with_bits).collect();
    let mut ws = xs.clone();
    for branch in BRANCHES {
        on_slice(branch, &xs, &mut ws);
        for (&narrow, w) in xs.iter().zip(&ws) {
            let x = narrow.widen();
            assert_eq!(narrow.lambert_w(branch).bits(), w.bits(), "scalar and slice at {x:e}");
            let is_inside = x > NEG_INV_E && (branch == Branch::Principal || x <= 0.0);
            if !is_inside {
                let is_branch_point = narrow.bits() == T::narrow(NEG_INV_E).bits();
                assert_eq!(w.widen().is_nan(), !is_branch_point, "{branch} at {x:e}");
            } else if x != 0.0 && x.is_finite() {
                let [inner, outer] = midpoints(*w).map(|m| lies_above(x, m, branch));
                assert_ne!(inner, outer, "{branch} at {x:e} gives {w:?}");
            }
        }
    }
}

#[test]
fn every_f16_is_correctly_rounded() {
    check::<f16>();
}

#[test]
fn every_bf16_is_correctly_rounded() {
    check::<bf16>();
}

/// The sign of each defining equation decides, which `f64` does with room to spare.
#[test]
fn omega_and_its_logarithm_are_correctly_rounded_for_every_16_bit_float() {
    fn check<T: Real>() {
        // At 1 both are exact, and `edges` has them.
        let is_inexact = |x: &T| x.widen().is_finite() && x.widen() != 1.0;
        let xs = Vec::from_iter((0..1 << 16).map(T::with_bits).filter(is_inexact));
        for (function, term) in sliced::<T>()[2..].iter().zip([f64::ln, f64::exp]) {
            let mut ws = xs.clone();
            (function.in_place)(&mut ws);
            for (&x, w) in xs.iter().zip(ws) {
                assert_eq!((function.scalar)(x).bits(), w.bits(), "scalar and slice at {x:?}");
                // The logarithm of a negative midpoint is NaN, which is not above either.
                let [inner, outer] = midpoints(w).map(|m| {
                    let excess = (m - x.widen()) + term(m);
                    let is_close = excess.abs() < 1e-13 * term(m).abs();
                    assert!(!is_close, "too close to call at {x:?}");
                    excess > 0.0
                });
                assert_ne!(inner, outer, "{} at {x:?} gives {w:?}", function.name);
            }
        }
    }
    check::<f16>();
    check::<bf16>();
}
