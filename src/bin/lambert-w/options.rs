//! The command line.

use crate::decimal_mark::{self, Mark};
use crate::evaluator::Evaluator;
use crate::given::{HeaderLine, Separator, header_line, separator};
use crate::number::{self, Number, quoted};
use crate::output::{Place, Stop};
use crate::{digits, fixed::Fixed, function::Function};
use clap::{Parser, ValueEnum, value_parser};
use half::{bf16, f16};
use std::ffi::{OsStr, OsString};
use std::{fs::File, io::ErrorKind};

const MOST_DIGITS: i64 = 1_000_000;
const ONE_VALUE_A_LINE: &str =
    "for several values, give one value a line, in a file or on standard input";

const EXAMPLES: &str = "\
Examples:
  lambert-w 3.14                     W0(3.14)
  lambert-w -1 -0.2                  W-1(-0.2)
  lambert-w 2 1+2i                   a complex argument, on branch 2
  lambert-w --function omega 2000    W0(exp(2000))
  lambert-w --digits 50 1            the omega constant to 50 digits
  lambert-w --branch -1 < xs.txt     one result for each line
  lambert-w --column x table.csv     one result for each row

Without --column, a heading, blank lines and # comments are skipped. A line may have 2000000 bytes.

Exit status: 0 if every value had a result; 1 if some value was outside the domain or missing (its
row prints NaN); 2 if the run stopped at text that is no number, or at another error.";

/// The Lambert W function: the w for which w*exp(w) = x.
#[derive(Parser)]
#[command(name = "lambert-w", version, after_help = EXAMPLES)]
#[command(
    override_usage = "lambert-w [OPTIONS] [BRANCH] X\n       lambert-w [OPTIONS] [BRANCH] FILE\n       lambert-w [OPTIONS] < FILE"
)]
pub struct Options {
    /// 0 (the default) or -1, or any integer for a complex X
    #[arg(value_name = "BRANCH", allow_hyphen_values = true)]
    first: Option<OsString>,

    /// A number such as 0.5, -1/e or 1+2i, or else a file of values. Without it, or with -, they
    /// come from standard input
    #[arg(value_name = "X|FILE", allow_hyphen_values = true)]
    second: Option<OsString>,

    #[arg(hide = true, allow_negative_numbers = true)]
    surplus: Vec<OsString>,

    /// The branch, also for standard input
    #[arg(long, short, visible_short_alias = 'k', value_name = "K", allow_hyphen_values = true, value_parser = branch_index, conflicts_with = "second")]
    branch: Option<i64>,

    /// Read a table (CSV, or with semicolons, tabs or spaces), and take this column. Numbers start
    /// at 1
    #[arg(long, value_name = "NAME|NUMBER")]
    pub column: Option<String>,

    /// What separates the table's columns: one character, tab, space or none. Without it, the first
    /// lines decide
    #[arg(long, value_name = "CHARACTER", requires = "column", value_parser = separator)]
    pub delimiter: Option<Separator>,

    /// The line of the table's header, counted from 1, or none if every row is data. Without it,
    /// the first lines decide
    #[arg(long, value_name = "LINE|none", requires = "column", value_parser = header_line)]
    pub header: Option<HeaderLine>,

    /// The decimal mark of the input. The other one, an apostrophe or a space may then group thousands
    #[arg(long, value_name = "MARK", value_enum)]
    pub decimal: Option<Mark>,

    /// The function
    #[arg(long, value_enum, default_value = "w")]
    function: Function,

    /// The type that X is rounded to and W is computed in
    #[arg(long = "type", value_name = "TYPE", value_enum, default_value = "f64")]
    float: FloatType,

    /// A faster approximation, good to a relative 1e-5 (real f64 and f32)
    #[arg(long)]
    approx: bool,

    /// N correctly rounded significant digits of W of X as typed, N up to 1000000 (needs the `rug`
    /// feature)
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=MOST_DIGITS), conflicts_with_all = ["float", "approx"])]
    digits: Option<u32>,
}

#[derive(Clone, Copy, ValueEnum)]
enum FloatType {
    F64,
    F32,
    F16,
    Bf16,
}

fn branch_index(text: &str) -> Result<i64, String> {
    let index = number::plain_spelling(text).parse();
    index.map_err(|_| format!("the branch must be a 64-bit integer, not {}", number::quoted(text)))
}

pub enum Source<'a> {
    Number(&'a str),
    File(File),
    StandardInput,
}

/// Spells out `-k2` and `-b=-1`, which would otherwise pass for a value with a minus.
fn spelt_out(argument: OsString) -> OsString {
    let index =
        argument.to_str().and_then(|text| text.strip_prefix("-b").or(text.strip_prefix("-k")));
    let index = index.and_then(|index| branch_index(index.trim_start_matches('=')).ok());
    index.map_or(argument, |index| format!("--branch={index}").into())
}

impl Options {
    pub fn from_command_line() -> Self {
        Self::parse_from(std::env::args_os().map(spelt_out))
    }

    /// Whether the call is for W, and names no branch.
    pub fn lacks_branch(&self) -> bool {
        self.function.has_argument_of_w() && self.branch.is_none() && self.second.is_none()
    }

    /// A lone positional argument is X or FILE.
    pub fn branch_and_source(&self) -> Result<(i64, Source<'_>), Stop> {
        let stop = |cause| Place::Argument.stop(cause);
        // Negative numbers are let through as values, and so are misspelt options.
        let mut texts = self.first.iter().chain(&self.second).map(|text| text.to_string_lossy());
        if let Some(option) = texts.find(|text| text.starts_with("--")) {
            return Err(stop(format!("there is no option {}; see --help", quoted(&option))));
        }
        let (k, source) = match (&self.first, &self.second) {
            _ if !self.surplus.is_empty() => {
                return Err(stop(format!("too many arguments; {ONE_VALUE_A_LINE}")));
            }
            (Some(branch), source @ Some(_)) => {
                let k = branch_index(&branch.to_string_lossy());
                (k.map_err(|cause| stop(format!("{cause}; {ONE_VALUE_A_LINE}")))?, source)
            }
            (source, _) => (self.branch.unwrap_or(0), source),
        };
        match source
            .as_deref()
            .map_or(Ok(Source::StandardInput), |text| open(text, self.decimal))
            .map_err(stop)?
        {
            Source::Number(x) if self.column.is_some() => Err(stop(format!(
                "--column needs a table, and {} is a number; for a branch, use --branch",
                quoted(x)
            ))),
            source => Ok((k, source)),
        }
    }

    pub fn evaluator(&self, k: i64) -> Result<Box<dyn Evaluator>, Stop> {
        let Self { function, approx, .. } = *self;
        if function != Function::W && (approx || self.digits.is_some()) {
            return Err(Place::Argument.stop("--approx and --digits are for --function w only"));
        }
        if k != 0 && !function.has_branches() {
            return Err(Place::Argument.stop("omega has no branches"));
        }
        match (self.digits, self.float) {
            (Some(count), _) => digits::evaluator(k, count as usize),
            (None, FloatType::F64) => Fixed::<f64>::boxed(function, k, approx),
            (None, FloatType::F32) => Fixed::<f32>::boxed(function, k, approx),
            (None, FloatType::F16) => Fixed::<f16>::boxed(function, k, approx),
            (None, FloatType::Bf16) => Fixed::<bf16>::boxed(function, k, approx),
        }
    }
}

/// Text that is a number stays a number, even if a file has that name.
fn open(argument: &OsStr, decimal: Option<Mark>) -> Result<Source<'_>, String> {
    match argument.to_str() {
        Some("-") => return Ok(Source::StandardInput),
        Some(x) if Number::split(&number::plain_spelling(x)).is_some() => {
            return Ok(Source::Number(x));
        }
        Some(x) if decimal.is_some() && decimal_mark::is_number(x) => return Ok(Source::Number(x)),
        _ => {}
    }
    let name = argument.to_string_lossy();
    File::open(argument).map(Source::File).map_err(|error| match error.kind() {
        ErrorKind::NotFound => {
            format!("{} (and no file has that name)", number::diagnose(&name, Place::Argument))
        }
        _ => format!("cannot open {}: {error}", quoted(&name)),
    })
}
