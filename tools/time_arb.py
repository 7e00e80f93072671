"""Prints the microseconds that python-flint takes for W0(sqrt(10)) at a precision."""

import statistics
import sys
import timeit

from flint import arb, ctx

if __name__ == "__main__":
    ctx.prec = int(sys.argv[1])
    calls = max(1, 100_000 // ctx.prec)
    times = timeit.repeat(arb(10).sqrt().mid().lambertw, number=calls, repeat=51)
    print(statistics.median(times) / calls * 1e6)
