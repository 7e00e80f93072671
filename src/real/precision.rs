//! What the precision of a type decides.

use super::tables::Tables;
use super::w::piece::{NoStep, OneStep, Piece};
use crate::arithmetic::{bits::Bits, tables::Elementary};

/// The method for one type.
pub(crate) trait Precision: Bits + Elementary + Tables {
    /// The starting approximation, and the number of Fritsch steps that follow it.
    type Piece: Piece<Self>;
    /// The order that makes the branch-point series exact for |p| ≤ 0.104.
    const SERIES_ORDER: usize;
}

impl Precision for f64 {
    type Piece = OneStep;
    const SERIES_ORDER: usize = 15;
}

impl Precision for f32 {
    type Piece = NoStep;
    const SERIES_ORDER: usize = 7;
}
