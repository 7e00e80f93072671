//! Which column is meant, and where its data start.

use super::is_number;
use super::layout::Sample;
use super::rows::{Row, Separator};
use crate::cell;
use crate::number::quoted;
use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, IBM866, MACINTOSH, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251,
    WINDOWS_1252, WINDOWS_1253, WINDOWS_1254, WINDOWS_1257,
};
use std::borrow::Cow;

/// A name that is no UTF-8 is read in each of these, and the one that the user typed decides.
const CODE_PAGES: [&Encoding; 12] = [
    WINDOWS_1252,
    WINDOWS_1250,
    WINDOWS_1251,
    WINDOWS_1253,
    WINDOWS_1254,
    WINDOWS_1257,
    MACINTOSH,
    IBM866,
    SHIFT_JIS,
    GBK,
    EUC_KR,
    BIG5,
];
/// The names that a message lists.
const MOST_LISTED: usize = 30;

/// A name, or a number from 1.
#[derive(Clone)]
pub struct Column(pub String);

impl Column {
    pub fn number(&self) -> Option<usize> {
        self.0.trim().parse().ok()
    }
}

pub struct Found {
    pub first_line: u64,
    pub width: usize,
    pub index: usize,
    pub has_header: bool,
}

/// A row that could be the header.
struct Names<'a> {
    line: u64,
    fields: Vec<Cow<'a, [u8]>>,
    cells: Vec<String>,
}

impl<'a> Names<'a> {
    /// Without the `#` that NumPy and gnuplot put before a header.
    fn new(row: &'a Row, sample: &Sample) -> Self {
        let mut fields = row.fields(sample.width);
        if sample.separator == Separator::Spaces
            && *fields[0] == *b"#"
            && fields.len() > sample.width
        {
            fields.remove(0);
        } else if let Some(name) = fields[0].strip_prefix(b"# ") {
            fields[0] = name.to_vec().into();
        }
        let cells = fields.iter().map(|field| cell::trim(&cell::text(field)).into()).collect();
        Self { line: row.line, fields, cells }
    }

    fn has_number(&self) -> bool {
        self.cells.iter().any(|cell| is_number(cell))
    }

    /// The columns that have the name to the letter, or else but for case and spaces.
    fn matches(&self, name: &str) -> Vec<usize> {
        let fold = |text: &str| {
            Vec::from_iter(cell::trim(text).trim_matches('"').split_whitespace())
                .join(" ")
                .to_uppercase()
        };
        let is_alike = |field: &[u8]| match std::str::from_utf8(field) {
            Ok(text) => fold(text) == fold(name),
            Err(_) => CODE_PAGES.iter().any(|page| fold(&page.decode(field).0) == fold(name)),
        };
        let columns = 0..self.cells.len();
        let exact: Vec<usize> = columns.clone().filter(|&i| self.cells[i] == name.trim()).collect();
        if exact.is_empty() {
            columns.filter(|&i| is_alike(&self.fields[i])).collect()
        } else {
            exact
        }
    }

    fn found(&self, index: usize) -> Found {
        Found { first_line: self.line + 1, width: self.cells.len(), index, has_header: true }
    }
}

pub fn find(sample: &Sample, column: &Column) -> Result<Found, String> {
    let rows: Vec<Names> = sample.rows.iter().map(|row| Names::new(row, sample)).collect();
    // A title is narrower than the data, which may have a separator at the end of each row.
    let filled = |row: &Names| {
        row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    };
    let data = rows.iter().filter(|row| row.cells.len() == sample.width && row.has_number());
    let least = data.map(filled).max().unwrap_or(sample.width);
    let wide: Vec<&Names> = rows.iter().filter(|row| row.cells.len() >= least).collect();
    match column.number() {
        _ if rows.is_empty() => Err("the input has no rows".into()),
        Some(number) if (1..=sample.width).contains(&number) => {
            Ok(by_number(&rows, least, sample.width, number - 1))
        }
        _ => by_name(&wide, &column.0)
            .unwrap_or_else(|| Err(unknown(&rows, &wide, sample.width, &column.0))),
    }
}

/// The header is the last row with the name before a row with a number, since a title may have it
/// too.
fn by_name(rows: &[&Names], name: &str) -> Option<Result<Found, String>> {
    let first = rows.iter().position(|row| !row.matches(name).is_empty())?;
    let later = rows[first + 1..].iter().take_while(|row| !row.has_number());
    let header = later.filter(|row| !row.matches(name).is_empty()).last().unwrap_or(&rows[first]);
    Some(match header.matches(name)[..] {
        [index] => Ok(header.found(index)),
        ref several => {
            let numbers = Vec::from_iter(several.iter().map(|index| (index + 1).to_string()));
            Err(format!(
                "columns {} are all named {}; give the number of one",
                numbers.join(" and "),
                quoted(name)
            ))
        }
    })
}

/// The header is the last row of words above the column's first value, if there is one.
fn by_number(rows: &[Names], least: usize, width: usize, index: usize) -> Found {
    let cell = |row: &Names| row.cells.get(index).cloned().unwrap_or_default();
    let is_value = |row: &Names| {
        is_number(&cell(row))
            || cell::is_missing(&cell(row)) && (!cell(row).is_empty() || row.has_number())
    };
    // A short row is data if it starts with a number, and otherwise a setting such as `Run,3`.
    let is_data =
        |row: &Names| is_value(row) && (row.cells.len() >= least || is_number(&row.cells[0]));
    let above = &rows[..rows.iter().position(is_data).unwrap_or(rows.len())];
    let mut headers = above.iter().filter(|row| row.cells.len() >= least);
    let of_words = headers.clone().rfind(|row| !row.has_number() && !cell(row).is_empty());
    match of_words.or_else(|| headers.next()) {
        Some(header) => Found { width: width.max(header.cells.len()), ..header.found(index) },
        None => Found {
            first_line: above.last().map_or(0, |title| title.line + 1),
            width,
            index,
            has_header: false,
        },
    }
}

fn unknown(rows: &[Names], wide: &[&Names], width: usize, name: &str) -> String {
    let missing = format!("there is no column {}", quoted(name));
    if let Some(row) = rows.iter().find(|row| !row.matches(name).is_empty()) {
        let (line, count) = (row.line, row.cells.len());
        return format!(
            "line {line}: the header has {count} fields and the rows have {width}, so {} could be any; give a number",
            quoted(name)
        );
    }
    let is_full =
        |row: &&&Names| row.cells.iter().skip(1).take(width - 1).all(|cell| !cell.is_empty());
    let of_words = wide.iter().take_while(|row| !row.has_number()).last();
    match of_words.or_else(|| {
        wide.iter().find(is_full).filter(|row| !row.cells.iter().all(|cell| is_number(cell)))
    }) {
        Some(header) => {
            let names = header
                .cells
                .iter()
                .zip(1..)
                .take(MOST_LISTED)
                .map(|(name, number)| format!("{number} {}", quoted(name)));
            let more = if header.cells.len() > MOST_LISTED { ", ..." } else { "" };
            format!("{missing}; the columns are {}{more}", Vec::from_iter(names).join(", "))
        }
        None => format!("{missing}; the table has no header, and its columns are 1 to {width}"),
    }
}
