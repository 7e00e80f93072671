//! Whether a number is the nearest to ω or ln ω, by the sign of its equation at the midpoints beside
//! it. It takes MPFR's logarithm and exponential, and nothing of this crate.

use super::real::Real;
use rug::Float;

/// Whether `m` is above the `function` of x: the sign of m - x + ln m, or of m - x + eᵐ.
pub fn is_above(function: &str, m: &Float, x: &Float) -> bool {
    if function == "wright_omega" && *m <= 0 {
        return false;
    }
    let sign = (1..12).map(|doublings| (m.prec() + 16) << doublings >> 1).find_map(|bits| {
        let term = match function {
            "wright_omega" => Float::with_val(bits, m.ln_ref()),
            _ => Float::with_val(bits, m.exp_ref()),
        };
        let sum = Float::with_val(bits, m - x) + &term;
        sum.cmp_abs(&(term >> (bits - 4)))?.is_gt().then_some(sum > 0)
    });
    sign.expect("too close to call")
}

/// Whether the `function` of a finite x is nearer to `w` than to the floats beside it.
pub fn is_nearest<T: Real>(function: &str, x: T, w: T) -> bool {
    let (x, size) = (Float::with_val(53, x.widen()), T::narrow(w.widen().abs()).bits());
    let value = |bits| Float::with_val(64, T::with_bits(bits).widen());
    let inner = if size == 0 { -value(1) } else { value(size - 1) };
    let outer = Some(value(size + 1)).filter(Float::is_finite).unwrap_or(value(size) * 2 - &inner);
    let [inner, outer] = [inner, outer].map(|neighbour| {
        let m = (neighbour + value(size)) / 2_u8;
        is_above(function, &if w.widen() < 0.0 { -m } else { m }, &x)
    });
    inner != outer
}
