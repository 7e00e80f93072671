"""A search for f64 arguments whose result is very near to halfway between two floats."""

import itertools
import math
import random
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from flint import arb, ctx

from exact import E, lambert_w
from fitting import Function, interpolate, line_modulo_one

COLUMNS = "branch x w n"
CASES_IN_A_REGION = 80
# A case lies within 2^-this ULP of halfway. The fast path never decides one so near.
HARDNESS = 17
WINDOW = 2**19
INV_E = float(1 / E)

# A branch, a range of exponents, and the argument that a power of two stands for.
REGIONS: list[tuple[int, float, float, Callable[[float], float]]] = [
    *((k, -38, -9, lambda d: d - INV_E) for k in (0, -1)),
    *((k, -9, -3, lambda d: d - INV_E) for k in (0, -1)),
    *((k, -12, -2, lambda x: -x) for k in (0, -1)),
    (0, -20, -7, lambda x: -x),
    (0, -20, -7, lambda x: x),
    (0, -7, 5, lambda x: x),
    (0, 5, 40, lambda x: x),
    (0, 40, 1023, lambda x: x),
    (-1, -60, -12, lambda x: -x),
    (-1, -1022, -60, lambda x: -x),
    (-1, -1042, -1023, lambda x: -x),
]


def on_branch(branch: int) -> Function:
    return partial(lambert_w, branch=branch)


def scan(function: Function, first: float, room: float) -> float:
    """Of a window of floats from `first` towards zero, the one whose result is nearest to halfway.

    `room` is the distance over which the function changes its shape.
    """
    step = -math.copysign(math.ulp(first), first)
    # Narrow enough for a quintic to follow the function to far below a place.
    count = min(WINDOW, int(room / abs(step) / 2**11))
    place = math.ulp(float(function(arb(first))))
    fit = interpolate(lambda k: function(first + k * step) / place, 0, count, 5)
    ks = np.arange(count)
    curve = np.zeros(count)
    for coefficient in reversed(fit[2:]):
        curve = (curve + float(coefficient)) * ks
    places = line_modulo_one(fit[0], fit[1], ks) + curve * ks
    return first + int(np.argmin(np.abs(places % 1 - 0.5))) * step


def tiny(rng: random.Random) -> float:
    """Here W0 - x hardly moves from one float to the next. So solve for an odd count of halves."""
    x = arb(math.ldexp(rng.choice([-1, 1]) * rng.uniform(1, 2), rng.randint(-52, -20)))
    place = math.ulp(float(x))
    gap = (math.floor(float(x - lambert_w(x, 0)) / place) + 0.5) * place
    for _ in range(12):
        w = lambert_w(x, 0)
        x = (x - (x - w - gap) / (1 - w / (x * (1 + w)))).mid()
    return float(x)


def all_tiny() -> Iterator[float]:
    """Every x below 2^-40 in size that is the nearest to a point where W0 crosses a midpoint.

    There x - W is a multiple of a quarter of x's last place, and it is w*expm1(w).
    """
    for exponent, sign in itertools.product(range(-56, -40), (-1, 1)):
        quarter = 2.0 ** (exponent - 54)
        for count in range(
            max(1, math.floor(2.0 ** (exponent + 53))), math.ceil(2.0 ** (exponent + 56)) + 2
        ):
            gap = arb(count * quarter)
            w = sign * gap.sqrt()
            for _ in range(2):
                w = sign * (gap * w / w.expm1()).sqrt()
            yield float(w + gap)


def hardness(function: Function, x: float) -> tuple[int, float]:
    """The n for which the result is about 2^-n ULP from halfway, and the nearest float."""
    with ctx.workprec(600):
        w = function(arb(x))
        # In units of the spacing there, since the conversion of a subnormal would round twice.
        place = math.ulp(math.nextafter(float(w), 0) if abs(w) < abs(float(w)) else float(w))
        places = w / place
        nearest = (places + 0.5).floor()
        distance = abs(float(abs(places - nearest) - 0.5))
        return -math.frexp(distance)[1], float(nearest) * place


def hard_row(name: str, function: Function, x: float) -> str | None:
    n, nearest = hardness(function, x)
    return f"{name}\t{x!r}\t{nearest!r}\t{n}" if n >= HARDNESS else None


def first_hard(
    name: str, function: Function, candidate: Callable[[], float], count: int = CASES_IN_A_REGION
) -> list[str]:
    found: list[str] = []
    while len(found) < count:
        row = hard_row(name, function, candidate())
        found += [row] if row and row not in found else []
    return found


def power_of_two(rng: random.Random, low: float, high: float) -> float:
    return float(arb(2) ** arb(rng.uniform(low, high)))


def rows() -> Iterator[str]:
    rng = random.Random(1991)

    def window(branch: int, low: float, high: float, argument: Callable[[float], float]) -> float:
        first = argument(power_of_two(rng, low, high))
        return scan(on_branch(branch), first, min(abs(first), first + INV_E))

    for region in REGIONS:
        yield from first_hard(str(region[0]), on_branch(region[0]), partial(window, *region))
    w0 = on_branch(0)
    yield from first_hard("0", w0, partial(tiny, rng))
    hardest = sorted(dict.fromkeys(all_tiny()), key=lambda x: -hardness(w0, x)[0])
    yield from filter(None, (hard_row("0", w0, x) for x in hardest[:CASES_IN_A_REGION]))
