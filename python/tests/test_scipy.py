"""`lambertw` in place of SciPy's, and the differences that docs/python.md lists."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import special

from lambertw import lambertw

KS = np.arange(-3, 4)[:, None]


def test_it_broadcasts_and_agrees() -> None:
    z = np.random.default_rng(1).uniform(-5, 5, 4000).view(np.complex128)
    for argument in (z, z.real, 2, 2.5, [1, 2]):
        assert_allclose(
            lambertw(argument, KS), special.lambertw(argument, KS), rtol=1e-13, strict=True
        )
    assert lambertw(1, tol=1e-3) == lambertw(1.0, k=0.0) == np.complex128(0.5671432904097838)


def test_zero_and_infinity_are_scipys() -> None:
    zs = [complex(x, y) for x in (0.0, -0.0) for y in (0.0, -0.0)]
    zs += [complex(x, y) for x in (np.inf, -np.inf) for y in (0, -0.0, 2, -2, np.inf, -np.inf)]
    zs += [complex(np.nan, 0), complex(np.inf, np.nan)]
    ours, theirs = lambertw(zs, KS), special.lambertw(zs, KS)
    assert_array_equal(ours.real, theirs.real)
    assert_allclose(ours.imag, theirs.imag, rtol=1e-15)


def test_the_listed_differences() -> None:
    assert lambertw(complex(-0.2, -0.0), -1) == np.conj(lambertw(-0.2, 1))
    assert lambertw(complex(-0.2, -0.0), 1) == lambertw(-0.2, -1)
    assert_allclose(lambertw(-np.exp(-1)), -1 + 8.220079714836618e-9j, rtol=1e-15)
    assert lambertw(complex(1, np.inf)) == complex(np.inf, np.pi / 2)
    assert lambertw(-1e-320, -1) == -743.4385269728544803616148
    for k in (0.5, np.nan, 1e30):
        with pytest.raises(ValueError, match="64-bit integers"):
            lambertw(1, k)
