//! The types of the arrays' elements.

use half::f16;
use numpy::npyffi::NPY_TYPES;
use numpy::{Complex32, Complex64};

/// A type that has the layout of a NumPy type, and for which any bits are a value.
pub trait Value: Copy + Default + 'static {
    const TYPE: NPY_TYPES;
    fn is_nan(self) -> bool;
    /// Whether it is so moderate that no function raises a flag on it, other than `inexact`. The test
    /// raises none either. `tests/test_numba_flags.py` checks the ranges.
    fn is_quiet(self) -> bool;
}

/// Whether `x` is zero or within a factor 2^`octaves` of 1, and not below -`depth`, where eˣ nears
/// underflow. It compares bits, since a comparison with NaN raises `invalid`.
#[inline]
fn is_moderate(x: f64, octaves: u64, depth: f64) -> bool {
    let (bits, one) = (x.to_bits(), 1.0_f64.to_bits());
    let size = bits & !(-0.0_f64).to_bits();
    (size == 0 || size.abs_diff(one) <= octaves << (f64::MANTISSA_DIGITS - 1))
        && bits <= (-depth).to_bits()
}

macro_rules! impl_value {
    ($($value:ty = $type:ident, $is_quiet:expr;)*) => {$(
        impl Value for $value {
            const TYPE: NPY_TYPES = NPY_TYPES::$type;

            fn is_nan(self) -> bool {
                self.is_nan()
            }

            #[inline]
            fn is_quiet(self) -> bool {
                $is_quiet(self)
            }
        }
    )*};
}

impl_value! {
    f16 = NPY_HALF, |_| false;
    f32 = NPY_FLOAT, |x: f32| is_moderate(x.into(), 30, 64.0);
    f64 = NPY_DOUBLE, |x| is_moderate(x, 250, 600.0);
    // Zero is a pole of most branches.
    Complex32 = NPY_CFLOAT, |z: Complex32| z.re != 0.0 && is_moderate(z.re.into(), 20, 64.0) && is_moderate(z.im.abs().into(), 20, 0.0);
    Complex64 = NPY_CDOUBLE, |z: Complex64| z.re != 0.0 && is_moderate(z.re, 60, 100.0) && is_moderate(z.im.abs(), 60, 0.0);
}
