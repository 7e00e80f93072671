"""The tables for complex arguments."""

import math
from functools import cache

from flint import acb, arb

import rust
from elementary_tables import ln_quantum
from exact import F64, E
from fitting import interpolate, rational

ARCTANGENT_NODES = 64
# As in src/complex/start.rs. The shader has the two radii too.
PRINCIPAL_RADIUS = 8
STRIP_END = 24
OUTER_RADIUS = 16
# Enough for the real part of W0(i/32).
ZERO_ORDER = 17


def quarter_disc(radius: arb) -> list[acb]:
    """Points on the rim and on the imaginary axis. An analytic error is largest there."""
    axis = [acb(2.0**-30, radius * (arb(n) / 60) ** 2) for n in range(1, 60)]
    return axis + [radius * acb(arb(2 * n + 1) / 160).exp_pi_i() for n in range(40)]


def strip() -> list[acb]:
    """Points on the rim of what Ln z covers beyond the principal fit, above the axis."""
    first = arb(PRINCIPAL_RADIUS - 1 / E).log()
    top = [acb(first * (STRIP_END / first) ** (arb(n) / 60), arb.pi()) for n in range(61)]
    return top + [acb(x, arb.pi() * n / 20) for x in (first, STRIP_END) for n in range(20)]


def omega(z: acb) -> acb:
    return (z - acb(0, 2.0**-80)).exp().lambertw() if z.imag > 3 else z.exp().lambertw()


def principal_ratio(p: acb) -> acb:
    z = (p * p / 2 - 1) / E
    return z.lambertw() / z


def outer(root: acb) -> acb:
    u = root * root
    return (-(-1 - u).exp()).lambertw(-1 - math.floor(float(u.imag) / math.tau))


@cache
def principal_fit() -> tuple[list[arb], list[arb]]:
    return rational(principal_ratio, quarter_disc((2 * E * PRINCIPAL_RADIUS).sqrt()), 4, 5)


@cache
def outer_fit() -> tuple[list[arb], list[arb]]:
    return rational(outer, quarter_disc(arb(OUTER_RADIUS).sqrt()), 5, 3)


def atan_ratio(square: arb) -> arb:
    return square.sqrt().atan() / square.sqrt()


def fit_table(name: str, polynomials: tuple[list[arb], list[arb]]) -> str:
    rows = [f"&{rust.array(F64, polynomial)}" for polynomial in polynomials]
    return rust.table(f"pub(super) const {name}", "&[f64]", rows)


def source() -> str:
    quantum = ln_quantum(F64)
    nodes = (arb(j) / ARCTANGENT_NODES for j in range(2 * ARCTANGENT_NODES))
    arctangents = [F64.split(node.atan(), quantum) for node in nodes]
    atan = interpolate(atan_ratio, 0, 1, 5)
    ln = interpolate(lambda m: m.log() / 2, 1, 2, 4)
    quarter = float(arb.pi() / 2) ** 2
    sin = interpolate(lambda square: square.sqrt().sinc(), 0, quarter, 4)
    cos = interpolate(lambda square: square.sqrt().cos(), 0, quarter, 4)
    at_zero = [arb((-n) ** (n - 1)) / math.factorial(n) for n in range(2, ZERO_ORDER + 1)]
    return f"""{rust.HEADER}
use crate::arithmetic::{{pair::Pair, rows::Aligned}};

/// π/2. Its head and those of [`ARCTANGENTS`] lie on one coarse grid, so their sums are exact.
#[rustfmt::skip]
pub(super) const QUARTER_TURN: Pair<f64> = {rust.pair(F64, arb.pi() / 2, quantum)};

/// atan(t)/t in powers of t², for |t| ≤ 1.
#[rustfmt::skip]
pub(super) const ROUGH_ATAN: [f64; 6] = {rust.array(F64, atan)};

/// ln(m)/2 in powers of m, for m from 1 to 2.
#[rustfmt::skip]
pub(super) const ROUGH_LN: [f64; 5] = {rust.array(F64, ln)};

/// sin(u)/u and cos u in powers of u², for |u| ≤ π/2.
#[rustfmt::skip]
pub(super) const ROUGH_SIN: [f64; 5] = {rust.array(F64, sin)};
#[rustfmt::skip]
pub(super) const ROUGH_COS: [f64; 5] = {rust.array(F64, cos)};

/// (W₀ - z)/z² in powers of z.
#[rustfmt::skip]
pub(super) const AT_ZERO: [f64; {len(at_zero)}] = {rust.array(F64, at_zero)};

/// The numerator and the denominator of W₀/z in powers of p, for |z + 1/e| ≤ {PRINCIPAL_RADIUS}.
{fit_table("PRINCIPAL_FIT", principal_fit())}
/// Those of W₀ in powers of Ln z, from there until ln|z| = {STRIP_END}.
{fit_table("STRIP_FIT", rational(omega, strip(), 5, 4))}
/// Those of the w with w + Ln(-w) = -1 - u, in powers of √u, for |u| ≤ {OUTER_RADIUS}.
{fit_table("OUTER_FIT", outer_fit())}
/// atan(j/{ARCTANGENT_NODES}), as a head and a tail. Those beyond 1 spare a check of the index.
{rust.rows("pub(super) static ARCTANGENTS", F64, arctangents)}"""
