"""W for complex arguments. The imaginary parts are positive: the tests mirror them."""

import math
import random
from collections.abc import Iterator
from functools import partial

from flint import acb, arb

from exact import F32, F64
from references.real import log_uniform
from references.rows import row

BRANCH_POINT = -0.36787944117144233
# The circles on which one starting value hands over to another.
BORDERS = [(BRANCH_POINT, 2.0**-5), (BRANCH_POINT, 8.0), (0.0, 5e-8), (0.0, 3e6)]


def points(rng: random.Random) -> Iterator[tuple[float, float]]:
    def on_ring(centre: float, radius: float) -> tuple[float, float]:
        z = centre + radius * acb(rng.random()).exp_pi_i()
        return float(z.real), float(z.imag)

    yield from ((rng.uniform(-4, 4), rng.uniform(0, 4)) for _ in range(60))
    yield from (on_ring(BRANCH_POINT, radius) for radius in log_uniform(rng, -56, 0, 40))
    yield from (on_ring(0, radius) for radius in log_uniform(rng, -70, 0, 20))
    yield from (on_ring(0, radius) for radius in log_uniform(rng, -1070, 1023, 30))
    for centre, radius in BORDERS:
        yield from (on_ring(centre, radius * side) for side in (0.999, 1.001) for _ in range(5))
    for x in (-50.0, -0.52, BRANCH_POINT, -0.3678, -0.3234, -0.3, -0.2, -1e-5, 1e-5, 1.0, 1e5):
        yield from ((x, y) for y in (0.0, 1e-200, 1e-15, 2e-10, 1e-9, 1e-4))
    tiny = math.ulp(0)
    yield from [
        (F64.largest, F64.largest),
        (-F64.largest, 1.0),
        (tiny, tiny),
        (-tiny, 0.0),
        (tiny, 0.0),
        (-0.33628716329383723, 6.627426686097913e-6),
    ]


def w(x: float, y: float, k: int) -> acb:
    value = acb(x, y).lambertw(k)
    is_real = y == 0 and x > BRANCH_POINT and (k == 0 or (k == -1 and x < 0))
    return acb(value.real, arb(0)) if is_real else value


def rows() -> Iterator[str]:
    rng = random.Random(1996)
    for x, y in points(rng):
        for k in (0, -1, rng.choice([1, 1, -2, 7, -1000, 10**9, 2**63 - 1, -(2**63) + 1])):
            yield row("wk", k, x, y, partial(w, x, y, k))


def prime(x: float, y: float, k: int) -> acb:
    value = w(x, y, k)
    return value / (1 + value) / acb(x, y)


def omega(x: float, y: float) -> acb:
    z = acb(x, y)
    k = ((z.imag - arb.pi()) / (2 * arb.pi())).ceil().unique_fmpz()
    if k is None:
        raise ArithmeticError("the branch is not decided")
    return z.exp().lambertw(k)


def omega_points(rng: random.Random) -> Iterator[tuple[float, float]]:
    yield from [(2000.0, 3.0), (-2000.0, 5.0), (1.0, 1e300), (-1e300, 5.0), (1e300, 1e300)]
    yield from [(-700.0, 1.0), (-745.0, 3.0), (F64.largest, F64.largest), (-F64.largest, 4.0)]
    yield from ((rng.uniform(-15, 15), rng.uniform(0, 15)) for _ in range(80))
    yield from ((rng.uniform(-45, 5), rng.uniform(0, math.pi)) for _ in range(40))
    beside_pi = [math.pi, F64.neighbour(math.pi, 1), F32.round(math.pi), math.pi - 1e-9, 3.1416]
    for x in (-1e25, -1e5, -50.0, -39.0, -3.0, -1.02, -1 - 1e-9, -1.0, -1 + 1e-15, -0.9, 2.0, 1e5):
        yield from ((x, y) for y in [*beside_pi, 0.0, 1e-200, 1e-8] if x > -700 or y > math.pi)
    for centre, low, high in [
        (acb(-1, math.pi), -52, 0),
        (acb(-1, math.pi), -6, -4),
        (acb(0), 0, 90),
    ]:
        for radius in log_uniform(rng, low, high, 40):
            z = centre + radius * acb(rng.uniform(0, 1 if centre.is_zero() else 2)).exp_pi_i()
            yield float(z.real), float(z.imag)


def form_rows() -> Iterator[str]:
    rng = random.Random(2002)
    for x, y in omega_points(rng):
        yield row("omega", 0, x, y, partial(omega, x, y))
    for x, y in points(rng):
        for k in (0, -1, rng.choice([1, 1, -2, 7, 10**9])):
            if k == 0 or math.hypot(x, y) > 1e-300:
                yield row("wk_prime", k, x, y, partial(prime, x, y, k))
    for y in [2e-17, 3e-17, 1e-100, 0.0312, 0.0313, *log_uniform(rng, -60, 0, 60)]:
        yield row("w0_imaginary", 0, 0.0, y, partial(w, 0.0, y, 0))
