"""The tables of Wright's omega. src/real/omega/ says how they are used."""

from collections.abc import Iterator

from flint import arb

import rust
from exact import F32, F64, lambert_w
from fitting import Function, around_float_slope, interpolate
from grid import Grid

# The tables end here, where the asymptotic series has long been good.
END = 2.0**30
# Below this, exp(x) is far less than a place of x, and so ln omega is x.
LN_START = -64

# The key of an f64 is x plus this. Its pieces are then 1 wide where ln omega bends most, and the
# zero of ln omega is the middle of one.
KEY_OFFSET = 24.5
CUBICS = Grid(4, 8.0, END + KEY_OFFSET)

# Up to the start of this grid, an f32 has a piece around each multiple of the step.
QUINTICS = Grid(3, 4.0, END)
STEP = 0.25
# Below this, omega rounds to zero in f32.
OMEGA_START = -104
OMEGA_SCALE = 2**40


def omega(x: arb) -> arb:
    return lambert_w(x.exp(), 0)


def ln_omega(x: arb) -> arb:
    return omega(x).log()


def cubics() -> Iterator[list[arb]]:
    """ln omega for f64, in powers of v = x - 1."""
    for keys in CUBICS:
        low, high = (key - KEY_OFFSET - 1 for key in keys)
        if keys[0] == CUBICS.first:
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
    steps = range(round(start / STEP), round(QUINTICS.first / STEP) + 1)
    for low, high in [*(((n - 0.5) * STEP, (n + 0.5) * STEP) for n in steps), *QUINTICS]:
        if function is ln_omega and low < 1 < high:
            yield [1.0, 0.0, 0.0, *through_zero(low - 1, high - 1, 5)]
        else:
            centre, (value, *rest) = around_float_slope(function, low, high, 5)
            terms = [*F32.split(value), *map(float, rest)]
            # A subnormal coefficient would be slow on some processors.
            yield [centre, *(term if abs(term) > 2.0**-126 else 0.0 for term in terms)]


def double_source() -> str:
    return f"""{rust.HEADER}
use super::{{Aligned, Grid}};

/// The tables of both types end here, where the asymptotic series has long been good.
{rust.SHARED} const END: f64 = {END!r};
/// Below this, eˣ is far less than an ULP of x, and so ln ω is x.
{rust.SHARED} const LN_START: f64 = {float(LN_START)!r};
/// The key of an argument is x plus this.
{rust.SHARED} const KEY_OFFSET: f64 = {KEY_OFFSET!r};
/// Its first piece also serves every lower key, with x itself as the start.
{rust.SHARED} const GRID: Grid = {CUBICS.source()};

/// A cubic for ln ω on each piece, in powers of x - 1.
{rust.rows(f"{rust.SHARED} static LN_OMEGA", F64, cubics())}"""


def single_source() -> str:
    scaled = quintics(lambda x: OMEGA_SCALE * omega(x), OMEGA_START)
    logarithm = quintics(ln_omega, LN_START)
    return f"""{rust.HEADER}
use super::{{Aligned, Grid}};

/// The lowest argument of `OMEGA`. Below it, ω rounds to zero.
{rust.SHARED} const START: f64 = {float(OMEGA_START)!r};
/// Up to the start of `GRID`, a piece lies around each multiple of this.
{rust.SHARED} const STEP: f64 = {STEP!r};
/// The pieces with which both tables end. Their key is x.
{rust.SHARED} const GRID: Grid = {QUINTICS.source()};
/// `OMEGA` is this many times too large, so that no term that shows in a result is subnormal.
{rust.SHARED} const SCALE: f64 = {float(OMEGA_SCALE)!r};

/// A quintic for ω on each piece: a centre, the value there as a pair, and the other terms.
{rust.rows(f"{rust.SHARED} static OMEGA", F32, scaled)}
/// The same for ln ω.
{rust.rows(f"{rust.SHARED} static LN_OMEGA", F32, logarithm)}"""
