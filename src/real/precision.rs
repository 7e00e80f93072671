//! What the precision of a type decides.

use super::omega::{Method, Stepped, Tabulated};
use super::tables::Tables;
use super::w::piece::{NoStep, OneStep, Piece};
use crate::arithmetic::{bits::Bits, dispatch::Gather, tables::Elementary};

/// The method for one type.
pub(crate) trait Precision: Bits + Elementary + Tables + Gather {
    /// The starting approximation of W, and the number of Fritsch steps that follow it.
    type Piece: Piece<Self>;
    /// The same for ω.
    type Omega: Method<Self>;
    /// Leading bits of a distance that choose a far piece within its octave.
    const FAR_BITS: usize;
    /// The order that makes the branch-point series exact for |p| ≤ 0.104.
    const SERIES_ORDER: usize;
}

impl Precision for f64 {
    type Piece = OneStep;
    type Omega = Stepped;
    const FAR_BITS: usize = 5;
    const SERIES_ORDER: usize = 15;
}

impl Precision for f32 {
    type Piece = NoStep;
    type Omega = Tabulated;
    const FAR_BITS: usize = 4;
    const SERIES_ORDER: usize = 7;
}
