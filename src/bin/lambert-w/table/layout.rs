//! How a table is laid out, told from its first lines.

use super::header::{self, Column, Found, Header};
use super::rows::{Row, Separator};
use super::sample::{Sample, is_value, is_word};
use crate::decimal_mark::{Mark, Marks, is_number};
use crate::number::quoted;
use crate::output::{Place, Stop};

const COMMA: Separator = Separator::Byte(b',');
/// These seldom stand within a cell, as commas and spaces do. So they come first.
const DELIBERATE: [u8; 3] = *b"\t;|";

pub struct Layout {
    pub separator: Separator,
    pub width: usize,
    /// Of the chosen column, from 0.
    pub index: usize,
    pub header_line: Option<u64>,
    /// Where the data start.
    pub first_line: u64,
    pub hashes: Hashes,
    pub marks: Marks,
    /// The guesses that the user should know of.
    pub notes: Vec<String>,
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

/// What the user has said of a table.
#[derive(Clone, Copy)]
pub struct Given<'a> {
    pub column: &'a Column,
    pub separator: Option<Separator>,
    pub decimal: Option<Mark>,
}

impl Layout {
    /// By the likeliest separator with which the table has the column.
    pub fn detect(head: &[(u64, Vec<u8>)], given: Given) -> Result<Self, Stop> {
        let mut samples = samples(head, given);
        let doubt = settle_commas(&mut samples, given)?;
        let (taken, mut layout) = Self::first_that_fits(&mut samples, given)?;
        let (sample, others) = (&samples[taken], &samples[taken + 1..]);
        let rival = others.iter().find(|other| {
            is_plausible(other, sample, given)
                && Self::new(other, given)
                    .is_ok_and(|theirs| differ(&layout.values(sample), &theirs.values(other)))
        });
        if let Some(other) = doubt.or(rival.map(|rival| rival.separator)) {
            layout.notes.push(format!(
                "read the table with --delimiter {}; --delimiter {other} would give other numbers",
                sample.separator
            ));
        }
        Ok(layout)
    }

    /// The first of the `samples` that has the column, by its index.
    fn first_that_fits(samples: &mut [Sample], given: Given) -> Result<(usize, Self), Stop> {
        let cause = match Self::new(&samples[0], given) {
            Ok(layout) => return Ok((0, layout)),
            Err(cause) => cause,
        };
        // A name can vouch for a less likely separator. A number would fit any.
        if given.column.number().is_none() {
            for (index, sample) in samples.iter().enumerate().skip(1) {
                if let Ok(layout) = Self::new(sample, given) {
                    return Ok((index, layout));
                }
            }
        }
        Err(samples.iter_mut().find_map(|sample| sample.fault.take()).unwrap_or(Stop::Error(cause)))
    }

    fn new(sample: &Sample, given: Given) -> Result<Self, String> {
        let Found { index, header, last_line } = header::find(sample, given.column)?;
        let below = sample.rows.iter().filter(|row| row.line > last_line && !row.is_comment());
        let is_units = |row: &&Row| row.is_rule() || sample.are_units(row, index);
        // Words with no value under them are no units, and are reported as the data that they are.
        let units = below.clone().take_while(is_units).last();
        let units = units.filter(|row| row.is_rule() || !below.clone().all(|row| is_units(&row)));
        let first_line = units.map_or(last_line, |row| row.last_line) + 1;

        let data = || sample.data().filter(|row| row.line >= first_line);
        let mut marks = Marks::new(given.decimal, sample.separator.byte());
        data().flat_map(Row::cells).for_each(|cell| marks.learn(&cell));
        let mut firsts = data().filter(|row| !row.has_hash()).map(|row| row.cell(0)).peekable();
        let hashes = if firsts.peek().is_none() {
            Hashes::Label
        } else if firsts.all(|cell| is_value(&cell)) {
            Hashes::Comment
        } else {
            Hashes::LikelyLabel
        };
        Ok(Self {
            separator: sample.separator,
            width: sample
                .width
                .max(header.as_ref().filter(|header| !header.is_comment).map_or(0, Header::width)),
            index,
            header_line: header.as_ref().map(|header| header.row.line),
            first_line,
            hashes,
            marks,
            notes: header
                .iter()
                .filter_map(|header| doubt_of(header, sample, given, index))
                .collect(),
        })
    }

    /// The numbers that it reads in the first lines, each with its line.
    fn values(&self, sample: &Sample) -> Vec<(u64, String)> {
        let mut marks = self.marks.clone();
        let value = |row: &Row| {
            let cell = Some(row.cell(self.index)).filter(|cell| is_number(cell))?;
            Some((row.line, marks.read(&cell).ok()?.0.into_owned()))
        };
        sample.data().filter(|row| row.line >= self.first_line).filter_map(value).collect()
    }
}

/// The readings that are worth a look, the likeliest first. There is at least one.
fn samples(head: &[(u64, Vec<u8>)], given: Given) -> Vec<Sample> {
    let sample = |separator| {
        let sample = Sample::new(head, separator);
        let is_markdown =
            separator == Separator::Byte(b'|') && sample.rows.iter().any(Row::is_rule);
        if is_markdown { Sample::new(head, Separator::Markdown) } else { sample }
    };
    if let Some(separator) = given.separator {
        return vec![sample(separator)];
    }
    let separators = DELIBERATE.map(Separator::Byte).into_iter().chain([COMMA, Separator::Spaces]);
    let mut samples = Vec::from_iter(separators.map(sample));
    samples.retain(|sample| sample.width > 1 || sample.separator == Separator::Markdown);
    if samples.is_empty() || given.column.number().is_none_or(|number| number == 1) {
        samples.push(sample(Separator::None));
    }
    samples.sort_by_cached_key(Sample::doubt);
    samples
}

/// Rows such as `0,5` are one column or two. Puts the reading first that the header or `--decimal`
/// speaks for. Returns the other one, if the user should know of it.
fn settle_commas(samples: &mut [Sample], given: Given) -> Result<Option<Separator>, Stop> {
    let find = |separator| samples.iter().position(|sample| sample.separator == separator);
    let (Some(as_columns), Some(as_decimals)) = (find(COMMA), find(Separator::None)) else {
        return Ok(None);
    };
    let commas = &samples[as_columns];
    let is_decimal = |row: &Row| !row.text().contains('.') && is_number(&row.text());
    let could_be_either = given.column.number() == Some(1)
        && given.decimal != Some(Mark::Point)
        && (as_columns == 0 || as_decimals == 0)
        && commas.width == 2
        && commas.data().next().is_some()
        && commas.data().all(is_decimal);
    if !could_be_either {
        return Ok(None);
    }
    let (taken, doubt) = match header::find(commas, given.column).ok().and_then(|it| it.header) {
        _ if given.decimal == Some(Mark::Comma) => (as_decimals, None),
        // A space follows the header's comma and none of the others, as in `Mass, kg`.
        Some(header) if header.row.text().contains(", ") => (as_decimals, Some(COMMA)),
        Some(_) => (as_columns, None),
        None => {
            let cause = "the commas could mark decimals or separate two columns";
            return Err(Stop::Error(format!(
                "{cause}; say which with --decimal ',' or --delimiter ','"
            )));
        }
    };
    samples.swap(0, taken);
    Ok(doubt)
}

/// Whether the user could have meant the `other` reading.
fn is_plausible(other: &Sample, taken: &Sample, given: Given) -> bool {
    let fits = other.misfits() <= taken.misfits();
    match other.separator.byte() {
        Some(byte) => (fits || DELIBERATE.contains(&byte)) && !taken.has_only_in_numbers(byte),
        // Its commas or spaces would group thousands.
        None => fits && given.decimal.is_some(),
    }
}

/// Whether some line has a number in both readings, and not the same one.
fn differ(ours: &[(u64, String)], theirs: &[(u64, String)]) -> bool {
    ours.iter().any(|(line, value)| {
        theirs.binary_search_by_key(line, |(line, _)| *line).is_ok_and(|i| theirs[i].1 != *value)
    })
}

/// Why the header may have been misread.
fn doubt_of(header: &Header, sample: &Sample, given: Given, index: usize) -> Option<String> {
    let (place, text) = (Place::Line(header.row.line), quoted(&header.row.text()));
    let name = header.row.cell(index.saturating_sub(header.unnamed));
    let is_by_number = given.column.number().is_some_and(|number| number == index + 1);
    if header.unnamed > 0 && !sample.has_quoted_labels() {
        Some(format!("{place}took {text} for a header that has no name for the first column"))
    } else if is_by_number
        && !header.is_comment
        && (header.row.has_number()
            || !name.is_empty() && !is_word(&name) && !name.starts_with('#'))
    {
        Some(format!("{place}took {text} for the header"))
    } else {
        None
    }
}
