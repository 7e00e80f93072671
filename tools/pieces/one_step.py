"""An f64 piece, `OneStep` in src/real/w/piece.rs. docs/rounding.md argues its bound."""

import math
from dataclasses import dataclass

import numpy as np
from flint import arb

from elementary_tables import ln_series, ln_series_error, ln_tail
from enclosure import Computed, difference, lower, supremum, upper
from exact import F64
from fitting import interpolate, line_modulo_one, shift
from pieces.partition import Span

# Significant bits of the start and of a node's inverse, whose product is then exact.
START_BITS = 26
INVERSE_BITS = 27
# How many inverses on either side of the middle one are tried.
CANDIDATES = 2**14
# For any piece, and for a near one of W0: how far a start may lie from its node, relatively, and
# the series of its logarithm.
SERIES = {
    name: (reach, ln_series(F64, reach, terms))
    for name, reach, terms in [("PIECE_LN_SERIES", 0.023, 8), ("NARROW_LN_SERIES", 0.012, 7)]
}
# A table is refused if a piece's relative error may be above this.
LIMIT = 2.0**-61
UNIT = 2.0**-53


@dataclass(frozen=True)
class Node:
    inverse: float
    ln: float

    @staticmethod
    def near(value: arb) -> "Node":
        """The node close to `value` whose logarithm is nearest to a float."""
        spacing = math.ldexp(1, math.frexp(float(1 / value))[1] - INVERSE_BITS)
        middle = round(float(1 / value) / spacing) * spacing
        ln = abs(arb(middle)).log()
        place = math.ulp(abs(float(ln)) + 2.0**-11)
        ks = np.arange(-CANDIDATES, CANDIDATES)
        # ln(middle + k*spacing) in places, modulo 1. Only its linear part needs more than a float.
        t = ks * (spacing / middle)
        curve = t * t * (-1 / 2 + t * (1 / 3 + t * (-1 / 4 + t / 5))) / place
        places = line_modulo_one(ln / place, spacing / arb(middle) / place, ks) + curve
        inverses = middle + ks * spacing
        is_short = np.abs(inverses) <= math.ldexp(spacing, INVERSE_BITS)
        best = np.argmin(np.where(is_short, np.abs(places - np.rint(places)), 1))
        inverse = float(inverses[best])
        return Node(inverse, F64.round(-abs(arb(inverse)).log()))


def fitted(span: Span, w: arb) -> arb:
    """What the quadratic stands for: W if far, and W/x if near."""
    return w if span.is_far else (-w).exp()


def row(span: Span) -> list[float]:
    def target(variable: arb) -> arb:
        return fitted(span, span.w(variable))

    if span.is_beside_zero:
        node = Node(1.0, 0.0)
        fit = [arb(1), *interpolate(lambda x: (target(x) - 1) / x, span.low, span.high, 1)]
    else:
        node = Node.near((target(arb(span.low)) + target(arb(span.high))) / 2)
        fit = interpolate(target, span.low, span.high, 2)
    quadratic = [F64.round(coefficient) for coefficient in fit]
    error = result_error(span, quadratic, node)
    if not error < LIMIT:
        raise ValueError(f"{span} may be off by {error}")
    return [*quadratic, node.inverse, node.ln, -F64.round_up(error)]


def start_error(span: Span, quadratic: list[float]) -> float:
    """The relative error of the starting value."""
    taylor = span.taylor(span.middle, lambda w: w if span.is_far else (-w).exp())
    gap = difference(taylor, shift([arb(c) for c in quadratic], span.middle))
    fit = supremum(gap, span.low - arb(span.middle), span.high - arb(span.middle))
    # A far start sees only the head of the logarithm.
    variable = Computed(F64, span.size, 2 * ln_tail(F64).size if span.is_far else 0.0)
    error = fit + variable.horner(quadratic).error
    return upper(1.001 * (error / arb(lower(fitted(span, span.values))) + 2.0 ** (1 - START_BITS)))


def residual_error(span: Span, node: Node, start: float, residual: float, name: str) -> float:
    """The absolute error of z, which is at most `residual`."""
    ends = (fitted(span, span.w(arb(end))) for end in (span.low, span.high))
    reach = upper(max(upper(end * node.inverse - 1) for end in ends) + 2 * start)
    limit, series = SERIES[name]
    if reach > limit:
        raise ValueError(f"{span} is too wide for the series of its logarithm")
    # The heads cancel without error if what is left is smaller than each of them.
    left = 1.02 * reach + residual
    if not (span.is_beside_zero or left < abs(node.ln) - left):
        raise ValueError(f"the heads of {span} may not cancel exactly")

    r = Computed(F64, reach)
    curve = r * r * r.estrin(series)
    tails = ln_tail(F64) if span.is_far else Computed(F64, upper(span.values) * UNIT)
    size = 1.001 * (residual + curve.size + tails.size)
    node_error = upper(abs(arb(node.inverse)).log() + node.ln)
    linear = Computed(F64, size, node_error).rounded().cancel(tails, size)
    z = linear.cancel(curve, 1.001 * residual)
    return upper(z.error + ln_series_error(series, reach))


def result_error(span: Span, quadratic: list[float], node: Node) -> float:
    """The error of the unrounded result, relative to the start, with the test's own roundings."""
    start = start_error(span, quadratic)
    w = span.values * arb(1, start)
    a = arb(lower(1 + w))
    residual = upper(start * (upper(1 + w) + arb(start)))
    u, m = residual / a, arb(1).max(1 / a)
    if not u * m < 1 / 16:
        raise ValueError(f"the start of {span} is too poor for the bound on a step")
    truncation = 2**8 * m**3 * u**4
    rounding = (16 + 4 * upper(w) / a) * UNIT * (u + UNIT)
    names = ["PIECE_LN_SERIES"] if span.is_far or span.branch else SERIES
    z_error = max(residual_error(span, node, start, residual, name) for name in names)
    return upper(1.01 * (z_error / a + truncation + rounding))
