"""Seeded tables as Python's csv, pandas and NumPy write them, with at most a title above."""

import csv
import io
import random
from dataclasses import dataclass

import numpy as np
import pandas as pd

# Arguments, and their W from Arb.
VALUES = {
    2.0: "0.8526055020137255",
    3.0: "1.04990889496404",
    -0.2: "-0.25917110181907377",
    0.5: "0.35173371124919584",
    12.345: "1.8812922271881494",
}
NAMES = ["n", "Temp (K)", "my note", "y", "id", "mass, kg", "a;b", "t"]
LABELS = ["a", "run 1", "b, c", "5 ml", 'say "x"', "p;q", "u|v", "two\nlines", "1,5", "S0", ""]
TITLES = ["Results", "Results of the run", "Run 7", "Measured 2026-01-02, lab B", "# exported"]

Cell = float | str | None


@dataclass
class Table:
    text: str
    column: str
    results: list[str]
    # Whether it must be read in silence, apart from missing cells.
    is_plain: bool


def by_csv(rng: random.Random, names: list[str] | None, rows: list[list[Cell]]) -> str:
    text = io.StringIO()
    quoting = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_NONNUMERIC, csv.QUOTE_ALL])
    writer = csv.writer(text, delimiter=rng.choice(",,;\t|"), quoting=quoting)  # type: ignore[arg-type]
    trailing = [""] * (rng.random() < 0.25)
    if names:
        writer.writerow(names + rng.choice([trailing, []]))
    writer.writerows(row + trailing for row in rows)
    return text.getvalue()


def by_pandas(
    rng: random.Random, names: list[str] | None, rows: list[list[Cell]], has_index: bool
) -> str:
    separator = rng.choice(",,;\t|")
    return pd.DataFrame(rows, columns=names).to_csv(
        sep=separator,
        index=has_index,
        header=names is not None,
        na_rep=rng.choice(["", "NA"]),
        decimal="," if separator == ";" and rng.random() < 0.5 else ".",
    )


def by_numpy(rng: random.Random, names: list[str] | None, rows: list[list[Cell]]) -> str:
    text, separator = io.StringIO(), rng.choice([" ", " ", ",", ", ", "\t", ";"])
    np.savetxt(
        text,
        np.array(rows, dtype=float),
        fmt=rng.choice(["%.18e", "%g", "%10.4f"]),
        delimiter=separator,
        header=separator.join(names or []),
        comments=rng.choice(["# ", "#", "% ", ""]),
    )
    return text.getvalue()


def table(seed: int) -> Table:
    rng = random.Random(seed)
    writer, width = rng.choice(["csv", "pandas", "numpy"]), rng.randint(2, 5)
    is_numeric, index = writer == "numpy", rng.randrange(width)
    names = rng.sample(["n", "y", "id", "t", "u"] if is_numeric else NAMES, width)
    names[index] = "x"
    header = names if rng.random() < 0.8 else None

    xs: list[float | None] = [rng.choice(list(VALUES)) for _ in range(rng.randint(3, 8))]
    if not is_numeric and rng.random() < 0.3:
        xs[rng.randrange(len(xs) - 1)] = None
    has_labels = [not is_numeric and rng.random() < 0.5 for _ in range(width)]
    rows: list[list[Cell]] = [
        [rng.choice(LABELS) if labels else rng.randint(1, 80) / 4 for labels in has_labels]
        for _ in xs
    ]
    for row, x in zip(rows, xs, strict=True):
        row[index] = x

    has_index = writer == "pandas" and rng.random() < 0.5
    if writer == "pandas":
        text = by_pandas(rng, header, rows, has_index)
    else:
        text = (by_numpy if is_numeric else by_csv)(rng, header, rows)
    title = rng.choice(TITLES) + rng.choice(["\n", "\n\n"]) if rng.random() < 0.3 else ""
    # Between spaces and with no header, nothing tells this title from a row.
    if title.startswith("Run") and is_numeric and not header:
        title = ""
    column = "x" if header and rng.random() < 0.5 else str(1 + has_index + index)
    results = ["NaN" if x is None else VALUES[x] for x in xs]
    return Table(title + text, column, results, is_plain=not title)
