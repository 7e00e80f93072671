"""The tables of the real kernels. `src/real/tables/mod.rs` says what each one holds."""

import omega_tables
import rust
from exact import F32, F64, E, Format
from pieces import no_step, one_step
from pieces.partition import spans

SHARED = "pub(in crate::real)"


def own_tables(fmt: Format) -> list[str]:
    """What only one of the types has."""
    if fmt is F32:
        layout = "a centre, the head and tail of the value there, and a quintic's other terms"
        return [
            f"/// {title}: {layout}.\n"
            + rust.table(f"{SHARED} static {name}", "Row<f32, 8>", rust.rows(F32, rows))
            for title, name, rows in [
                ("ω", "OMEGA", omega_tables.omega_quintics()),
                ("ln ω", "LN_OMEGA", omega_tables.ln_omega_quintics()),
            ]
        ]
    series = [
        f"/// (ln(1 + r) - r)/r² for |r| ≤ {reach}.\n#[rustfmt::skip]\n"
        f"{SHARED} const {name}: &[f64] = &{rust.array(F64, coefficients)};\n"
        for name, (reach, coefficients) in one_step.SERIES.items()
    ]
    cubics = rust.rows(F64, omega_tables.cubics())
    table = rust.table(f"{SHARED} static LN_OMEGA", "Row<f64, 4>", cubics)
    return [*series, f"/// ln ω, in powers of x - 1.\n{table}"]


def source(fmt: Format) -> str:
    piece, fields = (no_step.row, 8) if fmt is F32 else (one_step.row, 6)
    row = f"Row<{fmt.name}, {fields}>"
    w0, wm1 = (rust.rows(fmt, map(piece, spans(fmt, branch))) for branch in (0, -1))
    own = "\n".join(own_tables(fmt))
    return f"""{rust.HEADER}
use super::{{Pair, Row, Tables}};

#[rustfmt::skip]
impl Tables for {fmt.name} {{
    type Row = {row};
    const INV_E: Pair<Self> = {rust.pair(fmt, 1 / E)};
    const TWO_E: Pair<Self> = {rust.pair(fmt, 2 * E)};
    const INV_SQRT_E: Pair<Self> = {rust.pair(fmt, 1 / E.sqrt())};
    const W0: &[Self::Row] = &W0;
    const WM1: &[Self::Row] = &WM1;
}}

{rust.table("static W0", row, w0)}
{rust.table("static WM1", row, wm1)}
{own}"""
