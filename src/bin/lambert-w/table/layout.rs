//! How a table is laid out, told from its first lines. Each decision rests on those before it alone:
//! the frame, the separator, the header and the column, the units, and the decimal mark.

use super::header::{Header, Search};
use super::{Given, HeaderLine, Row, Separator, frame::Frame, remark::Remark, separator};
use super::{sample::Sample, shape::Shape};
use crate::cell::{is_value, is_word};
use crate::decimal_mark::{Marks, is_number};
use crate::{evaluator::Session, number::quoted, output::Place, output::Stop};

pub struct Layout {
    pub frame: Frame,
    pub separator: Separator,
    pub shape: Shape,
    /// That of the rows, or of a header that has more fields.
    pub width: usize,
    /// Of the chosen column, from 0.
    pub index: usize,
    pub header_line: Option<u64>,
    /// Where the data start.
    pub first_line: u64,
    pub hashes: Hashes,
    pub marks: Marks,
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
    /// It states the reading in a note, unless that is a CSV library's.
    pub fn detect(head: &[(u64, Vec<u8>)], given: Given, log: &mut Session) -> Result<Self, Stop> {
        let frame = Frame::detect(head, given.separator);
        let (mut sample, rival) = separator::choose((head, frame), given)?;
        let (fault, shape) = (sample.fault.take(), Shape::new(&sample));
        let found = Search { sample: &sample, shape: &shape }.find(given);
        let (index, header, top) = found.map_err(|cause| fault.unwrap_or(Stop::Error(cause)))?;
        let (separator, header_line) = (sample.separator, header.as_ref().map(|it| it.row.line));

        let below = Vec::from_iter(sample.rows.iter().filter(|r| r.line > top && !r.is_comment()));
        // Words with no value under them are no units, and are reported as the data that they are.
        let units = below.iter().position(|row| !shape.are_units(row, index));
        let units = units.filter(|_| given.header != Some(HeaderLine::None)).unwrap_or(0);
        let (units, rows) = below.split_at(units);
        let first_line = units.last().map_or(top, |row| row.last_line) + 1;
        let is_top = |line| !sample.rows.iter().any(|row| row.line < line && row.has_number());
        if given.header.is_none() && given.number().is_some() && !header_line.is_some_and(is_top) {
            check_settings(rows, &shape)?;
        }
        if header.is_none() && given.separator.is_none() {
            check_alignment(rows, &shape, index)?;
        }

        let data = sample.data().filter(|row| row.line >= first_line && !shape.is_key_line(row));
        let mut marks = Marks::new(given.decimal, separator.byte());
        marks.survey(data.clone().map(|row| row.cell(index)), data.clone().flat_map(Row::cells));
        let hashes = hashes(&Vec::from_iter(data.filter(|row| !row.has_hash())));

        let mut doubts = Vec::from_iter(header.as_ref().and_then(|it| doubt(it, given, index)));
        doubts.extend(rival.map(|other| format!("; --delimiter {other} would give other numbers")));
        let is_bare = frame == Frame::default() && units.is_empty() && doubts.is_empty();
        if !(is_bare && is_plain(&sample, given, header_line, rows.len())) {
            let first = quoted(&rows.first().map(|row| row.cell(index)).unwrap_or_default());
            let at = header_line.map_or("no header".into(), |n| format!("the header on line {n}"));
            let (number, doubts) = (index + 1, doubts.concat());
            log.note(format!("read column {number}, which starts with {first}, under {at}, with --delimiter {separator}{doubts}"));
        }
        let names = header.filter(|header| !header.is_comment && separator != Separator::Spaces);
        let width = sample.width.max(names.map_or(0, |header| header.row.len()));
        Ok(Self { frame, separator, shape, width, index, header_line, first_line, hashes, marks })
    }
}

/// From the `rows` of data that start with no `#`.
fn hashes(rows: &[&Row]) -> Hashes {
    match rows {
        [] => Hashes::Label,
        _ if rows.iter().all(|row| is_value(&row.cell(0))) => Hashes::Comment,
        _ => Hashes::LikelyLabel,
    }
}

/// Whether it has no rule, no label of several words between spaces, and nothing above its header.
fn is_plain(sample: &Sample, given: Given, header_line: Option<u64>, rows: usize) -> bool {
    let has_phrase = |row: &Row| row.cells().any(|cell| cell.contains(' '));
    sample.rules.is_empty()
        && !(sample.separator == Separator::Spaces && sample.data().any(has_phrase))
        && !matches!(given.header, Some(HeaderLine::At(2..)))
        && header_line.map_or(rows == sample.rows.len(), |line| line == sample.rows[0].line)
}

/// Stops at a line like `Gain,40` on top of `rows` that it is not like.
fn check_settings(rows: &[&Row], shape: &Shape) -> Result<(), Stop> {
    let above = &rows[..rows.iter().position(|row| shape.is_data(row)).unwrap_or(0)];
    let setting = above.iter().rfind(|row| row.has_number() && row.remark() == Some(Remark::Pair));
    let Some(Row { line, .. }) = setting else { return Ok(()) };
    Err(Place::Line(*line).stop(format!(
        "this could be a setting or a row; --header {line} skips it, and --header none or the header's line reads it"
    )))
}

/// Without a header, `Sample 1  0.5` has three columns or two. Stops if both ways give a number.
fn check_alignment(rows: &[&Row], shape: &Shape, index: usize) -> Result<(), Stop> {
    let mut data = rows.iter().filter(|row| shape.is_data(row));
    let Some(&first) = data.next() else { return Ok(()) };
    let (mut wide, count) = (first.clone(), first.phrases().count());
    wide.fit(count);
    let is_phrase = |i| wide.cell(i).contains(' ') && !wide.cell(i).split(' ').all(is_value);
    let is_moved = count < first.len() && (0..index).any(is_phrase) && is_number(&wide.cell(index));
    if !is_moved || data.any(|row| row.phrases().count() != count) {
        return Ok(());
    }
    let [a, b] = [first, &wide].map(|row| quoted(&row.cell(index)));
    Err(Place::Line(first.line).stop(format!(
        "the column has {a} if every space separates, and {b} if only wide gaps do; give --delimiter space for the first, or add a header"
    )))
}

/// Why the header may have been misread.
fn doubt(Header { row, unnamed, .. }: &Header, given: Given, index: usize) -> Option<String> {
    let (line, text, name) = (row.line, quoted(&row.text()), row.cell(index));
    let is_guess = given.header.is_none() && given.number() == Some(index + 1);
    if *unnamed > 0 {
        Some("; the header has no name for the first column".into())
    } else if is_guess && !name.is_empty() && !is_word(&name) {
        Some(format!("; line {line}: took {text} for the header, which --header none overrules"))
    } else {
        None
    }
}
