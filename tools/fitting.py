"""Polynomial and rational fits."""

from collections.abc import Callable, Iterator

import numpy as np
from flint import acb, arb, arb_mat, arb_poly
from numpy.typing import NDArray

from exact import F32, F64

Function = Callable[[arb], arb]


def solve(matrix: list[list[arb]], right: list[arb]) -> list[arb]:
    solution = arb_mat(matrix).solve(arb_mat([[value] for value in right]))
    return [solution[row, 0] for row in range(len(right))]


def chebyshev_nodes(low: float, high: float, count: int) -> list[arb]:
    cosines = ((arb(2 * node + 1) / (2 * count)).cos_pi() for node in range(count))
    return [low + (high - low) * (1 + cosine) / 2 for cosine in cosines]


def through(function: Function, nodes: list[arb]) -> list[arb]:
    """The polynomial that agrees with `function` at the nodes, lowest power first."""
    powers = [[node**power for power in range(len(nodes))] for node in nodes]
    return solve(powers, [function(node) for node in nodes])


def interpolate(function: Function, low: float, high: float, degree: int) -> list[arb]:
    """Close to the best polynomial on [low, high]."""
    return through(function, chebyshev_nodes(low, high, degree + 1))


def rational(
    function: Callable[[acb], acb], points: list[acb], top: int, bottom: int
) -> tuple[list[arb], list[arb]]:
    """A real numerator and denominator of those degrees, by reweighted relative least squares."""
    values = [function(point) for point in points]
    numerator, denominator = [arb(1)], [arb(1)]
    for _ in range(8):
        rows: list[list[arb]] = []
        for p, value in zip(points, values, strict=True):
            weight = 1 / (value * sum((c * p**n for n, c in enumerate(denominator)), acb(0)))
            terms = [p**n for n in range(top + 1)] + [-value * p**n for n in range(1, bottom + 1)]
            row = [term * weight for term in [*terms, value]]
            rows += [[term.real for term in row], [term.imag for term in row]]
        size = top + bottom + 1
        normal = [
            [sum((row[i] * row[j] for row in rows), arb(0)) for j in range(size + 1)]
            for i in range(size)
        ]
        solution = [c.mid() for c in solve([r[:-1] for r in normal], [r[-1] for r in normal])]
        numerator, denominator = solution[: top + 1], [arb(1), *solution[top + 1 :]]
    return numerator, denominator


def pieces(first: float, last: float, bits: int) -> Iterator[tuple[float, float]]:
    """Intervals from `first` until `last` is covered, with 2^`bits` of them to an octave."""
    low = first
    while low <= last:
        high = F64.neighbour(low, 1 << (F64.precision - 1 - bits))
        yield low, high
        low = high


def shift(polynomial: list[arb], centre: float) -> list[arb]:
    """The same polynomial in powers of the distance from `centre`."""
    shifted = list(polynomial)
    for done in range(len(shifted)):
        for power in range(len(shifted) - 2, done - 1, -1):
            shifted[power] += centre * shifted[power + 1]
    return shifted


def around_float_slope(
    function: Function, low: float, high: float, degree: int
) -> tuple[float, list[arb]]:
    """An f32 near the middle at which a fit's slope is almost an f32, and the fit around it."""
    fit = interpolate(function, low, high, degree)
    slope = arb_poly(fit).derivative()

    def slope_error(centre: float) -> float:
        value = slope(centre)
        return abs(float(value - F32.round(value)))

    middle, step = (low + high) / 2, (high - low) / 4096
    centre = min((F32.round(middle + n * step) for n in range(-64, 65)), key=slope_error)
    return centre, shift(fit, centre)


def line_modulo_one(constant: arb, slope: arb, ks: NDArray[np.int64]) -> NDArray[np.float64]:
    """constant + slope*k, less a whole number, in 64-bit integers that wrap."""
    a, b = (int((x.mid() * 2**64).floor().unique_fmpz() or 0) % 2**64 for x in (constant, slope))
    return (np.uint64(a) + np.uint64(b) * ks.astype(np.uint64)).astype(np.float64) * 2.0**-64
