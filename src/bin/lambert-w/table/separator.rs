//! The second decision: what separates the columns.

use super::{Given, Row, Separator, names, rows::SEPARATORS, sample::Head, sample::Sample};
use crate::{decimal_mark::Mark, decimal_mark::is_number, output::Stop};

pub const COMMA: Separator = Separator::Byte(b',');

/// The sample under the likeliest separator, and another separator if that is as likely.
pub fn choose(head: Head, given: Given) -> Result<(Sample, Option<Separator>), Stop> {
    let (separator, rival) =
        given.separator.map_or_else(|| guess(head, given), |s| Ok((s, None)))?;
    Ok((Sample::new(head, separator), rival))
}

/// Of those that yield the column's name, the one with the best [score](super::sample::Score), and the
/// earlier of equals.
fn guess(head: Head, given: Given) -> Result<(Separator, Option<Separator>), Stop> {
    let separators = SEPARATORS.map(Separator::Byte).into_iter().chain([Separator::Spaces]);
    let mut samples = Vec::from_iter(separators.map(|separator| Sample::new(head, separator)));
    // Without a number to go by, every line must be split.
    samples.retain(|sample| match sample.score.count {
        0 => sample.rows.iter().all(|row| row.len() > 1 || row.is_comment()),
        _ => sample.width > 1,
    });
    if samples.is_empty() || given.number().is_none_or(|number| number == 1) {
        samples.push(Sample::new(head, Separator::None));
    }
    let has_name = |sample: &Sample| {
        sample.rows.iter().any(|row| !names::matches(row, given.column).is_empty())
    };
    if given.number().is_none() && samples.iter().any(has_name) {
        samples.retain(has_name);
    }
    let best = samples.iter().fold(&samples[0], |a, b| if b.score > a.score { b } else { a });

    let find = |separator| samples.iter().find(|sample| sample.separator == separator);
    if let (Some(commas), Some(whole)) = (find(COMMA), find(Separator::None))
        && [COMMA, Separator::None].contains(&best.separator)
        && commas.score.count > 0
        && (given.number().is_some() || has_name(whole))
        && commas.data().all(|row| !row.text().contains('.') && is_number(&row.text()))
    {
        return decimals_or_columns(commas, whole, given);
    }
    // Another separator is a rival if it splits every row too, and not as a decimal comma.
    // Spaces are no rival to a header.
    let is_rival = |other: &&Sample| {
        let is_excused =
            other.separator == Separator::Spaces && best.data().count() < best.rows.len();
        let Some(byte) = other.separator.byte().filter(|_| !is_excused) else { return false };
        let is_split =
            |row: &Row| row.cells().any(|c| c.contains(char::from(byte)) && !is_number(&c));
        let is_as_likely = other.score.rows >= best.score.count.max(1);
        other.separator != best.separator && is_as_likely && best.data().all(is_split)
    };
    Ok((best.separator, samples.iter().find(is_rival).map(|rival| rival.separator)))
}

/// Rows such as `0,5` are one column or two.
fn decimals_or_columns(
    commas: &Sample,
    whole: &Sample,
    given: Given,
) -> Result<(Separator, Option<Separator>), Stop> {
    let above = commas.rows.iter().take_while(|row| row.is_comment() || !row.has_number());
    let header = above.filter(|row| row.len() == 2).last().map(Row::text);
    Ok(match (header, given.decimal) {
        _ if given.number().is_none() => (Separator::None, None),
        (_, Some(Mark::Comma)) => (Separator::None, None),
        // A space follows the header's comma and none of the others, as in `Mass, kg`.
        (Some(names), None) if names.contains(", ") => (Separator::None, Some(COMMA)),
        (Some(_), _) | (_, Some(Mark::Point)) => (COMMA, None),
        _ if whole.score.count > commas.score.count => (Separator::None, None),
        _ => {
            let cause = "the commas could mark decimals or separate two columns; say which with --decimal ',' or --delimiter ','";
            return Err(Stop::Error(cause.into()));
        }
    })
}
