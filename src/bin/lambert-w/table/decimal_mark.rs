//! Whether a comma or a point in a table marks decimals or thousands.

use super::rows::Separator;
use crate::number::quoted;
use std::borrow::Cow;

/// What the table has shown so far.
pub struct Marks {
    /// Spreadsheets separate by semicolons where the comma marks decimals.
    has_semicolons: bool,
    has_decimal_comma: bool,
    has_decimal_point: bool,
}

impl Marks {
    pub fn new(separator: Separator, cells: impl Iterator<Item = String>) -> Self {
        let has_semicolons = separator == Separator::Byte(b';');
        let mut marks = Self { has_semicolons, has_decimal_comma: false, has_decimal_point: false };
        cells.for_each(|cell| marks.learn(&cell));
        marks
    }

    /// A number's text with a decimal point, or why that is in doubt.
    pub fn with_point<'a>(&mut self, cell: &'a str) -> Result<Cow<'a, str>, String> {
        self.learn(cell);
        let is_comma_decimal =
            (self.has_decimal_comma || self.has_semicolons) && !self.has_decimal_point;
        let doubt = if cell.starts_with('(') {
            return Ok(cell.into());
        } else if cell.contains(',') && cell.contains('.') {
            "has a thousands separator; save the column without one"
        } else if may_be_thousands(cell, ',') && !is_comma_decimal {
            "has a comma that could mark decimals or thousands; save the column with decimal points"
        } else if may_be_thousands(cell, '.') && self.has_decimal_comma {
            "has a point among decimal commas, which could mark thousands; save the column without it"
        } else {
            return Ok(if cell.contains(',') {
                cell.replace(',', ".").into()
            } else {
                cell.into()
            });
        };
        Err(format!("{} {doubt}", quoted(cell)))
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
}

/// Whether it is one to three digits, then `mark`, then three digits.
fn may_be_thousands(cell: &str, mark: char) -> bool {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    cell.trim_start_matches(['+', '-', '\u{2212}']).split_once(mark).is_some_and(|(high, low)| {
        (1..=3).contains(&high.len())
            && !high.starts_with('0')
            && low.len() == 3
            && is_digits(high)
            && is_digits(low)
    })
}
