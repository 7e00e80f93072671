"""An f32 piece, as in src/real/piece/no_step.rs. docs/rounding.md argues its bound."""

import math

from flint import arb

from enclosure import Computed, difference, lower, product_tail, supremum, underflow, upper
from exact import F32
from fitting import around_float_slope, interpolate, shift
from pieces.omega import FOLDED_TAIL, is_near_one
from pieces.span import Kind, Span

# A table is refused if a piece's relative error may be above this.
LIMIT = 2.0**-28


def row(span: Span) -> list[float]:
    centre, constant, quartic = beside_zero(span) if span.is_beside_zero else off_zero(span)
    if span.is_beside_zero:
        factor = error_over_square(span, quartic)
        relative = factor * span.size
    else:
        error = absolute_error(span, centre, constant, quartic)
        factor = error if span.is_omega else error / min(abs(span.low), abs(span.high)) ** 2
        smallest = min(lower(span.result(arb(end))) for end in (span.low, span.high))
        relative = error if is_near_one(span) else error / smallest
    if not relative < LIMIT:
        raise ValueError(f"{span} may be off by {relative}")
    return [centre, constant, *quartic, F32.round_up(1.01 * factor)]


def beside_zero(span: Span) -> tuple[float, float, list[float]]:
    """x + x^2*(...), which keeps its relative accuracy. The constant -0 keeps the sign of zero."""
    curve = interpolate(lambda x: (span.w(x) - x) / x**2, span.low, span.high, 2)
    return 0.0, -0.0, [0.0, 1.0, *map(F32.round, curve)]


def off_zero(span: Span) -> tuple[float, float, list[float]]:
    """A centre at which the slope is almost a float, the head of W there, and the rest."""
    if span.is_omega and (span.is_beside(0) or is_near_one(span) and span.is_beside(1)):
        # No other centre leaves the distance exact, or at the zero of ln omega the line.
        centre = float(round(span.middle))
        constant, *rest = shift(interpolate(span.result, span.low, span.high, 4), centre)
    else:
        centre, (constant, *rest) = around_float_slope(span.result, span.low, span.high, 4)
    head, tail = (
        (0.0, F32.round(constant)) if centre == 1 and is_near_one(span) else F32.split(constant)
    )
    return centre, head, [tail, *map(F32.round, rest)]


def error_over_square(span: Span, quartic: list[float]) -> float:
    """Beside zero, the line is x itself, and every error is in proportion to x^2."""
    gap = difference(span.taylor(0.0, lambda w: w), quartic)[2:]
    curve = Computed(F32, span.size).horner(quartic[2:])
    # The square, the product and the test each round once.
    rounding = curve.error + 3 * F32.unit * curve.size + underflow(F32, 16, 2)
    return upper(supremum(gap, arb(span.low), arb(span.high)) + rounding)


def absolute_error(span: Span, centre: float, constant: float, quartic: list[float]) -> float:
    """The error of the unrounded result, with the test's own rounding."""
    low, high = span.low - arb(centre), span.high - arb(centre)
    reach, slope = max(upper(low), upper(high)), quartic[1]
    # Sterbenz's lemma, for the distance from the centre and for what the line adds to its constant.
    if 0 < abs(centre) <= 2 * reach or 0 < abs(constant) <= 2 * reach * abs(slope):
        raise ValueError(f"the line of {span} may not be exact")
    is_ln = span.kind is Kind.LN_OMEGA
    gap = difference(span.taylor(centre, lambda w: (w.log() if is_ln else w) - constant), quartic)

    t, offset = Computed(F32, reach), Computed(F32, abs(quartic[0]))
    if span.tail:
        t, offset = t + span.tail, span.tail * slope + offset
    size = max(upper(span.result(arb(end))) for end in (span.low, span.high))
    place = math.ulp(size) * 2.0**29
    line_tail = Computed(F32, place, product_tail(F32, reach * abs(slope)).error).rounded()
    tail = t * t * t.horner(quartic[2:]) + (line_tail + offset) + place
    if span.fold_error and not tail.size < FOLDED_TAIL * lower(span.values):
        raise ValueError(f"the tail of {span} is too large for a subnormal result")
    return upper(supremum(gap, low, high) + tail.error + span.fold_error * size)
