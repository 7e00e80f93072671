"""Draws the plots under docs/plots, and prints the worst error of each library in them."""

import math
import random
import subprocess
from collections.abc import Callable
from dataclasses import dataclass

import matplotlib.pyplot as plt
from flint import arb
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from exact import F32, F64, E, Format, lambert_w
from output import ROOT

POINTS = 20_000
# In the order of the columns of plot_data.rs.
LIBRARIES = [("lambertw", "#0072b2"), ("lambert_w crate", "#e69f00"), ("the paper", "#999999")]
# A result that is NaN, or worse than this, is drawn here.
CEILING = 1e9


@dataclass(frozen=True)
class Panel:
    """Arguments spread evenly over the logarithm of some distance."""

    branch: int
    label: str
    octaves: tuple[float, float]
    argument: Callable[[float], float]


def panels(fmt: Format) -> list[Panel]:
    inv_e, nearest = float(1 / E), -fmt.precision
    return [
        Panel(0, "x + 1/e", (nearest, -1.45), lambda d: d - inv_e),
        Panel(0, "x", (-40, fmt.max_exponent - 0.01), lambda x: x),
        Panel(-1, "x + 1/e", (nearest, -1.45), lambda d: d - inv_e),
        Panel(-1, "-x", (fmt.min_exponent, -2), lambda x: -x),
    ]


def ulps(fmt: Format, got: float, exact: arb) -> float:
    if not math.isfinite(got):
        return math.inf
    return math.ldexp(abs(float(got - exact)), fmt.precision - math.frexp(float(exact))[1])


def errors(fmt: Format, branch: int, xs: list[float]) -> list[list[float]]:
    """For each library, its error at each x."""
    command = ["cargo", "run", "--quiet", "--release", "--example", "plot_data"]
    lines = "".join(f"{fmt.name} {branch} {x!r}\n" for x in xs)
    output = subprocess.check_output(command, cwd=ROOT, input=lines, text=True).splitlines()
    exact = [lambert_w(arb(x), branch) for x in xs]
    columns = zip(*(map(float, line.split()) for line in output), strict=True)
    return [[ulps(fmt, *pair) for pair in zip(column, exact, strict=True)] for column in columns]


def draw_errors(fmt: Format, panel: Panel, column: list[Axes]) -> None:
    """Each library gets its own axes, since their errors are of different orders."""
    rng = random.Random(2012)
    octaves = [rng.uniform(*panel.octaves) for _ in range(POINTS)]
    xs = [fmt.round(panel.argument(2**octave)) for octave in octaves]
    decades = [octave * math.log10(2) for octave in octaves]
    for (name, colour), axes, found in zip(
        LIBRARIES, column, errors(fmt, panel.branch, xs), strict=True
    ):
        print(f"{fmt.name} W{panel.branch} by {panel.label}, {name}: {max(found):.3g} ULP")
        axes.scatter(decades, [min(error, CEILING) for error in found], s=1, lw=0, color=colour)
        axes.axhline(0.5, color="black", linewidth=0.6)
    column[0].set(title=f"{fmt.name}, {'W₋₁' if panel.branch else 'W₀'}", ylim=(0, 0.6))
    column[-1].set(xlabel=f"log₁₀({panel.label})", yscale="log", ylim=(0.1, 3 * CEILING))


def error_figure(fmt: Format) -> Figure:
    figure, grid = plt.subplots(
        3, 4, figsize=(10, 6), sharex="col", sharey="row", layout="constrained"
    )
    for panel, column in zip(panels(fmt), grid.T, strict=True):
        draw_errors(fmt, panel, list(column))
    for (name, _), axes in zip(LIBRARIES, grid[:, 0], strict=True):
        axes.set_ylabel(f"{name}\nerror, ULP")
    return figure


def branches_figure() -> Figure:
    figure, axes = plt.subplots(figsize=(6, 3.4), layout="constrained")
    for name, end, colour in [
        ("W₀: lambert_w0", 1.1, "#0072b2"),
        ("W₋₁: lambert_wm1", -4, "#d55e00"),
    ]:
        ws = [-1 + (end + 1) * step / 300 for step in range(301)]
        axes.plot([w * math.exp(w) for w in ws], ws, color=colour, label=name)
    axes.plot(-1 / math.e, -1, "ko", markersize=4)
    axes.annotate("(-1/e, -1)", (-1 / math.e, -1), xytext=(8, -3), textcoords="offset points")
    axes.set(xlabel="x", ylabel="W(x)", xlim=(-0.6, 3), ylim=(-4, 1.4))
    axes.grid(linewidth=0.4)
    axes.legend(loc="lower right")
    return figure


if __name__ == "__main__":
    folder = ROOT / "docs" / "plots"
    branches_figure().savefig(folder / "branches.png")
    for fmt in (F64, F32):
        error_figure(fmt).savefig(folder / f"error_{fmt.name}.png")
