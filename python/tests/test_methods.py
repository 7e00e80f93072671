"""`reduce`, `accumulate`, `reduceat` and `at` act element by element, each on the result before."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import lambertw
from lambertw import _ufuncs, wk

BINARY = [wk, _ufuncs._scipy_lambertw]
UNARY = {f for f in vars(lambertw).values() if isinstance(f, np.ufunc) and f.nin == 1}
# Longer than the loops' buffer.
KS = np.arange(1, 1301) % 5 + 1


def in_turn(ufunc: Callable[..., Any], ks: np.ndarray) -> Any:  # noqa: ANN401
    return functools.reduce(ufunc, ks[1:], complex(ks[0]))


def test_a_reduction_takes_each_branch_in_turn() -> None:
    # From Arb.
    assert_allclose(
        wk.reduce(np.array([1, 2, 3])), -0.5453772248373319 + 19.040195054256614j, rtol=1e-15
    )


@pytest.mark.parametrize("ufunc", BINARY)
def test_reduce_along_any_axis(ufunc: np.ufunc) -> None:
    assert ufunc.reduce(KS, dtype=complex) == in_turn(ufunc, KS)
    grid = KS.reshape(26, 50)
    for axis, lines in enumerate([grid.T, grid]):
        expected = [in_turn(ufunc, line) for line in lines]
        assert_array_equal(ufunc.reduce(grid, axis, dtype=complex), expected)


@pytest.mark.parametrize("ufunc", BINARY)
def test_what_needs_one_type_for_both_operands_is_refused(ufunc: np.ufunc) -> None:
    with pytest.raises(TypeError):
        ufunc.accumulate(KS)
    with pytest.raises(TypeError):
        ufunc.reduceat(KS, [0, 3])


@pytest.mark.parametrize("ufunc", BINARY)
def test_at_with_a_repeated_index(ufunc: np.ufunc) -> None:
    zs = np.array([5, KS[0]], dtype=complex)
    ufunc.at(zs, np.ones(len(KS) - 1, int), KS[1:])
    assert_array_equal(zs, [5, in_turn(ufunc, KS)])


@pytest.mark.parametrize("ufunc", sorted(UNARY, key=repr), ids=lambda f: f.__name__)
def test_at_of_one_argument(ufunc: np.ufunc) -> None:
    first = np.array([-2, -0.2, 0.1, 3])
    xs = first.copy()
    with np.errstate(invalid="ignore"):
        ufunc.at(xs, [0, 1, 2, 3, 3, 1, 0, 2])
        assert_array_equal(xs, ufunc(ufunc(first)))


@pytest.mark.parametrize("shift", [-3, 0, 3])
def test_an_output_that_overlaps_the_input(shift: int) -> None:
    zs = np.linspace(1, 9, 1500) + 1j
    expected = wk(zs[3:-3], 1)
    assert_array_equal(wk(zs[3:-3], 1, out=zs[3 + shift : 1497 + shift]), expected)
