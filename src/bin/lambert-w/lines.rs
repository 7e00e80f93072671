//! Bytes to lines, in constant memory: with LF, CRLF or CR.

use crate::input::read_some;
use crate::output::{Place, Stop};
use std::io::Read;
use std::ops::Range;

/// In bytes of UTF-8. Twice what `--digits` can print.
pub const LONGEST_LINE: usize = 2_000_000;

pub struct Lines {
    source: Box<dyn Read>,
    buffer: Vec<u8>,
    unread: Range<usize>,
    line: Vec<u8>,
    count: u64,
    is_after_cr: bool,
    has_ended: bool,
}

impl Lines {
    pub fn new(source: Box<dyn Read>) -> Self {
        let (buffer, line) = (vec![0; 1 << 16], Vec::new());
        Self { source, buffer, unread: 0..0, line, count: 0, is_after_cr: false, has_ended: false }
    }

    /// The next line and its number. It calls `pause` before any read, which may have to wait.
    pub fn next(
        &mut self,
        mut pause: impl FnMut() -> Result<(), Stop>,
    ) -> Result<Option<(u64, &[u8])>, Stop> {
        self.line.clear();
        self.count += 1;
        while !self.has_ended {
            if self.unread.is_empty() {
                pause()?;
                self.unread = 0..read_some(&mut self.source, &mut self.buffer)?;
                self.has_ended = self.unread.is_empty();
            } else if self.take_piece()? {
                return Ok(Some((self.count, &self.line)));
            }
        }
        Ok((!self.line.is_empty()).then_some((self.count, &self.line)))
    }

    /// Moves unread bytes to the line. Returns whether they end it.
    fn take_piece(&mut self) -> Result<bool, Stop> {
        if std::mem::take(&mut self.is_after_cr) && self.buffer[self.unread.start] == b'\n' {
            self.unread.start += 1;
        }
        let unread = &self.buffer[self.unread.clone()];
        let end = unread.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
        self.line.extend_from_slice(&unread[..end.unwrap_or(unread.len())]);
        if self.line.len() > LONGEST_LINE {
            let cause = format!("the line is longer than the limit of {LONGEST_LINE} bytes");
            return Err(Place::Line(self.count).stop(cause));
        }
        self.is_after_cr = end.is_some_and(|end| unread[end] == b'\r');
        self.unread.start += end.map_or(unread.len(), |end| end + 1);
        Ok(end.is_some())
    }
}
