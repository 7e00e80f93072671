"""A compiled call gives what it gives in Python, or is refused with the argument's name."""

import re
from collections.abc import Callable, Iterator
from copy import deepcopy
from typing import Any

import numba
import numpy as np
import pytest

import lambertw
from lambertw import ln_wright_omega, w0, wk

ROW, COLUMN = np.array([0.5, 2.0, 3.0]), np.array([[0], [-1]])
FROZEN = np.broadcast_to(np.zeros(3), 3)

NUMBERS: list[object] = [2, 0.5, np.float32(2), 1 + 2j, np.array(2.0), np.empty(0), ROW[None]]
NUMBERS += [ROW.astype(code) for code in "hqQfdFD"]
NO_NUMBERS: list[object] = [(1.0, 2.0), "1", None, np.array(["1"])]
BRANCHES: list[object] = [-1, True, np.int8(-1), np.array(1), COLUMN, np.array([0, 1])]
BRANCHES += [np.uint64(k) for k in (3, 2**63 - 1, 2**63)] + [-1.0, np.float32(2), 0.5, 2.0**63]
BRANCHES += [np.nan, np.array([1, 2, 3], "Q"), np.array([1, 2, 2**63], "Q"), ROW, 2 * ROW]
OUTS: list[object] = [None, (None,), 2.0, FROZEN, (np.zeros(3),), (np.zeros(3),) * 2]
OUTS += [np.zeros(3, code) for code in "?qfdFD"] + [np.zeros(s) for s in [(), (1,), (2,), (2, 3)]]
TOLERANCES: list[object] = [None, 1e-8, 1, np.array(1e-8), ROW, COLUMN, np.ones(2)]

Function = Callable[..., Any]


def wk_as_compiled(z: Any, k: Any, out: Any) -> Any:  # noqa: ANN401
    """Compiled code also takes a uint64 that fits an int64, for the sake of `prange`."""
    is_unsigned = np.asarray(k).dtype == np.uint64
    return wk(z, lambertw._branches(k) if is_unsigned else k, out=out)


def grid() -> Iterator[tuple[str, Function, Function | None, list[list[Any]]]]:
    """The argument that varies, a call, its form in Python if that differs, and its arguments."""
    yield "x", lambda x: w0(x), None, [[x] for x in NUMBERS + NO_NUMBERS]
    yield "x", lambda x: ln_wright_omega(x), None, [[x] for x in [0.5, 1j, ROW + 0j]]
    pairs = [[x, out] for x in [0.5, ROW, ROW + 0j] for out in OUTS] + [[ROW[None], np.zeros(3)]]
    yield "out", lambda x, out: w0(x, out=out), None, pairs
    yield "out", lambda x, out: w0(x, out), None, [[1.0, 2.0], [ROW, np.zeros(3)], [ROW, OUTS[7]]]
    triples: dict[str, list[list[Any]]] = {
        "z": [[z, -1, None] for z in NUMBERS + NO_NUMBERS],
        "k": [[z, k, None] for z in [0.5, ROW] for k in BRANCHES],
        "out": [[ROW, 1, out] for out in [*OUTS, np.zeros((2, 3), "D")]],
    }
    for name, arguments in triples.items():
        yield name, lambda z, k, out: wk(z, k, out=out), wk_as_compiled, arguments
    # numba makes a loop of its own of this call, and so has its own words for a bad shape.
    pairs = [[z, k] for z, k, _ in triples["k"] if np.shape(k) != (2,)]
    yield "k", lambda z, k: wk(z, k), lambda z, k: wk_as_compiled(z, k, None), pairs
    triples["tol"] = [[z, k, tol] for z, k in [(0.5, 0), (ROW, COLUMN)] for tol in TOLERANCES]
    for name in ["z", "k", "tol"]:
        yield name, lambda z, k, tol: lambertw.lambertw(z, k, tol), None, triples[name]


def outcome(function: Function, arguments: list[object]) -> Any:  # noqa: ANN401
    """The result and the arguments after the call, or the exception."""
    fresh = [each if each is FROZEN else deepcopy(each) for each in arguments]
    try:
        return function(*fresh), fresh
    except (TypeError, ValueError, numba.TypingError) as error:
        return error


@pytest.mark.parametrize(("name", "function", "in_python", "calls"), list(grid()))
def test_each_call_does_what_the_ufunc_does_or_is_refused(
    name: str, function: Function, in_python: Function | None, calls: list[list[Any]]
) -> None:
    compiled = numba.njit(function)
    for arguments in calls:
        expected, got = outcome(in_python or function, arguments), outcome(compiled, arguments)
        if isinstance(got, Exception):
            assert re.search(rf"\b{name}\b[\w, ]* must ", str(got)), (arguments, got)
            # NumPy makes an array of a tuple, and numba does not.
            assert isinstance(expected, Exception) or arguments[0] == (1.0, 2.0), (arguments, got)
            continue
        assert not isinstance(expected, Exception), (arguments, expected)
        result = got[0] if np.ndim(expected[0]) else np.asarray(got[0], expected[0].dtype)
        np.testing.assert_array_equal(result, expected[0], str(arguments), strict=True)
        np.testing.assert_equal(got[1], expected[1], str(arguments))


def test_a_scalar_result_has_the_type_of_the_ufunc() -> None:
    """In Python, numba shows every scalar as a Python number."""
    of_w0, of_wk = numba.njit(lambda x: np.array(w0(x))), numba.njit(lambda z: np.array(wk(z, 1)))
    for x in [np.ones(1, code)[0] for code in "hqfdFD"]:
        assert (of_w0(x).dtype, of_wk(x).dtype) == (w0(x).dtype, wk(x, 1).dtype)


def test_the_counter_of_prange_is_a_branch() -> None:
    @numba.njit(parallel=True)
    def modes(count: int) -> np.ndarray:
        ws = np.empty((2, count), np.complex128)
        for k in numba.prange(count):
            ws[0, k], ws[1, k] = wk(-1.0, k), lambertw.lambertw(-1.0, k)
        return ws

    np.testing.assert_array_equal(modes(9), [wk(-1.0, np.arange(9))] * 2)
