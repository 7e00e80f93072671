"""Prints the microseconds that python-flint takes for W at a precision.

That is W0(sqrt(10)), or with a branch k as the second argument, Wk(sqrt(10) + sqrt(2)*i).
"""

import statistics
import sys
import timeit
from functools import partial

from flint import acb, arb, ctx

if __name__ == "__main__":
    ctx.prec, *branch = map(int, sys.argv[1:])
    x, y = (arb(n).sqrt().mid() for n in (10, 2))
    call = partial(acb(x, y).lambertw, branch[0]) if branch else x.lambertw
    calls = max(1, 100_000 // ctx.prec)
    print(statistics.median(timeit.repeat(call, number=calls, repeat=51)) / calls * 1e6)
