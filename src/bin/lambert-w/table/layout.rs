//! How a table is laid out, told from its first lines. Each decision rests on those before it alone:
//! the separator, the header and the column, the units, and the decimal mark.

use super::header::{Body, Header};
use super::rows::{Row, Separator};
use super::sample::{Head, is_value, is_word};
use super::{Given, HeaderLine, separator};
use crate::decimal_mark::Marks;
use crate::number::quoted;
use crate::output::Stop;

pub struct Layout {
    pub separator: Separator,
    pub width: usize,
    /// Of the chosen column, from 0.
    pub index: usize,
    pub header_line: Option<u64>,
    /// Where the data start.
    pub first_line: u64,
    pub hashes: Hashes,
    pub marks: Marks,
    /// States the reading, unless it is that of a CSV library.
    pub note: Option<String>,
}

/// What a whole row means if it starts with `#`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Hashes {
    /// The other rows start with numbers, so it was commented out.
    Comment,
    /// They start with labels, so `#1` is likely one too.
    LikelyLabel,
    /// They all start so.
    Label,
}

impl Layout {
    pub fn detect(head: &Head, given: Given) -> Result<Self, Stop> {
        let (mut sample, rival) = separator::choose(head, given)?;
        let (fault, separator) = (sample.fault.take(), sample.separator);
        let body = Body::new(&sample);
        let (index, header, last_line) =
            body.find(given).map_err(|cause| fault.unwrap_or(Stop::Error(cause)))?;

        let below = sample.rows.iter().filter(|row| row.line > last_line && !row.is_comment());
        // Words with no value under them are no units, and are reported as the data that they are.
        let units = below.clone().position(|row| !body.are_units(row, index));
        let units = units.filter(|_| given.header != Some(HeaderLine::None)).unwrap_or(0);
        let first_line = below.clone().take(units).last().map_or(last_line, |r| r.last_line) + 1;

        let data = sample.data().filter(|row| row.line >= first_line);
        let mut marks = Marks::new(given.decimal, separator.byte());
        marks.survey(data.clone().map(|row| row.cell(index)), data.clone().flat_map(Row::cells));
        let mut firsts = data.filter(|row| !row.has_hash()).map(|row| row.cell(0));
        let hashes = match firsts.clone().next().is_none() {
            true => Hashes::Label,
            false if firsts.all(|cell| is_value(&cell)) => Hashes::Comment,
            false => Hashes::LikelyLabel,
        };

        let mut doubts = Vec::from_iter(header.as_ref().and_then(|it| doubt(it, given, index)));
        doubts.extend(rival.map(|other| format!("--delimiter {other} would give other numbers")));
        let header_line = header.as_ref().map(|header| header.row.line);
        let has_phrase = |row: &Row| row.cells().any(|cell| cell.contains(' '));
        let is_plain = doubts.is_empty()
            && !sample.has_rule
            && units == 0
            && !(separator == Separator::Spaces && sample.data().any(has_phrase))
            && !matches!(given.header, Some(HeaderLine::At(2..)))
            && match header_line {
                Some(line) => line == sample.rows[0].line,
                None => below.clone().count() == sample.rows.len(),
            };
        let note = (!is_plain).then(|| {
            let first = below.clone().nth(units).map(|row| row.cell(index)).unwrap_or_default();
            let under = header_line.map_or("no header".into(), |n| format!("the header on line {n}"));
            let (number, first) = (index + 1, quoted(&first));
            let reading = format!(
                "read column {number}, which starts with {first}, under {under}, with --delimiter {separator}"
            );
            [vec![reading], doubts].concat().join("; ")
        });

        let names = header.filter(|header| !header.is_comment && separator != Separator::Spaces);
        let width = sample.run.width.max(names.map_or(0, |header| header.row.len()));
        Ok(Self { separator, width, index, header_line, first_line, hashes, marks, note })
    }
}

/// Why the header may have been misread.
fn doubt(Header { row, unnamed, .. }: &Header, given: Given, index: usize) -> Option<String> {
    let (line, text, name) = (row.line, quoted(&row.text()), row.cell(index));
    let is_guess = given.header.is_none() && given.number() == Some(index + 1);
    if *unnamed > 0 {
        Some("the header has no name for the first column".into())
    } else if is_guess && !name.is_empty() && !is_word(&name) {
        Some(format!("line {line}: took {text} for the header, which --header none overrules"))
    } else {
        None
    }
}
