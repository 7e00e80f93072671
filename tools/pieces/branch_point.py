"""The series next to -1/e, as in src/real/w/branch_point.rs, and the proof of its bound."""

import math
from collections.abc import Iterator

from flint import arb, arb_poly

import rust
from enclosure import Computed, difference, lower, product_tail, supremum, upper
from exact import F32, F64, E, Format
from fitting import interpolate
from pieces.partition import Partition
from series_tables import BRANCH_POINT_ORDER, branch_point

TERMS = {F32: 4, F64: 10}
# Up to this |p|, the constant part of the bound covers the whole error.
FLOOR_REACH = {F32: 0.03, F64: 0.005}
# A series is refused if its error may be above this many ULP.
LIMIT = 2.0**-7

# (W + 1 - p + p^2/3)/p^3. Each term that is left out has a coefficient below 1.
TAYLOR = [arb(b.numerator) / b.denominator for b in branch_point(BRANCH_POINT_ORDER)[3:]]


def source(partition: Partition) -> str:
    fmt, sign = partition.fmt, -1 if partition.branch else 1
    reach = sign * upper(1.001 * (2 * E * partition.series_reach).sqrt())
    fit = interpolate(arb_poly(TAYLOR), min(0, reach), max(0, reach), TERMS[fmt] - 1)
    curve = [fmt.round(coefficient) for coefficient in fit]
    gap = supremum(difference(TAYLOR, curve), arb(0), arb(reach)) + 2 * abs(reach) ** len(TAYLOR)

    errors = [(p, error(fmt, curve, gap, high, p)) for high, p in stretches(partition)]
    floor = max(error for p, error in errors if lower(p) < FLOOR_REACH[fmt])
    factor = max((error - floor) / lower(p) ** 3 for p, error in errors)
    if not floor + factor * abs(reach) ** 3 < LIMIT * fmt.unit:
        raise ValueError(f"the series of {partition} may be off by too much")
    bound = [fmt.round_up(1.01 * floor), sign * fmt.round_up(1.01 * factor)]
    return f"Series {{ curve: &{rust.array(fmt, curve)}, bound: {rust.array(fmt, bound)} }}"


def stretches(partition: Partition) -> Iterator[tuple[float, arb]]:
    """Short stretches from the first float on: the largest x + inv_e, and a ball for |p|."""
    low = partition.fmt.unit / 2
    while low < partition.series_reach:
        high = min(1.02 * low, partition.series_reach)
        yield high, (2 * E * (arb(low).union(high) - partition.inv_e + 1 / E)).sqrt()
        low = high


def tail_of(fmt: Format, value: arb) -> Computed:
    head, tail = fmt.split(value)
    return Computed(fmt, abs(tail), upper(value - head - tail))


def error(fmt: Format, curve: list[float], gap: float, offset: float, p: arb) -> float:
    """The absolute error of the unrounded W on one stretch, with the test's own rounding."""
    two_e, inv_e_tail, two_e_tail = upper(2 * E), tail_of(fmt, 1 / E), tail_of(fmt, 2 * E)
    square_head, size = 1.001 * two_e * offset, 1.001 * upper(p)
    # The product of the two tails is left out.
    left_out = Computed(fmt, 0.0, inv_e_tail.size * two_e_tail.size)
    cross = inv_e_tail * two_e + two_e_tail * offset
    square_tail = product_tail(fmt, square_head) + cross + left_out
    square = Computed(fmt, size**2, square_tail.error).rounded()
    root = Computed(fmt, size, square.error / (1.99 * lower(p))).rounded()

    # One Newton step gives the root its tail, and leaves the square of the root's error.
    tails = square_tail + product_tail(fmt, size**2)
    left = 2.01 * size * root.error
    remainder = Computed(fmt, tails.size + left).rounded().cancel(tails, left)
    newton = root.error**2 / lower(p)
    root_tail = Computed(fmt, 1.01 * root.error, remainder.error / (1.99 * lower(p)) + newton)

    place = math.ldexp(1, 1 - fmt.precision)
    line_tail = Computed(fmt, place, product_tail(fmt, square_head / 3).error).rounded()
    even_tail = line_tail + (square_tail * (1 / 3) + tail_of(fmt, arb(1) / 3) * square_head)
    # A third's tail is left out of the product with the square's tail.
    small = (
        even_tail + Computed(fmt, 0.0, fmt.unit * square_tail.size) + place + root_tail.rounded()
    )

    polynomial = root.estrin(curve)
    cubic = square * root * Computed(fmt, polynomial.size, polynomial.error + gap)
    return (cubic + small).rounded().error
