//! The third decision: where the titles end, which row is the header, and which column is meant.

use super::{Given, HeaderLine, Row, Separator, names, sample::Sample, shape::Shape};
use crate::{cell::is_value, cell::is_word, number::quoted};

pub struct Header {
    /// Without a comment's mark.
    pub row: Row,
    /// 1 if it has no name for the first column, which R leaves out above the row labels.
    pub unnamed: usize,
    pub is_comment: bool,
}

type Named = (usize, Header);

pub struct Search<'a> {
    pub sample: &'a Sample,
    pub shape: &'a Shape,
}

impl<'a> Search<'a> {
    /// The row as a header, if it is wide enough for one.
    fn header(&self, row: &Row) -> Option<Header> {
        let Shape { width, filled, .. } = *self.shape;
        let bare = row.uncommented(width).filter(|bare| bare.len() >= filled);
        let names = bare.unwrap_or_else(|| row.clone());
        let unnamed = filled.saturating_sub(names.len());
        let is_from_r = unnamed == 1 && !names.has_number() && !row.has_hash();
        let header = Header { row: names, unnamed, is_comment: row.is_comment() };
        (unnamed == 0 || is_from_r && self.shape.row_names.is_some()).then_some(header)
    }

    /// Of several headers, the first with the fewest flaws.
    fn best(&self, headers: impl IntoIterator<Item = Header>) -> Option<Header> {
        headers.into_iter().min_by_key(|Header { row, unnamed, is_comment }| {
            let values = row.cells().filter(|cell| is_value(cell)).count();
            (row.len() > self.shape.width, *is_comment, *unnamed, values)
        })
    }

    /// The row as a header, if it has names and no number.
    fn names(&self, row: &Row, index: usize) -> Option<Header> {
        self.header(row).filter(|Header { row, unnamed, .. }| match unnamed {
            0 if row.separator == Separator::Spaces && row.len() > self.shape.width => false,
            0 => !row.has_number() && is_word(&row.cell(index)),
            _ => self.shape.row_names == Some(true),
        })
    }

    /// The `rows` before the first row of data, and the others.
    fn split(&self, rows: &'a [Row]) -> (&'a [Row], &'a [Row]) {
        rows.split_at(rows.iter().position(|row| self.shape.is_data(row)).unwrap_or(rows.len()))
    }

    /// How many rows are a preamble. It ends with a key line, or with settings and a blank line.
    fn preamble(&self, index: usize) -> usize {
        let (shape, rows) = (self.shape, &self.sample.rows);
        let first = self.split(rows).0.len();
        let remarks = rows.iter().take_while(|row| !row.has_number() || row.remark().is_some());
        let (mut settings, mut end) = (0, 0);
        for (last, i) in remarks.zip(1..rows.len()) {
            let (next, rest) = (&rows[i], &rows[i + 1..]);
            settings += usize::from(last.has_number());
            let is_header = || self.names(next, index).is_some() && !shape.is_labelled_alike(next);
            let is_table = || settings < rest.len() && shape.is_data(&rest[0]) && is_header();
            if i <= first && first < rows.len() && shape.is_key_line(last)
                || last.last_line + 1 < next.line && settings > 0 && (i == first || is_table())
            {
                end = i;
            }
        }
        end
    }

    /// Whether `row` belongs to the row of words above it, as units or as data that cannot be read.
    fn is_under(&self, above: &Row, row: &Row, index: usize) -> bool {
        // A title such as `Monday, lab B` gives itself away by its spacing.
        let gap = format!("{} ", row.separator.byte().map_or(' ', char::from));
        let is_title = above.text().contains(&gap) != row.text().contains(&gap);
        let is_data = !is_title || self.shape.is_uniform && self.shape.is_labelled_alike(row);
        let is_data = is_data && self.shape.label.is_some() && self.names(above, index).is_some();
        (above.last_line + 1 == row.line || !self.sample.rules.is_empty())
            && (row.is_comment() || is_data || self.shape.are_units(row, index))
    }

    /// The header if no name tells it, and the last line of the titles.
    fn guess(&self, index: usize) -> (Option<Header>, u64) {
        let (preamble, rows) = self.sample.rows.split_at(self.preamble(index));
        let (above, names) = (self.split(rows).0, |row: &Row| self.names(row, index));
        let last = above.iter().rposition(|row| names(row).is_some()).map_or(0, |i| i + 1);
        let nearest = above[..last].chunk_by(|a, b| self.is_under(a, b, index)).next_back();
        let titles = above.iter().rposition(|row| !row.is_comment() && !self.shape.is_row(row));
        let top = rows[titles.map_or(0, |last| last + 1)..].iter().find(|row| !row.is_comment());
        // An empty name is no missing value if others stand above numbers, as beside pandas' index.
        let is_names = |row: &&Row| match &*row.cell(index) {
            "" => self.shape.has_name(row),
            cell => !is_value(cell),
        };
        let top = top.filter(is_names).and_then(|row| self.header(row));
        let header = self.best(nearest.unwrap_or_default().iter().filter_map(names)).or(top);
        (header, titles.map(|i| &rows[i]).or(preamble.last()).map_or(0, |row| row.last_line))
    }

    /// The column's index from 0, the header, and the last line before the data.
    pub fn find(&self, given: Given) -> Result<(usize, Option<Header>, u64), String> {
        let rows = &self.sample.rows;
        let candidates = match given.header {
            Some(HeaderLine::At(line)) if rows.first().is_none_or(|row| row.line != line) => {
                return Err(format!("line {line} has no names; give another --header"));
            }
            _ if rows.is_empty() => return Err("the input has no rows".into()),
            Some(HeaderLine::At(_)) => &rows[..1],
            Some(HeaderLine::None) => &[],
            None => &rows[..],
        };
        let number = given.number().filter(|number| (1..=self.shape.width).contains(number));
        let as_it_is = |row: &Row| Header { row: row.clone(), unnamed: 0, is_comment: false };
        let (guess, titles) = match given.header {
            None => self.guess(number.map_or(0, |number| number - 1)),
            _ => (candidates.first().map(|row| self.header(row).unwrap_or(as_it_is(row))), 0),
        };
        let (index, header) = match number {
            Some(number) => (number - 1, guess),
            None => self.by_name(given.column, candidates, guess).map(|(i, it)| (i, Some(it)))?,
        };
        let last_line = header.as_ref().map_or(titles, |header| header.row.last_line);
        Ok((index, header, last_line))
    }

    /// The index of the column with that `name`, and the header, which is one of the `rows`.
    fn by_name(&self, name: &str, rows: &'a [Row], guess: Option<Header>) -> Result<Named, String> {
        let has_name = |row: &Row| !names::matches(row, name).is_empty();
        let named = |rows: &[Row]| {
            let rows = rows.iter().filter(|row| has_name(row) && !row.has_key());
            Vec::from_iter(rows.filter_map(|row| self.header(row)).filter(|it| has_name(&it.row)))
        };
        let ((above, below), shown) = (self.split(rows), quoted(name));
        // A title or a legend can have the name too, and so can the units under the guess.
        let (mut above, line) = (named(above), guess.as_ref().map(|it| it.row.line));
        above.sort_by_key(|it| Some(it.row.line) == line && it.row.separator != Separator::Spaces);
        let header = self.best(above.into_iter().rev()).or_else(|| named(below).into_iter().next());
        let header =
            header.ok_or_else(|| self.lacks(&shown, rows.iter().find(|r| has_name(r)), guess))?;
        let found = names::matches(&header.row, name).into_iter().map(|i| i + header.unnamed);
        match Vec::from_iter(found)[..] {
            [index] => Ok((index, header)),
            ref several => {
                let numbers = Vec::from_iter(several.iter().map(|i| (i + 1).to_string()));
                let numbers = numbers.join(" and ");
                Err(format!("columns {numbers} are all named {shown}; give the number of one"))
            }
        }
    }

    /// Why no column has the `name`. It may be in a row that is too `narrow` for a header.
    fn lacks(&self, name: &str, narrow: Option<&Row>, header: Option<Header>) -> String {
        let (width, separator) = (self.shape.width, self.sample.separator);
        if let Some((line, count)) = narrow.map(|row| (row.line, row.len())) {
            return format!(
                "line {line}: the header has {count} fields and the rows have {width}, so {name} could be any; give a number, or --delimiter"
            );
        }
        let columns = match header {
            Some(it) => format!("the columns are {}", names::list(&it.row, 1 + it.unnamed)),
            None => format!("the table has no header, and its columns are 1 to {width}"),
        };
        format!("there is no column {name}; {columns} (with --delimiter {separator}; see --header)")
    }
}
