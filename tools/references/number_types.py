"""W for types wider than f64, and its first three derivatives for dual numbers."""

import random
from collections.abc import Callable, Iterator
from fractions import Fraction

from flint import arb, arb_series, ctx, fmpq

from exact import F64, E
from references.real import log_uniform
from references.rows import decimal

WIDE_COLUMNS = "kind branch x value"
DERIVATIVE_COLUMNS = "branch x first second third"
# As many as every subnormal quad of the table has.
SUBNORMAL_BITS = 50


def to_bits(bits: int) -> Callable[[arb], arb]:
    def rounded(x: arb) -> arb:
        with ctx.workprec(bits if abs(x) > arb(2) ** -16382 else SUBNORMAL_BITS):
            return (x.mid() * 1).mid()

    return rounded


def to_38_digits(x: arb) -> arb:
    return arb(fmpq(*Fraction(x.str(38, radius=False)).as_integer_ratio()))


def wide_rows() -> Iterator[str]:
    rng = random.Random(128)

    def sizes(low: float, high: float, count: int) -> list[arb]:
        return [arb(2) ** arb(rng.uniform(low, high)) for _ in range(count)]

    # How near to -1/e and how far from 1 each type reaches, in octaves.
    for kind, rounded, nearest, lowest, highest in [
        ("quad", to_bits(113), -110, -16440, 16383),
        ("decimal", to_38_digits, -120, -280, 410),
        ("double", to_bits(53), -50, -900, 900),
    ]:
        negative = [d - 1 / E for d in sizes(nearest, -2, 60) + sizes(-8, -2, 20)]
        negative += [
            -x for x in sizes(lowest, -2, 30) + sizes(-70, -2, 30) + sizes(lowest, lowest + 50, 4)
        ]
        positive = sizes(lowest, highest, 40) + sizes(-70, 20, 60)
        for branch, xs in [(0, negative + positive), (-1, negative)]:
            for x in map(rounded, xs):
                yield f"{kind}\t{branch}\t{decimal(x, 40)}\t{decimal(x.lambertw(branch), 40)}"


def derivative_rows() -> Iterator[str]:
    rng = random.Random(3)
    negative = [F64.round(d - 1 / E) for d in log_uniform(rng, -30, -2, 40)]
    negative += [-x for x in log_uniform(rng, -300, -2, 20) + log_uniform(rng, -12, -2, 20)]
    positive = log_uniform(rng, -300, 300, 30) + log_uniform(rng, -10, 10, 40)
    for branch, xs in [(0, negative + positive), (-1, negative)]:
        for x in xs:
            with ctx.workprec(3000):
                series = arb_series([x, 1], prec=4).lambertw(branch)
                # The second derivative has a zero at W = -2.
                if abs(float(series[0]) + 2) > 0.05:
                    cells = [
                        decimal(series[n] * factorial) for n, factorial in [(1, 1), (2, 2), (3, 6)]
                    ]
                    yield "\t".join([str(branch), repr(x), *cells])
