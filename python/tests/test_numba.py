"""In code that numba compiles, each ufunc gives the bits that it gives in Python."""

import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba
import numpy as np
import pytest

import lambertw

UFUNCS = {f for f in vars(lambertw).values() if isinstance(f, np.ufunc) and f.nin == 1}
XS = np.concatenate([np.linspace(-3, 3, 301), [-0.3678, 1e-30, 800, np.inf, np.nan]])

CACHED = """
import numba, numpy as np, lambertw

@numba.njit(cache=True)
def solve(xs):
    return lambertw.w0(xs[0]), lambertw.wright_omega(xs)[1], lambertw.wk(xs[0], 1)

@numba.njit(cache=True, parallel=True)
def in_parallel(xs):
    ws = np.empty_like(xs)
    for i in numba.prange(len(xs)):
        ws[i] = lambertw.w0(xs[i])
    return ws

xs = np.array([1.0, 0.0])
assert solve(xs) == (0.5671432904097838, 0.5671432904097838, lambertw.wk(1.0, 1))
assert list(in_parallel(xs)) == [0.5671432904097838, 0]
print(len(solve.stats.cache_hits) + len(in_parallel.stats.cache_hits))
"""


def assert_same(function: Callable[..., Any], compiled: Callable[..., Any], *given: object) -> None:
    with np.errstate(invalid="ignore"):
        expected = np.asarray(function(*given))
    got = compiled(*given)
    # numba returns every scalar as a Python number.
    got = got if expected.ndim else np.asarray(got, expected.dtype)
    assert (got.dtype, got.shape, got.tobytes()) == (
        expected.dtype,
        expected.shape,
        expected.tobytes(),
    )


@pytest.mark.parametrize("ufunc", sorted(UFUNCS, key=repr), ids=lambda f: f.__name__)
def test_each_ufunc_of_scalars_and_arrays(ufunc: np.ufunc) -> None:
    compiled = numba.njit(lambda x: ufunc(x))
    for code in {signature[0] for signature in ufunc.types} - {"e"}:
        xs = (XS + 0.5j if code in "FD" else XS).astype(code)
        for x in [xs, *xs[::20]]:
            assert_same(ufunc, compiled, x)


def test_layouts_integers_expressions_and_out() -> None:
    def fill(x: np.ndarray) -> np.ndarray:
        out = np.zeros(x.shape)
        lambertw.w0(x, out)
        return out

    grid = XS[:300].reshape(20, 15)
    functions: list[Callable[..., Any]] = [
        lambda x: lambertw.w0(x),
        lambda x: 2 * lambertw.w0(x) + x,
    ]
    for function in [*functions, fill]:
        compiled = numba.njit(function)
        for x in [grid.T, grid[::2, ::3], np.arange(5), np.array(2.0), np.empty(0)]:
            assert_same(function, compiled, x)


@pytest.mark.parametrize("function", [lambertw.wk, lambertw.lambertw])
def test_branches_broadcast(function: Callable[..., Any]) -> None:
    compiled = numba.njit(lambda z, k: function(z, k))
    ks = np.array([[0], [-1], [7]])
    for z, k in [(1, 2), (-0.2, -1), (1 + 2j, ks), (XS, -1), (XS.astype("F"), ks)]:
        assert_same(function, compiled, z, k)


def test_the_branch_of_lambertw_is_optional() -> None:
    assert_same(lambertw.lambertw, numba.njit(lambda z: lambertw.lambertw(z)), XS)
    assert numba.njit(lambda z: lambertw.lambertw(z, k=-1))(-0.2) == -2.5426413577735265


def test_whole_arrays_in_parallel_code() -> None:
    def function(x: np.ndarray) -> Any:  # noqa: ANN401
        return lambertw.wright_omega(x) + lambertw.lambertw(x * 0.5).real

    assert_same(function, numba.njit(parallel=True)(function), XS[:-2])


def test_what_the_ufunc_refuses_is_a_typing_error() -> None:
    with pytest.raises(numba.TypingError):
        numba.njit(lambda z: lambertw.ln_wright_omega(z))(1j)
    with pytest.raises(numba.TypingError):
        numba.njit(lambda k: lambertw.wk(1.0, k))(0.5)


def test_a_second_process_runs_from_the_cache(tmp_path: Path) -> None:
    (tmp_path / "program.py").write_text(CACHED)
    command = [sys.executable, "-W", "error", "program.py"]
    hits = [subprocess.check_output(command, cwd=tmp_path, text=True) for _ in range(2)]
    assert hits == ["0\n", "2\n"]


def test_the_package_does_not_load_numba() -> None:
    program = "import lambertw, sys; assert not {'numba', 'llvmlite'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", program], check=True)
