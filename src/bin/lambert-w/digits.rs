//! `--digits`: enclose W of the decimal as typed, more tightly until both ends print alike.

use crate::decimal::Decimal;
use crate::evaluator::{Evaluator, complex_text, real_branch};
use crate::number::{Number, quoted};
use crate::output::{Output, Place, Stop};
use lambertw::{Branch, ComplexLambertW, DomainError, LambertWRound, RealLambertW};
use rug::{Complex, Float, float::Round};

/// The largest decimal exponent of a real argument. MPFR's range ends a little further on.
const REAL_EXPONENT_LIMIT: u64 = 300_000_000;
/// And of a complex one's parts. The smaller part of W costs as many more digits as it is smaller.
const COMPLEX_EXPONENT_LIMIT: u64 = 10_000;

pub fn evaluator(k: i64, count: usize) -> Result<Box<dyn Evaluator>, Stop> {
    Ok(Box::new(Digits { k, count }))
}

struct Digits {
    k: i64,
    count: usize,
}

impl Evaluator for Digits {
    fn submit(
        &mut self,
        place: Place,
        number: Number,
        shown: &str,
        output: &mut Output,
    ) -> Result<(), Stop> {
        let result = match number {
            Number::Real(x) => {
                let branch = real_branch(self.k, place)?;
                check_exponent(x, shown, REAL_EXPONENT_LIMIT).and_then(|()| {
                    self.real(x, branch)
                        .map_err(|cause| format!("{branch}({}): {cause}", quoted(shown)))
                })
            }
            Number::BranchPoint => {
                real_branch(self.k, place)?;
                Ok(format!("-{}", place_point(&format!("1{}", "0".repeat(self.count - 1)), 1)))
            }
            Number::Complex(x, y) => self.complex(x, y, shown),
        };
        match result {
            Ok(w) => output.result(w),
            Err(cause) => output.failure(place, cause),
        }
    }
}

impl Digits {
    fn real(&self, text: &str, branch: Branch) -> Result<String, DomainError> {
        // W₀ of a tiny x is a little less than x, so its digits are the same for every tiny
        // exponent.
        let size = Decimal::size_of(text).filter(|_| branch == Branch::Principal);
        let tiny = -((text.len() + self.count + 5) as i64);
        let shift = size.map_or(0, |size| (size.exponent - tiny).min(0));

        // W₋₁ falls, so the lower end of x gives its upper end.
        let outward =
            |round: Round| if branch == Branch::Principal { round } else { round.reverse() };
        self.until_settled(|precision| {
            let ends = [Round::Down, Round::Up].map(|round| {
                let mut w = read(text, -shift, precision, round);
                w.lambert_w_round(branch, outward(round));
                w
            });
            match ends.iter().all(Float::is_nan) {
                true => {
                    read(text, -shift, precision, Round::Up).try_lambert_w(branch).err().map(Err)
                }
                false => self.print(ends, shift).map(Ok),
            }
        })
    }

    fn complex(&self, x: &str, y: &str, shown: &str) -> Result<String, String> {
        [x, y]
            .into_iter()
            .try_for_each(|part| check_exponent(part, shown, COMPLEX_EXPONENT_LIMIT))?;
        let part = |text, precision| read(text, 0, precision, Round::Nearest);
        let argument = |precision| Complex::from((part(x, precision), part(y, precision)));
        let z = argument(64);
        let is_below = z.imag().is_sign_negative();
        let branch = match self.k {
            0 => Some(Branch::Principal),
            k => (k == if is_below { 1 } else { -1 } && *z.real() < 0).then_some(Branch::Lower),
        };
        if let Some(branch) = branch.filter(|_| z.imag().is_zero())
            && let Ok(w) = self.real(x, branch)
        {
            return Ok(complex_text(w, 0));
        }
        if z.is_zero() || !(z.real().is_finite() && z.imag().is_finite()) {
            return Err("--digits needs a complex argument that is finite and not zero".into());
        }
        Ok(self.until_settled(|precision| {
            let w = argument(precision).lambert_wk(self.k);
            // One place of W, and the rounding of z, which reaches W divided by 1 + W. Both
            // eightfold.
            let size = |z: &Complex| Float::with_val(32, z.real().hypot_ref(z.imag()));
            let error: Float =
                ((size(&(w.clone() + 1_u8)).recip() + 1_u8) * size(&w)) >> (precision - 4);
            let print =
                |part: &Float| self.print([part.clone() - &error, part.clone() + &error], 0);
            Some(complex_text(print(w.real())?, print(w.imag())?))
        }))
    }

    /// The result of the first precision that gives one. W is never exactly a tie, so one does.
    fn until_settled<R>(&self, attempt: impl Fn(u32) -> Option<R>) -> R {
        let mut precision = (self.count as f64 * std::f64::consts::LOG2_10) as u32 + 40;
        loop {
            if let Some(result) = attempt(precision) {
                return result;
            }
            precision *= 2;
        }
    }

    /// The digits that both `ends` round to, if they agree, times 10^`shift`.
    fn print(&self, ends: [Float; 2], shift: i64) -> Option<String> {
        let [low, high] = ends.map(|end| end.to_sign_string_exp(10, Some(self.count)));
        let (is_negative, digits, exponent) = (low == high).then_some(low)?;
        let size = match exponent {
            Some(exponent) => place_point(&digits, i64::from(exponent) + shift),
            None => digits,
        };
        Some(if is_negative { format!("-{size}") } else { size })
    }
}

fn check_exponent(text: &str, shown: &str, limit: u64) -> Result<(), String> {
    match Decimal::size_of(text) {
        Some(size) if size.exponent.saturating_sub(1).unsigned_abs() > limit => {
            Err(format!("{} is beyond the limits of 1e-{limit} and 1e{limit}", quoted(shown)))
        }
        _ => Ok(()),
    }
}

/// A real number's text times 10^`shift`, rounded.
fn read(text: &str, shift: i64, precision: u32, round: Round) -> Float {
    let sign = if text.starts_with('-') { "-" } else { "" };
    let exact = Decimal::size_of(text)
        .map(|size| format!("{sign}0.{}e{}", size.digits, size.exponent + shift));
    match exact.and_then(|exact| Float::parse(exact).ok()) {
        Some(exact) => Float::with_val_round(precision, exact, round).0,
        None => Float::with_val(precision, text.parse().unwrap_or(f64::NAN)),
    }
}

/// 0.`digits`·10^`exponent`, with every digit shown and no other.
fn place_point(digits: &str, exponent: i64) -> String {
    let with_point = |at| match digits.split_at(at) {
        (whole, "") => whole.to_owned(),
        (whole, fraction) => format!("{whole}.{fraction}"),
    };
    match exponent {
        -4..=0 => format!("0.{}{digits}", "0".repeat(-exponent as usize)),
        1.. if exponent as usize <= digits.len() => with_point(exponent as usize),
        _ => format!("{}e{}", with_point(1), exponent - 1),
    }
}
