"""The Lambert W and Wright omega functions as NumPy ufuncs.

>>> w0(1.0)
np.float64(0.5671432904097838)
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lambertw._ufuncs import (
    _scipy_lambertw,
    ln_wright_omega,
    w0,
    w0_prime,
    wk,
    wm1,
    wm1_prime,
    wright_omega,
)

__all__ = [
    "lambertw",
    "ln_wright_omega",
    "w0",
    "w0_prime",
    "wk",
    "wm1",
    "wm1_prime",
    "wright_omega",
]


def lambertw(z: ArrayLike, k: ArrayLike = 0, tol: ArrayLike | None = None) -> Any:  # noqa: ANN401
    """Lambert W on branch `k`, in place of `scipy.special.lambertw`.

    The result is complex128, and has SciPy's values at zero and infinity. `z` and `k` broadcast.
    `tol` is accepted and not used: the result always has full precision. On a cut, the sign of a
    zero imaginary part picks the side.

    >>> lambertw(-0.2, [0, -1])
    array([-0.2591711 +0.j, -2.54264136+0.j])
    """
    given = np.asarray(k)
    with np.errstate(invalid="ignore"):
        branch = given.astype(np.int64)
    if not np.array_equal(branch, given):
        raise ValueError(f"k must hold 64-bit integers, not {k!r}")
    return _scipy_lambertw(z, branch)
