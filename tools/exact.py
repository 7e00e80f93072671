"""Exact values from Arb, and the floating-point formats that they are rounded to."""

import math
import struct
from dataclasses import dataclass

from flint import arb, ctx

ctx.prec = 400

E = arb(1).exp()
LN_2 = arb(2).log()


def lambert_w(x: arb, branch: int) -> arb:
    """W on branch 0 or -1."""
    w = x.lambertw(branch)
    if not w.is_finite():
        raise ValueError(f"W({x}) is not real on branch {branch}")
    return w


@dataclass(frozen=True)
class Format:
    """An IEEE 754 binary format. Its values are held in Python floats."""

    name: str
    precision: int
    max_exponent: int
    float_code: str
    bits_code: str

    @property
    def min_exponent(self) -> int:
        """The exponent of the smallest subnormal."""
        return 3 - self.max_exponent - self.precision

    @property
    def smallest_normal(self) -> float:
        return 2.0 ** (2 - self.max_exponent)

    @property
    def unit(self) -> float:
        """The largest relative error of one rounding."""
        return 2.0**-self.precision

    @property
    def largest(self) -> float:
        return math.ldexp(1 - 2.0**-self.precision, self.max_exponent)

    def round(self, value: arb | float) -> float:
        return float(struct.unpack(self.float_code, self._pack(value))[0])

    def round_up(self, value: float) -> float:
        """A float of three decimal digits that is above the positive `value`."""
        return self.round(float(f"{value * 1.006:.2e}"))

    def bits(self, value: float) -> int:
        return int(struct.unpack(self.bits_code, self._pack(value))[0])

    def from_bits(self, bits: int) -> float:
        return float(struct.unpack(self.float_code, struct.pack(self.bits_code, bits))[0])

    def neighbour(self, value: float, steps: int) -> float:
        """The float that lies `steps` places further from zero."""
        return self.from_bits(self.bits(value) + steps)

    def split(self, value: arb, quantum: float | None = None) -> tuple[float, float]:
        """`value` as head + tail. The head is a multiple of `quantum`, if that is given."""
        head = self.round(value) if quantum is None else round(float(value) / quantum) * quantum
        return head, self.round(value - head)

    def literal(self, value: arb | float) -> str:
        """A short decimal that reads back as the rounded value."""
        rounded = self.round(value)
        candidates = (float(f"{rounded:.{digits}e}") for digits in range(17))
        return repr(next(short for short in candidates if self.round(short) == rounded))

    def _pack(self, value: arb | float) -> bytes:
        return struct.pack(self.float_code, float(value))


F32 = Format("f32", 24, 128, "<f", "<I")
F64 = Format("f64", 53, 1024, "<d", "<Q")
