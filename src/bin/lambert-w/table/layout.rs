//! How a table is laid out, told from its first lines. Each decision rests on those before it alone:
//! the frame, the separator, the header and the column, the units, and the decimal mark.

use super::header::{Header, Search};
use super::{Given, HeaderLine, frame::Frame, remark::Remark, separator, shape::Shape};
use super::{Separator, rows::Row};
use crate::cell::{is_value, is_word};
use crate::decimal_mark::{Marks, is_number};
use crate::number::quoted;
use crate::output::{Place, Stop};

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
    pub fn detect(head: &[(u64, Vec<u8>)], given: Given) -> Result<Self, Stop> {
        let may_have_frame = given.separator.is_none_or(|it| it == Separator::Byte(b'|'));
        let frame = if may_have_frame { Frame::detect(head) } else { Frame::default() };
        let (mut sample, rival) = separator::choose((head, frame), given)?;
        let (fault, separator) = (sample.fault.take(), sample.separator);
        let shape = Shape::new(&sample);
        let found = Search { sample: &sample, shape: &shape }.find(given);
        let (index, header, last_line) =
            found.map_err(|cause| fault.unwrap_or(Stop::Error(cause)))?;
        let header_line = header.as_ref().map(|header| header.row.line);

        let below = sample.rows.iter().filter(|row| row.line > last_line && !row.is_comment());
        // Words with no value under them are no units, and are reported as the data that they are.
        let units = below.clone().position(|row| !shape.are_units(row, index));
        let units = units.filter(|_| given.header != Some(HeaderLine::None)).unwrap_or(0);
        let first_line = below.clone().take(units).last().map_or(last_line, |r| r.last_line) + 1;
        let rows = Vec::from_iter(below.clone().skip(units));
        let is_top = |line| !sample.rows.iter().any(|row| row.line < line && row.has_number());
        if given.header.is_none() && given.number().is_some() && !header_line.is_some_and(is_top) {
            check_settings(&rows, &shape)?;
        }
        if header.is_none() && given.separator.is_none() {
            check_alignment(&rows, &shape, index)?;
        }

        let data = sample.data().filter(|row| row.line >= first_line && !shape.is_key_line(row));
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
        let has_phrase = |row: &Row| row.cells().any(|cell| cell.contains(' '));
        let is_plain = doubts.is_empty()
            && sample.rules.is_empty()
            && frame == Frame::default()
            && units == 0
            && !(separator == Separator::Spaces && sample.data().any(has_phrase))
            && !matches!(given.header, Some(HeaderLine::At(2..)))
            && match header_line {
                Some(line) => line == sample.rows[0].line,
                None => below.clone().count() == sample.rows.len(),
            };
        let note = (!is_plain).then(|| {
            let first = rows.first().map(|row| row.cell(index)).unwrap_or_default();
            let under = header_line.map_or("no header".into(), |n| format!("the header on line {n}"));
            let (number, first) = (index + 1, quoted(&first));
            let reading = format!(
                "read column {number}, which starts with {first}, under {under}, with --delimiter {separator}"
            );
            [vec![reading], doubts].concat().join("; ")
        });

        let names = header.filter(|header| !header.is_comment && separator != Separator::Spaces);
        let width = sample.width.max(names.map_or(0, |header| header.row.len()));
        Ok(Self {
            frame,
            separator,
            shape,
            width,
            index,
            header_line,
            first_line,
            hashes,
            marks,
            note,
        })
    }
}

/// Stops at a line like `Gain,40` on top of `rows` that it is not like.
fn check_settings(rows: &[&Row], shape: &Shape) -> Result<(), Stop> {
    let above = &rows[..rows.iter().position(|row| shape.is_data(row)).unwrap_or(0)];
    let setting = above.iter().rfind(|row| row.has_number() && row.remark() == Some(Remark::Pair));
    setting.map_or(Ok(()), |Row { line, .. }| {
        Err(Place::Line(*line).stop(format!(
            "this could be a setting or a row; to skip it, give --header {line}, and to read it the header's line or --header none"
        )))
    })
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
        Some("the header has no name for the first column".into())
    } else if is_guess && !name.is_empty() && !is_word(&name) {
        Some(format!("line {line}: took {text} for the header, which --header none overrules"))
    } else {
        None
    }
}
