//! Whether a float is the nearest to W, by the sign of m·eᵐ - x at the midpoints m beside it.
//!
//! It takes MPFR's exponential, and nothing of this crate.

use lambertw::Branch;
use rug::Float;

/// Whether W(x) lies between the two `neighbours`' midpoints with `w`.
pub fn is_nearest(x: f64, branch: Branch, w: f64, neighbours: [f64; 2]) -> bool {
    let is_above = |neighbour: f64| {
        let m = (Float::with_val(64, w) + neighbour) / 2_u8;
        let excess = [64, 128, 1024].into_iter().find_map(|bits| {
            let excess = Float::with_val(bits, m.exp_ref()) * &m - x;
            let error = Float::with_val(53, x) >> (bits - 4);
            excess.cmp_abs(&error)?.is_gt().then_some(excess)
        });
        excess.expect("too close to call") > 0
    };
    (w > -1.0) == (branch == Branch::Principal)
        && is_above(neighbours[0]) != is_above(neighbours[1])
}
