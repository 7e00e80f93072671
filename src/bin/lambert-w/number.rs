//! Numbers as people write them.

use crate::cell::{self, trim};
use crate::output::Place;
use std::borrow::Cow;

/// A number's text. Each part is one that Rust's `parse` accepts.
#[derive(Clone, Copy)]
pub enum Number<'a> {
    Real(&'a str),
    Complex(&'a str, &'a str),
    /// -1/e, exactly.
    BranchPoint,
}

/// -1/e, to more digits than any type of fixed size has.
pub const BRANCH_POINT: &str = "-0.3678794411714423215955238";
const IMAGINARY_UNITS: [char; 4] = ['i', 'j', 'I', 'J'];

impl<'a> Number<'a> {
    /// Reads the [`plain_spelling`] of a number.
    pub fn split(text: &'a str) -> Option<Self> {
        if text == "-1/e" {
            return Some(Self::BranchPoint);
        }
        let Some(text) = text.strip_suffix(IMAGINARY_UNITS) else {
            return is_real(text).then_some(Self::Real(text));
        };
        let mut signs = text.rmatch_indices(['+', '-']).map(|(at, _)| at);
        let (re, im) =
            text.split_at(signs.find(|&at| !text[..at].ends_with(['e', 'E'])).unwrap_or(0));
        let re = if re.is_empty() { "0" } else { re };
        let im = match im {
            "" | "+" => "1",
            "-" => "-1",
            _ => im,
        };
        (is_real(re) && is_real(im)).then_some(Self::Complex(re, im))
    }
}

fn is_real(text: &str) -> bool {
    text.parse::<f64>().is_ok()
}

/// Whether it has only the characters of a plain real number, as nearly all input does.
pub fn is_bare(text: &str) -> bool {
    // Without an early exit, the test vectorises.
    let is_plain = |byte: u8| byte.is_ascii_digit() | matches!(byte, b'.' | b'e' | b'+' | b'-');
    text.bytes().fold(true, |all, byte| all & is_plain(byte))
}

fn inside(text: &str, open: char, close: char) -> Option<&str> {
    text.strip_prefix(open)?.strip_suffix(close).map(trim)
}

pub fn unquoted(text: &str) -> &str {
    inside(text, '"', '"').unwrap_or(text)
}

/// Fortran drops the letter before an exponent of three digits: `0.1234567-100`. With fewer than three
/// decimals, such text is sooner a range.
fn with_exponent_letter(text: &str) -> Option<String> {
    let (significand, exponent) = text.split_at_checked(text.len().checked_sub(4)?)?;
    let [b'+' | b'-', b'1'..=b'9', ..] = exponent.as_bytes() else { return None };
    let (whole, decimals) = significand.trim_start_matches(['+', '-']).split_once('.')?;
    let is_digits = decimals.bytes().all(|byte| byte.is_ascii_digit());
    (whole.len() <= 1 && decimals.len() >= 3 && is_digits)
        .then(|| format!("{significand}e{exponent}"))
}

/// Undoes quotes, the Unicode minus, Fortran's exponents, Microsoft's `1.#INF`, and the complex numbers of
/// Python, Julia, C++ and Fortran: `(1 + 2j)`, `1.0 + 2.0im` and `(1.0,2.0)`.
pub fn plain_spelling(text: &str) -> Cow<'_, str> {
    if is_bare(text) {
        return with_exponent_letter(text).map_or(text.into(), Cow::from);
    }
    let text = unquoted(trim(text));
    if let Some((sign, name)) =
        text.split_once("1.#").filter(|(sign, _)| matches!(*sign, "" | "+" | "-"))
    {
        return match name.trim_end_matches(['0', 'e', 'E', '+']) {
            "INF" => format!("{sign}inf").into(),
            "IND" | "QNAN" | "SNAN" => "nan".into(),
            _ => text.into(),
        };
    }
    let text = text.replace('\u{2212}', "-").replace(['d', 'D'], "e");
    let within = inside(&text, '(', ')');
    if let Some((re, im)) =
        within.and_then(|pair| pair.split_once(',')).map(|(re, im)| (trim(re), trim(im)))
        && is_real(re)
        && is_real(im)
    {
        return format!("{re}{}{im}i", if im.starts_with(['+', '-']) { "" } else { "+" }).into();
    }
    let complex = within.unwrap_or(&text);
    let complex = complex.strip_suffix("im").map_or(complex.into(), |start| format!("{start}i"));
    match complex.ends_with(IMAGINARY_UNITS) {
        true => complex.replace(" + ", "+").replace(" - ", "-").into(),
        false => with_exponent_letter(&text).unwrap_or(text).into(),
    }
}

/// Whether it could be a spreadsheet's negative number, such as `(0.2)`, `(0,5)` or `(1,250.5)`.
pub fn may_be_negative(text: &str) -> bool {
    let size = inside(unquoted(text), '(', ')');
    size.is_some_and(|size| is_real(&size.replace(',', "")))
}

/// Whether one of the fields of `text` is a number with digits.
fn has_number(text: &str) -> bool {
    let is_separator = |c: char| c.is_whitespace() || matches!(c, ',' | ';' | '|' | '"');
    text.split(is_separator).any(|field| {
        Number::split(&plain_spelling(field)).is_some()
            && field.contains(|c: char| c.is_ascii_digit())
    })
}

/// Whether the first line of a column names it. A lone `I` is a current sooner than the imaginary
/// unit.
pub fn is_heading(text: &str) -> bool {
    let name = unquoted(text);
    let is_words = name.starts_with(|c: char| c.is_alphabetic() || c == '[');
    let is_value = name.len() > 1 && Number::split(&plain_spelling(name)).is_some();
    is_words
        && !is_value
        && !cell::is_missing(name)
        && !has_number(&name.replace(' ', "_").replace('=', " "))
}

/// Why `text` is no number, and what to do about it.
pub fn diagnose(text: &str, place: Place) -> String {
    let cell = unquoted(text);
    let (cause, for_a_line) = if cell::is_missing(cell) {
        ("is not a number", "; with --column 1, an empty or error cell gives NaN")
    } else if may_be_negative(text) {
        ("has parentheses, which could mean a negative number; give it with its sign", "")
    } else if has_number(text) && text.contains(',') {
        (
            "has a comma, which could mark decimals, thousands or columns; give one value, with a decimal point",
            "; or use --decimal, or choose a column with --column",
        )
    } else if has_number(text) {
        ("has several columns; give one value a line", ", or choose one with --column")
    } else if cell.starts_with(char::is_alphabetic) {
        ("is not a number", "; if it is a heading, put # before it, or use --column")
    } else {
        ("is not a number", "")
    };
    format!(
        "{} {cause}{}",
        quoted(text),
        if matches!(place, Place::Line(_)) { for_a_line } else { "" }
    )
}

/// The start of `text`, safe to show on a terminal.
pub fn quoted(text: &str) -> String {
    const SHOWN: usize = 40;
    match text.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}
