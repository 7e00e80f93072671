//! How a table is laid out, told from its first lines.

use super::decimal_mark::Marks;
use super::header::{self, Column, Found};
use super::is_number;
use super::rows::{Row, Separator};
use crate::cell;
use crate::output::Stop;
use std::{cmp::Reverse, collections::HashMap};

const COMMA: Separator = Separator::Byte(b',');

pub struct Layout {
    pub separator: Separator,
    /// Where the data start.
    pub first_line: u64,
    pub width: usize,
    /// Of the chosen column, from 0.
    pub index: usize,
    pub marks: Marks,
}

/// The first lines, as one separator splits them.
pub struct Sample {
    pub separator: Separator,
    pub rows: Vec<Row>,
    /// The commonest number of fields in a row that has a number.
    pub width: usize,
}

impl Sample {
    fn new(head: &[u8], separator: Separator) -> Self {
        let rows = separator.split(head);
        let all = Vec::from_iter(rows.iter().map(|row| row.cells(0)));
        let may_be_data = |cells: &&Vec<String>| {
            let is_comment = cells[0] == "#" || cells[0].starts_with("# ");
            !is_comment && cells.iter().any(|cell| cell.contains(|c: char| c.is_ascii_digit()))
        };
        let width =
            commonest_width(all.iter().filter(may_be_data)).or_else(|| commonest_width(all.iter()));
        let sample = Self { separator, rows, width: width.unwrap_or(1) };
        Self { width: sample.width_in_phrases().unwrap_or(sample.width), ..sample }
    }

    /// Between spaces, a label such as `run 1` makes the rows wider than their header. Then this is
    /// the header's width, if every row has that many phrases.
    fn width_in_phrases(&self) -> Option<usize> {
        let fits = |row: &Row, width| row.cells(width).len() == width;
        let has_number = |row: &&Row| row.cells(0).iter().any(|cell| is_number(cell));
        let header = self.rows.iter().take_while(|row| !has_number(row)).last()?;
        let is_common = |&width: &usize| {
            fits(header, width) && self.rows.iter().filter(has_number).all(|row| fits(row, width))
        };
        (2..self.width).rfind(is_common).filter(|_| !fits(header, self.width))
    }

    /// The rows that have the common width and a number.
    fn data(&self) -> impl Iterator<Item = Vec<String>> {
        let rows = self.rows.iter().map(|row| row.cells(self.width));
        rows.filter(|cells| cells.len() == self.width && cells.iter().any(|cell| is_number(cell)))
    }

    /// How likely its separator is. A comma can mark decimals and a space can be part of a cell, so
    /// the others come first.
    fn rank(&self) -> u8 {
        let has_data = self.data().next().is_some();
        let is_plain_number = |cell: String| is_number(&cell) && !cell.ends_with(',');
        let is_one_value = |row: &Row| {
            let line = row.cells(1).concat();
            is_number(&line) || !line.split(' ').any(is_number)
        };
        match self.separator {
            // Each line is one number, such as `1 + 2i`.
            Separator::None if has_data && self.rows.iter().all(is_one_value) => 3,
            Separator::None => 1,
            _ if self.width == 1 => 0,
            Separator::Spaces if has_data && self.data().flatten().all(is_plain_number) => 5,
            COMMA => 4,
            Separator::Byte(_) if has_data => 6,
            _ => 2,
        }
    }

    /// Whether each row reads as well as one number with a decimal comma.
    fn may_be_decimals(&self) -> bool {
        let is_whole = |cell: &str| cell.trim_start_matches(['+', '-']).parse::<u128>().is_ok();
        let is_fraction = |cell: &str| {
            cell.starts_with(|c: char| c.is_ascii_digit())
                && is_number(&format!("0.{cell}"))
                && !cell.contains('.')
        };
        self.separator == COMMA
            && self.width == 2
            && self.data().all(|cells| is_whole(&cells[0]) && is_fraction(&cells[1]))
    }

    fn layout(&self, column: &Column) -> Result<Layout, String> {
        let Found { first_line, width, index, has_header } = header::find(self, column)?;
        let marks = Marks::new(self.separator, self.data().flatten());
        if !has_header && index == 0 && self.may_be_decimals() {
            let cause = "the commas could mark decimals or separate two columns";
            return Err(format!(
                "{cause}; put a header above the values, and give the column's name"
            ));
        }
        Ok(Layout { separator: self.separator, first_line, width, index, marks })
    }
}

/// Of equally common widths the last, since titles come first.
fn commonest_width<'a>(rows: impl Iterator<Item = &'a Vec<String>> + Clone) -> Option<usize> {
    let mut counts = HashMap::<usize, usize>::new();
    rows.clone().for_each(|cells| *counts.entry(cells.len()).or_default() += 1);
    rows.map(Vec::len).max_by_key(|width| counts[width])
}

impl Layout {
    /// By the likeliest separator with which the table has the column.
    pub fn detect(head: &[u8], column: &Column) -> Result<Self, Stop> {
        let separators = match head {
            // Excel's way of naming it.
            [b's', b'e', b'p', b'=', byte, b'\n', ..] => vec![Separator::Byte(*byte)],
            _ => [b'\t', b';', b'|', b',']
                .map(Separator::Byte)
                .into_iter()
                .chain([Separator::Spaces, Separator::None])
                .collect(),
        };
        let mut samples: Vec<Sample> =
            separators.into_iter().map(|separator| Sample::new(head, separator)).collect();
        samples.sort_by_cached_key(|sample| Reverse(sample.rank()));
        let likeliest = samples[0].layout(column);
        // A name can vouch for a less likely separator. A number would fit any.
        let by_name =
            samples[1..].iter().filter(|sample| sample.rank() > 0 && column.number().is_none());
        let layout = likeliest
            .or_else(|cause| by_name.flat_map(|sample| sample.layout(column)).next().ok_or(cause));
        layout.map_err(Stop::Error)
    }

    /// A `#` can also start an error cell, or a label such as `#1`.
    pub fn is_comment(&self, cells: &[String]) -> bool {
        let Some(rest) = cells
            .first()
            .and_then(|first| first.strip_prefix('#').filter(|_| !cell::is_missing(first)))
        else {
            return false;
        };
        let is_apart =
            rest.starts_with(' ') || rest.is_empty() && self.separator == Separator::Spaces;
        is_apart || self.width == 1 || cells.len() < self.width
    }
}
