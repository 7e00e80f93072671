"""Where the pieces of omega and ln omega lie, and the proofs for what lies beside them.

src/real/omega/ says what each field means.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from flint import arb, arb_series

import rust
from elementary_tables import ln_1p, ln_tail, ln_two_tail
from enclosure import Computed, difference, supremum, upper
from exact import F32, F64, LN_2, Format
from fitting import interpolate
from grid import Grid
from pieces.span import Kind, Span

# At and below these, omega rounds to zero and ln omega to x.
LOWEST = {
    (F32, Kind.OMEGA): -104.0,
    (F32, Kind.LN_OMEGA): -16.0,
    (F64, Kind.OMEGA): -746.0,
    (F64, Kind.LN_OMEGA): -34.0,
}
# A fold ends within half of ln 2 of -this * ln 2, where omega is exp(x) as nearly as a piece needs.
FOLD_OCTAVES = {F32: 36, F64: 17}
# Half of ln 2, with what `SPARE_BITS` of src/real/fold.rs and the roundings add to it.
FOLD_REACH = 0.35
# The tail of a folded estimate is below this share of its head. `Fold::omega` relies on it.
FOLDED_TAIL = 0.9 * 2.0**-11
# Pieces to a unit, and beyond 1 to an octave, are 2^this.
BITS = {F32: 5, F64: 6}
# The pieces end here, for the size of the tables.
END = {F32: 2.0**13, F64: 2.0**15}
# Within this of x = 1, ln omega has a series of so many terms after the first.
NEAR_ONE = 2.0**-5
NEAR_ONE_TERMS = {F32: 4, F64: 7}
# As in src/real/omega/series.rs.
ITERATIONS = 4


def is_near_one(span: Span) -> bool:
    """Whether the series settles the piece's doubts, so that it needs no relative accuracy."""
    return span.kind is Kind.LN_OMEGA and abs(span.middle - 1) < NEAR_ONE


@dataclass(frozen=True)
class OmegaPartition:
    fmt: Format
    kind: Kind

    @property
    def lowest(self) -> float:
        return LOWEST[self.fmt, self.kind]

    @property
    def fold_centre(self) -> float:
        return self.fmt.round(-FOLD_OCTAVES[self.fmt] * LN_2)

    @property
    def has_fold(self) -> bool:
        return self.lowest < self.fold_centre

    @property
    def start(self) -> float:
        count = 2 ** BITS[self.fmt]
        return (
            math.floor((self.fold_centre - FOLD_REACH) * count) / count
            if self.has_fold
            else self.lowest
        )

    @property
    def offset(self) -> float:
        """It moves the arguments up to 1 into one octave, where the pieces are evenly spaced."""
        return 2.0 ** math.ceil(math.log2(2 - self.start) + 1) - 2

    @property
    def by_offset(self) -> Grid:
        bits = BITS[self.fmt] + math.floor(math.log2(self.offset))
        return Grid(bits, self.start + self.offset, 1 + self.offset)

    @property
    def by_size(self) -> Grid:
        return Grid(BITS[self.fmt], 1.0, END[self.fmt])

    def spans(self) -> Iterator[Span]:
        """In the order of the rows. Each is a little wider, for the roundings that choose it."""
        folds = math.ceil((self.fold_centre - self.lowest) / math.log(2))
        even = [(low - self.offset, high - self.offset) for low, high in self.by_offset]
        for low, high in [*even, *self.by_size]:
            is_folded = self.has_fold and low < self.fold_centre + FOLD_REACH
            tail = ln_two_tail(self.fmt) * folds if is_folded else None
            slack = self.offset * self.fmt.unit + (tail.size if tail else 0)
            yield Span(0, low - slack, high + slack, self.kind, tail)

    def source(self, rows: str) -> str:
        if not arb(self.lowest).exp() < self.negligible():
            raise ValueError(f"{self} ends too soon")
        centre = f"Some({self.fold_centre!r})" if self.has_fold else "None"
        return f"""OmegaPieces {{
    rows: Rows::new(&{rows}),
    lowest: {self.lowest!r},
    fold_centre: {centre},
    end: {self.fmt.neighbour(END[self.fmt], -1)!r},
    offset: {self.offset!r},
    by_offset: {self.by_offset.source()},
    by_size: {self.by_size.source()},
}}"""

    def negligible(self) -> arb:
        """Half of the gap from the lowest result to the next float."""
        if self.kind is Kind.OMEGA:
            return arb(2) ** (self.fmt.min_exponent - 1)
        return arb(self.lowest - self.fmt.neighbour(self.lowest, 1)) / 2


def least_normal_ln(fmt: Format) -> str:
    """The least float x whose omega is at least the smallest normal m, so that x >= m + ln m."""
    exact = fmt.smallest_normal + arb(fmt.smallest_normal).log()
    nearest = fmt.round(exact)
    return fmt.literal(nearest if nearest > exact else fmt.neighbour(nearest, -1))


def near_one(fmt: Format) -> str:
    """ln omega(1 + v) = v/2 + v^2 * curve(v), and its error over v^2."""
    span = Span(0, 1 - NEAR_ONE, 1 + NEAR_ONE, Kind.LN_OMEGA)
    taylor = span.taylor(1.0, arb_series.log)[2:]

    def exact(v: arb) -> arb:
        return (span.result(1 + v) - v / 2) / v**2

    fit = interpolate(exact, -NEAR_ONE, NEAR_ONE * (1 + 2.0**-20), NEAR_ONE_TERMS[fmt] - 1)
    curve = [fmt.round(coefficient) for coefficient in fit]
    value = Computed(fmt, NEAR_ONE).estrin(curve)
    gap = supremum(difference(taylor, curve), arb(-NEAR_ONE), arb(NEAR_ONE))
    # The square, the product and the test each round once.
    bound = fmt.round_up(1.01 * (gap + value.error + 3 * fmt.unit * value.size))
    if not bound * NEAR_ONE < fmt.unit / 16:
        raise ValueError(f"the series of ln omega may be off by {bound}")
    return f"(&{rust.array(fmt, curve)}, {fmt.literal(bound)})"


def large_bound(fmt: Format) -> str:
    """The absolute error of ln omega = ln x + c beyond the pieces, and of omega = x - ln omega.

    c solves c = ln(1 - (ln x + c)/x). Each iteration multiplies its error by less than 1.01/x.
    The sizes are those at the end of the pieces, since ln(x)/x falls from there on.
    """
    tail, ratio = ln_tail(fmt), 1.001 * math.log(END[fmt]) / END[fmt]
    # Two sums, the reciprocal and the product each round, and ln x has its own error.
    c = ln_1p(Computed(fmt, ratio, 4.01 * fmt.unit * ratio + tail.error / END[fmt]))
    left = c.size * (1.01 / END[fmt]) ** ITERATIONS
    # The test rounds once more. For omega, the tail also takes what x - ln x rounds away, and the
    # two roundings of that part are the second term of the bound in the Rust.
    return fmt.literal(fmt.round_up(1.01 * upper((tail + c).rounded().rounded().error + left)))
