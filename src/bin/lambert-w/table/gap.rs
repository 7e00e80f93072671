//! Rows without content. They count as empty cells only once a row of data follows them.

use crate::evaluator::Session;
use crate::output::{Place, Stop};
use std::ops::Range;

/// The runs of lines whose numbers are kept. Comments can part them without end.
const MOST_RUNS: usize = 4096;

#[derive(Default)]
pub struct Gap {
    runs: Vec<Range<u64>>,
    /// Rows after those runs.
    unlisted: u64,
    /// Whether it has a blank line, which in a table of several columns is no row.
    is_break: bool,
}

impl Gap {
    pub fn add_row(&mut self, line: u64) {
        let has_room = self.runs.len() < MOST_RUNS;
        match self.runs.last_mut() {
            Some(run) if run.end == line => run.end += 1,
            _ if has_room => self.runs.push(line..line + 1),
            _ => self.unlisted += 1,
        }
    }

    pub fn add_break(&mut self) {
        self.is_break = true;
    }

    /// Each row gets NaN, so that the results stay beside their rows. Beside a blank line they are
    /// padding between blocks, and are only named.
    pub fn close(&mut self, session: &mut Session) -> Result<(), Stop> {
        let last = self.runs.last().map_or(0, |run| run.end);
        let listed = self.runs.drain(..).flatten().map(|line| (line, "the cell is empty"));
        let unlisted = (0..self.unlisted).map(|_| (last, "a cell further down is empty"));
        for (line, cause) in listed.chain(unlisted) {
            match self.is_break {
                true => {
                    session.note(format_args!("{}skipped a row of empty cells", Place::Line(line)))
                }
                false => session.fail(Place::Line(line), cause)?,
            }
        }
        (self.unlisted, self.is_break) = (0, false);
        Ok(())
    }
}
