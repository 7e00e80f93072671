"""The coefficients of the two series in `method`, from their recurrences in exact fractions."""

from fractions import Fraction
from functools import cache
from math import factorial

import rust
from exact import F64

BRANCH_POINT_ORDER = 64
ASYMPTOTIC_ORDER = 16


def branch_point(order: int) -> list[Fraction]:
    """b_0 to b_order of W = sum b_k p^k, by the recurrence of Corless et al. (1996)."""
    b = [Fraction(-1), Fraction(1)]
    a = [Fraction(2), Fraction(-1)]
    for k in range(2, order + 1):
        a.append(sum((b[j] * b[k + 1 - j] for j in range(2, k)), Fraction(0)))
        b.append(
            Fraction(k - 1, k + 1) * (b[k - 2] / 2 + a[k - 2] / 4) - a[k] / 2 - b[k - 1] / (k + 1)
        )
    return b


@cache
def stirling_cycles(n: int, k: int) -> int:
    """The number of permutations of n things that have k cycles."""
    if n == 0 or k == 0:
        return int(n == k)
    return (n - 1) * stirling_cycles(n - 1, k) + stirling_cycles(n - 1, k - 1)


def asymptotic(n: int) -> list[Fraction]:
    """The coefficients of b to b^n in the polynomial that multiplies a^-n."""
    return [
        Fraction((-1) ** (n - m) * stirling_cycles(n, n - m + 1), factorial(m))
        for m in range(1, n + 1)
    ]


def source() -> str:
    near = [F64.literal(float(b)) for b in branch_point(BRANCH_POINT_ORDER)]
    far = ["&" + rust.array(F64, map(float, asymptotic(n + 1))) for n in range(ASYMPTOTIC_ORDER)]
    return f"""{rust.HEADER}
/// W = Σ `BRANCH_POINT[n]`·pⁿ.
{rust.table("pub(crate) const BRANCH_POINT", "f64", near)}
/// W = a - b + Σ `ASYMPTOTIC[n][m]`·bᵐ⁺¹/aⁿ⁺¹.
{rust.table("pub(crate) const ASYMPTOTIC", "&[f64]", far)}"""
