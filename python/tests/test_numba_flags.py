"""NumPy reads the floating-point flags after a function of `numba.vectorize`. Ours raise none."""

from collections.abc import Callable
from typing import Any

import numba
import numpy as np
import pytest

import lambertw

UFUNCS = sorted({f for f in vars(lambertw).values() if isinstance(f, np.ufunc)}, key=repr)
COUNT = 300_000


def reals(rng: np.random.Generator, code: str) -> np.ndarray:
    """Of every size, with many where the package stops guarding the flags."""
    info = np.finfo(code)
    octaves = [rng.uniform(low, high, COUNT) for low, high in [(-12, 11), (-64, 64)]]
    octaves.append(rng.uniform(info.minexp - info.nmant, info.maxexp - 0.01, COUNT))
    with np.errstate(under="ignore"):
        sizes = np.exp2(np.concatenate(octaves))
        near = [centre + sizes[:COUNT] * 1e-4 for centre in (-1 / np.e, -1, 1, np.pi)]
        odd = np.repeat([0, np.inf, np.nan, 1], 5000)
        sizes = np.concatenate([sizes, *near, odd]).astype(code)
    return np.where(rng.random(len(sizes)) < 0.5, sizes, -sizes)[rng.permutation(len(sizes))]


@pytest.mark.parametrize("ufunc", UFUNCS, ids=lambda f: f.__name__)
def test_no_argument_raises_a_flag(ufunc: np.ufunc) -> None:
    rng = np.random.default_rng(38)
    function: Callable[..., Any] = (
        (lambda x, _: ufunc(x)) if ufunc.nin == 1 else lambda z, k: ufunc(z, k)
    )
    compiled = numba.vectorize(function)
    for code in {signature[0] for signature in ufunc.types} - {"e"}:
        xs = reals(rng, code.lower())
        if code in "FD":
            xs = np.stack([xs, reals(rng, code.lower())], axis=1).view(code).ravel()
        ks = rng.choice([0, 0, -1, 1, 7, 2**62], len(xs))
        with np.errstate(all="raise"):
            compiled(xs, ks)


def test_a_flag_of_the_caller_stays() -> None:
    compiled = numba.vectorize(lambda x: lambertw.w0(x * x))
    with np.errstate(all="raise"), pytest.raises(FloatingPointError, match="underflow"):
        compiled(np.array([1e-200]))
