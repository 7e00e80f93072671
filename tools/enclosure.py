"""Proved bounds in ball arithmetic: on polynomials over an interval, and on rounding errors."""

import math
from dataclasses import dataclass

from flint import arb, arb_poly

from exact import Format


def upper(value: arb | float) -> float:
    """A float that is at least |value|."""
    return math.nextafter(float(arb(value).abs_upper()), math.inf)


def lower(value: arb) -> float:
    """A float that is at most |value|, which must not be zero."""
    return math.nextafter(float(value.abs_lower()), 0)


def supremum(coefficients: list[arb], low: arb, high: arb) -> float:
    """A bound on a polynomial over [low, high]: the sum of its Chebyshev coefficients' sizes."""
    on_unit = arb_poly(coefficients)(arb_poly([(low + high) / 2, (high - low) / 2]))
    chebyshev = [arb(0)]
    for coefficient in reversed(on_unit.coeffs()):
        # Horner's rule, with s·T_n = (T_|n-1| + T_(n+1))/2.
        product = [coefficient] + [arb(0)] * len(chebyshev)
        for n, term in enumerate(chebyshev):
            product[abs(n - 1)] += term / 2
            product[n + 1] += term / 2
        chebyshev = product
    return upper(sum((term.abs_upper() for term in chebyshev), arb(0)))


def difference(first: list[arb], second: list[arb] | list[float]) -> list[arb]:
    """Of two polynomials, the first of which is the longer."""
    return [a - (second[n] if n < len(second) else 0) for n, a in enumerate(first)]


@dataclass(frozen=True)
class Computed:
    """What is known of a number in the kernel: bounds on its size and on its error.

    Every product and every sum is taken to round, so the bounds hold with and without FMA. And a
    result that underflows is taken to be lost, so they hold where subnormals are flushed to zero.
    """

    fmt: Format
    size: float
    error: float = 0.0

    def rounded(self) -> "Computed":
        half_place = math.ldexp(1, math.frexp(self.size)[1] - self.fmt.precision - 1)
        error = max(half_place, self.fmt.smallest_normal)
        return Computed(self.fmt, upper(self.size + error), upper(self.error + error))

    def __add__(self, other: "Computed | float") -> "Computed":
        other = self._lift(other)
        return self.cancel(other, upper(self.size + other.size))

    def cancel(self, other: "Computed", size: float) -> "Computed":
        """A sum that is known to be no larger than `size`."""
        return Computed(self.fmt, size, upper(self.error + other.error)).rounded()

    def __mul__(self, other: "Computed | float") -> "Computed":
        other = self._lift(other)
        error = arb(self.size) * other.error + (arb(other.size) + other.error) * self.error
        return Computed(self.fmt, upper(self.size * other.size), upper(error)).rounded()

    def horner(self, coefficients: list[float]) -> "Computed":
        """As `Fusion::horner`."""
        total = self._lift(coefficients[-1])
        for coefficient in reversed(coefficients[:-1]):
            total = total * self + coefficient
        return total

    def estrin(self, coefficients: list[float]) -> "Computed":
        """As `Fusion::estrin`."""
        if len(coefficients) <= 2:
            return self.horner(coefficients)
        square = self * self
        half, power = (2, square) if len(coefficients) <= 4 else (4, square * square)
        return self.estrin(coefficients[half:]) * power + self.estrin(coefficients[:half])

    def _lift(self, other: "Computed | float") -> "Computed":
        return other if isinstance(other, Computed) else Computed(self.fmt, abs(other))


def underflow(fmt: Format, operations: int, power: int) -> float:
    """What underflows can lose beside x = 0, over |x|^`power`.

    It holds down to |x| = unit/8. Below that, W0 rounds to x and so do both ends of the estimate,
    since all that they add to x is below a quarter of its last place, flushed or not.
    """
    return operations * fmt.smallest_normal / (fmt.unit / 8) ** power


def product_tail(fmt: Format, size: float) -> Computed:
    """The tail of `Fusion::product`, for a product of at most `size`.

    Without FMA it is made of the factors' lower halves, with at most four roundings.
    """
    tail = size * 2.0 ** (2 - fmt.precision // 2)
    return Computed(fmt, tail, 4 * fmt.unit * tail)
