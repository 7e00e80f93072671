//! Whether a comma or a point marks decimals or thousands.

use crate::number::{self, Number, plain_spelling, quoted};
use std::borrow::Cow;

/// Besides the other mark, these may group thousands: apostrophes, and spaces of four widths.
const GROUP_MARKS: [char; 6] = ['\'', '’', ' ', '\u{a0}', '\u{2009}', '\u{202f}'];
const SIGNS: [char; 3] = ['+', '-', '\u{2212}'];

/// What marks the decimals.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Mark {
    #[value(name = ".", alias = "point")]
    Point,
    #[value(name = ",", alias = "comma")]
    Comma,
}

impl Mark {
    /// This mark and the other.
    fn signs(self) -> [char; 2] {
        if self == Self::Point { ['.', ','] } else { [',', '.'] }
    }

    /// The text with a decimal point and without groups, if it is a number with this mark.
    fn read(self, text: &str) -> Option<String> {
        let [mark, other] = self.signs();
        let is_group_mark = |c| c == other || GROUP_MARKS.contains(&c);
        let size = text.trim_start_matches(SIGNS);
        let length = size.find(|c: char| !c.is_ascii_digit() && !is_group_mark(c));
        let (whole, rest) = size.split_at(length.unwrap_or(size.len()));
        let groups = Vec::from_iter(whole.split(is_group_mark));
        let plain = match are_thousands(&groups) {
            true => [&text[..text.len() - size.len()], &groups.concat(), rest].concat(),
            false => text.into(),
        };
        let with_point = plain.replace(mark, ".");
        (!plain.contains(other) && !plain.ends_with(',') && parses(&with_point))
            .then_some(with_point)
    }

    /// The same for the mark that `--decimal` gave. Text that is no number at all passes as it is.
    pub fn apply(self, text: &str) -> Result<Cow<'_, str>, String> {
        let [mark, _] = self.signs();
        match self.read(number::unquoted(text)) {
            Some(plain) => Ok(plain.into()),
            None if text.starts_with('(') || !is_number(number::unquoted(text)) => Ok(text.into()),
            None => Err(format!("{} is not a number with --decimal '{mark}'", quoted(text))),
        }
    }
}

/// Whether groups of digits are those of thousands, such as 1 250 000, or 12 50 000 as in India.
fn are_thousands(groups: &[&str]) -> bool {
    let [first, middle @ .., last] = groups else { return false };
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && middle.iter().all(|group| (2..=3).contains(&group.len()))
        && last.len() == 3
}

fn parses(text: &str) -> bool {
    Number::split(&plain_spelling(text)).is_some()
}

/// Whether a cell is a number with either mark. A lone `i` is a name.
pub fn is_number(cell: &str) -> bool {
    let has_digit = || cell.contains(|c: char| c.is_ascii_digit());
    if parses(cell) {
        return cell.len() > 1 || has_digit();
    }
    has_digit() && (Mark::Comma.read(cell).is_some() || Mark::Point.read(cell).is_some())
}

/// Whether it is one to three digits, then `mark`, then three digits.
fn may_be_thousands(cell: &str, mark: char) -> bool {
    let groups = cell.trim_start_matches(SIGNS).split_once(mark).map(<[_; 2]>::from);
    let is_digits = |group: &&str| group.bytes().all(|byte| byte.is_ascii_digit());
    groups.is_some_and(|groups| are_thousands(&groups) && groups.iter().all(is_digits))
}

/// The mark of a table: the one that was given, or what its cells have shown so far.
pub struct Marks {
    given: Option<Mark>,
    /// Spreadsheets separate by semicolons where the comma marks decimals, and by commas elsewhere.
    separator: Option<u8>,
    has_decimal_comma: bool,
    has_decimal_point: bool,
    has_noted: bool,
}

/// A number's text with a decimal point, and a note if the mark was a guess.
pub type Reading<'a> = (Cow<'a, str>, Option<String>);

impl Marks {
    pub fn new(given: Option<Mark>, separator: Option<u8>) -> Self {
        Self {
            given,
            separator,
            has_decimal_comma: false,
            has_decimal_point: false,
            has_noted: false,
        }
    }

    /// Learns from the first cells of the chosen `column`. If they show no mark, `all` the cells may
    /// vouch for the one that they have, or between semicolons also speak against it.
    pub fn survey<C: AsRef<str>>(
        &mut self,
        column: impl Iterator<Item = C> + Clone,
        all: impl Iterator<Item = C>,
    ) {
        column.clone().for_each(|cell| self.learn(cell.as_ref()));
        if !self.has_decimal_comma && !self.has_decimal_point {
            all.for_each(|cell| self.learn(cell.as_ref()));
            let counts = |mark| {
                self.separator == Some(b';') || column.clone().any(|c| c.as_ref().contains(mark))
            };
            let [comma, point] = [',', '.'].map(counts);
            self.has_decimal_comma &= comma;
            self.has_decimal_point &= point;
        }
    }

    fn learn(&mut self, cell: &str) {
        let shows = |mark| {
            cell.contains(mark)
                && !may_be_thousands(cell, mark)
                && cell.replacen(mark, ".", 1).parse::<f64>().is_ok()
        };
        self.has_decimal_comma = self.has_decimal_comma || shows(',');
        self.has_decimal_point = self.has_decimal_point || shows('.');
    }

    /// Reads a cell that [`is_number`], or says why it is in doubt.
    pub fn read<'a>(&mut self, cell: &'a str) -> Result<Reading<'a>, String> {
        if let Some(mark) = self.given {
            return Ok((mark.apply(cell)?, None));
        }
        self.learn(cell);
        let Self { has_decimal_comma, has_decimal_point, .. } = *self;
        let refuse = |doubt| Err(format!("{} {doubt}; say which with --decimal", quoted(cell)));
        let plain = match cell.contains(',') && !cell.starts_with('(') {
            true => Cow::from(cell.replace(',', ".")),
            false => cell.into(),
        };
        let is_guess = if may_be_thousands(cell, ',') {
            if has_decimal_point || !has_decimal_comma && self.separator != Some(b';') {
                return refuse("has a comma that could mark decimals or thousands");
            }
            !has_decimal_comma
        } else if may_be_thousands(cell, '.') {
            if has_decimal_comma {
                return refuse("has a point among decimal commas, which could mark thousands");
            }
            !has_decimal_point && self.separator != Some(b',')
        } else if !parses(&plain) {
            return Err(format!(
                "{} has a thousands separator; give the decimal mark with --decimal",
                quoted(cell)
            ));
        } else {
            false
        };
        let note = (is_guess && !std::mem::replace(&mut self.has_noted, true)).then(|| {
            let other = if cell.contains(',') { '.' } else { ',' };
            format!(
                "read {} as {plain}; if that mark groups thousands, use --decimal '{other}'",
                quoted(cell)
            )
        });
        Ok((plain, note))
    }
}
