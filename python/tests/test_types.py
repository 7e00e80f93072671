"""The type of every result, for every kind of argument.

Each is stated outright. A comparison with a Python number would not do, since NumPy narrows that to
the type of the other side.
"""

from collections.abc import Callable

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import lambertw
from lambertw import LambertW, wk

WITH_COMPLEX = ["w0", "wm1", "w0_prime", "wm1_prime", "wright_omega"]
REAL_ONLY = [
    "ln_wright_omega",
    "w0_neg_exp",
    "wm1_neg_exp",
    "w0_offset",
    "wm1_offset",
    "w0_neg_exp_offset",
    "wm1_neg_exp_offset",
    "final_size",
]


def numpy_kinds(codes: str) -> list[object]:
    """An array, one without dimensions, and a scalar of each type."""
    return [x for code in codes for x in (np.ones(2, code), np.ones((), code), np.ones(1, code)[0])]


# Arguments, the type of a function of one of them, and that of `wk`.
TABLE: list[tuple[list[object], str, str]] = [
    ([True, *numpy_kinds("?bBe")], "float16", "complex64"),
    (numpy_kinds("hHf"), "float32", "complex64"),
    ([2, 2.0, [1, 2], [1.0], *numpy_kinds("iIlLqQd")], "float64", "complex128"),
    (numpy_kinds("F"), "complex64", "complex64"),
    ([2j, [2j], *numpy_kinds("D")], "complex128", "complex128"),
]
BRANCHES = [0, True, [0, 1], *numpy_kinds("?bBhHiIlq")]


def result_type(function: Callable[..., np.generic], *arguments: object) -> str:
    with np.errstate(invalid="ignore"):
        return function(*arguments).dtype.name


def test_the_lists_have_every_ufunc() -> None:
    ufuncs = {f.__name__ for f in vars(lambertw).values() if isinstance(f, np.ufunc)}
    assert ufuncs == {*WITH_COMPLEX, *REAL_ONLY, "wk", "_scipy_lambertw"}


@pytest.mark.parametrize(("arguments", "unary", "binary"), TABLE)
def test_each_result_has_the_stated_type(arguments: list[object], unary: str, binary: str) -> None:
    for x in arguments:
        for name in WITH_COMPLEX + REAL_ONLY:
            if name in REAL_ONLY and "complex" in unary:
                with pytest.raises(TypeError):
                    getattr(lambertw, name)(x)
            else:
                assert result_type(getattr(lambertw, name), x) == unary, (name, x)
        assert [result_type(LambertW, x, k) for k in (0, -1, 1)] == [unary, unary, binary], x
        for k in BRANCHES:
            assert result_type(wk, x, k) == binary, (x, k)
            assert result_type(lambertw.lambertw, x, k) == "complex128", (x, k)


def test_wk_of_a_python_int_has_every_digit() -> None:
    assert_array_equal(wk(2, [0, 1])[:1], np.array([0.8526055020137255 + 0j]), strict=True)
    assert_array_equal(wk(10**39, [0]), np.array([85.35401118177430575 + 0j]), strict=True)
    assert wk(2, [0], dtype=np.complex64).dtype == np.complex64


@pytest.mark.parametrize("k", [0.5, [0.0], np.zeros(1, np.uint64)])
def test_wk_refuses_a_branch_that_might_not_be_an_int64(k: float) -> None:
    with pytest.raises(TypeError):
        wk(2, k)
