//! The lines that instruments and people write around a table. Each kind is told from its text alone, so
//! that it counts alike under every separator.

use super::{frame::is_bar, rows::SEPARATORS};
use crate::decimal_mark::is_number;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Remark {
    /// `Gain: 40`, or `Gain = 40`.
    Key,
    /// `Gain,40` or `Sample rate 2.5 Hz`: a name without digits, and one number.
    Pair,
    /// Most of its words have no digit. A count such as `3 rows  2 columns` is prose too.
    Prose,
}

impl Remark {
    pub fn of(line: &str) -> Option<Self> {
        let is_digit = char::is_numeric;
        let is_gap = |c: char| c.is_whitespace() || SEPARATORS.map(char::from).contains(&c);
        if let Some((key, value)) = line.split_once([':', '='])
            && line.starts_with(char::is_alphabetic)
            && !key.trim_end().bytes().any(|byte| SEPARATORS.contains(&byte))
            // Not a time of day, or an address.
            && !(key.ends_with(is_digit) && value.starts_with(is_digit) || value.starts_with('/'))
        {
            return Some(Self::Key);
        }
        let name = line.split(is_digit).next().unwrap_or(line).trim_end_matches(['+', '-', '.']);
        let value = line[name.len()..].trim_end_matches(|c| !is_digit(c));
        if name.starts_with(char::is_alphabetic) && name.ends_with(is_gap) && is_number(value) {
            return Some(Self::Pair);
        }
        let words = Vec::from_iter(words(line));
        let is_prose = 2 * words.iter().filter(|it| it.contains(is_digit)).count() < words.len();
        (is_prose || matches!(words[..], [_, "row" | "rows", ..])).then_some(Self::Prose)
    }
}

pub fn words(line: &str) -> impl Iterator<Item = &str> {
    let parts = line.split(|c: char| c.is_whitespace() || is_bar(c));
    parts.filter(|part| part.contains(char::is_alphanumeric))
}
