//! The options of a table, as they are read from the command line and shown in messages.

use crate::decimal_mark::Mark;
use std::fmt;

/// What the user has said of a table.
#[derive(Clone, Copy)]
pub struct Given<'a> {
    /// A name, or a number from 1.
    pub column: &'a str,
    pub separator: Option<Separator>,
    pub header: Option<HeaderLine>,
    pub decimal: Option<Mark>,
}

impl Given<'_> {
    pub fn number(self) -> Option<usize> {
        self.column.trim().parse().ok()
    }
}

/// The value of `--header`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum HeaderLine {
    At(u64),
    None,
}

/// The value of `--delimiter`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Separator {
    Byte(u8),
    /// Runs of spaces.
    Spaces,
    /// There is one column.
    None,
}

impl Separator {
    pub fn byte(self) -> Option<u8> {
        match self {
            Self::Byte(byte) => Some(byte),
            Self::Spaces => Some(b' '),
            Self::None => None,
        }
    }
}

/// As the value of `--delimiter`.
impl fmt::Display for Separator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.byte() {
            Some(b'\t') => f.write_str("tab"),
            Some(b' ') => f.write_str("space"),
            Some(byte) => write!(f, "'{}'", char::from(byte)),
            None => f.write_str("none"),
        }
    }
}

pub fn separator(text: &str) -> Result<Separator, &'static str> {
    match (text, text.as_bytes()) {
        ("tab" | "\\t", _) => Ok(Separator::Byte(b'\t')),
        ("space" | " ", _) => Ok(Separator::Spaces),
        ("none", _) => Ok(Separator::None),
        (_, &[byte]) if !matches!(byte, b'"' | b'\n' | b'\r') => Ok(Separator::Byte(byte)),
        _ => Err("give one ASCII character other than a quote, or tab, space or none"),
    }
}

pub fn header_line(text: &str) -> Result<HeaderLine, &'static str> {
    match text.parse() {
        Ok(line @ 1..) => Ok(HeaderLine::At(line)),
        _ if text == "none" => Ok(HeaderLine::None),
        _ => Err("give the number of a line, from 1, or none"),
    }
}
