//! The second decision: where the titles end, which row is the header, and which column is meant.

use super::rows::{Row, Separator};
use super::sample::{Sample, is_value, is_word};
use super::{Given, HeaderLine, names};
use crate::decimal_mark::is_number;
use crate::number::quoted;
use std::collections::HashSet;

pub struct Header {
    /// Without a comment's mark.
    pub row: Row,
    /// 1 if it has no name for the first column, which R leaves out above the row labels.
    pub unnamed: usize,
    pub is_comment: bool,
}

/// What the rows of data have in common.
pub struct Body<'a> {
    sample: &'a Sample,
    /// The width, less the empty fields with which every row ends.
    filled: usize,
    /// For each column, whether it has numbers, and no more words than those.
    is_numeric: Vec<bool>,
    /// The index of the first row that has numbers, and no word in a column of numbers.
    first: usize,
}

impl<'a> Body<'a> {
    pub fn new(sample: &'a Sample) -> Self {
        let width = sample.run.width;
        let count = |i, is: fn(&str) -> bool| sample.data().filter(|row| is(&row.cell(i))).count();
        let filled = (1..=width).rfind(|n| count(n - 1, |cell| !cell.is_empty()) > 0);
        let is_numeric = (0..width).map(|i| count(i, is_number) >= count(i, is_word).max(1));
        let (filled, is_numeric) = (filled.unwrap_or(width), is_numeric.collect());
        let mut body = Self { sample, filled, is_numeric, first: 0 };
        let is_data = |row| body.is_row(row) && row.has_number() && !body.has_name(row);
        body.first = sample.rows.iter().position(is_data).unwrap_or(sample.rows.len());
        body
    }

    /// Whether it has the width of the table, or else nothing but values.
    fn is_row(&self, row: &Row) -> bool {
        let fits = (self.filled..=self.sample.run.width).contains(&row.len());
        !row.is_comment() && (fits || row.cells().all(|cell| is_value(&cell)))
    }

    /// Whether it has a word above numbers.
    fn has_name(&self, row: &Row) -> bool {
        row.cells().zip(&self.is_numeric).any(|(cell, &is_numeric)| is_numeric && is_word(&cell))
    }

    /// Whether a row has no number, and a word above numbers or in the column at `index`. Or it has
    /// only dashes, for columns that have no unit.
    pub fn are_units(&self, row: &Row, index: usize) -> bool {
        let width = self.sample.run.width;
        width > 1 && row.cells().all(|cell| matches!(&*cell, "" | "-"))
            || !row.cells().any(|cell| cell.split(' ').any(is_number))
                && (is_word(&row.cell(index)) || row.len() == width && self.has_name(row))
    }

    /// The row as a header, if it is wide enough for one.
    fn header(&self, row: &Row) -> Option<Header> {
        let Sample { separator, run, .. } = *self.sample;
        let bare = row.uncommented(run.width).filter(|bare| bare.len() >= self.filled);
        let names = bare.unwrap_or_else(|| row.clone());
        // Before a comma, a bare number could as well be the first half of a decimal.
        let (mut labels, is_comma) = (HashSet::new(), separator == Separator::Byte(b','));
        let is_label = |row: &'a Row| {
            (!is_comma || row.is_quoted() || !is_number(&row.cell(0))) && labels.insert(row.cell(0))
        };
        let unnamed = self.filled.saturating_sub(names.len());
        let is_from_r = unnamed == 1 && !names.has_number() && !row.has_hash();
        (unnamed == 0 || is_from_r && self.sample.data().all(is_label)).then(|| Header {
            row: names,
            unnamed,
            is_comment: row.is_comment(),
        })
    }

    /// Of several headers, the first with the fewest flaws.
    fn best(&self, headers: impl IntoIterator<Item = Header>) -> Option<Header> {
        headers.into_iter().min_by_key(|Header { row, unnamed, is_comment }| {
            let values = row.cells().filter(|cell| is_value(cell)).count();
            (row.len() > self.sample.run.width, *is_comment, *unnamed, values)
        })
    }

    /// The header if no name tells it, and the last line before the data.
    fn above_numbers(&self, index: usize) -> (Option<Header>, u64) {
        let Sample { rows, separator, run, .. } = self.sample;
        let names = |row: &Row| {
            self.header(row).filter(|Header { row, unnamed, .. }| match unnamed {
                0 if *separator == Separator::Spaces && row.len() > run.width => false,
                0 => !row.has_number() && is_word(&row.cell(index)),
                _ => self.sample.data().all(Row::is_quoted),
            })
        };
        let above = &rows[..self.first];
        // The last row of names could be units, and then the one on the line above is the header.
        let last = above.iter().rposition(|row| names(row).is_some()).map_or(0, |i| i + 1);
        let is_under = |above: &Row, row: &Row| {
            (above.last_line + 1 == row.line || self.sample.has_rule)
                && (row.is_comment() || self.are_units(row, index))
        };
        let nearest = above[..last].chunk_by(is_under).next_back().unwrap_or_default();
        let titles = above.iter().rposition(|row| !row.is_comment() && !self.is_row(row));
        let top = rows[titles.map_or(0, |last| last + 1)..].iter().find(|row| !row.is_comment());
        // An empty name is no missing value if others stand above numbers, as beside pandas' index.
        let is_names = |row: &&Row| match &*row.cell(index) {
            "" => self.has_name(row),
            cell => !is_value(cell),
        };
        let top = top.filter(is_names).and_then(|row| self.header(row));
        (
            self.best(nearest.iter().filter_map(names)).or(top),
            titles.map_or(0, |last| rows[last].last_line),
        )
    }

    /// The column's index from 0, the header, and the last line before the data.
    pub fn find(&self, given: Given) -> Result<(usize, Option<Header>, u64), String> {
        let Sample { rows, separator, run, .. } = self.sample;
        let candidates = match given.header {
            Some(HeaderLine::At(line)) if rows.first().is_none_or(|row| row.line != line) => {
                return Err(format!("line {line} has no names; give another --header"));
            }
            _ if rows.is_empty() => return Err("the input has no rows".into()),
            Some(HeaderLine::At(_)) => &rows[..1],
            Some(HeaderLine::None) => &[],
            None => &rows[..],
        };
        let number = given.number().filter(|number| (1..=run.width).contains(number));
        let as_it_is = |row: &Row| Header { row: row.clone(), unnamed: 0, is_comment: false };
        let (unasked, titles) = match given.header {
            None => self.above_numbers(number.map_or(0, |number| number - 1)),
            _ => (candidates.first().map(|row| self.header(row).unwrap_or(as_it_is(row))), 0),
        };
        let under = |index, header: Option<Header>| {
            let last_line = header.as_ref().map_or(titles, |header| header.row.last_line);
            Ok((index, header, last_line))
        };
        if let Some(number) = number {
            return under(number - 1, unasked);
        }

        let (name, shown) = (given.column, quoted(given.column));
        let has_name = |row: &Row| !names::matches(row, name).is_empty();
        let named = |rows: &[Row]| {
            let headers =
                rows.iter().filter(|row| has_name(row)).filter_map(|row| self.header(row));
            Vec::from_iter(headers.filter(|header| has_name(&header.row)))
        };
        let (above, below) = candidates.split_at(self.first.min(candidates.len()));
        let mut above = named(above);
        // Between spaces, a title easily has the name among its words.
        if *separator == Separator::Spaces {
            above.reverse();
        }
        let Some(header) = self.best(above).or_else(|| named(below).into_iter().next()) else {
            let narrow = candidates.iter().find(|row| has_name(row));
            return Err(self.lacks(&shown, narrow, unasked));
        };
        let found = names::matches(&header.row, name).into_iter().map(|i| i + header.unnamed);
        match Vec::from_iter(found)[..] {
            [index] => under(index, Some(header)),
            ref several => {
                let numbers = Vec::from_iter(several.iter().map(|i| (i + 1).to_string()));
                let numbers = numbers.join(" and ");
                Err(format!("columns {numbers} are all named {shown}; give the number of one"))
            }
        }
    }

    /// Why no column has the `name`. It may be in a row that is too `narrow` for a header.
    fn lacks(&self, name: &str, narrow: Option<&Row>, header: Option<Header>) -> String {
        let (width, separator) = (self.sample.run.width, self.sample.separator);
        if let Some((line, count)) = narrow.map(|row| (row.line, row.len())) {
            return format!(
                "line {line}: the header has {count} fields and the rows have {width}, so {name} could be any; give a number, or --delimiter"
            );
        }
        let columns = match header {
            Some(it) => format!("the columns are {}", names::list(&it.row, 1 + it.unnamed)),
            None => format!("the table has no header, and its columns are 1 to {width}"),
        };
        format!("there is no column {name}; {columns} (with --delimiter {separator}; see --header)")
    }
}
