"""The tables of the real kernel. `src/real/tables/mod.rs` says what each one holds."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from flint import arb

import rust
from exact import F32, LN_2, E, Format, lambert_w
from fitting import chebyshev_nodes, interpolate, pieces, shift, through

# As in src/real/w/partition.rs, src/real/omega.rs and src/arithmetic/logarithm.rs.
PIECE_BITS = 3
NEAR_START = 2.0**-9
NEAR_END = 32.0
RANK_UNIT = 2**12
FIRST_RANK = {0: 4.5 * RANK_UNIT, -1: 32.0}
LN_NODE_BITS = 8
OMEGA_END = 4

# How far the ratio or the value of W strays from the middle of its piece, relatively.
PIECE_REACH = 0.066
# What the logarithm of an f64 node may differ from its head by.
NEGLIGIBLE_TAIL = 2.0**-66


@dataclass(frozen=True)
class Span:
    """The arguments of one piece: x itself if near, ln|x| if far."""

    branch: int
    is_far: bool
    low: float
    high: float

    def w(self, variable: arb) -> arb:
        if not self.is_far:
            return lambert_w(variable, 0)
        return lambert_w(variable.exp() * (-1 if self.branch else 1), self.branch)

    @property
    def middle(self) -> arb:
        return (arb(self.low) + self.high) / 2

    @property
    def holds_zero(self) -> bool:
        return not self.is_far and self.low < 0 < self.high


def ln_quantum(fmt: Format) -> float:
    """Sums of multiples of this are exact up to the logarithm of any float, with a bit to spare."""
    largest = -fmt.min_exponent * math.log(2)
    return 2.0 ** (math.ceil(math.log2(largest)) + 1 - fmt.precision)


def at_rank(rank: float) -> arb:
    """The x whose exponent and leading fraction bits, read as an integer, are `rank`."""
    exponent, fraction = divmod(rank / RANK_UNIT, 1)
    return arb(2) ** int(exponent) * (1 + fraction)


def near_pieces() -> Iterator[tuple[float, float]]:
    """The ends of each near piece, as distances from the branch point."""
    return pieces(NEAR_START, math.nextafter(NEAR_END, 0), PIECE_BITS)


def far_pieces(fmt: Format, branch: int) -> Iterator[tuple[arb, arb]]:
    """The ends of each far piece, as |x|."""
    if branch == 0:
        for low, high in pieces(FIRST_RANK[0], fmt.max_exponent * RANK_UNIT - 1, PIECE_BITS):
            yield at_rank(low), at_rank(high)
    else:
        origin = math.floor((4 * fmt.round(1 / E) - 3) * RANK_UNIT)
        for low, high in pieces(FIRST_RANK[-1], origin - fmt.min_exponent * RANK_UNIT, PIECE_BITS):
            yield at_rank(origin + 1 - high), at_rank(origin + 1 - low)


def spans(fmt: Format, branch: int) -> Iterator[Span]:
    if branch == 0:
        inv_e = fmt.round(1 / E)
        yield from (Span(0, False, low - inv_e, high - inv_e) for low, high in near_pieces())
    for low, high in far_pieces(fmt, branch):
        yield Span(branch, True, float(low.log()), float(high.log()))


def node(fmt: Format, near: arb) -> tuple[float, float, float]:
    """The inverse of a number close to `near`, and the head and tail of its logarithm.

    A long format has so many floats close by that one of them needs no tail.
    """
    quantum = ln_quantum(fmt)
    inverse = fmt.round(1 / near)
    head, tail = fmt.split(-abs(arb(inverse)).log(), quantum)
    while fmt is not F32 and abs(tail) > NEGLIGIBLE_TAIL:
        head += quantum
        inverse = math.copysign(fmt.round(arb(-head).exp()), inverse)
        tail = float(-abs(arb(inverse)).log() - head)
    return inverse, head, tail


def one_step(fmt: Format, span: Span) -> list[arb | float]:
    """A cubic for W if far and for W/x if near, and a node in the middle of its values."""

    def fitted(variable: arb) -> arb:
        return span.w(variable) / (1 if span.is_far else variable)

    ends = fitted(arb(span.low)), fitted(arb(span.high))
    middle = (ends[0] + ends[1]) / 2
    if span.holds_zero:
        middle = arb(1)
        cubic = [middle, *interpolate(lambda x: (fitted(x) - 1) / x, span.low, span.high, 2)]
    else:
        cubic = interpolate(fitted, span.low, span.high, 3)
    if not all(abs(end / middle - 1) < PIECE_REACH for end in ends):
        raise ValueError(f"{span} is too wide for the series of its logarithm")
    return [*cubic, *node(fmt, middle)[:2]]


def no_step(fmt: Format, span: Span) -> list[arb | float]:
    """A line through W, exact in the kernel, and a quintic for what is left."""
    if span.holds_zero:
        # The relative error has a root at 0 anyway, which takes the place of the nearest node.
        nodes = sorted(chebyshev_nodes(span.low, span.high, 5), key=lambda x: abs(float(x)))
        rest = through(lambda x: (span.w(x) - x) / x**2, nodes[1:])
        # With a constant of -0, every term at x = -0 is -0, and so is their sum.
        return [0.0, 1.0, -0.0, 0.0, *rest]

    def on_grid(value: arb) -> float:
        return fmt.split(value, ln_quantum(fmt) if span.is_far else None)[0]

    w = span.w(span.middle)
    line = on_grid(w - span.middle if span.is_far else w / span.middle)
    quintic = interpolate(
        lambda v: span.w(v) - (v + line if span.is_far else v * line), span.low, span.high, 5
    )

    def slope_error(centre: float) -> float:
        slope = shift(quintic, centre)[1]
        return abs(float(slope - fmt.round(slope)))

    # Among centres near the middle, one has a slope that is almost a float.
    step = (span.high - span.low) / 2048
    centres = [on_grid(span.middle + n * step) for n in range(-32, 33)]
    if not span.is_far and 0 < 2 * span.low < max(centres):
        # Next to zero, x - centre is exact only for a short centre that is at most 2x.
        centres = [fmt.split(arb(2 * span.low - n * step), 2.0**-26)[0] for n in range(1, 65)]
    centre = min(centres, key=slope_error)
    return [centre, line, *shift(quintic, centre)]


def omega_rows(fmt: Format, fields: int) -> Iterator[list[arb | float]]:
    """Wright's omega around each multiple of 1/2, from where it differs from exp(x)."""
    first = math.floor(-2 * (fmt.precision + 3) * math.log(2))
    for n in range(first, 2 * OMEGA_END + 1):
        fit = interpolate(lambda x: lambert_w(x.exp(), 0), n / 2 - 0.25, n / 2 + 0.25, fields - 2)
        constant, *rest = shift(fit, n / 2)
        yield [*fmt.split(constant), *rest]


def ln_series(fmt: Format, reach: float, degree: int) -> str:
    """(ln(1 + r) - r)/r^2, fitted a little off centre so that no node falls on r = 0."""
    fit = interpolate(lambda r: (r.log1p() - r) / r**2, -reach * (1 + 1e-9), reach, degree)
    return rust.array(fmt, fit)


def source(fmt: Format) -> str:
    piece = no_step if fmt is F32 else one_step
    fields = 8 if fmt is F32 else 6
    row = f"Row<{fmt.name}, {fields}>"
    omega = [f"Row({rust.array(fmt, numbers)})" for numbers in omega_rows(fmt, fields)]
    w0, wm1 = (
        [f"Row({rust.array(fmt, piece(fmt, span))})" for span in spans(fmt, branch)]
        for branch in (0, -1)
    )
    exp2 = interpolate(lambda f: (f * LN_2).exp(), -0.5, 0.5, 4)
    piece_series = f"""
/// (ln(1 + r) - r)/r² for |r| ≤ {PIECE_REACH}.
#[rustfmt::skip]
pub(in crate::real) const PIECE_LN_SERIES: [f64; 10] = {ln_series(fmt, PIECE_REACH, 9)};
"""
    return f"""{rust.HEADER}
use super::{{Pair, Row, Tables}};

#[rustfmt::skip]
impl Tables for {fmt.name} {{
    const INV_E: Pair<Self> = {rust.pair(fmt, 1 / E)};
    const TWO_E: Pair<Self> = {rust.pair(fmt, 2 * E)};
    const INV_SQRT_E: Pair<Self> = {rust.pair(fmt, 1 / E.sqrt())};
    const ROUGH_EXP2: &[Self] = &{rust.array(fmt, exp2)};
    const W0: &[Self::Row] = &W0;
    const WM1: &[Self::Row] = &WM1;
    const OMEGA: &[Self::Row] = &OMEGA;
}}
{"" if fmt is F32 else piece_series}
{rust.table("static W0", row, w0)}
{rust.table("static WM1", row, wm1)}
{rust.table("static OMEGA", row, omega)}"""


def elementary_source(fmt: Format) -> str:
    count = 1 << LN_NODE_BITS
    nodes = [node(fmt, 1 + arb(2 * j + 1) / (2 * count)) for j in range(count)]
    heads = [rust.array(fmt, node[:2]) for node in nodes]
    tails = [fmt.literal(node[2]) for node in nodes if fmt is F32]
    return f"""{rust.HEADER}
use super::{{Elementary, Pair}};

#[rustfmt::skip]
impl Elementary for {fmt.name} {{
    const LN_TWO: Pair<Self> = {rust.pair(fmt, LN_2, ln_quantum(fmt))};
    const LN_NODES: &[[Self; 2]] = &LN_NODES;
    const LN_TAILS: &[Self] = &LN_TAILS;
    const LN_SERIES: &[Self] = &{ln_series(fmt, 0.5 / count, 1 if fmt is F32 else 3)};
}}

{rust.table("static LN_NODES", f"[{fmt.name}; 2]", heads)}
{rust.table("static LN_TAILS", fmt.name, tails)}"""
