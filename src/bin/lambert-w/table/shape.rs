//! What the rows of data have in common, and whether some row is like them.

use super::{Row, remark::Remark, sample::Sample, separator::COMMA};
use crate::cell::{are_alike, is_label, is_value, is_word};
use crate::decimal_mark::is_number;
use std::collections::HashSet;

pub struct Shape {
    pub width: usize,
    /// The width, less the empty fields with which every row ends.
    pub filled: usize,
    /// For each column, whether it has numbers, and no more words than those.
    is_numeric: Vec<bool>,
    /// Whether the rows start with words, their *labels*. Then this is that of one in the middle.
    pub label: Option<String>,
    /// Whether all labels are alike, such as `A1` and `B12`.
    pub is_uniform: bool,
    /// Whether the rows are key lines themselves, such as `mass: 2`.
    has_keys: bool,
    /// If the first cells could be R's names of rows, whether they are all quoted.
    pub row_names: Option<bool>,
    /// Whether a rule stands above the first row, and none above the second.
    is_ruled: bool,
}

impl Shape {
    pub fn new(sample: &Sample) -> Self {
        let (width, mut rows) = (sample.width, Vec::from_iter(sample.data()));
        let is_filled = |n: &usize| rows.iter().any(|row| !row.cell(n - 1).is_empty());
        let filled = (1..=width).rfind(is_filled).unwrap_or(width);
        let row_names = row_names(&rows);
        let keys = rows.iter().filter(|row| row.has_key()).count();
        let has_keys = keys == rows.len() || keys > 1 && keys + 1 == rows.len();
        rows.retain(|row| has_keys || !row.has_key());
        // Other remarks may be rows too, unless they stand around enough rows that are none.
        let plain = Vec::from_iter((0..rows.len()).filter(|&i| rows[i].remark().is_none()));
        let rows = if let [first, _, .., last] = plain[..] { &rows[first..=last] } else { &rows };
        let count = |i, is: fn(&str) -> bool| rows.iter().filter(|row| is(&row.cell(i))).count();
        let has_labels = (2 * count(0, is_number)..=4 * count(0, is_label)).contains(&rows.len());
        let label = rows.get(rows.len() / 2).filter(|_| has_labels).map(|r| r.cell(0).into_owned());
        let is_like = |row: &&Row| label.as_ref().is_some_and(|it| are_alike(it, &row.cell(0)));
        let is_uniform = plain.len() > 3 && rows.iter().all(is_like);
        let is_numeric = |i| count(i, is_number) >= count(i, is_word).max(1);
        let is_numeric = (0..width).map(|i| is_numeric(i) && (i > 0 || label.is_none())).collect();
        let has_rule = |i: usize| rows.get(i).is_some_and(|r| sample.rules.contains(&(r.line - 1)));
        let is_ruled = has_rule(0) && !has_rule(1);
        Self { width, filled, is_numeric, label, is_uniform, has_keys, row_names, is_ruled }
    }

    pub fn fits(&self, row: &Row) -> bool {
        (self.filled..=self.width).contains(&row.len())
    }

    /// Whether it has a word in a column of numbers, or a label though the rows have none.
    pub fn has_name(&self, row: &Row) -> bool {
        row.cells().zip(&self.is_numeric).any(|(cell, &is_numeric)| is_numeric && is_word(&cell))
            || self.label.is_none() && is_word(&row.cell(0))
    }

    /// Whether it has the width of the table, or else nothing but values.
    pub fn is_row(&self, row: &Row) -> bool {
        !row.is_comment() && (self.fits(row) || row.cells().all(|cell| is_value(&cell)))
    }

    /// Whether it is a key line, and no row or header whose first cell happens to hold a `:` or `=`.
    pub fn is_key_line(&self, row: &Row) -> bool {
        let is_named = row.has_number() && self.has_name(row);
        let is_row = self.fits(row) && !is_named && (self.has_keys || !row.has_key());
        row.remark() == Some(Remark::Key) && !is_row
    }

    pub fn is_data(&self, row: &Row) -> bool {
        self.is_row(row) && row.has_number() && !self.has_name(row) && !self.is_key_line(row)
    }

    pub fn is_labelled_alike(&self, row: &Row) -> bool {
        self.label.as_ref().is_some_and(|label| are_alike(label, &row.cell(0)))
    }

    /// Whether a row has no number, a word above numbers or in the column at `index`, and no label like
    /// those of the data unless a rule sets it apart. Or it has only dashes, for columns without a unit.
    pub fn are_units(&self, row: &Row, index: usize) -> bool {
        self.width > 1 && row.cells().all(|cell| matches!(&*cell, "" | "-"))
            || !row.cells().any(|cell| cell.split(' ').any(is_number))
                && (is_word(&row.cell(index)) || row.len() == self.width && self.has_name(row))
                && (self.is_ruled || !self.is_labelled_alike(row))
    }
}

/// R's names all differ. Before a comma, a bare number could as well be the first half of a decimal.
fn row_names(rows: &[&Row]) -> Option<bool> {
    let is_half = |r: &Row| r.separator == COMMA && !r.is_quoted() && is_number(&r.cell(0));
    let names = HashSet::<_>::from_iter(rows.iter().filter(|r| !is_half(r)).map(|r| r.cell(0)));
    (names.len() == rows.len()).then(|| rows.iter().all(|row| row.is_quoted()))
}
