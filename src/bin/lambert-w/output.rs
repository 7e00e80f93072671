//! Results, messages and the exit status.

use std::fmt::{self, Display};
use std::io::{self, BufWriter, ErrorKind, StderrLock, StdoutLock, Write};
use std::process::ExitCode;

const SOME_VALUE_FAILED: u8 = 1;
/// The same as for clap's own errors.
const STOPPED: u8 = 2;

/// Where a number came from.
#[derive(Clone, Copy)]
pub enum Place {
    Argument,
    Line(u64),
}

impl Place {
    pub fn stop(self, cause: impl Display) -> Stop {
        Stop::Error(format!("{self}{cause}"))
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Argument => Ok(()),
            Self::Line(line) => write!(f, "line {line}: "),
        }
    }
}

/// Why the run ends early.
pub enum Stop {
    /// The reader has all that it wants.
    ClosedPipe,
    Error(String),
}

impl Stop {
    fn from_writing(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Error(format!("cannot write the results: {error}")),
        }
    }
}

pub struct Output {
    results: BufWriter<StdoutLock<'static>>,
    messages: BufWriter<StderrLock<'static>>,
    status: u8,
}

impl Output {
    pub fn new() -> Self {
        let results = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        Self { results, messages: BufWriter::new(io::stderr().lock()), status: 0 }
    }

    pub fn result(&mut self, w: impl Display) -> Result<(), Stop> {
        writeln!(self.results, "{w}").map_err(Stop::from_writing)
    }

    /// Reports a value that has no result. For a line, NaN keeps the rows aligned.
    pub fn failure(&mut self, place: Place, cause: impl Display) -> Result<(), Stop> {
        self.message(SOME_VALUE_FAILED, format_args!("{place}{cause}"));
        match place {
            Place::Argument => Ok(()),
            Place::Line(_) => self.result("NaN"),
        }
    }

    pub fn flush(&mut self) -> Result<(), Stop> {
        let flushed = self.results.flush().map_err(Stop::from_writing);
        let _ = self.messages.flush();
        flushed
    }

    pub fn finish(mut self, outcome: Result<(), Stop>) -> ExitCode {
        let flushed = self.flush();
        if let Err(Stop::Error(cause)) = outcome.and(flushed) {
            self.message(STOPPED, cause);
        }
        self.status.into()
    }

    fn message(&mut self, status: u8, text: impl Display) {
        self.status = status;
        self.note(text);
    }

    /// If standard error is gone, the status still tells of a failure.
    pub fn note(&mut self, text: impl Display) {
        let _ = writeln!(self.messages, "lambert-w: {text}");
    }
}
