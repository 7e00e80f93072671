//! W to a few hundred bits in wide integers: the answer at low precision, and a start at high.
//!
//! It takes one exponential, at the `f64` result. Each Newton step after that moves w by an `f64`,
//! which gains over 40 bits, and moves eʷ along with it by a few terms of its series.

use crate::arithmetic::wide::{Wide, WideFloat};
use crate::{Branch, LambertW};
use rug::integer::Order;
use rug::{Float, Integer};

/// From here on |1 + W| > 1/15, so the branch point costs at most [`CONDITION_BITS`].
const LOWEST: f64 = -0.367;
pub(super) const CONDITION_BITS: i64 = 4;
/// The bits of the last limb that the roundings can cost.
///
/// The exponential is within 2¹¹ units. A step moves it by [`times_exp`], whose series has up to eight
/// products that are each within 11 units. The factor of at most 0.58 and one more product make that
/// less than 75 for each of at most ten steps. The product with w ≤ 1/2 halves it all, so a residual is
/// within 2¹¹ units. Over a product of at least 0.07, and over |1 + W| > 1/15, that is below 2¹⁹. The
/// last step adds one bit.
const LOST_BITS: i32 = 20;
/// The bits of a step that are right. Its slope is that at the start, which lies within 2⁻⁴³ of W.
const STEP_BITS: i32 = 42;
const MOST_STEPS: usize = 10;

/// W(x), and its proved bits: at least `bits`, up to 300. `None` next to -1/e and outside `f64`'s
/// range.
pub(super) fn solve(x: &Float, branch: Branch, bits: i64) -> Option<(Float, i64)> {
    let narrow = Some(x.to_f64()).filter(|&narrow| narrow.is_normal() && narrow > LOWEST)?;
    let start = Some(narrow.lambert_w(branch)).filter(|w| w.is_finite())?;
    match bits + i64::from(LOST_BITS) {
        ..=128 => refine::<2>(x, start, bits),
        129..=192 => refine::<3>(x, start, bits),
        193..=256 => refine::<4>(x, start, bits),
        _ => refine::<5>(x, start, bits),
    }
}

fn refine<const N: usize>(x: &Float, start: f64, bits: i64) -> Option<(Float, i64)> {
    let WideFloat { is_negative, fraction, exponent } = WideFloat::<N>::new(start);
    // Halved, so that a step cannot carry the fraction past 1.
    let (mut w, exponent) = (fraction.shift(-1), exponent + 1);
    let WideFloat { fraction: mut exp, exponent: exp_exponent, .. } =
        WideFloat::new(start).exp_less(WideFloat::new(0.0));
    let target = from_float::<N>(x)?.over(exponent + exp_exponent);
    let slope = to_f64(exp) * (1.0 + start).abs();
    let width = (u64::BITS * N as u32) as i32;
    for _ in 0..MOST_STEPS {
        let product = w * exp;
        let step = WideFloat::new(to_f64(product.abs_diff(target)) / slope).over(0);
        let shrinks = (product > target) == (start > -1.0);
        w = w.add_signed(shrinks, step);
        // Two bits for a fraction of 1/4, and one for the residual's own error.
        let proved = (width - step.length() + STEP_BITS - 3).min(width - LOST_BITS);
        if i64::from(proved) >= bits || proved == width - LOST_BITS {
            let size = Float::with_val(width as u32, Integer::from_digits(&w.0, Order::Msf))
                << (exponent - width);
            return Some((if is_negative { -size } else { size }, proved.into()));
        }
        exp = times_exp(exp, shrinks != is_negative, step.shift(exponent));
    }
    None
}

/// `factor`·exp(±`size`), for a size below 2⁻³².
fn times_exp<const N: usize>(factor: Wide<N>, is_negative: bool, size: Wide<N>) -> Wide<N> {
    let (mut power, mut sum) = (size * size, size);
    for n in 2..2 * N {
        if power == Wide::ZERO {
            break;
        }
        sum = sum.add_signed(is_negative && n % 2 == 0, power * Wide::inverse_factorial(n));
        power = power * size;
    }
    factor.add_signed(is_negative, factor * sum)
}

/// A float within `f64`'s range, cut to `N` limbs.
fn from_float<const N: usize>(x: &Float) -> Option<WideFloat<N>> {
    let (significand, mut limbs) = (x.get_significand()?, [0; N]);
    let spare_bits =
        significand.significant_digits::<bool>() as isize - (N * u64::BITS as usize) as isize;
    Integer::from(&*significand >> spare_bits).write_digits(&mut limbs, Order::Msf);
    Some(WideFloat {
        is_negative: x.is_sign_negative(),
        fraction: Wide(limbs),
        exponent: x.get_exp()?,
    })
}

fn to_f64<const N: usize>(number: Wide<N>) -> f64 {
    number.0.iter().rfold(0.0, |sum, &limb| (sum + limb as f64) / (1_u128 << u64::BITS) as f64)
}
