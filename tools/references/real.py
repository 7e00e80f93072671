"""W and its forms for f32 and f64."""

import math
import random
from collections.abc import Callable, Iterator
from functools import partial

from flint import arb

from exact import F32, E, Format
from grid import Grid
from pieces.partition import at_key
from references.rows import row

Form = Callable[[arb, int], arb]


def ln_wright_omega(x: arb) -> arb:
    if x == 1:
        return arb(0)
    return x - x.exp().lambertw() if x < 0 else x.exp().lambertw().log()


FORMS: dict[str, Form] = {
    "w": lambda x, k: x.lambertw(k),
    "prime": lambda x, k: 1 / (x + x.lambertw(k).exp()),
    "offset": lambda d, k: 1 + (d - arb(-1).exp()).lambertw(k),
    "neg_exp": lambda x, k: (-x.exp()).lambertw(k),
    "neg_exp_offset": lambda t, k: 1 + (-(-1 - t).exp()).lambertw(k),
    "wright_omega": lambda x, _: x.exp().lambertw(),
    "ln_wright_omega": lambda x, _: ln_wright_omega(x),
}


def log_uniform(rng: random.Random, low: float, high: float, count: int) -> list[float]:
    """Between 2^low and 2^high. Drawn through Arb, so that no platform's `pow` has a say."""
    return [float(arb(2) ** arb(rng.uniform(low, high))) for _ in range(count)]


def around(fmt: Format, *values: float) -> list[float]:
    return [fmt.neighbour(value, steps) for value in values for steps in (-1, 0, 1)]


def lattice(fmt: Format, branch: int) -> Iterator[float]:
    """Arguments beside round values of x + 1/e, of x and of its exponent, where pieces often meet.

    They do not follow the partition, so that a new one is judged by the same rows.
    """
    inv_e = fmt.round(1 / E)
    near = [high - inv_e for _, high in Grid(5, 2.0**-9, inv_e - 0.25 if branch else 32)]
    if branch:
        near = [*(high for _, high in Grid(5, -(2.0**-12), -0.25)), *reversed(near)]
    for x in near:
        yield from (fmt.neighbour(x, steps) for steps in (-2, 2))
    octaves = (-12, fmt.min_exponent) if branch else (4.75, fmt.max_exponent)
    for ends in Grid(4 if fmt is F32 else 5, *octaves):
        x = float(at_key(ends[branch] + 1)) * (-1 if branch else 1)
        if abs(x) > math.ldexp(1, fmt.min_exponent):
            yield from (fmt.neighbour(x, steps) for steps in (-1, 0))


def arguments(fmt: Format, branch: int, rng: random.Random, count: int) -> list[float]:
    """Every region of a branch, with the extremes."""
    smallest, edge = math.ldexp(1, fmt.min_exponent), -fmt.round(1 / E)
    normal = math.ldexp(smallest, fmt.precision - 1)
    xs = [fmt.neighbour(edge, -steps) for steps in range(1, 9)]
    xs += [edge + d for d in log_uniform(rng, 2 - fmt.precision, -2, count)]
    xs += [edge * rng.random() for _ in range(count)]
    small = [smallest, *around(fmt, normal), *log_uniform(rng, fmt.min_exponent, -2, count)]
    small += log_uniform(rng, fmt.min_exponent, fmt.min_exponent + fmt.precision, count // 4)
    xs += [-x for x in small]
    if branch == 0:
        # Next to zero, an f32 piece has the most to add to its line.
        xs += [
            *small,
            -0.023995668,
            0.032182194,
            1.0,
            math.e,
            9.753713274409987,
            fmt.largest,
            *log_uniform(rng, -8, 8, count),
        ]
        xs += log_uniform(rng, 0, fmt.max_exponent - 0.01, count)
    return xs


def rows(fmt: Format, function: str, branch: int, xs: list[float]) -> Iterator[str]:
    for x in sorted(map(fmt.round, xs)):
        yield row(function, branch, x, None, partial(FORMS[function], arb(x), branch))


def w_rows(fmt: Format) -> Iterator[str]:
    rng = random.Random(2012)
    for branch in (0, -1):
        yield from rows(fmt, "w", branch, [*lattice(fmt, branch), *arguments(fmt, branch, rng, 60)])


def form_rows(fmt: Format) -> Iterator[str]:
    rng = random.Random(2013)
    smallest, top = math.ldexp(1, fmt.min_exponent), fmt.max_exponent - 0.01
    underflow = fmt.min_exponent * math.log(2)
    for branch in (0, -1):
        yield from rows(fmt, "prime", branch, arguments(fmt, branch, rng, 20))
        ds = [smallest, fmt.neighbour(float(1 / E), -1), *around(fmt, 2.0**-9, 0.00197944117)]
        ds += log_uniform(rng, fmt.min_exponent, -2, 30) + log_uniform(rng, -14, -1.45, 40)
        ds += [] if branch else [float(1 / E), fmt.largest, *log_uniform(rng, -2, top, 20)]
        yield from rows(fmt, "offset", branch, ds)
        xs = [-1 - u for u in log_uniform(rng, 1 - fmt.precision, 6, 80)]
        xs += around(fmt, -1.01, -80.75097597577815, -87.0) + [
            rng.uniform(underflow, -1) for _ in range(20)
        ]
        xs += [-fmt.largest, *(-x for x in log_uniform(rng, 6, 70, 30))] if branch else []
        yield from rows(fmt, "neg_exp", branch, xs)
    xs = [
        0.0,
        smallest,
        1.0,
        fmt.largest,
        *around(fmt, -0.25, 0.25, 4.0, 87.0),
        *log_uniform(rng, -30, 70, 60),
    ]
    xs += [rng.uniform(-45, 45) for _ in range(80)] + [rng.uniform(underflow, 0) for _ in range(20)]
    xs += around(fmt, -16.0, -64.0, -104.0, -600.0, 2.0**30) + [
        rng.uniform(-5, 9) for _ in range(80)
    ]
    yield from rows(fmt, "wright_omega", 0, xs)
    xs += [
        -fmt.largest,
        *(-x for x in log_uniform(rng, -30, 70, 30)),
        *log_uniform(rng, 70, top, 20),
    ]
    xs += [1 + side * d for side in (-1, 1) for d in log_uniform(rng, 1 - fmt.precision, 0, 40)]
    yield from rows(fmt, "ln_wright_omega", 0, [*xs, *around(fmt, 1.0)])
    yield from neg_exp_offset_rows(fmt, rng)


def neg_exp_offset_rows(fmt: Format, rng: random.Random) -> Iterator[str]:
    smallest, underflow = math.ldexp(1, fmt.min_exponent), -fmt.min_exponent * math.log(2)
    ts = [smallest, 1e-10, 2.0, 10000.0, *log_uniform(rng, fmt.min_exponent, -9, 30)]
    ts += log_uniform(rng, -9, -4, 40) + log_uniform(rng, -4, 11, 60)
    ts += [rng.uniform(underflow - 5, underflow + 5) for _ in range(10)]
    for branch in (0, -1):
        huge = [fmt.largest, *log_uniform(rng, 11, fmt.max_exponent - 1, 20)] if branch else []
        yield from rows(fmt, "neg_exp_offset", branch, ts + huge)
