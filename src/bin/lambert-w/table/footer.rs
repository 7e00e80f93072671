//! The legend or the summary under a table. It starts after a blank line or a rule, and gets no results.

use super::{Layout, Row, Separator, frame::is_bar, remark, remark::Remark};
use crate::cell::{is_statistic, is_total, is_word};
use crate::{decimal_mark::is_number, output::Place, output::Stop};

#[derive(Default)]
pub struct Footer {
    /// Its first line, once it has started.
    pub line: Option<u64>,
    /// The rows of data, less the pairs in the footer.
    pub rows: u64,
    /// Whether a blank line or a rule has come since the last row.
    pub is_apart: bool,
    /// Whether some row has started with a word.
    has_labels: bool,
}

impl Footer {
    /// Whether a line with content is part of the footer. If not, it counts as a row.
    pub fn takes(&mut self, row: &Row, layout: &Layout) -> Result<bool, Stop> {
        // Right under rows without labels, `Samples: 3` would pass for one more.
        let is_key = !self.has_labels
            && row.len() > 1
            && row.field(0).ends_with(b":")
            && !is_total(row.field(0));
        let may_start = (std::mem::take(&mut self.is_apart) || is_key) && self.rows > 0;
        let is_remark = (may_start || self.line.is_some()) && self.is_remark(row, layout);
        let is_odd = || layout.shape.is_uniform && !layout.shape.is_labelled_alike(row);
        let is_doubtful =
            may_start && row.remark().is_some_and(|it| it != Remark::Prose) && is_odd();
        let Some(first) = self.line.or((is_remark || is_doubtful).then_some(row.line)) else {
            // The first test spares most rows the second.
            let may_be_word = !row.field(0).first().is_some_and(u8::is_ascii_digit);
            self.has_labels = self.has_labels || may_be_word && is_word(&row.cell(0));
            self.rows += 1;
            return Ok(false);
        };
        let cause = match self.rows.checked_sub((row.remark() == Some(Remark::Pair)).into()) {
            _ if !is_remark && row.has_number() => "this could be a row, or part of",
            None => "the table has fewer rows than",
            Some(rows) => {
                (self.line, self.rows) = (Some(first), rows);
                return Ok(true);
            }
        };
        Err(Place::Line(row.line).stop(format!(
            "{cause} a footer that starts on line {first}; cut the file short, or give --header or --delimiter"
        )))
    }

    fn is_remark(&self, row: &Row, Layout { shape, index, .. }: &Layout) -> bool {
        let (text, label, fits) = (row.text(), row.cell(0), shape.fits(row));
        let is_sentence = row.separator == Separator::Spaces && is_word(&label);
        let is_long = remark::words(&text).count() > 2;
        match row.remark() {
            _ if fits && text.starts_with(is_bar) => false,
            Some(Remark::Key) => shape.is_key_line(row) || !self.has_labels,
            _ if is_statistic(&label) => true,
            _ if row.len() > 1 && !self.has_labels && is_word(&label) => true,
            None => false,
            Some(Remark::Pair) if !fits => true,
            // A row with a long comment is no prose.
            _ if !fits => is_sentence || shape.has_name(row) || !is_number(&row.cell(*index)),
            _ => is_long && shape.has_name(row) && !shape.is_labelled_alike(row),
        }
    }
}
