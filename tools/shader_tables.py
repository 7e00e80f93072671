"""The coefficients of the shader. The other files of `src/wgsl` say how it uses them."""

from flint import arb

import rust
from complex_tables import atan_ratio, outer_fit, principal_fit
from exact import F32, LN_2, E, lambert_w
from fitting import Function, interpolate, pieces
from series_tables import branch_point

DEGREE = 7
SERIES_ORDER = 15

# Each table's name, its first and last key, and its function of the key.
TABLES: list[tuple[str, float, float, Function]] = [
    ("w0_offset", 2.0**-8, 0.118, lambda d: lambert_w(d - 1 / E, 0)),
    ("w0_near", 0.25, 256.4, lambda v: lambert_w(v - 0.5, 0) / (v - 0.5)),
    ("w0_far", 8.0, 128.0, lambda v: lambert_w((v * LN_2).exp(), 0)),
    ("wm1_offset", 2.0**-8, 0.118, lambda d: lambert_w(d - 1 / E, -1)),
    ("wm1_near", 2.0**-9, 0.249, lambda v: lambert_w(-v, -1)),
    ("wm1_far", 8.0, 149.0, lambda v: lambert_w(-(-v * LN_2).exp(), -1)),
    ("omega_ratio", 4.0, 2.0**14 - 1, lambda x: lambert_w(x.exp(), 0) / x),
]


def matrix(coefficients: list[arb] | list[float]) -> str:
    padded = [*coefficients, *[0.0] * (DEGREE + 1 - len(coefficients))]
    return f"mat2x4f({rust.array(F32, padded)[1:-1]})"


def piece(function: Function, low: float, high: float) -> str:
    fit = interpolate(lambda t: function(low + (high - low) * (t + 0.5)), -0.5, 0.5, DEGREE)
    return f"{{ c = {matrix(fit)}; }}"


def table(name: str, first: float, last: float, function: Function) -> str:
    body = ""
    for low, high in pieces(first, last, 1):
        selector = f"{F32.bits(low) >> 22}u" + (", default" if low == first else "")
        body += f"        case {selector}: {piece(function, low, high)}\n"
    return f"""
fn lambert_{name}(key: f32) -> f32 {{
    var c: mat2x4f;
    switch bitcast<u32>(key) >> 22u {{
{body}    }}
    return lambert_piece(c, key);
}}
"""


def source() -> str:
    series = [float(b) for b in branch_point(SERIES_ORDER)]
    log2 = interpolate(lambda t: (t + 1.5).log() / LN_2, -0.5, 0.5, DEGREE)
    exp = interpolate(lambda r: r.exp(), -0.35, 0.35, DEGREE)
    ln_2_units = round(float(LN_2) * 2**24)
    head, tail = F32.split(1 / E)
    return f"""{rust.HEADER}
// 1/e, and by how much its f32 is too large.
const LAMBERT_INV_E: f32 = {F32.literal(head)};
const LAMBERT_INV_E_EXCESS: f32 = {F32.literal(-tail)};
const LAMBERT_TWO_E: f32 = {F32.literal(2 * E)};
// The branch-point series, and its next eight terms.
const LAMBERT_SERIES = {matrix(series[: DEGREE + 1])};
const LAMBERT_SERIES_REST = {matrix(series[DEGREE + 1 :])};
// Two rational starts for complex W: W0/z in powers of p, and any other W in powers of a root.
const LAMBERT_PRINCIPAL_ABOVE = {matrix(principal_fit()[0])};
const LAMBERT_PRINCIPAL_BELOW = {matrix(principal_fit()[1])};
const LAMBERT_OUTER_ABOVE = {matrix(outer_fit()[0])};
const LAMBERT_OUTER_BELOW = {matrix(outer_fit()[1])};
// atan(t)/t in powers of t^2, for |t| <= 1.
const LAMBERT_ATAN = {matrix(interpolate(atan_ratio, 0, 1, DEGREE))};
const LAMBERT_PI: f32 = {F32.literal(arb.pi())};
// 1/(2 pi).
const LAMBERT_TURNS: f32 = {F32.literal(1 / (2 * arb.pi()))};
// log2(1.5 + t) for |t| <= 1/2.
const LAMBERT_LOG2 = {matrix(log2)};
// exp(r) for |r| <= 0.35.
const LAMBERT_EXP = {matrix(exp)};
const LAMBERT_LOG2_E: f32 = {F32.literal(1 / LN_2)};
const LAMBERT_LN_2: f32 = {F32.literal(LN_2)};
// ln(2) in units of 2^-24, and by how much that is too large.
const LAMBERT_LN_2_UNITS: i32 = {ln_2_units};
const LAMBERT_LN_2_EXCESS: f32 = {F32.literal(ln_2_units * 2.0**-24 - LN_2)};

// The tables, with a polynomial for each half of an octave of the key. They are switches, since
// some drivers copy a whole constant array whenever it is indexed.
{"".join(table(*arguments) for arguments in TABLES)}"""
