//! A piece of `f32`: a quartic so good that no step follows.
//!
//! With t as the distance of the variable from the piece's centre,
//!
//! ```text
//! result ≈ constant + slope·t + t²·(c₂ + c₃·t + c₄·t²).
//! ```
//!
//! The first two terms are summed exactly. The rest is so small that its roundings hardly show. The
//! centre is chosen so that the slope there is almost exactly a float, and is 0 beside x = 0.

use super::{Argument, Form, Precision};
use crate::arithmetic::lanes::{Lanes, One};
use crate::arithmetic::{fusion::Fusion, pair::Pair, rows::Rows};
use crate::real::estimate::Estimate;

impl Precision for f32 {
    type Start<L: Lanes> = ();

    #[inline(always)]
    fn start<L: Lanes<Float = f32>>(_: Rows<Self>, _: &Argument<L>) {}

    #[inline(always)]
    fn finish<L: Lanes<Float = f32>>(rows: Rows<Self>, x: &Argument<L>, _: &()) -> Estimate<L> {
        let Argument { form, variable, .. } = *x;
        let [centre, head, tail, slope, curve @ .., bound] = rows.load::<_, 8>(&x.row);
        // Exact: the two are within a factor of two, or the centre is 0.
        let t = variable.head - centre;
        let line = slope.line(t, head);
        let tail = if x.has_tail { slope.mul_add(variable.tail, tail) } else { tail };
        let t = t + variable.tail;
        let w = Pair::new(line.head, (t * t).mul_add(t.horner(&curve), line.tail + tail));
        match form {
            Form::Omega | Form::LnOmega => Estimate::within(w, bound),
            // W's bound is a multiple of the variable's square, so that it shrinks with x beside zero.
            _ => Estimate::around(w, [bound, variable.head * variable.head]),
        }
    }

    /// The first terms of the same quartic. Only the near pieces beside zero need the cubic one.
    #[inline(always)]
    fn approximate(rows: Rows<Self>, x: &Argument<One<f32>>) -> One<f32> {
        let [centre, constant, _, slope, square, cube] = rows.load(&x.row);
        let terms = [constant, slope, square, cube];
        (x.variable.head - centre).horner(if matches!(x.form, Form::Near) {
            &terms
        } else {
            &terms[..3]
        })
    }
}
