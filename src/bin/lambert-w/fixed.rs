//! Results in a type of fixed size.

use crate::decimal::Decimal;
use crate::evaluator::{Evaluator, complex_text, real_branch};
use crate::floats::{Approx, Float};
use crate::function::Function;
use crate::number::{BRANCH_POINT, Number, quoted};
use crate::output::{Output, Place, Stop};
use lambertw::DomainError;
use num_complex::Complex;

/// Collects real arguments for the slice kernel. One read of the input, or one batch of rows,
/// bounds their number.
pub struct Fixed<T> {
    function: Function,
    k: i64,
    approx: Option<Approx<T>>,
    waiting: Vec<(Place, T)>,
}

impl<T: Float> Fixed<T> {
    pub fn boxed(function: Function, k: i64, is_approx: bool) -> Result<Box<dyn Evaluator>, Stop> {
        if is_approx && T::APPROX.is_none() {
            return Err(
                Place::Argument.stop(format!("--approx is for f64 and f32, not {}", T::NAME))
            );
        }
        Ok(Box::new(Self {
            function,
            k,
            approx: T::APPROX.filter(|_| is_approx),
            waiting: Vec::new(),
        }))
    }

    /// The parts of an argument, unless rounding them to `T` would change the answer outright.
    fn read<const N: usize>(&self, texts: [&str; N], shown: &str) -> Result<[T; N], String> {
        let parts = texts.map(T::read);
        let is_singular = self.function.is_singular_at_zero(self.k);
        let is_pole = is_singular && parts.iter().all(|&part| part.into() == 0.0);
        for (text, part) in texts.into_iter().zip(parts) {
            if (is_pole || part.into().is_infinite()) && Decimal::size_of(text).is_some() {
                let (size, name) = (if is_pole { "small" } else { "large" }, T::NAME);
                let widest = f64::read(text);
                let advice = match (widest.is_finite() && widest != 0.0, self.function) {
                    (true, _) => "; use --type f64",
                    (false, Function::W) => "; use --digits",
                    (false, _) => "",
                };
                return Err(format!("{} is too {size} for {name}{advice}", quoted(shown)));
            }
        }
        Ok(parts)
    }

    fn complex(
        &self,
        place: Place,
        texts: [&str; 2],
        shown: &str,
        output: &mut Output,
    ) -> Result<(), Stop> {
        let Some(apply) = T::COMPLEX.filter(|_| self.approx.is_none()) else {
            return Err(place.stop("a complex argument needs --type f64 or f32, and no --approx"));
        };
        match self
            .read(texts, shown)
            .map(|[re, im]| apply(self.function, self.k, Complex::new(re, im)))
        {
            Ok(None) => Err(place.stop("this --function needs a real argument")),
            Ok(Some(w)) if w.im.into().is_nan() => output.failure(place, DomainError::NotANumber),
            Ok(Some(w)) => output.result(complex_text(w.re.shortest(), w.im.shortest())),
            Err(cause) => output.failure(place, cause),
        }
    }
}

impl<T: Float> Evaluator for Fixed<T> {
    fn submit(
        &mut self,
        place: Place,
        number: Number,
        shown: &str,
        output: &mut Output,
    ) -> Result<(), Stop> {
        match number {
            Number::BranchPoint if self.function.has_argument_of_w() => {
                self.drain(output)?;
                let mut w = [lambertw::NEG_INV_E];
                self.function.real(real_branch(self.k, place)?, &mut w);
                output.result(w[0].shortest())?;
            }
            Number::BranchPoint => self.submit(place, Number::Real(BRANCH_POINT), shown, output)?,
            Number::Real(text) => {
                real_branch(self.k, place)?;
                match self.read([text], shown) {
                    Ok([x]) => self.waiting.push((place, x)),
                    Err(cause) => {
                        self.drain(output)?;
                        output.failure(place, cause)?;
                    }
                }
            }
            Number::Complex(re, im) => {
                self.drain(output)?;
                self.complex(place, [re, im], shown, output)?;
            }
        }
        Ok(())
    }

    fn drain(&mut self, output: &mut Output) -> Result<(), Stop> {
        let Some(&(place, _)) = self.waiting.first() else {
            return Ok(());
        };
        let branch = real_branch(self.k, place)?;
        let mut ws: Vec<T> = self.waiting.iter().map(|&(_, x)| x).collect();
        match self.approx {
            Some(approx) => ws.iter_mut().for_each(|x| *x = approx(*x, branch)),
            None => self.function.real(branch, &mut ws),
        }
        self.waiting.drain(..).zip(ws).try_for_each(|((place, x), w)| match w.into().is_nan() {
            true => output.failure(place, self.function.failure(branch, x, x.shortest())),
            false => output.result(w.shortest()),
        })
    }
}
