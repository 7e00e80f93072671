//! The first decision: whether the table is drawn with bars and rules, as Markdown and database shells do.

use crate::{cell, given::Separator};
use std::borrow::Cow;

const BOX_BARS: [char; 9] = ['│', '┃', '║', '┆', '┇', '┊', '┋', '╎', '╏'];

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Frame {
    /// Whether box-drawing bars stand for `|`.
    has_boxes: bool,
    /// Whether the bars at the ends of a row are a border, and separate nothing.
    has_border: bool,
}

impl Frame {
    /// From the longest run of lines with bars. Beside a rule, Markdown may leave out the right border.
    pub fn detect(head: &[(u64, Vec<u8>)], given: Option<Separator>) -> Self {
        let mut lines = Vec::from_iter(head.iter().map(|(_, bytes)| cell::trimmed(bytes)));
        let has_rule = lines.iter().any(|line| is_drawn(line));
        lines.retain(|line| !line.is_empty() && !is_drawn(line));
        let run = lines.split(|line| !line.contains(is_bar)).max_by_key(|run| run.len());
        let run = run.filter(|run| !run.is_empty() && given.is_none_or(|s| s.byte() == Some(b'|')));
        let all = |is: &dyn Fn(&str) -> bool| run.is_some_and(|run| run.iter().all(|l| is(l)));
        let has_border = all(&|l| l.starts_with(is_bar) && (l.ends_with(is_bar) || has_rule));
        Self { has_boxes: all(&|line| line.contains(BOX_BARS)), has_border }
    }

    /// A line without its border, and with `|` for each bar.
    pub fn strip(self, line: &[u8]) -> Cow<'_, [u8]> {
        if self == Self::default() {
            return line.into();
        }
        let plain = self.has_boxes.then(|| cell::text(line).replace(BOX_BARS, "|"));
        let line = plain.as_ref().map_or(line, |plain| plain.as_bytes());
        let inner = line.trim_ascii().strip_prefix(b"|").filter(|_| self.has_border);
        inner.map_or(line, |inner| inner.strip_suffix(b"|").unwrap_or(inner)).to_vec().into()
    }
}

pub fn is_bar(c: char) -> bool {
    c == '|' || BOX_BARS.contains(&c)
}

/// Whether it is a line drawn across a table, such as `|---|:-:|`, `+====+` or `├──┼──┤`.
pub fn is_drawn(line: &str) -> bool {
    let is_box = |c| ('\u{2500}'..='\u{257f}').contains(&c);
    line.chars().all(|c| is_box(c) || "-=+|: ".contains(c))
        && (line.contains(|c| is_box(c) && !is_bar(c))
            || ["---", "===", "|-", "-|", ":-", "-:"].iter().any(|dashes| line.contains(dashes)))
}
