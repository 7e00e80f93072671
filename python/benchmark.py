"""Prints SciPy's time divided by ours. Both run in turns, and each time is a median."""

import statistics
import timeit
from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

import lambertw

LENGTH = 65_536
ROUNDS = 41


def race(name: str, xs: ArrayLike, *functions: Callable[..., object]) -> None:
    rounds = [[timeit.timeit(partial(f, xs), number=1) for f in functions] for _ in range(ROUNDS)]
    scipy, ours = (statistics.median(times) / LENGTH * 1e9 for times in zip(*rounds, strict=True))
    print(f"| {name} | {scipy:.1f} | {ours:.1f} | {scipy / ours:.1f}× |")


if __name__ == "__main__":
    rng = np.random.default_rng(2012)
    xs = rng.uniform(-1 / np.e, 20, 2 * LENGTH)
    zs = rng.uniform(-3, 3, 2 * LENGTH).view(np.complex128)
    print("| | SciPy, ns | Ours, ns | Ratio |\n| --- | --- | --- | --- |")
    race("real W₀, -1/e to 20", xs[:LENGTH], special.lambertw, lambertw.w0)
    race("the same, every other element", xs[::2], special.lambertw, lambertw.w0)
    race(
        "real ω, -80 to 80",
        rng.uniform(-80, 80, LENGTH),
        special.wrightomega,
        lambertw.wright_omega,
    )
    race("complex W₀, ±3 ±3i", zs, special.lambertw, lambertw.lambertw)
