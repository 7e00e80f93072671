"""Where the pieces of W lie. This is the only statement of it: the Rust reads it from the tables.

src/real/partition.rs says what each field means.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from flint import arb

from elementary_tables import ln_tail
from exact import F32, F64, E, Format
from grid import Grid
from pieces.span import Kind, Span

# The near pieces of W-1 go by size up to this key, and by their offset from -1/e beyond it.
TURN = -0.25


@dataclass(frozen=True)
class Partition:
    fmt: Format
    branch: int
    near_bits: int
    far_bits: int
    # The offset x + 1/e up to which the branch-point series serves.
    series_reach: float
    # Where the far pieces start: at x = 2^(this - 1) on W0, and at its negative on W-1.
    far_key: float
    size_scale: float = 1.0

    @property
    def inv_e(self) -> float:
        return self.fmt.round(1 / E)

    @property
    def far_start(self) -> float:
        return float(at_key(self.far_key)) * (-1 if self.branch else 1)

    @property
    def by_offset(self) -> Grid:
        # One float beyond the turn, since the product with the scale is rounded.
        turn = self.inv_e + self.fmt.neighbour(TURN / self.size_scale, -1)
        return Grid(self.near_bits, self.series_reach, turn if self.branch else self.far_start + 1)

    @property
    def by_size(self) -> Grid:
        return Grid(self.near_bits, self.far_start * self.size_scale, TURN)

    @property
    def by_logarithm(self) -> Grid:
        end = self.fmt.min_exponent if self.branch else self.fmt.max_exponent + 2
        return Grid(self.far_bits, self.far_key, end)

    def spans(self) -> Iterator[Span]:
        """In the order of the rows. Each is a little wider, for the roundings that choose it."""
        near = [(low - self.inv_e, high - self.inv_e) for low, high in self.by_offset]
        if self.branch:
            near += [(low / self.size_scale, high / self.size_scale) for low, high in self.by_size]
        for low, high in near:
            slack = 4 * self.fmt.unit * abs(high if self.branch else high + 1)
            yield Span(self.branch, low - slack, high + slack)
        for low, high in self.by_logarithm:
            slack = 2 * ln_tail(self.fmt).size + 4 * self.fmt.unit * abs(high)
            small, large = (float(at_key(key).log()) for key in (low, high))
            yield Span(self.branch, small - slack, large + slack, Kind.FAR, ln_tail(self.fmt))

    def source(self, rows: str) -> str:
        far = [self.far_start, -self.fmt.smallest_normal if self.branch else self.fmt.largest]
        by_size = f"Some(({self.size_scale!r}, {self.by_size.source()}))"
        return f"""Pieces {{
    rows: Rows::new(&{rows}),
    series: [{-self.inv_e!r}, {self.series_reach - self.inv_e!r}],
    by_offset: {self.by_offset.source()},
    by_size: {by_size if self.branch else "None"},
    far: {far!r},
    by_logarithm: {self.by_logarithm.source()},
}}"""


def at_key(key: float) -> arb:
    """m * 2^e, where e + m is the key."""
    exponent, fraction = divmod(key - 1, 1)
    return arb(2) ** int(exponent) * (1 + fraction)


def single(branch: int) -> Partition:
    """Near pieces need no logarithm, so they reach as far as the size of the tables allows."""
    far_key = -16.0 if branch else 15.0
    return Partition(F32, branch, near_bits=5, far_bits=4, series_reach=2.0**-9, far_key=far_key)


def double(branch: int) -> Partition:
    # A step multiplies the fourth power of a start's error by 1/(8(1 + W)^3). So the series reaches
    # further than in f32, and the scale moves the widest pieces of W-1 from -1/8 to -1/13.
    far_key = -16.0 if branch else 15.0
    return Partition(F64, branch, 6, 6, series_reach=2.0**-8, far_key=far_key, size_scale=1.625)


def rough(branch: int) -> Partition:
    """For `approx` in f64. Its far pieces of W0 start at x = 28."""
    far_key = -10.0 if branch else 5.75
    return Partition(F64, branch, near_bits=5, far_bits=5, series_reach=2.0**-9, far_key=far_key)
