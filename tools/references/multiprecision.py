"""W and its forms to 300 digits, at arguments significand * 2^exponent."""

from collections.abc import Iterator
from functools import partial

from flint import arb

from references.real import FORMS
from references.rows import decimal, precisely

COLUMNS = "function branch significand exponent value"
DIGITS = 300
HUGE = 10**9


def near_inv_e(bits: int, side: int) -> tuple[int, int]:
    """A neighbour of 1/e that has `bits` bits after the point."""
    floor = (arb(-1).exp() * 2**bits).floor().unique_fmpz()
    assert floor is not None
    return int(floor) + side, -bits


def cases() -> Iterator[tuple[str, int, int, int]]:
    inside, exponent = near_inv_e(300, 0)
    negative = [(-1, -2), (-3, -10), (-47, -7), (-5, -2000), (-inside, exponent)]
    positive = [(1, 0), (10, 0), (3, -40), (7, 5000), (3, HUGE)]
    for function in ("w", "prime"):
        yield from ((function, 0, *x) for x in negative + positive)
        yield from ((function, -1, *x) for x in [*negative, (-3, -HUGE)])
    for branch in (0, -1):
        offsets = [(1, -2), (3, -12), (5, -200), (1, -1500), (1, -9000), (inside, exponent)]
        yield from (("offset", branch, *d) for d in offsets)
        exponents = [(-3, -1), (-(2**200) - 1, -200), (-50, 0), (-5000, 0), (-3, 22)]
        yield from (("neg_exp", branch, *x) for x in exponents)
    yield from (("offset", 0, *d) for d in [near_inv_e(300, 1), (3, 0), (3, HUGE)])
    yield from (("neg_exp", -1, *x) for x in [(-3, 40), (-3, 900), (-3, 1010)])
    omegas = [
        (0, 0),
        (-3, 0),
        (5, -300),
        (-3, 22),
        (2000, 0),
        (3, 22),
        (3, 40),
        (3, 900),
        (3, 1010),
    ]
    yield from (("wright_omega", 0, *x) for x in omegas)
    near_one = [(2**200 + 1, -200), (2**40 - 1, -40), (3, -1), (-3, 5), (-3, 8)]
    yield from (("ln_wright_omega", 0, *x) for x in omegas + near_one)
    depths = [(1, -9000), (1, -1500), (5, -200), (3, -12), (1, 1), (700, 0), (3, 22)]
    yield from (("neg_exp_offset", branch, *t) for branch in (0, -1) for t in depths)
    yield from (("neg_exp_offset", -1, *t) for t in [(3, 40), (3, 1010)])


def value(function: str, branch: int, significand: int, exponent: int) -> str:
    return decimal(FORMS[function](significand * arb(2) ** exponent, branch), DIGITS)


def rows() -> Iterator[str]:
    for case in cases():
        yield "\t".join([*map(str, case), precisely(partial(value, *case))])
