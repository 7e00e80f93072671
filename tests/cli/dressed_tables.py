"""Seeded tables with what instruments, web services and database shells put around them."""

import random

import pandas as pd
from tabulate import tabulate

from plain_tables import VALUES, Cell, Table

NAMES = ["n", "t", "y", "id", "U (V)", "sample", "Temp", "run no"]
LABELS = [
    [f"S{n}" for n in range(1, 10)],
    [f"{'ABC'[n % 3]}{n}" for n in range(1, 10)],
    [f"run {n}" for n in range(1, 10)],
    list("abcdefghk"),
    ["iron", "zinc", "lead", "tin", "gold", "copper", "nickel", "cobalt", "silver"],
    [f"2026-01-0{n}" for n in range(1, 10)],
]
SETTINGS = [
    ("Gain", "40"),
    ("Range", "10"),
    ("Sample rate", "2.5"),
    ("Operator", "lab B"),
    ("Date", "2026-01-02"),
    ("Firmware", "2.1"),
    ("Channel 1", "on"),
    ("Offset", "-0.25"),
]
SUMMARIES = [("Samples", "9"), ("Rows", "9"), ("Mean", "2.25"), ("Dropped", "0"), ("Status", "ok")]
LEGENDS = [
    "t: time since the start (s)",
    "x: current density in mA/cm2",
    "y: 1 means the lamp was on",
    "x = the mean of 3 readings",
    "x is the current density",
    "All values were taken at 20 C",
    "Data are provisional, and subject to revision",
    "Measured with 2 probes; see the manual",
    "End of report",
]
FRAMES = [
    *("grid", "simple_grid", "rounded_grid", "heavy_grid", "double_grid", "fancy_grid"),
    *("outline", "simple_outline", "mixed_outline", "psql", "pretty", "presto"),
    *("github", "pipe", "orgtbl", "rst", "simple"),
]


def bare(rng: random.Random) -> tuple[list[str] | None, list[list[Cell]], str, list[str]]:
    """The header, the rows, the value of --column, and its results."""
    width, count = rng.randint(2, 4), rng.randint(4, 9)
    has_labels = rng.random() < 0.5
    index, labels = rng.randrange(has_labels, width), rng.choice(LABELS)
    names = rng.sample(NAMES, width)
    names[index] = "x"
    xs = rng.choices(list(VALUES), k=count)
    rows: list[list[Cell]] = [[rng.randint(1, 80) / 4 for _ in names] for _ in xs]
    for row, label, x in zip(rows, labels, xs, strict=False):
        row[0] = label if has_labels else row[0]
        row[index] = x
    has_header = rng.random() < 0.8
    column = "x" if has_header and rng.random() < 0.5 else str(index + 1)
    return names if has_header else None, rows, column, [VALUES[x] for x in xs]


def separated(
    rng: random.Random, names: list[str] | None, rows: list[list[Cell]]
) -> tuple[str, str]:
    """The text, and its separator."""
    separator = rng.choice([",", ",", ";", "\t", "\t", "  "])
    if separator == "  ":
        return tabulate(rows, names or (), "plain") + "\n", separator
    mark = "," if separator != "," and rng.random() < 0.4 else "."
    frame = pd.DataFrame(rows, columns=names)
    return frame.to_csv(sep=separator, decimal=mark, index=False, header=bool(names)), separator


def dress(rng: random.Random, text: str, above: list[str], below: list[str]) -> str:
    top = "".join(f"{line}\n" for line in above) + rng.choice(["", "\n"] if above else [""])
    gap = rng.choice(["\n", "\n", "\n", "\n\n", "----------\n"]) if below else ""
    return top + text + gap + "".join(f"{line}\n" for line in below)


def with_remarks(seed: int) -> Table:
    """With key lines, legends or a frame."""
    rng = random.Random(seed)
    names, rows, column, results = bare(rng)
    is_framed = rng.random() < 0.35
    if is_framed:
        text = tabulate(rows, names or (), rng.choice(FRAMES)) + "\n"
    else:
        text, _ = separated(rng, names, rows)
    mark = rng.choice([": ", ":\t", " = ", "="])
    above = [mark.join(pair) for pair in rng.sample(SETTINGS, rng.randint(0, 6))]
    keys = [mark.join(pair) for pair in SUMMARIES]
    below = rng.sample(rng.choice([keys, LEGENDS]), rng.randint(0 if above else 1, 4))
    if not is_framed or rng.random() < 0.5:
        text = dress(rng, text, above, below)
    return Table(text, column, results, is_plain=False)


def with_settings(seed: int) -> Table:
    """With settings and summaries in the table's own separator."""
    rng = random.Random(seed)
    names, rows, column, results = bare(rng)
    text, separator = separated(rng, names, rows)
    above = [separator.join(pair) for pair in rng.sample(SETTINGS, rng.randint(0, 4))]
    below = [separator.join(p) for p in rng.sample(SUMMARIES, rng.randint(0 if above else 1, 3))]
    return Table(dress(rng, text, above, below), column, results, is_plain=False)
