"""The tables of Wright's omega. The constants are those of src/real/omega/."""

import math
from collections.abc import Iterator

from flint import arb

from exact import F32, lambert_w
from fitting import Function, around_float_slope, interpolate, pieces

END = 2.0**30
KEY_OFFSET = 24.5
FIRST_KEY = 8.0
CUBIC_BITS = 4
TURN = 4
QUINTIC_BITS = 3
OMEGA_START = -104
LN_START = -64
OMEGA_SCALE = 2**40


def omega(x: arb) -> arb:
    return lambert_w(x.exp(), 0)


def ln_omega(x: arb) -> arb:
    return omega(x).log()


def cubics() -> Iterator[list[arb]]:
    """ln omega for f64, in powers of v = x - 1."""
    for keys in pieces(FIRST_KEY, END + KEY_OFFSET, CUBIC_BITS):
        low, high = (key - KEY_OFFSET - 1 for key in keys)
        if keys[0] == FIRST_KEY:
            yield [arb(1), arb(1), arb(0), arb(0)]
        elif low < 0 < high:
            yield [arb(0), *through_zero(low, high, 3)]
        else:
            yield interpolate(lambda v: ln_omega(v + 1), low, high, 3)


def through_zero(low: float, high: float, degree: int) -> list[arb]:
    """ln omega over v = x - 1, fitted a little off centre so that no node falls on v = 0."""
    return interpolate(lambda v: ln_omega(v + 1) / v, low - 1e-9, high, degree - 1)


def quintics(function: Function, start: int) -> Iterator[list[arb | float]]:
    """A centre, the head and the tail of the value there, and the other coefficients, for f32."""
    even = [(n / 4 - 1 / 8, n / 4 + 1 / 8) for n in range(4 * start, 4 * TURN + 1)]
    for low, high in [*even, *pieces(TURN, math.nextafter(END, 0), QUINTIC_BITS)]:
        if function is ln_omega and low < 1 < high:
            yield [1.0, 0.0, 0.0, *through_zero(low - 1, high - 1, 5)]
        else:
            centre, (value, *rest) = around_float_slope(function, low, high, 5)
            terms = [*F32.split(value), *map(float, rest)]
            # A subnormal coefficient would be slow on some processors.
            yield [centre, *(term if abs(term) > 2.0**-126 else 0.0 for term in terms)]


def omega_quintics() -> Iterator[list[arb | float]]:
    return quintics(lambda x: OMEGA_SCALE * omega(x), OMEGA_START)


def ln_omega_quintics() -> Iterator[list[arb | float]]:
    return quintics(ln_omega, LN_START)
