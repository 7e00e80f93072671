//! The first lines of a table as one separator splits them, and how well that makes a table.

use super::{Row, Separator, frame::Frame};
use crate::{cell, cell::is_value, output::Stop};
use std::collections::BTreeSet;

/// The first lines with their numbers, and how they are drawn.
pub type Head<'a> = (&'a [(u64, Vec<u8>)], Frame);

pub struct Sample {
    pub separator: Separator,
    /// Without the empty ones and the rules, whose lines are kept apart.
    pub rows: Vec<Row>,
    pub rules: Vec<u64>,
    pub width: usize,
    pub score: Score,
    /// An open quote, which has cut the rows short.
    pub fault: Option<Stop>,
}

/// How well the rows that have one width and a number make a table. The fields are compared in order.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score {
    /// Those that are no [remark](Row::remark), less the first unless a header stands above them.
    plain: usize,
    /// All but key lines, and once more for each under a header.
    pub rows: usize,
    /// Whether `rows` counts any, and all their cells are values.
    are_values: bool,
    /// Whether only wide gaps separate them, as a header confirms.
    is_aligned: bool,
    /// All, even those that seem split wrongly.
    pub count: usize,
}

impl Sample {
    pub fn new((lines, frame): Head, separator: Separator) -> Self {
        let (mut row, mut rows, mut rules) = (Row::new(separator, frame), Vec::new(), Vec::new());
        let split = lines.iter().try_for_each(|(line, bytes)| {
            if row.push(*line, bytes)? && !row.is_empty() {
                let is_rule = row.is_rule() && !cell::is_missing(&row.text());
                if is_rule { rules.push(row.line) } else { rows.push(row.clone()) }
            }
            Ok(())
        });
        let content = rows.iter().filter(|row| !row.is_comment());
        let shapes = Vec::from_iter(content.map(|row| (row, [row.len(), row.phrases().count()])));
        let widths = BTreeSet::from_iter(shapes.iter().flat_map(|it| it.1).filter(|&n| n > 1));
        let scored = |width| (Score::new(&shapes, width), width);
        let (score, width) = widths.into_iter().map(scored).max().unwrap_or_else(|| scored(1));
        rows.iter_mut().for_each(|row| row.fit(width));
        Self { separator, rows, rules, width, score, fault: split.and(row.end()).err() }
    }

    /// The rows that have the common width and a number.
    pub fn data(&self) -> impl Iterator<Item = &Row> + Clone {
        let rows = self.rows.iter();
        rows.filter(|row| row.len() == self.width && row.has_number() && !row.is_comment())
    }
}

impl Score {
    /// Each row comes with the widths that it can have.
    fn new(rows: &[(&Row, [usize; 2])], width: usize) -> Self {
        let (mut score, mut are_values) = (Self::default(), true);
        let (mut is_under_header, mut has_header) = (false, false);
        for &(row, widths) in rows {
            let mut fitted = widths.contains(&width).then(|| row.clone());
            fitted.iter_mut().for_each(|row| row.fit(width));
            let Some(row) = fitted.as_ref().filter(|row| row.has_number()) else {
                is_under_header = width > 1 && fitted.is_some_and(|row| !row.has_key());
                continue;
            };
            score.count += 1;
            if !row.is_split_wrongly() && (is_under_header || !row.has_key()) {
                score.plain += usize::from(row.remark().is_none());
                score.rows += 1 + usize::from(is_under_header && !row.has_key());
                has_header |= is_under_header && row.remark().is_none();
                score.is_aligned |= is_under_header && widths[0] != width;
                are_values &= row.cells().all(|cell| is_value(&cell));
            }
        }
        let plain = score.plain.saturating_sub(usize::from(!has_header));
        Self { plain, are_values: are_values && score.rows > 0, ..score }
    }
}
