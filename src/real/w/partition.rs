//! How each branch is cut into pieces. The branches are types, so that no kernel tests for them.
//!
//! Each piece spans a fixed share of an octave of some distance from a singularity, so the leading
//! bits of that distance are its number. In a *near* piece the variable is x, and in a *far* one
//! ln|x|.

use super::piece::Piece;
use crate::Branch;
use crate::arithmetic::{bits::Bits, fusion::Arithmetic, polynomial::constant};
use crate::real::precision::Precision;
use core::hint::select_unpredictable;

/// Leading bits of a distance that choose a near piece within its octave.
const NEAR_BITS: usize = 5;
/// The offset x + 1/e at which the pieces start. Below it |1 + W| < 0.1, the error of a residual
/// would grow tenfold on its way to W, and the branch-point series is short.
const NEAR_START: f64 = 1.0 / 512.0;
/// The near pieces of W₋₁ go by their offset from -1/e left of this, and by their size right of it.
const WM1_TURN: f64 = -0.25;
/// They end at -2^-this. More of them would crowd the cache.
const WM1_NEAR_OCTAVES: i32 = 12;
/// Bits of the fraction in a [`rank`].
const RANK_BITS: usize = 12;

pub(crate) trait RealBranch {
    const BRANCH: Branch;
    /// They come first in the table.
    const NEAR_PIECES: u32;

    fn rows<T: Precision>() -> &'static [T::Row];
    /// The number of the near piece that holds x, or one that no near piece has.
    fn near_index<T: Precision>(x: T) -> u32;
    /// Whether an x that is not near is a normal float in a far piece.
    fn is_far<T: Bits>(x: T) -> bool;
    /// The number of the far piece that holds x·2^`shift`.
    fn far_index<T: Precision>(numbering: Numbering, x: T, shift: i32) -> u32;
    /// W of an x that lies in no piece and is not near the branch point.
    fn limit<T: Bits>(x: T) -> T;

    #[inline(always)]
    fn piece<T: Precision>(index: u32) -> Option<T::Piece> {
        let row = Self::rows::<T>().get(index as usize)?.as_ref();
        Some(Piece::from_fields(core::array::from_fn(|i| row.get(i).copied().unwrap_or(T::zero()))))
    }

    #[inline(always)]
    fn near_piece<T: Precision>(x: T) -> Option<T::Piece> {
        let index = Self::near_index(x);
        if index < Self::NEAR_PIECES { Self::piece::<T>(index) } else { None }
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

/// Pieces from the first after the branch point to the one that holds x.
#[inline(always)]
fn by_offset<T: Precision>(x: T) -> u32 {
    ((x + T::INV_E.head).cell(NEAR_BITS) - constant::<T>(NEAR_START).cell(NEAR_BITS)) as u32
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
    fn number<T: Precision>(self, distance: i32) -> u32 {
        match self {
            Self::LeadingZeros => {
                let shift =
                    (i32::BITS - 1 - T::FAR_BITS as u32).wrapping_sub(distance.leading_zeros());
                (distance as u32).wrapping_shr(shift).wrapping_add(shift << T::FAR_BITS)
            }
            Self::Conversion => f32::from_integer(distance).cell(T::FAR_BITS) as u32,
        }
    }

    /// Pieces from the one that starts at `first` to the one that holds `distance`.
    #[inline(always)]
    fn between<T: Precision>(self, first: i32, distance: i32) -> u32 {
        self.number::<T>(distance).wrapping_sub(self.number::<T>(first))
    }
}

pub(crate) struct W0;

impl RealBranch for W0 {
    const BRANCH: Branch = Branch::Principal;
    /// They end 14 octaves on, at 32, where W₀ has become a gentle function of ln x.
    const NEAR_PIECES: u32 = 14 << NEAR_BITS;

    #[inline(always)]
    fn rows<T: Precision>() -> &'static [T::Row] {
        T::W0
    }

    #[inline(always)]
    fn near_index<T: Precision>(x: T) -> u32 {
        by_offset(x)
    }

    #[inline(always)]
    fn is_far<T: Bits>(x: T) -> bool {
        (rank(T::one(), 0)..rank(T::infinity(), 0)).contains(&rank(x, 0))
    }

    #[inline(always)]
    fn far_index<T: Precision>(numbering: Numbering, x: T, shift: i32) -> u32 {
        // The first far piece starts at 28, before the near ones end.
        let above_one = |x, shift| rank(x, shift) - rank(T::one(), 0);
        let far = numbering.between::<T>(above_one(constant(28.0), 0), above_one(x, shift));
        Self::NEAR_PIECES.wrapping_add(far)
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
    /// Ten octaves of the size, then 189 pieces of the offset, from [`WM1_TURN`] to the left.
    const NEAR_PIECES: u32 = (10 << NEAR_BITS) + 189;

    #[inline(always)]
    fn rows<T: Precision>() -> &'static [T::Row] {
        T::WM1
    }

    #[inline(always)]
    fn near_index<T: Precision>(x: T) -> u32 {
        let cell = x.cell(NEAR_BITS);
        let right = cell - (-T::power_of_two(-WM1_NEAR_OCTAVES)).cell(NEAR_BITS);
        // Beyond the last piece lie the small offsets, and after them, wrapped, the negative ones.
        let left = (Self::NEAR_PIECES - 1).wrapping_sub(by_offset(x));
        select_unpredictable(cell < constant::<T>(WM1_TURN).cell(NEAR_BITS), right as u32, left)
    }

    #[inline(always)]
    fn is_far<T: Bits>(x: T) -> bool {
        (rank(-T::min_positive_value(), 0)..rank(-T::one(), -WM1_NEAR_OCTAVES))
            .contains(&rank(x, 0))
    }

    #[inline(always)]
    fn far_index<T: Precision>(numbering: Numbering, x: T, shift: i32) -> u32 {
        let below_one = rank(-T::one(), 0) - 1 - rank(x, shift);
        Self::NEAR_PIECES
            .wrapping_add(numbering.between::<T>(WM1_NEAR_OCTAVES << RANK_BITS, below_one))
    }

    #[inline(always)]
    fn limit<T: Bits>(x: T) -> T {
        if x == T::zero() { T::neg_infinity() } else { T::nan() }
    }
}
