//! Rows without content. They count as empty cells only once a row of data follows them.

use crate::evaluator::Session;
use crate::output::{Place, Stop};

/// The lines whose numbers are kept. Any further rows are reported under the last of them.
const MOST_LINES: usize = 1 << 16;

#[derive(Default)]
pub struct Gap {
    lines: Vec<u64>,
    count: usize,
    /// Whether it has a blank line, which in a table of several columns is no row.
    pub is_break: bool,
}

impl Gap {
    pub fn add_row(&mut self, line: u64) {
        self.lines.extend((self.count < MOST_LINES).then_some(line));
        self.count += 1;
    }

    /// Each row gets NaN, so that the results stay beside their rows. Beside a blank line they are
    /// padding between blocks, and are only named.
    pub fn close(self, session: &mut Session) -> Result<(), Stop> {
        for i in 0..self.count {
            let place = Place::Line(self.lines[i.min(MOST_LINES - 1)]);
            match self.is_break {
                true => session.note(format_args!("{place}skipped a row of empty cells")),
                false if i < MOST_LINES => session.fail(place, "the cell is empty")?,
                false => session.fail(place, "a cell further down is empty")?,
            }
        }
        Ok(())
    }
}
