//! How each branch is cut into pieces. The branches are types, so that no kernel tests for them.
//!
//! Each piece spans an eighth of an octave of some distance from the branch point. In a *near*
//! piece the variable is x, and in a *far* one it is ln|x|.

use super::piece::Piece;
use crate::arithmetic::{bits::Bits, fusion::Arithmetic, polynomial::constant};
use crate::real::precision::Precision;
use crate::{Branch, NEG_INV_E};

/// Leading bits of a distance that choose the piece within its octave.
const PIECE_BITS: usize = 3;
/// The distance x + 1/e at which the pieces of W₀ start. Below it |1 + W| < 0.1, the error of a
/// residual would grow tenfold on its way to W, and the branch-point series is short.
const NEAR_START: f64 = 1.0 / 512.0;
/// The near pieces end 14 octaves on, at 32, where W₀ has become a gentle function of ln x.
const NEAR_PIECES: u32 = 14 << PIECE_BITS;
/// Bits of the fraction in a [`rank`].
const RANK_BITS: usize = 12;
/// The far pieces of W₀ start at this rank above that of 1: at x = 24, before the near ones end.
const W0_FIRST_RANK: i32 = 9 << (RANK_BITS - 1);
/// The pieces of W₋₁ start at this rank below that of -1/e: about [`NEAR_START`] away.
const WM1_FIRST_RANK: i32 = 32;

pub(crate) trait RealBranch {
    const BRANCH: Branch;

    fn rows<T: Precision>() -> &'static [T::Row];
    fn is_near<T: Precision>(x: T) -> bool;
    /// Whether an x that is not near is a normal float in a far piece.
    fn is_far<T: Bits>(x: T) -> bool;
    /// The number of the far piece that holds x·2^`shift`.
    fn far_index<T: Bits>(numbering: Numbering, x: T, shift: i32) -> u32;
    /// W of an x that lies in no piece and is not near the branch point.
    fn limit<T: Bits>(x: T) -> T;

    #[inline(always)]
    fn piece<T: Precision>(index: u32) -> Option<T::Piece> {
        let row = Self::rows::<T>().get(index as usize)?.as_ref();
        Some(Piece::from_fields(core::array::from_fn(|i| row.get(i).copied().unwrap_or(T::zero()))))
    }

    #[inline(always)]
    fn near_piece<T: Precision>(x: T) -> Option<T::Piece> {
        if Self::is_near(x) { Self::piece::<T>(near_index(x)) } else { None }
    }

    #[inline(always)]
    fn far_piece<T: Precision>(arithmetic: Arithmetic, x: T) -> Option<T::Piece> {
        let numbering = match arithmetic {
            Arithmetic::Fused => Numbering::LeadingZeros,
            Arithmetic::Plain => Numbering::Conversion,
        };
        if Self::is_far(x) { Self::piece::<T>(Self::far_index(numbering, x, 0)) } else { None }
    }
}

/// The number of the near piece that holds x.
#[inline(always)]
pub(crate) fn near_index<T: Precision>(x: T) -> u32 {
    ((x + T::INV_E.head).cell(PIECE_BITS) - constant::<T>(NEAR_START).cell(PIECE_BITS)) as u32
}

/// The leading bits of x·2^`shift` as an integer: a logarithm that is linear within each octave, and
/// is ready long before the true one.
#[inline(always)]
fn rank<T: Bits>(x: T, shift: i32) -> i32 {
    x.cell(RANK_BITS) + (shift << RANK_BITS)
}

/// Two ways to number the piece that holds an integer distance. Both give the same differences.
#[derive(Clone, Copy)]
pub(crate) enum Numbering {
    /// The sooner done for one argument, on a processor recent enough to have FMA.
    LeadingZeros,
    /// To a float, which vector units can do too.
    Conversion,
}

impl Numbering {
    #[inline(always)]
    fn number(self, distance: i32) -> u32 {
        match self {
            Self::LeadingZeros => {
                let shift =
                    (i32::BITS - 1 - PIECE_BITS as u32).wrapping_sub(distance.leading_zeros());
                (distance as u32).wrapping_shr(shift).wrapping_add(shift << PIECE_BITS)
            }
            Self::Conversion => f32::from_integer(distance).cell(PIECE_BITS) as u32,
        }
    }

    /// Pieces from the one that starts at `first` to the one that holds `distance`.
    #[inline(always)]
    fn between(self, first: i32, distance: i32) -> u32 {
        self.number(distance).wrapping_sub(self.number(first))
    }
}

pub(crate) struct W0;

impl RealBranch for W0 {
    const BRANCH: Branch = Branch::Principal;

    #[inline(always)]
    fn rows<T: Precision>() -> &'static [T::Row] {
        T::W0
    }

    #[inline(always)]
    fn is_near<T: Precision>(x: T) -> bool {
        near_index(x) < NEAR_PIECES
    }

    #[inline(always)]
    fn is_far<T: Bits>(x: T) -> bool {
        (rank(T::one(), 0)..rank(T::infinity(), 0)).contains(&rank(x, 0))
    }

    #[inline(always)]
    fn far_index<T: Bits>(numbering: Numbering, x: T, shift: i32) -> u32 {
        NEAR_PIECES
            .wrapping_add(numbering.between(W0_FIRST_RANK, rank(x, shift) - rank(T::one(), 0)))
    }

    /// +∞ and NaN are their own W₀.
    #[inline(always)]
    fn limit<T: Bits>(x: T) -> T {
        x
    }
}

pub(crate) struct Wm1;

impl RealBranch for Wm1 {
    const BRANCH: Branch = Branch::Lower;

    #[inline(always)]
    fn rows<T: Precision>() -> &'static [T::Row] {
        T::WM1
    }

    #[inline(always)]
    fn is_near<T: Precision>(_: T) -> bool {
        false
    }

    #[inline(always)]
    fn is_far<T: Bits>(x: T) -> bool {
        let last = rank(constant::<T>(NEG_INV_E), 0) - WM1_FIRST_RANK;
        (rank(-T::min_positive_value(), 0)..=last).contains(&rank(x, 0))
    }

    #[inline(always)]
    fn far_index<T: Bits>(numbering: Numbering, x: T, shift: i32) -> u32 {
        numbering.between(WM1_FIRST_RANK, rank(constant::<T>(NEG_INV_E), 0) - rank(x, shift))
    }

    #[inline(always)]
    fn limit<T: Bits>(x: T) -> T {
        if x == T::zero() { T::neg_infinity() } else { T::nan() }
    }
}
