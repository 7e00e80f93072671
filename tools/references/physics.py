"""The inverses of the Moyal and Gaisser-Hillas functions, by the paper's formulas, and the
final size of an epidemic.
"""

import random
from collections.abc import Iterator
from functools import partial

from flint import arb

from exact import F32, F64
from references.real import log_uniform
from references.rows import row


def moyal_inverse(y: float, branch: int) -> arb:
    return (-(arb(y) ** 2)).lambertw(branch) - 2 * arb(y).log()


def gaisser_hillas_inverse(y: float, x_max: float, branch: int) -> arb:
    return -x_max * (-(arb(y).log() / x_max - 1).exp()).lambertw(branch)


def final_size(r: float) -> arb:
    return 1 + (-r * arb(-r).exp()).lambertw() / r


def rows() -> Iterator[str]:
    rng = random.Random(1955)
    peak = float(arb(-0.5).exp())
    for k in (0, -1):
        ys = [1e-300, F64.neighbour(peak, -1), *log_uniform(rng, -996, -1, 40)]
        ys += [peak - d for d in log_uniform(rng, -52, -1, 40)]
        ys += [peak * rng.random() for _ in range(40)]
        yield from (row("moyal", k, y, None, partial(moyal_inverse, y, k)) for y in ys)
        ys = [1e-6, F64.neighbour(1, -1), *log_uniform(rng, -19.9, 0, 40)]
        for y in ys + [1 - d for d in log_uniform(rng, -52, -1, 30)]:
            for x_max in (1.0, rng.uniform(1, 50), 50.0):
                value = partial(gaisser_hillas_inverse, y, x_max, k)
                yield row("gaisser_hillas", k, y, x_max, value)
    for y in [1e-300, *log_uniform(rng, -996, -20, 40)]:
        for k, x_max in [(0, 1.0), (0, rng.uniform(1, 50)), (-1, rng.uniform(0.01, 50))]:
            yield row("gaisser_hillas", k, y, x_max, partial(gaisser_hillas_inverse, y, x_max, k))
    rs = [1 + 1e-9, F64.neighbour(1, 1), F32.neighbour(1, 1), F64.neighbour(2, -1), 2.0, 5.0, 1e30]
    rs += [1 + u for u in log_uniform(rng, -52, 10, 60)]
    rs += [F32.round(1 + u) for u in log_uniform(rng, -23, 5, 60)]
    yield from (row("final_size", 0, r, None, partial(final_size, r)) for r in rs)
    yield from single_rows(rng)


def single_rows(rng: random.Random) -> Iterator[str]:
    """The inverses at arguments that an f32 holds, from the least normal to the peak."""

    def heights(peak: float) -> list[float]:
        ys = [F32.smallest_normal, F32.neighbour(peak, -1), *log_uniform(rng, -126, -1, 20)]
        ys += [peak - d for d in log_uniform(rng, -23, -1, 30) + log_uniform(rng, -9, -5, 20)]
        return [*map(F32.round, ys)]

    for k in (0, -1):
        for y in heights(float(arb(-0.5).exp())):
            yield row("moyal", k, y, None, partial(moyal_inverse, y, k))
        for y in heights(1):
            x_max = F32.round(rng.choice([1, rng.uniform(1, 50)]))
            yield row("gaisser_hillas", k, y, x_max, partial(gaisser_hillas_inverse, y, x_max, k))
