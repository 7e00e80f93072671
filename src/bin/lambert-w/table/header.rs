//! Which column is meant, and which row names it.

use super::rows::Row;
use super::sample::{Sample, is_value};
use crate::cell;
use crate::decimal_mark::is_number;
use crate::number::quoted;
use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, IBM866, MACINTOSH, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251,
    WINDOWS_1252, WINDOWS_1253, WINDOWS_1254, WINDOWS_1257,
};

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

/// A row that could be the header.
pub struct Header {
    pub row: Row,
    /// 1 if it has no name for the first column, which R leaves out above the row labels.
    pub unnamed: usize,
    pub is_comment: bool,
}

impl Header {
    fn new(row: &Row, sample: &Sample) -> Self {
        let mut names = row.uncommented().unwrap_or_else(|| row.clone());
        names.fit(sample.width);
        // A `#` that is needed to fill the row is the name of a column.
        if row.cell(0) == "#" && row.len() == sample.width {
            names = row.clone();
        }
        let is_short = names.len() + 1 == sample.width && !names.has_number() && !row.has_hash();
        Self {
            unnamed: usize::from(is_short && sample.has_row_labels()),
            row: names,
            is_comment: row.is_comment(),
        }
    }

    pub fn width(&self) -> usize {
        self.unnamed + self.row.len()
    }

    /// What speaks against it, the weightiest first.
    fn flaws(&self) -> impl Ord + use<> {
        let empty = self.row.cells().filter(|cell| cell.is_empty()).count();
        (self.is_comment, self.row.has_number(), self.unnamed, empty)
    }

    /// The columns that have the name to the letter, or else but for case and spaces.
    fn matches(&self, name: &str) -> Vec<usize> {
        let fold = |text: &str| {
            let text = cell::trim(text).trim_matches('"');
            let words = text
                .strip_prefix('#')
                .filter(|name| !name.is_empty())
                .unwrap_or(text)
                .split_whitespace();
            Vec::from_iter(words).join(" ").to_uppercase()
        };
        let is_alike = |field: &[u8]| match std::str::from_utf8(field) {
            Ok(text) => fold(text) == fold(name),
            Err(_) => CODE_PAGES.iter().any(|page| fold(&page.decode(field).0) == fold(name)),
        };
        let columns = 0..self.row.len();
        let mut found =
            Vec::from_iter(columns.clone().filter(|&i| self.row.cell(i) == name.trim()));
        if found.is_empty() {
            found.extend(columns.filter(|&i| is_alike(self.row.field(i))));
        }
        found.iter().map(|index| index + self.unnamed).collect()
    }
}

pub struct Found {
    /// Of the column, from 0.
    pub index: usize,
    pub header: Option<Header>,
    /// The last line of the header, or of a title where there is none. 0 if there is neither.
    pub last_line: u64,
}

impl Found {
    fn under(header: Header, index: usize) -> Self {
        Self { index, last_line: header.row.last_line, header: Some(header) }
    }
}

pub fn find(sample: &Sample, column: &Column) -> Result<Found, String> {
    // A title is narrower than the data, which may have a separator at the end of each row.
    let filled = |row: &Row| (1..=row.len()).rfind(|&count| !row.cell(count - 1).is_empty());
    let least = sample.data().filter_map(filled).max().unwrap_or(sample.width);
    match column.number() {
        _ if sample.rows.is_empty() => Err("the input has no rows".into()),
        Some(number) if (1..=sample.width).contains(&number) => {
            Ok(by_number(sample, least, number - 1))
        }
        _ => by_name(sample, least, &column.0),
    }
}

/// Each of `rows` that could be the header.
fn candidates<'a>(sample: &'a Sample, rows: &'a [Row]) -> impl Iterator<Item = Header> + 'a {
    rows.iter().filter(|row| !row.is_rule()).map(|row| Header::new(row, sample))
}

/// The header is the last row with the name before a row with a number, since a title may have it too.
fn by_name(sample: &Sample, least: usize, name: &str) -> Result<Found, String> {
    let wide = candidates(sample, &sample.rows).filter(|names| names.width() >= least);
    let mut later = wide.skip_while(|names| names.matches(name).is_empty());
    let first = later.next().ok_or_else(|| unknown(sample, least, name))?;
    let later = later.take_while(|names| !names.row.has_number());
    let header = later.filter(|names| !names.matches(name).is_empty()).last().unwrap_or(first);
    match header.matches(name)[..] {
        [index] => Ok(Found::under(header, index)),
        ref several => {
            let numbers = Vec::from_iter(several.iter().map(|index| (index + 1).to_string()));
            let (numbers, name) = (numbers.join(" and "), quoted(name));
            Err(format!("columns {numbers} are all named {name}; give the number of one"))
        }
    }
}

/// The header is the fullest row of words above the column's first value, if there is one.
fn by_number(sample: &Sample, least: usize, index: usize) -> Found {
    let is_data = |row: &Row| {
        let cell = row.cell(index);
        // An empty cell could be a missing name, and a word like `#X` a name after a `#`.
        let may_be_name = cell.is_empty() || cell::may_be_error(&cell) && !cell::is_error(&cell);
        // A short row is data if it starts with a number, and otherwise a setting such as `Run,3`.
        let is_whole = row.len() >= least || is_number(&row.cell(0));
        !row.is_comment()
            && !row.is_rule()
            && is_whole
            && is_value(&cell)
            && (!may_be_name || row.has_number())
    };
    let above = &sample.rows[..sample.rows.iter().position(is_data).unwrap_or(sample.rows.len())];
    // A number needs no name, so a row that lacks one counts as a title unless it is plainly R's.
    let is_whole = |names: &Header| {
        names.width() >= least && (names.unnamed == 0 || sample.has_quoted_labels())
    };
    let header = candidates(sample, above).filter(is_whole).min_by_key(Header::flaws);
    match header {
        Some(header) => Found::under(header, index),
        None => {
            Found { index, header: None, last_line: above.last().map_or(0, |row| row.last_line) }
        }
    }
}

fn unknown(sample: &Sample, least: usize, name: &str) -> String {
    let (width, shown) = (sample.width, quoted(name));
    if let Some(Header { row, .. }) =
        candidates(sample, &sample.rows).find(|names| !names.matches(name).is_empty())
    {
        let (line, count) = (row.line, row.len());
        return format!(
            "line {line}: the header has {count} fields and the rows have {width}, so {shown} could be any; give a number, or --delimiter"
        );
    }
    let is_names =
        |names: &Header| names.width() >= least && !names.row.cells().all(|cell| is_number(&cell));
    let first_data = sample
        .rows
        .iter()
        .position(|row| row.len() >= least && row.has_number() && !row.is_comment());
    let above = &sample.rows[..first_data.unwrap_or(sample.rows.len())];
    let header = candidates(sample, above).filter(is_names).min_by_key(Header::flaws);
    let columns = match header.or_else(|| {
        candidates(sample, &sample.rows).find(|names| names.width() >= least).filter(is_names)
    }) {
        Some(Header { row, unnamed, .. }) => {
            let names = row.cells().zip(1 + unnamed..).take(MOST_LISTED);
            let names =
                Vec::from_iter(names.map(|(name, number)| format!("{number} {}", quoted(&name))));
            format!(
                "the columns are {}{}",
                names.join(", "),
                if row.len() > MOST_LISTED { ", ..." } else { "" }
            )
        }
        None => format!("the table has no header, and its columns are 1 to {width}"),
    };
    format!("there is no column {shown}; {columns} (with --delimiter {})", sample.separator)
}
