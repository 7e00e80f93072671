//! Lines to rows of cells, by the `csv` crate.

use crate::cell;
use crate::lines::{LONGEST_LINE, Lines};
use crate::output::{Place, Stop};
use csv::{ByteRecord, Reader, ReaderBuilder};
use std::borrow::Cow;
use std::io::{self, Cursor, Read};

/// The layout is told from the first lines, up to this many bytes.
const HEAD_BYTES: usize = 1 << 16;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Separator {
    Byte(u8),
    /// Runs of spaces.
    Spaces,
    /// There is one column.
    #[default]
    None,
}

impl Separator {
    fn reader<R: Read>(self, source: R) -> Reader<R> {
        let delimiter = match self {
            Self::Byte(byte) => byte,
            Self::Spaces => b' ',
            // No line holds one.
            Self::None => b'\r',
        };
        let mut builder = ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(delimiter);
        builder.terminator(csv::Terminator::Any(b'\n')).from_reader(source)
    }

    /// The rows of some whole lines, without the blank ones.
    pub fn split(self, head: &[u8]) -> Vec<Row> {
        let records = self.reader(head).into_byte_records().flatten();
        let rows = records.map(|record| Row { line: line_of(&record), separator: self, record });
        rows.filter(|row| !row.is_blank()).collect()
    }
}

fn line_of(record: &ByteRecord) -> u64 {
    record.position().map_or(0, csv::Position::line)
}

#[derive(Default)]
pub struct Row {
    pub line: u64,
    separator: Separator,
    record: ByteRecord,
}

impl Row {
    fn is_blank(&self) -> bool {
        self.record.iter().all(|field| cell::trim(&cell::text(field)).is_empty())
    }

    /// The fields as they were saved. Between spaces they are words, or else phrases that are two
    /// spaces apart, if that makes them `width`.
    pub fn fields(&self, width: usize) -> Vec<Cow<'_, [u8]>> {
        let fields: Vec<&[u8]> = self.record.iter().collect();
        if self.separator != Separator::Spaces {
            return fields.into_iter().map(Cow::from).collect();
        }
        let words: Vec<_> =
            fields.iter().filter(|word| !word.is_empty()).map(|&word| word.into()).collect();
        let phrases = fields.split(|word| word.is_empty()).filter(|phrase| !phrase.is_empty());
        if words.len() != width && phrases.clone().count() == width {
            return phrases.map(|phrase| phrase.join(&b' ').into()).collect();
        }
        words
    }

    /// The fields as trimmed text.
    pub fn cells(&self, width: usize) -> Vec<String> {
        self.fields(width).iter().map(|field| cell::trim(&cell::text(field)).into()).collect()
    }
}

/// Lines as the `csv` crate needs them. It would skip an empty one, so that gets a space.
pub struct Source {
    lines: Lines,
    pending: Cursor<Vec<u8>>,
    /// Since the start of the row, and beyond the head.
    bytes: usize,
    has_ended: bool,
    failure: Option<Stop>,
}

impl Source {
    pub fn new(lines: Lines) -> Result<Self, Stop> {
        let mut source =
            Self { lines, pending: Cursor::default(), bytes: 0, has_ended: false, failure: None };
        while source.head().len() < HEAD_BYTES && !source.has_ended {
            source.append_line()?;
        }
        Ok(source)
    }

    pub fn head(&self) -> &[u8] {
        self.pending.get_ref()
    }

    pub fn rows(self, separator: Separator) -> Rows {
        Rows { reader: separator.reader(self), separator }
    }

    fn append_line(&mut self) -> Result<(), Stop> {
        match self.lines.next(|| Ok(()))? {
            Some((_, line)) => self
                .pending
                .get_mut()
                .extend([if line.is_empty() { b" " } else { line }, b"\n"].concat()),
            None => self.has_ended = true,
        }
        Ok(())
    }
}

impl Read for Source {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        if self.pending.position() == self.head().len() as u64 && self.bytes <= LONGEST_LINE + 1 {
            self.pending.get_mut().clear();
            self.pending.set_position(0);
            self.failure = self.append_line().err();
            self.bytes += self.head().len();
        }
        let length = self.pending.read(bytes)?;
        self.has_ended = length == 0;
        Ok(length)
    }
}

pub struct Rows {
    reader: Reader<Source>,
    separator: Separator,
}

impl Rows {
    /// Returns whether there was another row.
    pub fn read(&mut self, row: &mut Row) -> Result<bool, Stop> {
        self.reader.get_mut().bytes = 0;
        let has_row = self.reader.read_byte_record(&mut row.record);
        (row.line, row.separator) = (line_of(&row.record), self.separator);
        let source = self.reader.get_mut();
        match (source.failure.take(), has_row) {
            (Some(failure), _) => Err(failure),
            // Every line has its newline, so only an open quote makes a row run into the end.
            (_, Ok(true)) if source.has_ended => {
                Err(Place::Line(row.line).stop("a quote is never closed"))
            }
            (_, has_row) => has_row.map_err(|error| Place::Line(row.line).stop(error)),
        }
    }
}
