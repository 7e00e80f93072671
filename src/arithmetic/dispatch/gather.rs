//! Look-up of many rows at once, by vector loads and a transposition. Left to itself, the compiler
//! would load every field alone.

use crate::arithmetic::tables::FIELDS;

/// The fields of `N` rows, each in an array of its own.
pub(super) type Columns<T, const N: usize> = [[T; N]; FIELDS];

pub(crate) trait Gather: Copy {
    /// Sets `columns[field][i]` to that field of `rows[indices[i]]`. `N` is a multiple of 8, and
    /// the size of a row one of 16 bytes.
    fn gather<const N: usize>(
        rows: &[impl AsRef<[Self]>],
        indices: &[u32; N],
        columns: &mut Columns<Self, N>,
    );
}

macro_rules! impl_gather {
    ($float:ty, $transpose:ident) => {
        impl Gather for $float {
            #[inline(always)]
            fn gather<const N: usize>(
                rows: &[impl AsRef<[Self]>],
                indices: &[u32; N],
                columns: &mut Columns<Self, N>,
            ) {
                #[cfg(all(target_arch = "x86_64", any(feature = "std", target_feature = "avx2")))]
                if let Some(avx2) = super::avx2::token() {
                    return by_tiles(
                        #[inline(always)]
                        |tile| super::avx2::$transpose(avx2, tile),
                        rows,
                        indices,
                        columns,
                    );
                }
                by_tiles(super::tiles::$transpose, rows, indices, columns);
            }
        }
    };
}

impl_gather!(f32, transpose_f32);
impl_gather!(f64, transpose_f64);

/// [`Gather::gather`], by tiles of `HEIGHT` rows and `WIDTH` fields.
#[inline(always)]
fn by_tiles<T: Copy, const HEIGHT: usize, const WIDTH: usize, const N: usize>(
    transpose: impl Fn([[T; WIDTH]; HEIGHT]) -> [[T; HEIGHT]; WIDTH],
    rows: &[impl AsRef<[T]>],
    indices: &[u32; N],
    columns: &mut Columns<T, N>,
) {
    // Plain loops, since the compiler does not always inline `array::from_fn`.
    for group in 0..N / HEIGHT {
        let mut chosen: [&[[T; WIDTH]]; HEIGHT] = [&[]; HEIGHT];
        for i in 0..HEIGHT {
            chosen[i] = rows[indices[group * HEIGHT + i] as usize].as_ref().as_chunks().0;
        }
        for part in 0..chosen[0].len() {
            let mut tile = [chosen[0][part]; HEIGHT];
            for i in 1..HEIGHT {
                tile[i] = chosen[i][part];
            }
            let tile = transpose(tile);
            for field in 0..WIDTH {
                columns[part * WIDTH + field].as_chunks_mut().0[group] = tile[field];
            }
        }
    }
}
