//! Input that has one value a line, with comments, blank lines and perhaps a heading.

use crate::cell::{self, trim};
use crate::evaluator::Session;
use crate::lines::Lines;
use crate::number::{self, quoted};
use crate::output::{Place, Stop};

pub fn read(mut lines: Lines, session: &mut Session) -> Result<(), Stop> {
    let mut list = List::default();
    // At a pause, the writer may be waiting for the answers so far.
    while let Some((line, bytes)) = lines.next(|| session.flush())? {
        list.take(Place::Line(line), &cell::text(bytes), session)?;
    }
    list.refuse_hashes()?;
    match list.heading {
        // With nothing under it, it was meant as a value.
        Some((place, text)) if !list.has_values => {
            match &*text {
                "i" | "j" => session.submit(place, &text),
                _ => Err(place
                    .stop(format!("{} is not a number, and no value follows it", quoted(&text)))),
            }
        }
        _ => Ok(()),
    }
}

#[derive(Default)]
struct List {
    heading: Option<(Place, String)>,
    has_values: bool,
    /// The first blank line since the last value or the heading.
    gap: Option<Place>,
    has_noted_gap: bool,
    has_noted_comment: bool,
    is_after_comment: bool,
    /// A row of `#`, which is a cell that did not fit, unless it frames a comment.
    hashes: Option<(Place, String)>,
}

impl List {
    fn take(&mut self, place: Place, line: &str, session: &mut Session) -> Result<(), Stop> {
        let text = if number::is_bare(line) {
            line
        } else if is_comment(line) {
            return self.take_comment(place, without_separators(line), session);
        } else {
            without_separators(before_comment(trim(line)))
        };
        self.refuse_hashes()?;
        self.is_after_comment = false;

        if text.is_empty() {
            self.gap = self.gap.or((self.has_values || self.heading.is_some()).then_some(place));
            return Ok(());
        }
        match &self.heading {
            None if !self.has_values && number::is_heading(text) => {
                self.heading = Some((place, text.into()));
                return Ok(());
            }
            Some((_, heading)) if heading == text => {
                return Err(place.stop(format!("{} repeats the heading", quoted(text))));
            }
            Some((above, heading)) if !self.has_values => {
                session.note(format_args!("{above}skipped the heading {}", quoted(heading)));
            }
            _ => {}
        }
        if let Some(gap) = self.gap.take().filter(|_| !self.has_noted_gap) {
            self.has_noted_gap = true;
            session.note(format_args!(
                "{gap}blank lines get no result, so the rows after it move up; with --column 1 they get NaN"
            ));
        }
        self.has_values = true;
        session.submit(place, text)
    }

    fn take_comment(
        &mut self,
        place: Place,
        text: &str,
        session: &mut Session,
    ) -> Result<(), Stop> {
        if cell::is_hashes(text) && !self.is_after_comment {
            self.hashes.get_or_insert((place, text.into()));
            return Ok(());
        }
        if cell::may_be_error(text) && !std::mem::replace(&mut self.has_noted_comment, true) {
            session.note(format_args!(
                "{place}skipped {} as a comment; if it is an error cell, use --column 1",
                quoted(text)
            ));
        }
        (self.hashes, self.is_after_comment) = (None, true);
        Ok(())
    }

    fn refuse_hashes(&self) -> Result<(), Stop> {
        self.hashes
            .as_ref()
            .map_or(Ok(()), |(place, text)| Err(place.stop(number::diagnose(text, *place))))
    }
}

fn is_comment(line: &str) -> bool {
    let first_cell = trim(trim(line).split([',', ';', '\t']).next().unwrap_or(line));
    first_cell.starts_with('#') && !cell::is_error(first_cell)
}

/// Without the separators that an export leaves after a column.
fn without_separators(text: &str) -> &str {
    trim(trim(text).trim_end_matches([',', ';']))
}

/// A `#` that begins an error cell, or is part of a number like `1.#INF`, starts no comment.
fn before_comment(text: &str) -> &str {
    match text.split_once('#') {
        Some((value, rest))
            if value.ends_with("1.")
                && rest.starts_with(|c: char| c.is_ascii_uppercase() || c == '$') =>
        {
            let end = rest.find('#').map_or(text.len(), |at| value.len() + 1 + at);
            &text[..end]
        }
        Some((value, _)) if !matches!(value, "" | "\"") => value,
        _ => text,
    }
}
