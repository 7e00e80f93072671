//! The docstrings. NumPy puts the signature before each.

use std::ffi::CStr;

pub const W0: &CStr = c"The principal branch of Lambert W: the w >= -1 with w*exp(w) = x.

A real result is correctly rounded. A real x below -1/e gives NaN and the `invalid` warning.

>>> w0([0, 1, np.e])
array([0.        , 0.56714329, 1.        ])
>>> w0(-1 + 0j).round(4)
np.complex128(-0.3181+1.3372j)
";

pub const WM1: &CStr = c"The lower branch of Lambert W: the w <= -1 with w*exp(w) = x.

A real result is correctly rounded. A real x outside [-1/e, 0] gives NaN and the `invalid` warning.

>>> wm1(np.float32([-0.2, 0]))
array([-2.5426414,       -inf], dtype=float32)
";

pub const W0_PRIME: &CStr = c"The derivative of `w0`, accurate next to -1/e and to 0 too.

>>> w0_prime([0, np.e])
array([1.        , 0.18393972])
";

pub const WM1_PRIME: &CStr = c"The derivative of `wm1`, accurate next to -1/e too.

>>> wm1_prime(-2 / np.e**2).round(6)
np.float64(-7.389056)
";

pub const W0_NEG_EXP: &CStr = c"w0(-exp(x)) for a real x <= -1, accurate next to x = -1 too.

>>> w0_neg_exp([-1, -2])
array([-1.        , -0.15859434])
";

pub const WM1_NEG_EXP: &CStr = c"wm1(-exp(x)) for a real x <= -1, also where exp(x) underflows.

>>> wm1_neg_exp(-800)
np.float64(-806.692943104048)
";

pub const W0_OFFSET: &CStr =
    c"1 + w0(-1/e + x) for a real x >= 0, with all its digits however small x is.

>>> w0_offset(1e-40)
np.float64(2.331643981597124e-20)
";

pub const WM1_OFFSET: &CStr =
    c"1 + wm1(-1/e + x) for 0 <= x < 1/e, with all its digits however small x is.

>>> -wm1_offset(1e-12 / np.e)  # -(wm1((p - 1)/e) + 1) for p = 1e-12
np.float64(1.4142142290401938e-06)
";

pub const W0_NEG_EXP_OFFSET: &CStr =
    c"1 + w0(-exp(-1 - x)) for a real x >= 0, with all its digits however small x is.

It is the u between 0 and 1 with u + log(1 - u) = -x.

>>> w0_neg_exp_offset(1e-10)
np.float64(1.4142068957142852e-05)
";

pub const WM1_NEG_EXP_OFFSET: &CStr =
    c"1 + wm1(-exp(-1 - x)) for a real x >= 0, with all its digits however small x is.

It is the negative u with u + log(1 - u) = -x.

>>> -wm1_neg_exp_offset(2)  # the v > 0 of Green and Ampt's equation, v - log(1 + v) = 2
np.float64(3.5052414957928835)
";

pub const OMEGA: &CStr = c"The Wright omega function: the w with w + log(w) = x.

For a real x it is w0(exp(x)), without the overflow, and correctly rounded.

>>> wright_omega([1, 2000])
array([1.0000000e+00, 1.9924029e+03])
";

pub const LN_OMEGA: &CStr =
    c"The logarithm of `wright_omega`: the y with y + exp(y) = x, for a real x.

It neither underflows nor loses digits at its zero.

>>> ln_wright_omega([-2000, 1])
array([-2000.,     0.])
";

pub const FINAL_SIZE: &CStr = c"The largest z with z = 1 - exp(-x*z), accurate next to x = 1 too.

It is the final size of an epidemic whose reproduction number is x. A negative x gives NaN.

>>> final_size([0.5, 2.5, np.inf])
array([0.        , 0.89264475, 1.        ])
";

pub const WK: &CStr = c"Lambert W of x1 on the branch x2, an integer. The result is complex.

On a cut, the sign of a zero imaginary part picks the side.

>>> wk(1.0, [0, 1]).round(4)
array([ 0.5671+0.j    , -1.5339+4.3752j])
";
