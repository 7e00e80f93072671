//! The first lines of a table as one separator splits them, and how well that makes a table.

use super::rows::{Row, Separator};
use crate::cell;
use crate::decimal_mark::is_number;
use crate::output::Stop;
use std::collections::BTreeSet;

/// Lines with their numbers.
pub type Head = [(u64, Vec<u8>)];

pub struct Sample {
    pub separator: Separator,
    /// Without the empty ones and the rules.
    pub rows: Vec<Row>,
    /// The indices of [`data`](Self::data).
    data: Vec<usize>,
    pub has_rule: bool,
    pub run: Run,
    /// An open quote, which has cut the rows short.
    pub fault: Option<Stop>,
}

/// The rows of one width, counted from the end of a sample, and their header.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub struct Run {
    /// How many there are. Those above a line that is no row count half, so that a table outweighs
    /// a longer preamble, and those that seem split wrongly a quarter. It is 0 if none has a number.
    pub weight: f64,
    /// Whether they have a header, or else nothing but values.
    pub is_tidy: bool,
    pub width: usize,
}

impl Sample {
    pub fn new(head: &Head, separator: Separator) -> Self {
        let (mut row, mut rows, mut has_rule) = (Row::new(separator), Vec::new(), false);
        let split = head.iter().try_for_each(|(line, bytes)| {
            if row.push(*line, bytes)? && !row.is_empty() {
                let is_rule = row.is_rule() && !cell::is_missing(&row.text());
                has_rule |= is_rule;
                rows.extend((!is_rule).then(|| row.clone()));
            }
            Ok(())
        });
        let is_footer = |row: &&Row| !row.text().contains(|c: char| c.is_ascii_digit());
        let content = rows.iter().rev().filter(|row| !row.is_comment());
        let shape = |row: &Row| ([row.len(), row.phrases().count()], row.has_number());
        let widths = content.clone().flat_map(|row| shape(row).0);
        let upwards = Vec::from_iter(content.skip_while(is_footer).map(|row| (row, shape(row))));
        let widths = BTreeSet::from_iter(widths.filter(|&width| width > 1));
        let widths = if widths.is_empty() { BTreeSet::from([1]) } else { widths };
        let runs = widths.into_iter().map(|width| Run::new(&upwards, width));
        let mut run = runs.fold(Run::default(), |best, run| if run > best { run } else { best });
        // The lines that were cut off are no rows either.
        run.weight /= if split.is_err() { 16.0 } else { 1.0 };
        rows.iter_mut().for_each(|row| row.fit(run.width));
        let is_data = |row: &Row| row.len() == run.width && row.has_number() && !row.is_comment();
        let data = (0..rows.len()).filter(|&i| is_data(&rows[i])).collect();
        Self { separator, rows, data, has_rule, run, fault: split.and(row.end()).err() }
    }

    /// The rows that have the common width and a number.
    pub fn data(&self) -> impl Iterator<Item = &Row> + Clone {
        self.data.iter().map(|&i| &self.rows[i])
    }
}

impl Run {
    /// From the last row up, each with the widths that it can have and whether it has a number.
    fn new(upwards: &[(&Row, ([usize; 2], bool))], width: usize) -> Self {
        let (mut run, mut worth, mut last) = (Self { weight: 0.0, is_tidy: true, width }, 1.0, 0.0);
        for &(row, (widths, has_number)) in upwards {
            let mut fitted = widths.contains(&width).then(|| row.clone());
            fitted.iter_mut().for_each(|row| row.fit(width));
            match fitted.map(|row| (row.cells().filter(|cell| is_value(cell)).count(), row)) {
                Some((0, _)) if run.weight > 0.0 && width > 1 => {
                    (run.weight, run.is_tidy) = (run.weight + last, true);
                    (worth, last) = (worth / 2.0, 0.0);
                }
                Some((values @ 1.., row)) if run.weight > 0.0 || row.has_number() => {
                    last = if row.is_split_wrongly() { worth / 4.0 } else { worth };
                    (run.weight, run.is_tidy) = (run.weight + last, run.is_tidy && values == width);
                }
                _ if !has_number => worth /= 2.0,
                _ => {}
            }
        }
        run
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
