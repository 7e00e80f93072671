"""Rust source text for generated constants."""

from collections.abc import Iterable, Sequence

from flint import arb

from exact import Format

HEADER = "// Written by `python3 tools/tables.py`. Change the generator, not this file.\n"
SHARED = "pub(in crate::real)"


def array(fmt: Format, values: Iterable[arb | float]) -> str:
    return "[" + ", ".join(fmt.literal(value) for value in values) + "]"


def rows(declaration: str, fmt: Format, values: Iterable[Sequence[arb | float]]) -> str:
    """A table for `Rows`. Zeros fill each row up to a width that is a power of two."""
    listed = list(values)
    width = 1 << (len(listed[0]) - 1).bit_length()
    body = "".join(f"    {array(fmt, [*row, *[0.0] * (width - len(row))])},\n" for row in listed)
    kind = f"Aligned<[[{fmt.name}; {width}]; {len(listed)}]>"
    return f"#[rustfmt::skip]\n{declaration}: {kind} = Aligned([\n{body}]);\n"


def pair(fmt: Format, value: arb, quantum: float | None = None) -> str:
    head, tail = fmt.split(value, quantum)
    return f"Pair::new({fmt.literal(head)}, {fmt.literal(tail)})"


def table(declaration: str, element: str, rows: list[str]) -> str:
    """An array with one row on each line."""
    body = "".join(f"    {row},\n" for row in rows)
    return f"#[rustfmt::skip]\n{declaration}: [{element}; {len(rows)}] = [\n{body}];\n"
