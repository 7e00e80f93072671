"""The f64 arguments of omega and ln omega that are hard to round, family by family."""

import math
import random
from collections.abc import Callable, Iterator
from functools import partial

from flint import arb

from fitting import Function
from references.midpoints import first_hard, hard_row, power_of_two, scan
from references.real import ln_wright_omega

COLUMNS = "function x w n"
CASES = 40
# Ranges of the exponent of |x|, with its sign.
OMEGA_WINDOWS = [
    (-1, 9.467, 9.48),
    (-1, 3.6, 9.46),
    (-1, -12, 3.6),
    (1, -12, 4),
    (1, 4, 15),
    (1, 15, 30),
]
LN_WINDOWS = [(-1, 2, 4), (-1, -12, 2), (1, -12, 4), (1, 4, 15), (1, 15, 64), (1, 64, 1023)]


def omega(x: arb) -> arb:
    return x.exp().lambertw()


def ln_omega(x: arb) -> arb:
    """A huge x has no exponential, but there each turn of y = ln(x - y) gains 64 bits."""
    if x < 2**64:
        return ln_wright_omega(x)
    y = x.log()
    for _ in range(10):
        y = (x - y).log()
    return y


def beside(rng: random.Random, value: float, place: float) -> arb:
    """An odd multiple of half a `place` next to `value`."""
    return (arb(math.floor(value / place)) + rng.choice([-0.5, 0.5])) * place


def rows() -> Iterator[str]:
    rng = random.Random(2002)

    def window(function: Function, sign: int, low: float, high: float) -> float:
        first = sign * power_of_two(rng, low, high)
        return scan(function, first, first if sign > 0 else min(1, -first))

    def tiny(function: Function, inverse: Function) -> float:
        """The result hardly moves from one float to the next, so a midpoint is inverted."""
        value = float(function(arb(rng.choice([-1, 1]) * power_of_two(rng, -54, -22))))
        return float(inverse(beside(rng, value, math.ulp(value))))

    def subnormal() -> float:
        m = beside(rng, power_of_two(rng, 0.1, 22), 1) * arb(2) ** -1074
        return float(m + m.log())

    def huge() -> float:
        """x - omega, which is ln omega, is an odd count of half places of x."""
        x = power_of_two(rng, 40, 59)
        gap = beside(rng, math.log(x), math.ulp(x))
        return float(gap + gap.exp())

    def low() -> float:
        """x - ln omega, which is about exp(x), is an odd count of half places of x."""
        x = rng.uniform(-33.3, -20)
        gap = abs(beside(rng, float(arb(x).exp()), math.ulp(x)))
        return float(gap + gap.log())

    def near_one() -> float:
        distance = rng.choice([-1, 1]) * power_of_two(rng, -24, -4)
        return scan(ln_omega, 1 + distance, abs(distance))

    of_omega: list[Callable[[], float]] = [partial(window, omega, *w) for w in OMEGA_WINDOWS]
    of_omega += [partial(tiny, omega, lambda m: m + m.log()), subnormal, huge]
    for family in of_omega:
        yield from first_hard("wright_omega", omega, family, CASES)
    of_ln: list[Callable[[], float]] = [partial(window, ln_omega, *w) for w in LN_WINDOWS]
    of_ln += [partial(tiny, ln_omega, lambda m: m + m.exp()), low, near_one]
    for family in of_ln:
        yield from first_hard("ln_wright_omega", ln_omega, family, CASES)
    # Here the series' second term is often an odd count of half places, and the third decides.
    steps = (1 + count * 2.0**-53 for count in range(-200, 400) if count < 0 or count > 1)
    yield from filter(None, (hard_row("ln_wright_omega", ln_omega, x) for x in steps))
    # The nearest to a midpoint that is known, at a relative 2^-111.6.
    yield from filter(None, [hard_row("ln_wright_omega", ln_omega, 1.878413589004441e-15)])
