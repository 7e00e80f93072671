"""A search for f64 arguments whose W is very near to halfway between two floats."""

import math
import random
from collections.abc import Callable, Iterator

import numpy as np
from flint import arb

from exact import F64, E, lambert_w
from fitting import interpolate, line_modulo_one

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


def scan(branch: int, first: float) -> float:
    """Of a window of floats from `first` towards zero, the one whose W is nearest to halfway."""
    step = -math.copysign(math.ulp(first), first)
    # Narrow enough for a quintic to follow W to far below a place.
    count = min(WINDOW, int(min(abs(first), first + INV_E) / abs(step) / 2**11))
    place = math.ulp(float(lambert_w(arb(first), branch)))
    fit = interpolate(lambda k: lambert_w(first + k * step, branch) / place, 0, count, 5)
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


def hard_row(branch: int, x: float) -> str | None:
    w = lambert_w(arb(x), branch)
    rounded = F64.round(w)
    other = math.nextafter(rounded, math.inf if w > rounded else -math.inf)
    distance = abs(float((w - (arb(rounded) + other) / 2) / (other - rounded)))
    hardness = -math.frexp(distance)[1]
    return f"{branch}\t{x!r}\t{rounded!r}\t{hardness}" if hardness >= HARDNESS else None


def first_hard(branch: int, candidates: Iterator[float]) -> list[str]:
    found: list[str] = []
    while len(found) < CASES_IN_A_REGION:
        row = hard_row(branch, next(candidates))
        found += [row] if row and row not in found else []
    return found


def rows() -> Iterator[str]:
    rng = random.Random(1991)

    def windows(
        branch: int, low: float, high: float, argument: Callable[[float], float]
    ) -> Iterator[float]:
        while True:
            yield scan(branch, argument(float(arb(2) ** arb(rng.uniform(low, high)))))

    for region in REGIONS:
        yield from first_hard(region[0], windows(*region))
    yield from first_hard(0, iter(lambda: tiny(rng), None))
