"""`lambertw` in place of SciPy's, and the differences that docs/python.md lists."""

from typing import Any

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import special

from lambertw import lambertw, wrightomega

KS = np.arange(-3, 4)[:, None]


def test_it_broadcasts_and_agrees() -> None:
    z = np.random.default_rng(1).uniform(-5, 5, 4000).view(np.complex128)
    for argument in (z, z.real, 2, 2.5, [1, 2]):
        assert_allclose(
            lambertw(argument, KS), special.lambertw(argument, KS), rtol=1e-13, strict=True
        )
    assert lambertw(1, tol=1e-3) == lambertw(1.0, k=0.0) == np.complex128(0.5671432904097838)


def test_an_array_of_tolerances_broadcasts() -> None:
    tol: Any = [[1e-8], [1e-12]]
    cases: list[tuple[Any, Any]] = [(2.5, 0), ([1, 2, 3], -1), (1j, [0, 1, 2])]
    for z, k in cases:
        assert_allclose(lambertw(z, k, tol), special.lambertw(z, k, tol), rtol=1e-13, strict=True)


def test_real_arguments_get_the_bits_of_complex_ones() -> None:
    edges = [0.0, -0.0, np.inf, -np.inf, np.nan, -np.exp(-1), 5e-324, -5e-324, 1e308]
    xs = np.concatenate([edges, np.linspace(-0.5, 0.5, 1500)])
    for k in (0, -1, 1, np.arange(xs.size) % 3 - 1):
        assert lambertw(xs, k).tobytes() == lambertw(xs.astype(complex), k).tobytes()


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
    assert lambertw(complex(1, np.inf)) == np.complex128(np.inf, np.pi / 2)
    assert lambertw(-1e-320, -1) == np.float64(-743.4385269728544803616148)
    for k in (0.5, np.nan, 1e30, 2**63, 10**30):
        with pytest.raises(ValueError, match="64-bit integers"):
            lambertw(1, k)


def test_the_listed_differences_of_omega() -> None:
    inf = np.inf
    for z, theirs, ours in [
        (complex(-1, np.pi), -1, -0.999999988933624 + 1.1066376015e-8j),
        (complex(-1, -np.pi), -1, -0.999999988933624 - 1.1066376015e-8j),
        (complex(-2, -np.pi), -3.1461932206205826, -0.15859433956303936),
        (complex(-inf, 4), complex(-inf, 4), complex(-inf, 4 - np.pi)),
        (complex(1, inf), complex(1, inf), complex(-inf, inf)),
    ]:
        for got, expected in [(special.wrightomega(z), theirs), (wrightomega(z), ours)]:
            assert_allclose([got.real, got.imag], [expected.real, expected.imag], 1e-15, 1e-15)
    for code in "?bBe":
        assert special.wrightomega(np.ones(1, code)).dtype == np.float32
        assert wrightomega(np.ones(1, code)).dtype == np.float16
