//! From numbers to results.

use crate::decimal_mark::Mark;
use crate::number::{self, Number};
use crate::output::{Output, Place, Stop};
use lambertw::Branch;
use std::fmt::Display;

pub trait Evaluator {
    /// Takes a number, and the `text` that messages quote. Its result may wait for
    /// [`drain`](Self::drain).
    fn submit(
        &mut self,
        place: Place,
        number: Number,
        text: &str,
        output: &mut Output,
    ) -> Result<(), Stop>;

    /// Writes the results that wait.
    fn drain(&mut self, _: &mut Output) -> Result<(), Stop> {
        Ok(())
    }
}

/// The branch for a real argument.
pub fn real_branch(k: i64, place: Place) -> Result<Branch, Stop> {
    let branch = i32::try_from(k).ok().and_then(|k| Branch::try_from(k).ok());
    branch.ok_or_else(|| {
        place.stop(format!(
            "branch {k} has no real values (0 and -1 do); for a complex one, write x as x+0i"
        ))
    })
}

/// Joins the two parts of a result.
pub fn complex_text(re: impl Display, im: impl Display) -> String {
    let im = im.to_string();
    format!("{re}{}{im}i", if im.starts_with('-') { "" } else { "+" })
}

/// An evaluator with its output, which keeps the results in the order of their arguments.
pub struct Session<'a> {
    evaluator: Box<dyn Evaluator>,
    output: &'a mut Output,
    /// The value of `--decimal`.
    pub decimal: Option<Mark>,
}

impl<'a> Session<'a> {
    pub fn new(
        evaluator: Box<dyn Evaluator>,
        output: &'a mut Output,
        decimal: Option<Mark>,
    ) -> Self {
        Self { evaluator, output, decimal }
    }

    /// Takes the text of a number. Any other text stops the run.
    pub fn submit(&mut self, place: Place, text: &str) -> Result<(), Stop> {
        let with_point = self.decimal.map_or(Ok(text.into()), |mark| mark.apply(text));
        self.submit_as(place, text, &with_point.map_err(|cause| place.stop(cause))?)
    }

    /// The same for `text` that has been spelt `with_point`.
    pub fn submit_as(&mut self, place: Place, text: &str, with_point: &str) -> Result<(), Stop> {
        let plain = number::plain_spelling(with_point);
        let is_in_doubt = matches!(place, Place::Line(_)) && number::may_be_negative(text);
        let number = Number::split(&plain).filter(|_| !is_in_doubt);
        let number = number.ok_or_else(|| place.stop(number::diagnose(text, place)))?;
        self.evaluator.submit(place, number, text, self.output)
    }

    /// Takes a row that has no argument.
    pub fn fail(&mut self, place: Place, cause: impl Display) -> Result<(), Stop> {
        self.evaluator.drain(self.output)?;
        self.output.failure(place, cause)
    }

    pub fn note(&mut self, text: impl Display) {
        self.output.note(text);
    }

    pub fn flush(&mut self) -> Result<(), Stop> {
        self.evaluator.drain(self.output)?;
        self.output.flush()
    }
}
