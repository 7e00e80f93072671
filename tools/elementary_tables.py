"""The tables of the elementary functions. `src/arithmetic/tables/mod.rs` says what each holds."""

import math
from functools import cache

from flint import arb

import rust
from enclosure import Computed, difference, supremum, upper
from exact import F32, F64, LN_2, Format
from fitting import chebyshev_nodes, interpolate, through

LN_NODES = {F32: 128, F64: 256}
LN_TERMS = {F32: 2, F64: 5}
EXP_NODES = {F32: 32, F64: 128}
EXP_TERMS = {F32: 3, F64: 4}
# What the logarithm of an f64 node may differ from its head by.
NEGLIGIBLE_TAIL = 2.0**-66
# As in src/arithmetic/wide.rs.
MOST_LIMBS = 5


def ln_quantum(fmt: Format) -> float:
    """Sums of multiples of this are exact up to the logarithm of any float, with a bit to spare."""
    largest = -fmt.min_exponent * math.log(2)
    return 2.0 ** (math.ceil(math.log2(largest)) + 1 - fmt.precision)


def ln_node(fmt: Format, near: arb) -> tuple[float, float, float]:
    """The inverse of a number close to `near`, and the head and tail of its logarithm.

    A long format has so many floats close by that one of them needs no tail.
    """
    quantum = ln_quantum(fmt)
    inverse = fmt.round(1 / near)
    head, tail = fmt.split(-arb(inverse).log(), quantum)
    while fmt is F64 and abs(tail) > NEGLIGIBLE_TAIL:
        head += quantum
        inverse = fmt.round(arb(-head).exp())
        tail = float(-arb(inverse).log() - head)
    return inverse, head, tail if fmt is F32 else 0.0


@cache
def ln_nodes(fmt: Format) -> list[tuple[float, float, float]]:
    count = LN_NODES[fmt]
    return [ln_node(fmt, 1 + arb(2 * j + 1) / (2 * count)) for j in range(count)]


@cache
def ln_series(fmt: Format, reach: float, terms: int) -> list[float]:
    """(ln(1 + r) - r)/r^2, with close to the least error once it is multiplied by r^2."""
    # The double root of r^2 takes the place of the two innermost nodes.
    outer = chebyshev_nodes(-reach, reach, terms + 2)[: terms // 2]
    nodes = [*outer, *(-r for r in outer), *[arb(2) ** -50] * (terms % 2)]
    fit = through(lambda r: (r.log1p() - r) / r**2, nodes)
    return [fmt.round(coefficient) for coefficient in fit]


def ln_series_error(series: list[float], reach: float) -> float:
    """Of r + r^2 * series(r), against ln(1 + r), for |r| <= reach <= 1/2."""
    order = 16
    taylor = [arb((-1) ** (n + 1)) / n for n in range(2, order)]
    gap = [arb(0), arb(0), *difference(taylor, series)]
    return upper(supremum(gap, arb(-reach), arb(reach)) + arb(reach) ** order / order * 2)


def ln_1p(r: Computed, terms: int | None = None) -> Computed:
    """As `logarithm::ln_1p`, with the first `terms` of the series."""
    count = LN_NODES[r.fmt]
    if not r.size <= 0.5 / count:
        raise ValueError(f"{r} is too large for the series of the logarithm")
    series = ln_series(r.fmt, 0.5 / count, LN_TERMS[r.fmt])[:terms]
    total = r * r * r.horner(series) + r
    return Computed(r.fmt, total.size, upper(total.error + ln_series_error(series, r.size)))


def ln_two_tail(fmt: Format) -> Computed:
    head, tail = fmt.split(LN_2, ln_quantum(fmt))
    return Computed(fmt, abs(tail), upper(LN_2 - head - tail))


@cache
def ln_tail(fmt: Format) -> Computed:
    """The tail of `Logarithm::normalised`, with the whole error of that logarithm."""
    count, octaves = LN_NODES[fmt], -fmt.min_exponent
    nodes = list(enumerate(ln_nodes(fmt)))
    reach = max(upper((1 + arb(j + end) / count) * n[0] - 1) for j, n in nodes for end in (0, 1))
    # Without FMA, r is the sum of an exact part and of two products with a factor's lower half.
    low_half = Computed(fmt, 2.0 ** -((fmt.precision - 2) // 2))
    r = Computed(fmt, reach).cancel(low_half * 1.0 + low_half * 1.0, reach)

    node_error = max(upper(arb(n[0]).log() + n[1] + n[2]) for _, n in nodes)
    node = Computed(fmt, max(abs(n[2]) for _, n in nodes), node_error)
    series = ln_series(fmt, 0.5 / count, LN_TERMS[fmt])
    small = r * r * r.horner(series) + (ln_two_tail(fmt) * octaves + node)
    total = small + Computed(fmt, octaves * 2.0**-fmt.precision, r.error)
    return Computed(fmt, total.size, upper(total.error + ln_series_error(series, r.size)))


def exp_node(fmt: Format, j: int) -> list[arb]:
    value = (LN_2 * j / EXP_NODES[fmt]).exp()
    return [value, value / fmt.round(value) - 1]


def source(fmt: Format) -> str:
    nodes = [node if fmt is F32 else node[:2] for node in ln_nodes(fmt)]
    series = ln_series(fmt, 0.5 / LN_NODES[fmt], LN_TERMS[fmt])
    step = LN_2 / EXP_NODES[fmt]
    reach = float(step) / 2
    # (exp(r) - 1 - r)/r^2, in a form that has a value at 0.
    exp_series = interpolate(lambda r: r.hypgeom_1f1(1, 3) / 2, -reach, reach, EXP_TERMS[fmt] - 1)
    exp_nodes = [exp_node(fmt, j) for j in range(EXP_NODES[fmt])]
    return f"""{rust.HEADER}
#![allow(clippy::approx_constant, reason = "one node is √2")]

use super::{{Aligned, Elementary, Pair, Rows}};

#[rustfmt::skip]
impl Elementary for {fmt.name} {{
    const LN_TWO: Pair<Self> = {rust.pair(fmt, LN_2, ln_quantum(fmt))};
    const LN_NODES: Rows<Self> = Rows::new(&LN_NODES);
    const LN_SERIES: &[Self] = &{rust.array(fmt, series)};
    const EXP_STEP: Pair<Self> = {rust.pair(fmt, step, ln_quantum(fmt))};
    const EXP_NODES: Rows<Self> = Rows::new(&EXP_NODES);
    const EXP_SERIES: &[Self] = &{rust.array(fmt, exp_series)};
}}

{rust.rows("static LN_NODES", fmt, nodes)}
{rust.rows("static EXP_NODES", fmt, exp_nodes)}"""


def wide_source() -> str:
    def limbs(value: arb) -> str:
        bits = int((value * 2 ** (64 * MOST_LIMBS)).floor().unique_fmpz() or 0)
        words = (bits >> (64 * n) & (2**64 - 1) for n in reversed(range(MOST_LIMBS)))
        return "[" + ", ".join(f"0x{word:016x}" for word in words) + "]"

    factorials = [limbs(1 / arb(math.factorial(n))) for n in range(2, 7 * MOST_LIMBS + 1)]
    shared = "pub(in crate::arithmetic)"
    return f"""{rust.HEADER}
/// The bits of ln 2.
#[rustfmt::skip]
{shared} const LN_TWO: [u64; {MOST_LIMBS}] = {limbs(LN_2)};

/// The bits of 1/2!, 1/3! and so on.
{rust.table(f"{shared} static INVERSE_FACTORIALS", f"[u64; {MOST_LIMBS}]", factorials)}"""
