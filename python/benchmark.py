"""Prints SciPy's time divided by ours. Both run in turns, and each time is a median."""

import statistics
import timeit
from collections.abc import Callable
from functools import partial

import numba
import numpy as np
from numpy.typing import ArrayLike
from scipy import special

import lambertw

LENGTH = 65_536
ROUNDS = 41


def race(name: str, xs: ArrayLike, *functions: Callable[..., object]) -> None:
    calls = 1 if np.ndim(xs) else 2000
    values = calls * np.size(xs)
    rounds = [
        [timeit.timeit(partial(f, xs), number=calls) for f in functions] for _ in range(ROUNDS)
    ]
    scipy, ours = (statistics.median(times) / values * 1e9 for times in zip(*rounds, strict=True))
    print(f"| {name} | {scipy:.1f} | {ours:.1f} | {scipy / ours:.1f}× |")


@numba.njit
def in_a_loop(xs: np.ndarray) -> np.ndarray:
    ws = np.empty_like(xs)
    for i in range(len(xs)):
        ws[i] = lambertw.w0(xs[i])
    return ws


if __name__ == "__main__":
    rng = np.random.default_rng(2012)
    xs = rng.uniform(-1 / np.e, 20, 2 * LENGTH)
    zs = rng.uniform(-3, 3, 2 * LENGTH).view(np.complex128)
    print("| | SciPy, ns | Ours, ns | Ratio |\n| --- | --- | --- | --- |")
    both: list[Callable[..., object]] = [special.lambertw, lambertw.lambertw]
    race("`w0`, -1/e to 20", xs[:LENGTH], special.lambertw, lambertw.w0)
    race("the same, every other element", xs[::2], special.lambertw, lambertw.w0)
    race("the same, one by one in numba", xs[:LENGTH], special.lambertw, in_a_loop)
    race("`lambertw`, the same reals", xs[:LENGTH], *both)
    race("`lambertw`, ±3 ±3i", zs, *both)
    race("`lambertw`, -20 to -1", -1 - 19 * rng.random(LENGTH), *both)
    race("`lambertw(2.5)`, one call", 2.5, *both)
    race("`lambertw(-0.2, k=-1)`, one call", -0.2, *(partial(f, k=-1) for f in both))
    wide = rng.uniform(-80, 80, LENGTH)
    race("`wright_omega`, -80 to 80", wide, special.wrightomega, lambertw.wright_omega)
