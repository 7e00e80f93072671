"""The installed package as NumPy users call it. The expected values are from Arb."""

import csv
import doctest
import pickle
import sys
import threading
from pathlib import Path

import dask.array as da
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal

import lambertw
from lambertw import (
    _ufuncs,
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

UNARY = [w0, wm1, w0_prime, wm1_prime, wright_omega, ln_wright_omega]
FORMS = [w0_neg_exp, wm1_neg_exp, w0_offset, wm1_offset, w0_neg_exp_offset, wm1_neg_exp_offset]
# Not a Python float, which a comparison would narrow to the type of the result.
OMEGA = np.float64(0.5671432904097838)
# In the domain of every function, and longer than the loops' buffer.
XS = np.linspace(-0.36, -0.001, 3000)


def table(name: str, function: str, k: int) -> list[np.ndarray]:
    """The columns re, im, value_re and value_im."""
    lines = (Path(__file__).parents[2] / f"tests/data/{name}.tsv").read_text().splitlines()
    rows = [row for row in csv.reader(lines, delimiter="\t") if row[:2] == [function, str(k)]]
    assert rows
    return list(np.array([[float(cell or 0) for cell in [*row, ""][2:6]] for row in rows]).T)


@pytest.mark.parametrize(("dtype", "suffix"), [(np.float64, "f64"), (np.float32, "f32")])
@pytest.mark.parametrize(
    ("ufunc", "name", "function", "k", "ulps"),
    [
        (w0, "w", "w", 0, 0),
        (wm1, "w", "w", -1, 0),
        (w0_prime, "forms", "prime", 0, 1),
        (wm1_prime, "forms", "prime", -1, 1),
        (wright_omega, "forms", "wright_omega", 0, 0),
        (ln_wright_omega, "forms", "ln_wright_omega", 0, 0),
        (w0_neg_exp, "forms", "neg_exp", 0, 1),
        (wm1_neg_exp, "forms", "neg_exp", -1, 1),
        (w0_offset, "forms", "offset", 0, 1),
        (wm1_offset, "forms", "offset", -1, 1),
        (w0_neg_exp_offset, "forms", "neg_exp_offset", 0, 1),
        (wm1_neg_exp_offset, "forms", "neg_exp_offset", -1, 1),
    ],
)
def test_real_values_match_arb_and_raise_no_flag(
    dtype: type[np.floating],
    suffix: str,
    ufunc: np.ufunc,
    name: str,
    function: str,
    k: int,
    ulps: int,
) -> None:
    with np.errstate(all="ignore"):
        x, _, exact, _ = (column.astype(dtype) for column in table(f"{name}_{suffix}", function, k))
    with np.errstate(all="raise"):
        got = ufunc(x)
    assert got.dtype == dtype
    np.testing.assert_array_max_ulp(got, exact, ulps)


@pytest.mark.parametrize(
    ("ufunc", "name", "function", "k"),
    [
        (w0, "complex", "wk", 0),
        (wm1, "complex", "wk", -1),
        (wk, "complex", "wk", 7),
        (w0_prime, "complex_forms", "wk_prime", 0),
        (wm1_prime, "complex_forms", "wk_prime", -1),
        (wright_omega, "complex_forms", "omega", 0),
    ],
)
def test_complex_values_match_arb(ufunc: np.ufunc, name: str, function: str, k: int) -> None:
    re, im, *exact = table(name, function, k)
    z, index = re + 1j * im, [k][: ufunc.nin - 1]
    with np.errstate(all="raise"):
        got = ufunc(z, *index)
    assert_allclose(got / 4, (exact[0] / 4 + exact[1] / 4 * 1j), rtol=1.5e-15, atol=1e-322)
    narrow = ufunc(np.complex64(1 + 2j), *index)
    assert narrow.dtype == np.complex64
    assert_allclose(narrow, ufunc(1 + 2j, *index), rtol=1.2e-7)


def test_the_final_size_matches_arb() -> None:
    r, _, exact, _ = table("physics", "final_size", 0)
    np.testing.assert_array_max_ulp(lambertw.final_size(r), exact, 2)
    with pytest.warns(RuntimeWarning, match="invalid"):
        assert_array_equal(lambertw.final_size([-1, 0, 1, np.inf]), [np.nan, 0, 0, 1])


@pytest.mark.parametrize("dtype", [np.complex64, np.complex128])
def test_runs_of_a_branch_have_the_bits_of_single_calls(dtype: type[np.complexfloating]) -> None:
    ks = np.repeat([0, -1, 5, 0, 1], [700, 1, 9, 90, 200])
    xs = np.linspace(-3, 3, 1000)
    for zs in [xs, (xs + 1j * np.sin(9 * xs)).astype(dtype)]:
        for function in [wk, _ufuncs._scipy_lambertw]:
            singly = [function(z, k) for z, k in zip(zs, ks, strict=True)]
            assert function(zs, ks).tobytes() == np.array(singly).tobytes()


def test_the_forms_keep_the_digits_that_their_arguments_would_lose() -> None:
    assert wm1_neg_exp(-800) == np.float64(-806.6929431040480253524484)
    assert -wm1_offset(1e-12 / np.exp(1)) == np.float64(1.414214229040193857040951e-6)


@pytest.mark.parametrize("code", "?bBhHiIlLqQefd")
def test_types_promote_as_for_log(code: str) -> None:
    ones = np.ones(70, code)
    assert_array_equal(w0(ones), np.full(70, OMEGA, np.log(ones).dtype), strict=True)


def test_wk_of_a_python_number_is_double_whatever_k_is() -> None:
    for z in (1, 1.0, 1 + 0j):
        for k in (0, np.int8(0), np.zeros(2, np.int32), [0]):
            assert np.all(wk(z, k) == OMEGA)


@pytest.mark.parametrize("ufunc", UNARY)
def test_layout_changes_no_result(ufunc: np.ufunc) -> None:
    expected = np.array([ufunc(x) for x in XS])
    assert_array_equal(ufunc(XS[::-3]), expected[::-3])
    assert_array_equal(ufunc(XS.reshape(50, 60).T[::2]), expected.reshape(50, 60).T[::2])
    assert_array_equal(ufunc(XS.astype(">f8")), expected)
    assert_array_equal(ufunc(np.broadcast_to(XS[0], 600)), expected[0])
    assert ufunc(XS[:0]).shape == (0,)
    chosen = XS < -0.2
    assert_array_equal(ufunc(XS, out=np.zeros(3000), where=chosen), expected * chosen)
    for source, target in [
        (np.s_[:], np.s_[:]),
        (np.s_[5:], np.s_[:-5]),
        (np.s_[:-5], np.s_[5:]),
        (np.s_[:], np.s_[::-1]),
    ]:
        room = XS.copy()
        assert_array_equal(ufunc(room[source], out=room[target]), expected[source])


@pytest.mark.parametrize("dtype", [np.float16, np.float32, np.float64])
@pytest.mark.parametrize(("ufunc", "x"), [(w0, -1), (wm1, 1), (w0_prime, -np.inf), (wm1_prime, 1)])
def test_outside_the_domain_is_nan_and_invalid(
    dtype: type[np.floating], ufunc: np.ufunc, x: float
) -> None:
    # The first of many calls of the loop, so that the later ones must keep its flag.
    xs = np.full((9000, 8), -0.2, dtype)[:, :3]
    xs[0, 0] = x
    with pytest.warns(RuntimeWarning, match=f"invalid value encountered in {ufunc.__name__}"):
        assert np.flatnonzero(np.isnan(ufunc(xs))).tolist() == [0]


@pytest.mark.parametrize("ufunc", FORMS)
def test_outside_the_domain_of_a_form_is_nan_and_invalid(ufunc: np.ufunc) -> None:
    with pytest.warns(RuntimeWarning, match="invalid value"):
        assert np.isnan(ufunc(-0.5))


def test_nan_and_limits_raise_no_flag() -> None:
    with np.errstate(all="raise"):
        assert_array_equal(w0([np.nan, np.inf, 5e-324] * 50), [np.nan, np.inf, 5e-324] * 50)
        assert_array_equal(wm1([0.0, -np.exp(-1)]), [-np.inf, -1])


def test_labels_survive() -> None:
    series = w0(pd.Series([0.0, 1.0], index=["a", "b"]))
    assert series["b"] == OMEGA
    assert wright_omega(xr.DataArray([0.0], coords={"t": [5]})).sel(t=5) == OMEGA


@pytest.mark.parametrize("ufunc", [*UNARY, *FORMS, wk])
def test_each_is_a_ufunc_that_pickles(ufunc: np.ufunc) -> None:
    assert isinstance(ufunc, np.ufunc)
    assert pickle.loads(pickle.dumps(ufunc)) is ufunc


def test_a_dask_array_runs_over_processes() -> None:
    lazy = da.from_array(XS, chunks=1000)  # type: ignore[no-untyped-call]
    result = (wm1(lazy) + lambertw.lambertw(lazy)).compute(scheduler="processes", num_workers=2)
    assert_array_equal(result, wm1(XS) + w0(XS))


def test_another_thread_runs_during_a_call() -> None:
    xs, seen = np.ones(20_000_000), False
    # No thread is made to yield, so this one sees half of the work only if the call lets it run.
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    worker = threading.Thread(target=w0, args=(xs, xs))
    worker.start()
    while worker.is_alive() and not seen:
        seen = xs[0] != xs[-1]
        worker.join(1e-4)
    worker.join()
    sys.setswitchinterval(interval)
    assert seen


@pytest.mark.parametrize("name", ["__doc__", *(n for n in lambertw.__all__ if n != "__version__")])
def test_the_docstring_examples_hold(name: str) -> None:
    text = lambertw.__doc__ if name == "__doc__" else getattr(lambertw, name).__doc__
    test = doctest.DocTestParser().get_doctest(text or "", dict(vars(lambertw)), name, None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted and not failed
