"""Where the pieces lie, as in src/real/w/partition.rs, and enclosures of W over each."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from flint import arb, arb_series, ctx

from elementary_tables import ln_tail
from exact import F32, F64, E, Format, lambert_w
from fitting import pieces

NEAR_BITS = 5
FAR_BITS = {F32: 4, F64: 5}
NEAR_START = 2.0**-9
W0_NEAR_END = 32.0
WM1_TURN = 0.25
WM1_NEAR_END = 2.0**-12
# In octaves from 1.
FAR_START = {0: 4.75, -1: 12.0}

# The order of the term that stands for the remainder of a Taylor series.
TAYLOR_ORDER = 10
ctx.cap = TAYLOR_ORDER + 1


@dataclass(frozen=True)
class Span:
    """The arguments of one piece: x itself if near, ln|x| if far."""

    branch: int
    is_far: bool
    low: float
    high: float

    def w(self, variable: arb) -> arb:
        if not self.is_far:
            return lambert_w(variable, self.branch)
        return lambert_w(variable.exp() * (-1 if self.branch else 1), self.branch)

    @cached_property
    def values(self) -> arb:
        """A ball that holds W over the span, since W is monotonic."""
        return self.w(arb(self.low)).union(self.w(arb(self.high)))

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    @property
    def size(self) -> float:
        return max(abs(self.low), abs(self.high))

    @property
    def is_beside_zero(self) -> bool:
        """Whether zero is in the span, or so near that the span is expanded around it."""
        return not self.is_far and abs(self.middle) < self.high - self.low

    def taylor(self, centre: float, form: Callable[[arb_series], arb_series]) -> list[arb]:
        """`form` of W in powers of the distance from `centre`.

        The last coefficient is a ball that holds Lagrange's remainder anywhere in the span.
        """
        at_centre = self.w(arb(centre))
        exact, wide = (form(self._series(w)) for w in (at_centre, at_centre.union(self.values)))
        return [*(exact[n] for n in range(TAYLOR_ORDER)), wide[TAYLOR_ORDER]]

    def _series(self, value: arb) -> arb_series:
        """The series of W where it is `value`, by Picard iteration on its derivative."""
        w = arb_series([value])
        for _ in range(TAYLOR_ORDER):
            slope = 1 - 1 / (1 + w) if self.is_far else (-w).exp() / (1 + w)
            w = arb_series([value, *(slope[n] / (n + 1) for n in range(TAYLOR_ORDER))])
        return w


def near_pieces(fmt: Format, branch: int) -> Iterator[tuple[float, float]]:
    """The ends of each near piece, as x."""
    inv_e = fmt.round(1 / E)
    last = inv_e - WM1_TURN if branch else math.nextafter(W0_NEAR_END, 0)
    by_offset = [(low - inv_e, high - inv_e) for low, high in pieces(NEAR_START, last, NEAR_BITS)]
    if branch == 0:
        yield from by_offset
    else:
        by_size = pieces(WM1_NEAR_END, math.nextafter(WM1_TURN, 0), NEAR_BITS)
        yield from ((-high, -low) for low, high in by_size)
        yield from reversed(by_offset)


def far_pieces(fmt: Format, branch: int) -> Iterator[tuple[arb, arb]]:
    """The ends of each far piece, as |x|."""

    def at_rank(octaves: float) -> arb:
        exponent, fraction = divmod(octaves, 1)
        return arb(2) ** int(exponent) * (1 + fraction)

    last = -fmt.min_exponent if branch else fmt.max_exponent
    for low, high in pieces(FAR_START[branch], math.nextafter(last, 0), FAR_BITS[fmt]):
        yield (at_rank(-high), at_rank(-low)) if branch else (at_rank(low), at_rank(high))


def spans(fmt: Format, branch: int) -> Iterator[Span]:
    """Each is a little wider than its piece, for the roundings that choose it."""
    for low, high in near_pieces(fmt, branch):
        slack = abs(high if branch else high + 1) * 2.0 ** (2 - fmt.precision)
        yield Span(branch, False, low - slack, high + slack)
    slack = 2 * ln_tail(fmt).size
    for small, large in far_pieces(fmt, branch):
        yield Span(branch, True, float(small.log()) - slack, float(large.log()) + slack)
