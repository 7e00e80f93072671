//! The first lines of a table, as one separator splits them.

use super::rows::{Row, Separator};
use crate::cell;
use crate::decimal_mark::is_number;
use crate::output::Stop;
use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};

pub struct Sample {
    pub separator: Separator,
    /// Without the empty ones.
    pub rows: Vec<Row>,
    /// The commonest number of fields in a row that has a digit.
    pub width: usize,
    /// An open quote, which has cut the rows short.
    pub fault: Option<Stop>,
    has_row_labels: OnceCell<bool>,
}

impl Sample {
    pub fn new(head: &[(u64, Vec<u8>)], separator: Separator) -> Self {
        let (mut row, mut rows) = (Row::new(separator), Vec::new());
        let split = head.iter().try_for_each(|(line, bytes)| {
            if row.push(*line, bytes)? && !row.is_empty() {
                rows.push(row.clone());
            }
            Ok(())
        });
        let content = rows.iter().filter(|row| !row.is_comment());
        let has_digit = |row: &&Row| row.text().contains(|c: char| c.is_ascii_digit());
        let width = commonest_width(content.clone().filter(has_digit)).or(commonest_width(content));
        let width = width.or(commonest_width(rows.iter())).unwrap_or(1);
        let width = width_in_phrases(&rows, width).unwrap_or(width);
        rows.iter_mut().for_each(|row| row.fit(width));
        Self {
            separator,
            rows,
            width,
            fault: split.and(row.end()).err(),
            has_row_labels: OnceCell::new(),
        }
    }

    /// The rows that are neither comments nor rules.
    fn content(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| !row.is_comment() && !row.is_rule())
    }

    /// Those that have the common width and a number.
    pub fn data(&self) -> impl Iterator<Item = &Row> {
        self.content().filter(|row| row.len() == self.width && row.has_number())
    }

    /// The lines that this separator leaves unexplained: those of another width, and those of words
    /// alone, apart from a header.
    pub fn misfits(&self) -> usize {
        let is_words =
            |row: &&Row| row.len() == self.width && !row.cells().any(|cell| is_value(&cell));
        let words = self.content().filter(is_words).count();
        self.content().filter(|row| row.len() != self.width).count() + words.saturating_sub(1)
    }

    /// The lower, the likelier its separator is. It counts the misfits, and one more if no header
    /// confirms the width. Then it counts the cells of text, which a wrong separator makes of numbers.
    pub fn doubt(&self) -> (usize, usize) {
        let mut above = self.content().take_while(|row| !row.has_number());
        let is_confirmed =
            self.separator != Separator::None && above.any(|row| row.len() == self.width);
        let texts = self.content().flat_map(Row::cells).filter(|cell| !is_value(cell)).count();
        (self.misfits() + usize::from(!is_confirmed), texts)
    }

    /// Whether each row of data starts with a quote, as R writes its row labels by default.
    pub fn has_quoted_labels(&self) -> bool {
        self.data().all(|row| row.text().starts_with('"'))
    }

    /// Whether the first column could be R's row labels, which all differ. Before a comma, a bare
    /// number could as well be the first half of a decimal.
    pub fn has_row_labels(&self) -> bool {
        let is_doubtful = |row: &Row| {
            self.separator == Separator::Byte(b',')
                && is_number(&row.cell(0))
                && !row.text().starts_with('"')
        };
        *self.has_row_labels.get_or_init(|| {
            let mut labels = HashSet::new();
            self.data().all(|row| !is_doubtful(row) && labels.insert(row.cell(0)))
                && !labels.is_empty()
        })
    }

    /// Whether a row has no number, and a word above numbers or in the column at `index`. Or it has
    /// only dashes, for columns that have no unit.
    pub fn are_units(&self, row: &Row, index: usize) -> bool {
        let is_above_number = |i| self.data().next().is_some_and(|data| is_number(&data.cell(i)));
        let is_dashes = self.width > 1 && row.cells().all(|cell| matches!(&*cell, "" | "-"));
        is_dashes
            || !row.cells().any(|cell| cell.split(' ').any(is_number))
                && (0..row.len()).any(|i| {
                    is_word(&row.cell(i))
                        && (i == index || row.len() == self.width && is_above_number(i))
                })
    }

    /// Whether `byte` stands only within numbers, as a decimal comma does.
    pub fn has_only_in_numbers(&self, byte: u8) -> bool {
        self.data()
            .flat_map(Row::cells)
            .all(|cell| !cell.contains(char::from(byte)) || is_number(&cell))
    }
}

/// A number, or what stands for a missing one.
pub fn is_value(cell: &str) -> bool {
    is_number(cell) || cell::is_missing(cell)
}

/// Whether a cell could be a name or a unit. One like `<0.01` or `5%` is a value that cannot be read.
pub fn is_word(cell: &str) -> bool {
    let starts_with_digit =
        cell.trim_start_matches(|c: char| !c.is_alphanumeric()).starts_with(char::is_numeric);
    !is_value(cell)
        && (!starts_with_digit || cell.starts_with(['[', '(']) || cell.starts_with("1/"))
}

/// Of equally common widths the last, since titles come first.
fn commonest_width<'a>(rows: impl Iterator<Item = &'a Row> + Clone) -> Option<usize> {
    let mut counts = HashMap::<usize, usize>::new();
    rows.clone().for_each(|row| *counts.entry(row.len()).or_default() += 1);
    rows.map(Row::len).max_by_key(|width| counts[width])
}

/// Between spaces, a label such as `run 1` makes the rows wider than their header. Then this is the
/// header's width, if every row has that many phrases.
fn width_in_phrases(rows: &[Row], width_in_words: usize) -> Option<usize> {
    let fits = |row: &Row, width| {
        let mut row = row.clone();
        row.fit(width);
        row.len() == width
    };
    let header =
        rows.iter().take_while(|row| !row.has_number()).filter(|row| !row.is_rule()).last()?;
    let is_common = |&width: &usize| {
        fits(header, width)
            && rows.iter().filter(|row| row.has_number()).all(|row| fits(row, width))
    };
    (2..width_in_words.min(header.len() + 1))
        .rfind(is_common)
        .filter(|_| !fits(header, width_in_words))
}
