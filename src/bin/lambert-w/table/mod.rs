//! `--column`: one result for each data row of a table.
//!
//! The layout is a guess, so two rules hold. Each line with content gives a result, is the header or a
//! plain comment, or is named on standard error. And any reading but a CSV library's is stated there.

mod footer;
mod frame;
mod gap;
mod header;
mod layout;
mod names;
mod remark;
mod rows;
mod sample;
mod separator;
mod shape;

use crate::cell::{self, is_value, is_word};
use crate::given::{Given, HeaderLine, Separator};
use crate::output::{Place, Stop};
use crate::{decimal_mark::is_number, evaluator::Session, lines::Lines, number::quoted};
use {footer::Footer, gap::Gap, layout::Hashes, layout::Layout, rows::Row};

/// The layout is told from the first lines, up to this many bytes.
const HEAD_BYTES: usize = 1 << 16;

pub fn read(mut lines: Lines, mut given: Given, session: &mut Session) -> Result<(), Stop> {
    let (mut head, mut bytes) = (Vec::new(), 0);
    while bytes < HEAD_BYTES
        && let Some((line, text)) = lines.next(|| Ok(()))?
    {
        match (text, given.header) {
            // Excel's way of naming the separator.
            ([b's', b'e', b'p', b'=', byte], _) if line == 1 => {
                given.separator.get_or_insert(Separator::Byte(*byte));
            }
            (_, Some(HeaderLine::At(top))) if line < top && cell::trimmed(text).is_empty() => {}
            (_, Some(HeaderLine::At(top))) if line < top => {
                let title = quoted(&cell::trimmed(text));
                session.note(format_args!("line {line}: skipped {title} as a title"));
            }
            _ => {
                bytes += text.len() + 1;
                head.push((line, text.to_vec()));
            }
        }
    }
    let layout = Layout::detect(&head, given, session)?;
    let row = Row::new(layout.separator, layout.frame);
    let mut table = Table { row, layout, gap: Gap::default(), footer: Footer::default() };
    head.iter().try_for_each(|(line, text)| table.take_line(*line, text, session))?;
    while let Some((line, text)) = lines.next(|| session.flush())? {
        table.take_line(line, text, session)?;
    }
    table.row.end()?;
    if table.footer.rows == 0 && table.footer.line.is_none() {
        session.note("the table has no rows of data");
    }
    Ok(())
}

struct Table {
    layout: Layout,
    row: Row,
    gap: Gap,
    footer: Footer,
}

impl Table {
    /// Accounts for one line.
    fn take_line(&mut self, line: u64, text: &[u8], session: &mut Session) -> Result<(), Stop> {
        if !self.row.push(line, text)? {
            return Ok(());
        }
        self.row.fit(self.layout.width);
        let (row, layout, place) = (&self.row, &self.layout, Place::Line(self.row.line));
        let mut skip =
            |what| session.note(format_args!("{place}skipped {} {what}", quoted(&row.text())));
        let (cell, is_above) = (row.cell(layout.index), row.line < layout.first_line);

        if cell.is_empty() && row.is_empty() {
            self.footer.is_apart = true;
            match layout.width > 1 && row.len() <= 1 {
                _ if is_above => {}
                true => self.gap.is_break = true,
                false => self.gap.add_row(row.line),
            }
        } else if Some(row.line) == layout.header_line
            || row.has_hash() && self.is_plain_comment()
            || row.line <= layout.first_line && row.is_rule() && !is_value(&row.text())
        {
            // These need no note.
        } else if is_above && layout.header_line.is_some_and(|header| header < row.line) {
            skip("as a row of units");
        } else if is_above {
            skip("as a title");
        } else if row.has_hash() && (layout.hashes == Hashes::Comment || row.is_comment()) {
            skip("as a row that is commented out");
        } else if row.is_rule() && !is_number(&cell) {
            self.footer.is_apart = true;
            // The note on the reading covers a frame's own rules.
            if layout.frame == Default::default() || !frame::is_drawn(&row.text()) {
                skip("as a rule or a footer");
            }
        } else if !self.footer.takes(row, layout)? {
            return self.take_data(place, session);
        } else if self.footer.line == Some(row.line) {
            skip("and all after it as a footer");
        }
        Ok(())
    }

    /// A `#` may also start a label such as `#1` or `# of cells`, or a row that was commented out.
    /// Those lines are named.
    fn is_plain_comment(&self) -> bool {
        let Self { row, layout, .. } = self;
        let is_row = || row.len() == layout.width && !is_word(&row.cell(layout.index));
        if row.is_comment() {
            let may_be_label = layout.hashes != Hashes::Comment
                && layout.separator != Separator::Spaces
                && row.line >= layout.first_line;
            return !(may_be_label && is_row() && row.has_number());
        }
        !row.cell(0)[1..].starts_with(|c: char| c.is_ascii_digit()) && !is_row()
    }

    fn take_data(&mut self, place: Place, session: &mut Session) -> Result<(), Stop> {
        std::mem::take(&mut self.gap).close(session)?;
        let Self { row, layout, .. } = self;
        if layout.hashes == Hashes::LikelyLabel && row.has_hash() {
            layout.hashes = Hashes::Label;
            session.note(format_args!(
                "{place}took {} for a label; a comment needs a space after its #",
                quoted(&row.cell(0))
            ));
        }
        if cell::is_total(row.field(0)) {
            session.note(format_args!(
                "{place}{} may be a row of totals, and gets a result too",
                quoted(&row.text())
            ));
        }
        if row.last_line > row.line && lines_like_rows(row, layout) > 1 {
            session.note(format_args!(
                "{place}a quote joins the lines up to line {} into one row",
                row.last_line
            ));
        }

        let (width, count) = (layout.width, row.len());
        if layout.separator == Separator::Spaces && count != width {
            return session.fail(place, format!("the row has {count} fields for {width} columns, and spaces do not show which is which"));
        }
        if (width..count).any(|extra| !row.cell(extra).is_empty()) {
            return Err(place.stop(format!(
                "the row has more fields than the table's {width}; quote any cell that holds the separator, or use --delimiter"
            )));
        }
        match &*row.cell(layout.index) {
            "" => session.fail(place, "the cell is empty"),
            text if is_number(text) => {
                let (with_point, note) =
                    layout.marks.read(text).map_err(|cause| place.stop(cause))?;
                note.inspect(|note| session.note(format_args!("{place}{note}")));
                session.submit_as(place, text, &with_point)
            }
            text if cell::is_missing(text) => {
                session.fail(place, format!("{} has no value", quoted(text)))
            }
            text => Err(place.stop(format!("{} is not a number; see --header", quoted(text)))),
        }
    }
}

/// How many lines of a row would be rows with a number in the column, if quotes meant nothing.
fn lines_like_rows(row: &Row, layout: &Layout) -> usize {
    let is_row = |line: &&str| {
        let mut alone = Row::new(layout.separator, layout.frame);
        alone.push(0, line.replace('"', "").as_bytes()).is_ok()
            && alone.len() == layout.width
            && is_number(&alone.cell(layout.index))
    };
    row.text().lines().filter(is_row).count()
}
