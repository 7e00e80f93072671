"""A run of pieces. The generator writes each one into the tables, so the Rust states none."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from fitting import pieces


@dataclass(frozen=True)
class Grid:
    """2^`bits` pieces to an octave of a key, from `first` outwards until `end` is reached."""

    bits: int
    first: float
    end: float

    def __post_init__(self) -> None:
        if not (math.frexp(self.first)[0] * 2 ** (self.bits + 1)).is_integer():
            raise ValueError(f"no piece of {self} starts at its first key")

    def __iter__(self) -> Iterator[tuple[float, float]]:
        """The lower and the upper key of each piece."""
        for inner, outer in pieces(abs(self.first), math.nextafter(abs(self.end), 0), self.bits):
            yield (inner, outer) if self.first > 0 else (-outer, -inner)

    def source(self) -> str:
        return f"Grid {{ bits: {self.bits}, first: {self.first!r}, count: {len(list(self))} }}"
