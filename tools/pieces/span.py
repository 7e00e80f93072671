"""The arguments of one piece, and enclosures of W over them."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from flint import arb, arb_series, ctx

from enclosure import Computed, upper
from exact import lambert_w

# The order of the term that stands for the remainder of a Taylor series.
TAYLOR_ORDER = 10
ctx.cap = TAYLOR_ORDER + 1


class Kind(Enum):
    """What a piece gives, as `Form` in src/real/piece/mod.rs."""

    NEAR = auto()
    FAR = auto()
    OMEGA = auto()
    LN_OMEGA = auto()


@dataclass(frozen=True)
class Span:
    """The variable of one piece: x itself if near, and otherwise the t of w + ln|w| = t."""

    branch: int
    low: float
    high: float
    kind: Kind = Kind.NEAR
    # The variable's tail, if it can have one, with the error of the whole variable.
    tail: Computed | None = None

    @property
    def is_logarithmic(self) -> bool:
        """Whether it solves w + ln|w| = t, as the far pieces of W and those of omega do."""
        return self.kind is not Kind.NEAR

    @property
    def is_omega(self) -> bool:
        return self.kind in (Kind.OMEGA, Kind.LN_OMEGA)

    @property
    def fold_error(self) -> float:
        """How far omega(t + n ln 2)/2^n can lie from omega(t), relatively, if folds end here.

        It lies between omega(t) and exp(t), whose ratio is exp(omega(t)).
        """
        return upper(self.values.expm1()) if self.is_omega and self.tail else 0.0

    def result(self, variable: arb) -> arb:
        return self.w(variable).log() if self.kind is Kind.LN_OMEGA else self.w(variable)

    def w(self, variable: arb) -> arb:
        if not self.is_logarithmic:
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
        return not self.is_logarithmic and self.is_beside(0)

    def is_beside(self, point: float) -> bool:
        """Whether a point is in the span, or so near that the span is expanded around it."""
        return abs(self.middle - point) < self.high - self.low

    def scaled(self, variable: arb) -> arb:
        """What an f64 start stands for: W/x if near, which is exp(-W), and otherwise W."""
        return self.w(variable) if self.is_logarithmic else (-self.w(variable)).exp()

    def scaled_taylor(self) -> list[arb]:
        """That function in powers of the distance from the middle."""
        return self.taylor(self.middle, lambda w: w if self.is_logarithmic else (-w).exp())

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
            slope = 1 - 1 / (1 + w) if self.is_logarithmic else (-w).exp() / (1 + w)
            w = arb_series([value, *(slope[n] / (n + 1) for n in range(TAYLOR_ORDER))])
        return w
