//! The names in a header.

use super::rows::Row;
use crate::{cell, number::quoted};

/// The names that a message lists.
const MOST_LISTED: usize = 30;

/// The fields that have the name to the letter, or else but for case, spaces and a comment's mark.
pub fn matches(row: &Row, name: &str) -> Vec<usize> {
    let fold = |text: &str| {
        let text = cell::trim(text).trim_matches('"');
        let bare = text.strip_prefix(['#', '%']).filter(|name| !name.is_empty()).unwrap_or(text);
        Vec::from_iter(bare.split_whitespace()).join(" ").to_uppercase()
    };
    let is_alike = |field| cell::readings(field).any(|text| fold(&text) == fold(name));
    let mut found = Vec::from_iter((0..row.len()).filter(|&i| row.cell(i) == name.trim()));
    if found.is_empty() {
        found.extend((0..row.len()).filter(|&i| is_alike(row.field(i))));
    }
    found
}

/// For a message: the names, numbered from `first`.
pub fn list(row: &Row, first: usize) -> String {
    let names = row.cells().zip(first..).take(MOST_LISTED);
    let names = Vec::from_iter(names.map(|(name, number)| format!("{number} {}", quoted(&name))));
    names.join(", ") + if row.len() > MOST_LISTED { ", ..." } else { "" }
}
