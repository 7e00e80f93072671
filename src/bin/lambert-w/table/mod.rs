//! `--column`: one result for each data row of a table.

mod decimal_mark;
mod header;
mod layout;
mod rows;

pub use header::Column;

use crate::cell;
use crate::evaluator::Session;
use crate::lines::Lines;
use crate::number::{Number, plain_spelling, quoted};
use crate::output::{Place, Stop};
use layout::Layout;
use rows::{Row, Separator, Source};
use std::ops::Range;

/// Rows whose results may wait, which bounds the memory.
const BATCH: u64 = 4096;

pub fn read(lines: Lines, column: &Column, session: &mut Session) -> Result<(), Stop> {
    let source = Source::new(lines)?;
    let mut layout = Layout::detect(source.head(), column)?;
    let mut rows = source.rows(layout.separator);
    let (mut row, mut blanks, mut count) = (Row::default(), Vec::new(), 0);
    while rows.read(&mut row)? {
        let cells = row.cells(layout.width);
        if row.line < layout.first_line || layout.is_comment(&cells) {
            continue;
        }
        if cells.iter().all(String::is_empty) {
            // In a table of one column it is an empty cell, unless only blank lines follow.
            if layout.width == 1 {
                match blanks.last_mut() {
                    Some(Range { end, .. }) if *end == row.line => *end += 1,
                    _ => blanks.push(row.line..row.line + 1),
                }
            }
            continue;
        }
        for line in blanks.drain(..).flatten() {
            session.fail(Place::Line(line), "the cell is empty")?;
        }
        submit(Place::Line(row.line), &cells, &mut layout, session)?;
        count += 1;
        if count % BATCH == 0 {
            session.flush()?;
        }
    }
    Ok(())
}

fn submit(
    place: Place,
    cells: &[String],
    layout: &mut Layout,
    session: &mut Session,
) -> Result<(), Stop> {
    let width = layout.width;
    if layout.separator == Separator::Spaces && cells.len() != width {
        let count = cells.len();
        return session.fail(place, format!("the row has {count} fields for {width} columns, and spaces do not show which is which"));
    }
    if cells.iter().skip(width).any(|extra| !extra.is_empty()) {
        let cause = format!(
            "the row has more fields than the table's {width}; quote any cell that holds the separator"
        );
        return Err(place.stop(cause));
    }
    match cells.get(layout.index).map_or("", |cell| cell) {
        "" => session.fail(place, "the cell is empty"),
        text if cell::is_missing(text) => {
            session.fail(place, format!("{} has no value", quoted(text)))
        }
        text if !is_number(text) => Err(place.stop(format!("{} is not a number", quoted(text)))),
        text => session
            .submit(place, &layout.marks.with_point(text).map_err(|cause| place.stop(cause))?),
    }
}

/// Whether a cell looks like a number, whatever marks its decimals and thousands. A lone `i` is a
/// name.
fn is_number(cell: &str) -> bool {
    let parses = |text: &str| Number::split(&plain_spelling(text)).is_some();
    cell.len() > 1 && parses(cell)
        || cell.contains(|c: char| c.is_ascii_digit()) && parses(&cell.replace([',', '.'], ""))
}
