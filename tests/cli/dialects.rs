//! Seeded tables in many dialects, with odd rows among them. No line may vanish.

use crate::{Outcome, run};
use fastrand::Rng;

/// Arguments, and their W from Arb.
const VALUES: [(&str, &str); 4] = [
    ("2", "0.8526055020137255"),
    ("-0.2", "-0.25917110181907377"),
    ("0.001", "0.0009990014973385308"),
    ("0.5", "0.35173371124919584"),
];

/// What must become of a line.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Fate {
    /// This result.
    Result(&'static str),
    /// It is named on standard error, and may have NaN as its result.
    Named,
    /// Nothing: it is the header, a plain comment, or has no content.
    Nothing,
}

struct Dialect {
    separator: &'static str,
    frame: &'static str,
    has_decimal_comma: bool,
    is_quoted: bool,
    width: usize,
    index: usize,
}

impl Dialect {
    fn new(random: &mut Rng) -> Self {
        let separator = [",", ", ", ";", "\t", "|", " ", "   ", " | "][random.usize(..8)];
        let width = random.usize(2..5);
        Self {
            separator,
            frame: if separator == " | " { "|" } else { "" },
            has_decimal_comma: !separator.contains(',') && random.bool(),
            is_quoted: random.u8(..4) == 0,
            width,
            index: random.usize(..width),
        }
    }

    /// A row with `chosen` in the column, and `others` elsewhere.
    fn row(&self, chosen: &str, others: impl Fn(usize) -> String) -> String {
        let cell = |i| {
            let text = if i == self.index { chosen.into() } else { others(i) };
            let text = if self.has_decimal_comma { text.replace('.', ",") } else { text };
            if self.is_quoted { format!("\"{text}\"") } else { text }
        };
        let cells = Vec::from_iter((0..self.width).map(cell)).join(self.separator);
        [self.frame, &cells, self.frame].concat()
    }
}

fn table(random: &mut Rng, dialect: &Dialect, is_clean: bool) -> Vec<(String, Fate)> {
    let mut lines = Vec::new();
    let seldom = |random: &mut Rng| !is_clean && random.u8(..4) == 0;
    if seldom(random) {
        lines.push(("Measurements".into(), Fate::Named));
    }
    lines.push((dialect.row("x", |i| format!("c{i}")), Fate::Nothing));
    if !dialect.frame.is_empty() {
        lines.push(("|---".repeat(dialect.width) + "|", Fate::Nothing));
    }
    if seldom(random) {
        lines.push((dialect.row("[V]", |_| "kg".into()), Fate::Named));
    }
    let has_labels = random.bool();
    for n in 1..random.usize(4..9) {
        let others = |i| if has_labels && i == 0 { format!("r{n}") } else { format!("{n}.5") };
        let (x, w) = VALUES[random.usize(..VALUES.len())];
        let row = dialect.row(x, others);
        if n > 2 && !is_clean && random.bool() {
            lines.push(match random.u8(..9) {
                0 => ("# a comment, with 3; \"marks".into(), Fate::Nothing),
                1 => (String::new(), Fate::Nothing),
                2 if dialect.separator.trim() != "" => {
                    (dialect.row("", |_| String::new()), Fate::Named)
                }
                3 if !dialect.is_quoted
                    && dialect.frame.is_empty()
                    && !row.starts_with(['r', '-']) =>
                {
                    (format!("#{row}"), Fate::Named)
                }
                4 if !dialect.is_quoted && dialect.frame.is_empty() => {
                    (format!("\"{row}"), Fate::Named)
                }
                5 => (
                    format!("{}{}7{}", row.trim_end_matches('|'), dialect.separator, dialect.frame),
                    Fate::Named,
                ),
                _ => (
                    dialect.row(["NA", "#N/A", "<0.01", "5%", "low"][random.usize(..5)], others),
                    Fate::Named,
                ),
            });
        }
        lines.push((row, Fate::Result(w)));
    }
    lines
}

/// Follows the lines and the results side by side, up to the line at which the run stopped.
fn check(lines: &[(String, Fate)], outcome: &Outcome) -> Result<(), String> {
    let mut results = outcome.out.lines().filter(|&w| w != "NaN");
    let last_message = outcome.err.lines().last().unwrap_or("");
    for ((text, fate), number) in lines.iter().zip(1..) {
        let name = format!("line {number}:");
        if outcome.status == 2 && last_message.contains(&name) {
            break;
        }
        let is_accounted_for = match *fate {
            Fate::Result(w) => results.next() == Some(w),
            Fate::Named => outcome.err.contains(&name),
            Fate::Nothing => true,
        };
        if !is_accounted_for {
            return Err(format!("{name} {text:?} should have the fate {fate:?}"));
        }
    }
    results.next().map_or(Ok(()), |w| Err(format!("{w} belongs to no line")))
}

#[test]
fn every_line_gives_its_result_or_is_named() {
    for seed in 0..600 {
        let mut random = Rng::with_seed(seed);
        let (dialect, is_clean) = (Dialect::new(&mut random), seed % 3 == 0);
        let lines = table(&mut random, &dialect, is_clean);
        let ending = ["\n", "\r\n"][random.usize(..2)];
        let text = String::from_iter(lines.iter().flat_map(|(line, _)| [line, ending]));
        let column = if random.bool() { "x".into() } else { (dialect.index + 1).to_string() };
        let outcome = run(&format!("--column {column}"), &text);
        let context = format!("seed {seed}, --column {column}\n{text}{outcome:?}");
        assert_eq!(check(&lines, &outcome), Ok(()), "{context}");
        // A Markdown table is stated in one note.
        let notes = usize::from(!dialect.frame.is_empty());
        assert!(!is_clean || outcome.err.lines().count() == notes, "{context}");
    }
}
