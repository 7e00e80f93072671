//! `lambert-w`: W of one number, of each line of a file, or of a column of a table.

#[cfg_attr(not(feature = "rug"), path = "no_digits.rs")]
mod digits;

mod cell;
mod decimal;
mod decimal_mark;
mod evaluator;
mod fixed;
mod floats;
mod function;
mod given;
mod input;
mod lines;
mod list;
mod number;
mod options;
mod output;
mod table;

use evaluator::Session;
use lines::Lines;
use options::{Options, Source};
use output::{Output, Place, Stop};
use std::io::{self, IsTerminal, Read};
use std::process::ExitCode;

fn main() -> ExitCode {
    let mut output = Output::new();
    let outcome = run(&Options::from_command_line(), &mut output);
    output.finish(outcome)
}

fn run(options: &Options, output: &mut Output) -> Result<(), Stop> {
    let (k, source) = options.branch_and_source()?;
    let mut session = Session::new(options.evaluator(k)?, output, options.decimal);
    let may_mean_branch = matches!(source, Source::Number("-1")) && options.lacks_branch();
    let outcome = match source {
        Source::Number(x) => session.submit(Place::Argument, x),
        Source::File(file) => read(file, options, &mut session),
        Source::StandardInput => {
            if io::stdin().is_terminal() {
                session.note("waiting for values, one a line; end with Ctrl-D, or see --help");
                session.flush()?;
            }
            read(io::stdin().lock(), options, &mut session)
        }
    };
    // Whatever stopped the run, the results before it are written.
    session.flush()?;
    if may_mean_branch {
        session.note("for branch -1 of a file or of standard input, use --branch -1");
    }
    outcome
}

fn read(source: impl Read + 'static, options: &Options, session: &mut Session) -> Result<(), Stop> {
    let lines = Lines::new(input::decode(source)?);
    match &options.column {
        Some(column) => {
            let Options { delimiter: separator, header, decimal, .. } = *options;
            table::read(lines, given::Given { column, separator, header, decimal }, session)
        }
        None => list::read(lines, session),
    }
}
