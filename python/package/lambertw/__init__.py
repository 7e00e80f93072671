"""The Lambert W and Wright omega functions as NumPy ufuncs.

>>> w0(1.0)
np.float64(0.5671432904097838)
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lambertw import _numpy_version  # noqa: F401
from lambertw._ufuncs import (
    __version__,
    _scipy_lambertw,
    final_size,
    ln_wright_omega,
    w0,
    w0_neg_exp,
    w0_neg_exp_offset,
    w0_offset,
    w0_prime,
    wk,
    wm1,
    wm1_neg_exp,
    wm1_neg_exp_offset,
    wm1_offset,
    wm1_prime,
    wright_omega,
)

__all__ = [
    "LambertW",
    "__version__",
    "final_size",
    "lambertw",
    "ln_wright_omega",
    "w0",
    "w0_neg_exp",
    "w0_neg_exp_offset",
    "w0_offset",
    "w0_prime",
    "wk",
    "wm1",
    "wm1_neg_exp",
    "wm1_neg_exp_offset",
    "wm1_offset",
    "wm1_prime",
    "wright_omega",
    "wrightomega",
]

wrightomega = wright_omega
"""SciPy's name for `wright_omega`."""


def lambertw(z: ArrayLike, k: ArrayLike = 0, tol: ArrayLike | None = None) -> Any:  # noqa: ANN401
    """Lambert W on branch `k`, in place of `scipy.special.lambertw`.

    The result is complex128, and has SciPy's values at zero and infinity. All three arguments
    broadcast, but the value of `tol` is not used: the result always has full precision. On a cut,
    the sign of a zero imaginary part picks the side.

    >>> lambertw(-0.2, [0, -1])
    array([-0.2591711 +0.j, -2.54264136+0.j])
    """
    # The checks cost several times as much as W of one float, so the usual call goes without them.
    if type(k) is not int or not -(2**63) <= k < 2**63:
        k = _branches(k)
    if tol is not None and type(tol) is not float:
        k = np.broadcast_arrays(k, tol)[0]
    return _scipy_lambertw(z, k)


def _branches(k: ArrayLike) -> ArrayLike:
    given = np.asarray(k)
    if given.dtype.kind == "i":
        return given
    if given.dtype.kind != "O" or np.all(abs(given) < 2**63):
        with np.errstate(invalid="ignore"):
            branches = given.astype(np.int64)
        if np.array_equal(branches, given):
            return branches
    raise ValueError(f"k must hold 64-bit integers, not {k!r}")


def LambertW(x: ArrayLike, k: ArrayLike = 0) -> Any:  # noqa: ANN401
    """Lambert W under SymPy's name, for `sympy.lambdify(x, expression, [lambertw, "numpy"])`.

    On branches 0 and -1 it is `w0` and `wm1`, so as with `numpy.log`, a real x gives a real result
    or NaN. On any other branch, or an array of them, it is `wk`.

    >>> LambertW(-0.2, -1)
    np.float64(-2.5426413577735265)
    """
    branch = _branches(k)
    if np.ndim(branch) == 0 and branch in (0, -1):
        return w0(x) if branch == 0 else wm1(x)
    return wk(x, branch)
