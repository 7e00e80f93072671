"""Arguments at which a small fault of the real kernel changes the returned float."""

import math
from collections.abc import Iterator

from exact import F32, F64, Format
from pieces.omega import END, NEAR_ONE, OmegaPartition
from pieces.span import Kind
from references.real import rows as form_rows

# At these the unrounded estimate lies on the wrong side of a midpoint, so a bound that is too small
# gives the wrong float. Of millions of samples in each region, they need most of their bound.
TIGHT = {
    (F32, "w", 0): [-0.008743689, 1.5682505e26, -0.36677873],
    (F32, "w", -1): [-0.2565069, -2.7888478e-20, -0.36627048],
    (F32, "wright_omega", 0): [-0.031243814, 7.2541647, -80.13997],
    (F32, "ln_wright_omega", 0): [0.030867295, 1.4693397, 8967.348, 0.97132623],
    (F64, "w", 0): [-0.3633958049883582, 18935.502365822136, -0.36644073515879944],
    (F64, "w", -1): [-0.3555236055267638, -9.183450799565865e-185, -0.36612211878534245],
    (F64, "wright_omega", 0): [-8.758212345967666, 26.911390556106138, -349.26574942091224],
    (F64, "ln_wright_omega", 0): [
        -8.617376179721319,
        16313.551538292508,
        4.592246568729727e81,
        0.9777113068913825,
    ],
}


def beside(fmt: Format, seams: list[float]) -> list[float]:
    """On both sides of each seam, from one float to a relative thousandth."""
    distances = [int(1.9**n) for n in range(int((fmt.precision - 10) / math.log2(1.9)))]
    return [fmt.neighbour(x, side * n) for x in seams for side in (-1, 1) for n in distances]


def rows(fmt: Format) -> Iterator[str]:
    for (its_format, function, branch), xs in TIGHT.items():
        yield from form_rows(fmt, function, branch, xs if its_format is fmt else [])
    # Where omega becomes subnormal and then zero, and where its methods meet.
    underflows = [math.log(fmt.smallest_normal), (fmt.min_exponent - 1) * math.log(2)]
    methods = [OmegaPartition(fmt, Kind.OMEGA).start, END[fmt]]
    yield from form_rows(fmt, "wright_omega", 0, beside(fmt, underflows + methods))
    lowest = OmegaPartition(fmt, Kind.LN_OMEGA).lowest
    yield from form_rows(fmt, "ln_wright_omega", 0, beside(fmt, [lowest, 1 + NEAR_ONE]))
