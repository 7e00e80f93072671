"""An f64 piece, as in src/real/piece/one_step.rs. docs/rounding.md argues its bound."""

import math
from dataclasses import dataclass

import numpy as np
from flint import arb

from elementary_tables import ln_1p, ln_series, ln_series_error
from enclosure import Computed, difference, lower, product_tail, supremum, underflow, upper
from exact import F64
from fitting import interpolate, line_modulo_one
from pieces.omega import FOLDED_TAIL, LOWEST, NEAR_ONE
from pieces.span import Kind, Span

# The line r is rounded to a multiple of STEP, and is at most REACH in size.
STEP = 2.0**-16
REACH = 0.013
# The table has a row for each r from -STEPS steps on. A power of two needs no check of its index.
STEPS = 2**10
# Floats of this size are one step apart. The low bits of r + ROUNDER are r's row.
ROUNDER = (1.5 * 2.0**52 + STEPS) * STEP
# With so few significant bits, a node's product with 1 + r is exact.
NODE_BITS = F64.precision - round(1 / STEP).bit_length()
# How many nodes on either side of the middle one are tried.
CANDIDATES = 2**15
# (ln(1 + r) - r)/r^2, for vectors.
SERIES = ln_series(F64, REACH, 7)
# The leading bits of the bound are stored as so many last bits of the slope.
BOUND_BITS = 20
# A table is refused if a piece's relative error may be above this.
LIMIT = 2.0**-61
# The first terms of the exact correction less Fritsch's: for u^4 and u^5, polynomials in 1/(1 + w).
STEP_ERROR = {
    4: [arb(0), arb(1) / 36, arb(-1) / 6, arb(1) / 8],
    5: [arb(0), arb(-7) / 135, arb(5) / 12, arb(-3) / 4, arb(3) / 8],
}


@dataclass(frozen=True)
class Start:
    """node * (1 + r), for r = slope * variable + intercept, rounded to a multiple of STEP."""

    slope: float
    intercept: float
    node: float
    ln_node: float


def curves() -> list[arb]:
    """ln(1 + r) - r for each r, for scalar calls."""
    return [arb(n * STEP).log1p() - n * STEP for n in range(-STEPS, STEPS)]


def row(span: Span) -> list[float]:
    start = fit(span)
    check_exactness(span, start)
    error = result_error(span, start)
    if not error < LIMIT:
        raise ValueError(f"{span} may be off by {error}")
    # The slow path decides between two neighbours, also for ln omega with twice this bound.
    if span.is_omega and abs(span.middle - 1) > NEAR_ONE and 8 * error > ln_place(span):
        raise ValueError(f"ln omega in {span} may be off by several floats")
    bound = (F64.bits(-error) >> (64 - BOUND_BITS)) + 1
    slope = F64.from_bits(F64.bits(start.slope) >> BOUND_BITS << BOUND_BITS | bound)
    return [slope, start.intercept + ROUNDER, start.node, start.ln_node]


def ln_place(span: Span) -> float:
    return math.ulp(lower(span.values.log()))


def fit(span: Span) -> Start:
    # At x = 0 the start must be 1, so that a tiny W0 needs no tail, which might be flushed to zero.
    if not span.is_logarithmic and span.low < 0 < span.high:
        return Start(float((span.scaled(arb(span.high)) - 1) / span.high), 0.0, 1.0, 0.0)
    constant, slope = interpolate(span.scaled, span.low, span.high, 1)
    value = constant + slope * span.middle
    node, ln_node = node_near(value)
    intercept = round(float(constant / node - 1) / STEP) * STEP
    # The slope makes up for the intercept's rounding, in the middle of the piece.
    return Start(float((value / node - 1 - intercept) / span.middle), intercept, node, ln_node)


def node_near(value: arb) -> tuple[float, float]:
    """A short number close to `value`, and its logarithm, to which any r can be added exactly.

    Of all candidates, it is the one whose logarithm loses least by that.
    """
    spacing = math.ldexp(1, math.frexp(float(value) * 1.001)[1] - NODE_BITS)
    middle = round(float(value) / spacing) * spacing
    ln = abs(arb(middle)).log()
    place = math.ulp(abs(float(ln)) + 2 * REACH)
    ks = np.arange(-CANDIDATES, CANDIDATES)
    # ln(middle + k*spacing) in places, modulo 1. Only its linear part needs more than a float.
    t = ks * (spacing / middle)
    curve = t * t * (-1 / 2 + t / 3) / place
    places = line_modulo_one(ln / place, spacing / arb(middle) / place, ks) + curve
    node = middle + int(ks[np.argmin(np.abs(places - np.rint(places)))]) * spacing
    return node, round(float(abs(arb(node)).log() / place)) * place


def start_error(span: Span, start: Start) -> tuple[float, float]:
    """The relative error of the starting value, and the largest |r|."""
    slope = start.slope * arb(1, 2.0 ** (BOUND_BITS + 1 - F64.precision))
    at_middle = start.intercept + slope * span.middle
    half = (arb(span.high) - span.low) / 2
    gap = difference(span.scaled_taylor(), [start.node * (1 + at_middle), start.node * slope])
    # A far start sees only the head of the logarithm.
    variable = Computed(F64, span.size, 2 * span.tail.size if span.tail else 0.0)
    rounding = STEP / 2 + (variable * upper(slope)).error
    error = supremum(gap, -half, half) + abs(start.node) * rounding
    smallest = min(lower(span.scaled(arb(end))) for end in (span.low, span.high))
    reach = upper(at_middle) + upper(slope * half) + rounding
    return upper(1.001 * (error / smallest + span.fold_error)), upper(reach)


def check_exactness(span: Span, start: Start) -> None:
    """That node * (1 + r) and ln_node + r are floats, and that the table has each r."""
    reach = start_error(span, start)[1]
    if reach > min(REACH, (STEPS - 1) * STEP):
        raise ValueError(f"{span} is too wide for the table of its logarithm")
    # In units of the operands' last bits, both results are integers, which must fit a significand.
    node = abs(start.node.as_integer_ratio()[0])
    product = node // (node & -node) * math.ceil((1 + reach) / STEP)
    units = max(start.ln_node.as_integer_ratio()[1], 1 / STEP)
    if max(product, (abs(start.ln_node) + reach) * units) >= 2**F64.precision:
        raise ValueError(f"the start of {span} or its logarithm may not be exact")


def ln_node_error(start: Start) -> float:
    return upper(abs(arb(start.node)).log() - start.ln_node)


def curve_of(reach: float) -> Computed:
    """ln(1 + r) - r. The square of r is exact, and a table entry has only the last rounding."""
    curve = Computed(F64, reach**2) * Computed(F64, reach).estrin(SERIES)
    return Computed(F64, curve.size, upper(curve.error + ln_series_error(SERIES, reach)))


def residual_error(span: Span, start: Start, reach: float, residual: float) -> float:
    """The absolute error of z, which is at most `residual`, by the table or by the series."""
    curve, node_error = curve_of(reach), ln_node_error(start)
    size, tail = 1.001 * (residual + curve.size), span.tail or Computed(F64, 0.0)
    if span.is_omega:
        # w - t is an exact pair. Its head nearly cancels ln_node + r.
        small = tail + math.ulp(span.size + upper(span.values))
        heads = Computed(F64, size + small.size, node_error).rounded()
        linear = heads.cancel(small, size)
    elif span.is_logarithmic:
        # w - ln|x| and its sum with ln_node + r are exact, since each is below both of its terms.
        if not 2 * (size + tail.size) < abs(start.ln_node) - reach:
            raise ValueError(f"the heads of {span} may not cancel exactly")
        linear = Computed(F64, size, node_error).cancel(tail, size)
    else:
        tail = product_tail(F64, upper(span.values))
        linear = Computed(F64, size + tail.size, node_error).rounded().cancel(tail, size)
    return upper(linear.cancel(curve, 1.001 * residual).error)


def truncation(a: arb, u: float) -> float:
    """What one Fritsch step leaves, relatively, where 1 + w is in `a` and |z/a| <= u."""
    radius = min(1.0, lower(a)) / 4
    if not u < radius / 4:
        raise ValueError("a start is too poor for the bound on a step")
    ends = 1 / a.lower(), 1 / a.upper()
    known = sum(supremum(term, *ends) * u**n for n, term in STEP_ERROR.items())
    # Cauchy's estimate bounds the later terms.
    return upper(known + 3.22 * radius * (u / radius) ** (max(STEP_ERROR) + 1) / (1 - u / radius))


def step_roundings(w: arb, residual: float) -> float:
    """The relative error of `overshoot` and of the test, in units of one rounding.

    The overshoot is f*z*n/((n - z/2)*a), where f is w or a multiple of it. One rounding each comes
    from f, the three products, the difference, the quotient, the sum a = 1 + w, and two sums in the
    test: nine. That of w reaches a as |w/a| of them. n has at most twice those of a and three more,
    but stands above and below the line, so that only a share |z/2n| of them counts.
    """
    a = lower(1 + w)
    in_a = 1 + upper(w) / a
    least_n = a**2 - residual * (upper(w) + 1)
    if not residual / 2 * (2 * in_a + 4) < 0.9 * least_n:
        raise ValueError("the roundings of n may add up to more than one")
    return 9 + upper(w) / a + 1


def result_error(span: Span, start: Start) -> float:
    """The error of the unrounded result, relative to the start, with the test's own roundings."""
    error, reach = start_error(span, start)
    # In a fold, w is any smaller number too.
    w = (span.values.union(0) if span.fold_error else span.values) * arb(1, error)
    a = lower(1 + w)
    residual = upper(error * (upper(1 + w) + arb(error)))
    u = upper(residual / a)
    if span.fold_error and not u < FOLDED_TAIL:
        raise ValueError(f"the tail of {span} is too large for a subnormal result")
    rounding = step_roundings(w, residual) * F64.unit * (u + F64.unit)
    rounding += 2 * product_tail(F64, 1).error + underflow(F64, 32, 1)
    total = residual_error(span, start, reach, residual) / a + truncation(1 + w, u) + rounding
    if span.is_omega:
        # The same row serves ln omega, whose absolute error may be twice the bound.
        rest = ln_1p(Computed(F64, 1.001 * u, total), terms=3) + curve_of(reach)
        if span.tail:
            rest += span.tail + math.ulp(LOWEST[F64, Kind.LN_OMEGA])
        total = max(total, (rest.rounded().error + ln_node_error(start)) / 2)
    return upper(1.01 * total)
