"""A piece for `approx` in f64: a quadratic. The tests measure its error."""

from flint import arb

from fitting import interpolate
from pieces.span import Span


def row(span: Span) -> list[arb]:
    if span.is_beside_zero:
        return [arb(1), *interpolate(lambda x: (span.scaled(x) - 1) / x, span.low, span.high, 1)]
    return interpolate(span.scaled, span.low, span.high, 2)
