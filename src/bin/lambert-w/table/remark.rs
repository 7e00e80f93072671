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
        let is_gap = |c: char| c.is_whitespace() || SEPARATORS.map(char::from).contains(&c);
        if let Some((key, value)) = line.split_once([':', '='])
            && line.starts_with(char::is_alphabetic)
            && !key.trim_end().bytes().any(|byte| SEPARATORS.contains(&byte))
            // Not a time of day.
            && !(key.ends_with(is_digit) && value.starts_with(is_digit))
        {
            return Some(Self::Key);
        }
        let is_pair = line.find(is_digit).zip(line.rfind(is_digit)).is_some_and(|(first, last)| {
            let name = line[..first].trim_end_matches(['+', '-', '.']);
            name.starts_with(char::is_alphabetic)
                && name.ends_with(is_gap)
                && is_number(&line[first..=last])
        });
        let words = Vec::from_iter(words(line));
        let is_prose =
            2 * words.iter().filter(|word| word.contains(is_digit)).count() < words.len();
        let is_count = matches!(words[..], [_, "row" | "rows", ..]);
        if is_pair { Some(Self::Pair) } else { (is_prose || is_count).then_some(Self::Prose) }
    }
}

pub fn words(line: &str) -> impl Iterator<Item = &str> {
    let parts = line.split(|c: char| c.is_whitespace() || is_bar(c));
    parts.filter(|part| part.contains(char::is_alphanumeric))
}

fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}
