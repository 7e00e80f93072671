"""The tables of W and omega. `src/real/tables/mod.rs` says what each one holds."""

from collections.abc import Callable
from textwrap import indent

from flint import arb

import rust
from exact import F32, F64, E, Format
from pieces import branch_point, no_step, omega, one_step, partition, rough
from pieces.omega import OmegaPartition
from pieces.partition import Partition
from pieces.span import Kind

BRANCHES = {"W0": 0, "WM1": -1}


def implementation(
    fmt: Format, exact: Callable[[int], Partition], approximate: dict[str, str]
) -> str:
    """`approximate` has each branch's pieces for `approx`."""
    branches = "".join(
        f"const {name}: BranchTables<Self> = BranchTables {{\n"
        + indent(
            f"series: {branch_point.source(exact(branch))},\n"
            f"pieces: {exact(branch).source(name)},\nrough: {approximate[name]},\n",
            "    ",
        )
        + "};\n"
        for name, branch in BRANCHES.items()
    )
    ln_rows = "omega::LN_OMEGA" if fmt is F32 else "omega::OMEGA"
    branches += f"""\
const OMEGA: OmegaPieces<Self> = {OmegaPartition(fmt, Kind.OMEGA).source("omega::OMEGA")};
const LN_OMEGA: OmegaPieces<Self> = {OmegaPartition(fmt, Kind.LN_OMEGA).source(ln_rows)};
const LEAST_NORMAL_LN: Self = {omega.least_normal_ln(fmt)};
const NEAR_ONE: (&[Self], Self) = {omega.near_one(fmt)};
const NEAR_ONE_REACH: f64 = {omega.NEAR_ONE!r};
const LARGE_BOUND: Self = {omega.large_bound(fmt)};
"""
    return f"""{rust.HEADER}
use super::{"omega_single" if fmt is F32 else "omega_double"} as omega;
use super::{{Aligned, BranchTables, Grid, OmegaPieces, Pair, Pieces, Rows, Series, Tables}};

#[rustfmt::skip]
impl Tables for {fmt.name} {{
    const INV_E: Pair<Self> = {rust.pair(fmt, 1 / E)};
    const TWO_E: Pair<Self> = {rust.pair(fmt, 2 * E)};
    const INV_SQRT_E: Pair<Self> = {rust.pair(fmt, 1 / E.sqrt())};
    const THIRD: Pair<Self> = {rust.pair(fmt, arb(1) / 3)};
{indent(branches, "    ")}}}
"""


def single_source() -> str:
    same = {name: partition.single(branch).source(name) for name, branch in BRANCHES.items()}
    parts = [implementation(F32, partition.single, same)]
    for name, branch in BRANCHES.items():
        rows = map(no_step.row, partition.single(branch).spans())
        parts.append(rust.rows(f"static {name}", F32, rows))
    return "\n".join(parts)


def double_source() -> str:
    own = {name: partition.rough(k).source(f"ROUGH_{name}") for name, k in BRANCHES.items()}
    parts = [
        implementation(F64, partition.double, own),
        f"""\
/// Floats of this size are {one_step.STEP!r} apart. The low bits of r plus this are r's row in
/// `CURVES`.
{rust.SHARED} const ROUNDER: f64 = {one_step.ROUNDER!r};
/// How many last bits of a slope hold the leading bits of its piece's bound.
{rust.SHARED} const BOUND_BITS: u32 = {one_step.BOUND_BITS};
/// (ln(1 + r) - r)/r², for each r of `CURVES`.
#[rustfmt::skip]
{rust.SHARED} const CURVE_SERIES: &[f64] = &{rust.array(F64, one_step.SERIES)};

/// ln(1 + r) - r, for each value that the rounded line r can take.
{rust.rows(f"{rust.SHARED} static CURVES", F64, ([curve] for curve in one_step.curves()))}""",
    ]
    for name, branch in BRANCHES.items():
        rows = map(one_step.row, partition.double(branch).spans())
        parts.append(rust.rows(f"static {name}", F64, rows))
        quadratics = map(rough.row, partition.rough(branch).spans())
        parts.append(rust.rows(f"static ROUGH_{name}", F64, quadratics))
    return "\n".join(parts)


def omega_source(fmt: Format) -> str:
    """In f64, ln omega has the rows of omega."""
    kinds = [Kind.OMEGA, Kind.LN_OMEGA] if fmt is F32 else [Kind.OMEGA]
    row = no_step.row if fmt is F32 else one_step.row
    tables = (
        rust.rows(
            f"pub(super) static {kind.name}", fmt, map(row, OmegaPartition(fmt, kind).spans())
        )
        for kind in kinds
    )
    return "\n".join([rust.HEADER, "use super::Aligned;\n", *tables])
