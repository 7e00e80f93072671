"""The tables of the real kernels. `src/real/tables/mod.rs` says what each one holds."""

import math
from collections.abc import Iterator

from flint import arb

import rust
from exact import F32, LN_2, E, Format, lambert_w
from fitting import interpolate, shift
from pieces import no_step, one_step
from pieces.partition import spans

# As in src/real/omega.rs.
OMEGA_END = 4


def omega_rows(fmt: Format, fields: int) -> Iterator[list[arb | float]]:
    """Wright's omega around each multiple of 1/2, from where it differs from exp(x)."""
    first = math.floor(-2 * (fmt.precision + 3) * math.log(2))
    for n in range(first, 2 * OMEGA_END + 1):
        fit = interpolate(lambda x: lambert_w(x.exp(), 0), n / 2 - 0.25, n / 2 + 0.25, fields - 2)
        constant, *rest = shift(fit, n / 2)
        yield [*fmt.split(constant), *rest]


def source(fmt: Format) -> str:
    piece, fields = (no_step.row, 8) if fmt is F32 else (one_step.row, 6)
    row = f"Row<{fmt.name}, {fields}>"
    omega = rust.rows(fmt, omega_rows(fmt, fields))
    w0, wm1 = (rust.rows(fmt, map(piece, spans(fmt, branch))) for branch in (0, -1))
    exp2 = interpolate(lambda f: (f * LN_2).exp(), -0.5, 0.5, 4)
    piece_series = "".join(
        f"""
/// (ln(1 + r) - r)/r² for |r| ≤ {reach}.
#[rustfmt::skip]
pub(in crate::real) const {name}: &[f64] = &{rust.array(fmt, series)};
"""
        for name, (reach, series) in one_step.SERIES.items()
    )
    return f"""{rust.HEADER}
use super::{{Pair, Row, Tables}};

#[rustfmt::skip]
impl Tables for {fmt.name} {{
    type Row = {row};
    const INV_E: Pair<Self> = {rust.pair(fmt, 1 / E)};
    const TWO_E: Pair<Self> = {rust.pair(fmt, 2 * E)};
    const INV_SQRT_E: Pair<Self> = {rust.pair(fmt, 1 / E.sqrt())};
    const ROUGH_EXP2: &[Self] = &{rust.array(fmt, exp2)};
    const W0: &[Self::Row] = &W0;
    const WM1: &[Self::Row] = &WM1;
    const OMEGA: &[Self::Row] = &OMEGA;
}}
{"" if fmt is F32 else piece_series}
{rust.table("static W0", row, w0)}
{rust.table("static WM1", row, wm1)}
{rust.table("static OMEGA", row, omega)}"""
