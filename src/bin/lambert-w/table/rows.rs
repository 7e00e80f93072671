//! Lines to rows of cells, by RFC 4180. Unlike the `csv` crate, it also takes runs of spaces, a space
//! before a quote and a quote in a comment, and it reports a quote that is never closed.

use super::{frame, frame::Frame, remark::Remark};
use crate::output::{Place, Stop};
use crate::{cell, decimal_mark::is_number, given::Separator, lines::LONGEST_LINE};
use std::{borrow::Cow, ops::Range};

/// The separators that are guessed, besides spaces. The first ones are the rarest within a cell.
pub const SEPARATORS: [u8; 4] = *b"\t;|,";

/// One line, or several if a quoted cell has line breaks.
#[derive(Clone)]
pub struct Row {
    pub line: u64,
    pub last_line: u64,
    /// As it was saved.
    text: Vec<u8>,
    /// The same without the quotes around cells.
    unquoted: Vec<u8>,
    fields: Vec<Range<usize>>,
    pub separator: Separator,
    frame: Frame,
    /// Where the cell starts whose quote is still open.
    open: Option<usize>,
}

impl Row {
    pub fn new(separator: Separator, frame: Frame) -> Self {
        let (text, unquoted, fields) = Default::default();
        Self { line: 0, last_line: 0, text, unquoted, fields, separator, frame, open: None }
    }

    /// Takes the next line, which starts a new row unless a quote is open. Returns whether the row is
    /// now whole.
    pub fn push(&mut self, line: u64, bytes: &[u8]) -> Result<bool, Stop> {
        if self.open.is_some() {
            self.text.push(b'\n');
            self.unquoted.push(b'\n');
        } else {
            self.text.clear();
            self.unquoted.clear();
            self.fields.clear();
            self.line = line;
        }
        self.last_line = line;
        self.text.extend_from_slice(bytes);
        if self.text.len() > LONGEST_LINE {
            self.end()?;
        }
        let inner = self.frame.strip(bytes);
        let mut rest = &*inner;
        while let Some(after) = self.take_field(rest)? {
            rest = after;
        }
        Ok(self.open.is_none())
    }

    /// At the end of the input.
    pub fn end(&self) -> Result<(), Stop> {
        self.open.map_or(Ok(()), |_| Err(Place::Line(self.line).stop("a quote is never closed")))
    }

    /// Returns what follows the field's separator, if it has one.
    fn take_field<'a>(&mut self, mut rest: &'a [u8]) -> Result<Option<&'a [u8]>, Stop> {
        let (is_continued, separator) = (self.open.is_some(), self.separator.byte());
        let start = self.open.take().unwrap_or(self.unquoted.len());
        let indent =
            rest.iter().take_while(|&&byte| byte == b' ' && separator != Some(b' ')).count();
        let quoted = if is_continued { Some(rest) } else { rest[indent..].strip_prefix(b"\"") };
        if let Some(quoted) = quoted {
            rest = match self.take_quoted(quoted) {
                Some(after) => after,
                // A quote in a comment means nothing.
                None if self.text.trim_ascii_start().starts_with(b"# ") => &[],
                None => {
                    self.open = Some(start);
                    return Ok(None);
                }
            };
        }
        let end = rest.iter().position(|&byte| Some(byte) == separator);
        let bare = &rest[..end.unwrap_or(rest.len())];
        if is_continued && !bare.trim_ascii().is_empty() {
            let cause = format!(
                "a quote is never closed; the next, on line {}, is within a cell",
                self.last_line
            );
            return Err(Place::Line(self.line).stop(cause));
        }
        self.unquoted.extend_from_slice(bare);
        if self.separator != Separator::Spaces || quoted.is_some() || !bare.is_empty() {
            self.fields.push(start..self.unquoted.len());
        }
        self.unquoted.push(b' ');
        Ok(end.map(|end| &rest[end + 1..]))
    }

    /// Returns what follows the closing quote, if the line has one. A doubled quote stands for one.
    fn take_quoted<'a>(&mut self, mut rest: &'a [u8]) -> Option<&'a [u8]> {
        loop {
            let end = rest.iter().position(|&byte| byte == b'"');
            self.unquoted.extend_from_slice(&rest[..end.unwrap_or(rest.len())]);
            rest = &rest[end? + 1..];
            let Some(after) = rest.strip_prefix(b"\"") else { return Some(rest) };
            self.unquoted.push(b'"');
            rest = after;
        }
    }

    /// Between spaces the fields are words, and a *phrase* is a run of those that are one space apart,
    /// such as `run 1`.
    pub fn phrases(&self) -> impl Iterator<Item = Range<usize>> {
        let is_near = |a: &Range<_>, b: &Range<_>| {
            self.separator == Separator::Spaces && a.end + 1 == b.start
        };
        self.fields.chunk_by(is_near).map(|words| words[0].start..words[words.len() - 1].end)
    }

    /// Takes the phrases for fields, if there are `width` of those and not of the words.
    pub fn fit(&mut self, width: usize) {
        if self.len() != width && self.phrases().count() == width {
            self.fields = self.phrases().collect();
        }
    }

    /// The same line without the `#` or `%` that NumPy, gnuplot and MATLAB put before a header.
    pub fn uncommented(&self, width: usize) -> Option<Self> {
        let [b'#' | b'%', names @ ..] = self.text.trim_ascii_start() else { return None };
        let mut row = Self::new(self.separator, self.frame);
        let is_whole = row.push(self.line, names.trim_ascii_start()).ok()?;
        row.fit(width);
        (is_whole && !row.cell(0).is_empty() && !cell::is_error(&self.cell(0))).then_some(row)
    }

    pub fn len(&self) -> usize {
        self.fields.len()
    }

    /// As it was saved, but for its quotes. Past the last one, it is empty.
    pub fn field(&self, index: usize) -> &[u8] {
        self.fields.get(index).map_or(&[], |field| &self.unquoted[field.clone()])
    }

    /// The field as trimmed text.
    pub fn cell(&self, index: usize) -> Cow<'_, str> {
        cell::trimmed(self.field(index))
    }

    pub fn cells(&self) -> impl Iterator<Item = Cow<'_, str>> {
        (0..self.len()).map(|index| self.cell(index))
    }

    pub fn text(&self) -> Cow<'_, str> {
        cell::trimmed(&self.text)
    }

    /// Whether it starts with a quote.
    pub fn is_quoted(&self) -> bool {
        self.text.trim_ascii_start().starts_with(b"\"")
    }

    /// Whether it was split at spaces though another separator stands outside its numbers, or at
    /// commas though they could all be decimal marks between spaces or tabs.
    pub fn is_split_wrongly(&self) -> bool {
        let is_several = |cell: &str| cell.bytes().any(|byte| SEPARATORS.contains(&byte));
        let text = self.text();
        match self.separator {
            Separator::Spaces => self.cells().any(|cell| is_several(&cell) && !is_number(&cell)),
            Separator::Byte(b',') if text.contains('\t') => {
                text.split('\t').all(|cell| !cell.contains(',') || is_number(cell.trim()))
            }
            Separator::Byte(b',') => text.contains(' ') && text.split_whitespace().all(is_number),
            _ => false,
        }
    }

    pub fn remark(&self) -> Option<Remark> {
        Remark::of(&self.text().replace('"', ""))
    }

    /// Whether it is a [key line](Remark::Key) that was split beside its `:` or `=`, and has one value.
    pub fn has_key(&self) -> bool {
        self.cells().any(|cell| cell.ends_with([':', '=']) || cell.starts_with([':', '=']))
            && self.remark() == Some(Remark::Key)
            && self.cells().filter(|cell| is_number(cell)).count() < 2
    }

    pub fn is_empty(&self) -> bool {
        self.cells().all(|cell| cell.is_empty())
    }

    pub fn has_number(&self) -> bool {
        self.cells().any(|cell| is_number(&cell))
    }

    /// Whether it starts with a `#` that is neither quoted nor an error cell.
    pub fn has_hash(&self) -> bool {
        self.field(0).contains(&b'#')
            && !self.is_quoted()
            && self.cell(0).starts_with('#')
            && !cell::is_missing(&self.cell(0))
    }

    /// Whether it starts with a `#` that stands by itself.
    pub fn is_comment(&self) -> bool {
        self.has_hash()
            && (self.cell(0).starts_with("# ")
                || self.text().starts_with("# ")
                || self.text() == "#")
    }

    /// Whether it is a line drawn across the table, Markdown's fence around it, or psql's `(3 rows)` under it.
    pub fn is_rule(&self) -> bool {
        if self.text.first().is_some_and(u8::is_ascii_alphanumeric) {
            return false;
        }
        let text = self.text();
        text.starts_with('(') && (text.ends_with(" rows)") || text.ends_with(" row)"))
            || text.starts_with("```")
            || frame::is_drawn(&text)
    }
}
