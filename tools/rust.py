"""Rust source text for generated constants."""

from collections.abc import Iterable

from flint import arb

from exact import Format

HEADER = "// Written by `python3 tools/tables.py`. Change the generator, not this file.\n"


def array(fmt: Format, values: Iterable[arb | float]) -> str:
    return "[" + ", ".join(fmt.literal(value) for value in values) + "]"


def rows(fmt: Format, table: Iterable[Iterable[arb | float]]) -> list[str]:
    return [f"Row({array(fmt, row)})" for row in table]


def pair(fmt: Format, value: arb, quantum: float | None = None) -> str:
    head, tail = fmt.split(value, quantum)
    return f"Pair::new({fmt.literal(head)}, {fmt.literal(tail)})"


def table(declaration: str, element: str, rows: list[str]) -> str:
    """An array with one row on each line."""
    body = "".join(f"    {row},\n" for row in rows)
    return f"#[rustfmt::skip]\n{declaration}: [{element}; {len(rows)}] = [\n{body}];\n"
