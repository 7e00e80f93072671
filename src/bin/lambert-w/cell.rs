//! What a cell can hold that is no number.

use crate::decimal_mark::is_number;
use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, IBM866, MACINTOSH, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251,
    WINDOWS_1252, WINDOWS_1253, WINDOWS_1254, WINDOWS_1257,
};
use std::borrow::Cow;

/// Text that is no UTF-8 may be in any of these.
const CODE_PAGES: [&Encoding; 12] = [
    WINDOWS_1252,
    WINDOWS_1250,
    WINDOWS_1251,
    WINDOWS_1253,
    WINDOWS_1254,
    WINDOWS_1257,
    MACINTOSH,
    IBM866,
    SHIFT_JIS,
    GBK,
    EUC_KR,
    BIG5,
];
/// `#N/A` in the languages where it has no mark that [`is_error`] knows it by.
const BARE_ERRORS: [&str; 7] = ["NV", "NA", "ND", "NB", "YOK", "HIÁNYZIK", "ERROR"];
/// How statistics programs, databases and people write a value that is not there.
const MISSING: [&str; 14] =
    ["", "na", "n/a", "n.a.", "<na>", "null", "none", "nil", "missing", "\\n", "-", "--", ".", "?"];

/// UTF-8, or else the Western code page, which is right for a no-break space in most others too.
pub fn text(bytes: &[u8]) -> Cow<'_, str> {
    match std::str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(_) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    }
}

/// Every text that the bytes could stand for. The name that the user typed decides among them.
pub fn readings(bytes: &[u8]) -> impl Iterator<Item = Cow<'_, str>> {
    let utf_8 = std::str::from_utf8(bytes).ok();
    let pages = if utf_8.is_some() { &[][..] } else { &CODE_PAGES };
    utf_8.map(Cow::from).into_iter().chain(pages.iter().map(|page| page.decode(bytes).0))
}

/// Byte-order marks count as space, since joined files have them in the middle.
pub fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}')
}

/// The [`text`] without the space around it.
pub fn trimmed(bytes: &[u8]) -> Cow<'_, str> {
    match text(bytes) {
        Cow::Borrowed(text) => trim(text).into(),
        Cow::Owned(text) => trim(&text).to_owned().into(),
    }
}

/// The one word after a `#`, if it has no small ASCII letter or ends as an error does.
fn error_word(cell: &str) -> Option<&str> {
    let word = cell.strip_prefix('#').filter(|word| word.contains(char::is_alphabetic))?;
    let is_marked = word.ends_with(['!', '?']) || !word.contains(|c: char| c.is_ascii_lowercase());
    (is_marked && !word.contains(char::is_whitespace)).then_some(word)
}

/// Whether it is a spreadsheet's error in some language, such as `#DIV/0!`, `#WERT!` or `#NV`.
pub fn is_error(cell: &str) -> bool {
    error_word(cell).is_some_and(|word| {
        word.ends_with(['!', '?']) || word.contains(['/', '_']) || BARE_ERRORS.contains(&word)
    })
}

/// Whether it is that, or a word like `#TODO`, which could be an error in another language.
pub fn may_be_error(cell: &str) -> bool {
    error_word(cell).is_some()
}

/// Whether it is what a spreadsheet shows in a column that is too narrow.
pub fn is_hashes(cell: &str) -> bool {
    cell.len() >= 3 && cell.bytes().all(|byte| byte == b'#')
}

/// Whether it stands for a value that is not there.
pub fn is_missing(cell: &str) -> bool {
    let is_marker = MISSING.iter().any(|marker| marker.eq_ignore_ascii_case(cell));
    is_marker || may_be_error(cell) || is_hashes(cell) || cell.starts_with("Err:")
}

/// A number, or what stands for a missing one.
pub fn is_value(cell: &str) -> bool {
    is_number(cell) || is_missing(cell)
}

/// Whether a cell could be a name or a unit. One like `<0.01` or `5%` is a value that cannot be read.
pub fn is_word(cell: &str) -> bool {
    let starts_with_digit =
        cell.trim_start_matches(|c: char| !c.is_alphanumeric()).starts_with(char::is_numeric);
    !is_value(cell)
        && (!starts_with_digit || cell.starts_with(['[', '(']) || cell.starts_with("1/"))
}

/// Whether it is a word, or an amount with its unit such as `5 ml`.
pub fn is_label(cell: &str) -> bool {
    is_word(cell) || cell.split_once(' ').is_some_and(|(_, unit)| is_word(unit))
}

/// Whether two labels have digits, small letters, capitals and signs in the same order, as `A1` and `B12`
/// have. A single letter is not like a word, and `unit` as the second is like nothing.
pub fn are_alike(a: &str, b: &str) -> bool {
    let pattern = |label: &str| {
        let mut kinds = Vec::from_iter(label.chars().map(|c| match c {
            _ if c.is_numeric() => '0',
            _ if c.is_uppercase() => 'A',
            _ if c.is_alphabetic() => 'a',
            _ => c,
        }));
        let is_single = kinds.len() == 1;
        kinds.dedup();
        (kinds, is_single)
    };
    !b.is_empty() && !["unit", "units"].contains(&&*b.to_lowercase()) && pattern(a) == pattern(b)
}

/// Whether it labels a figure that sums a table up, other than its [total](is_total).
pub fn is_statistic(cell: &str) -> bool {
    const STATISTICS: [&str; 12] = [
        "rows", "samples", "points", "count", "mean", "average", "median", "min", "minimum", "max",
        "maximum", "std",
    ];
    STATISTICS.iter().any(|name| name.eq_ignore_ascii_case(cell))
}

/// Whether it labels the sum that a spreadsheet has under its rows.
pub fn is_total(field: &[u8]) -> bool {
    const TOTALS: [&str; 7] =
        ["total", "totals", "grand total", "sum", "summe", "gesamt", "totale"];
    let label = field.trim_ascii();
    let label = label.strip_suffix(b":").unwrap_or(label);
    TOTALS.iter().any(|total| total.as_bytes().eq_ignore_ascii_case(label))
}
