"""SDs of each pool's channels: alone, less their average, or given the others.

A pool is `n_pooled` rows of `n_channels` signals (see `rows`), made from standardised
windows. An SD of at most `flat` is given as 0.
"""

import math

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import helper, inline, kernel, unsigned
from skentropy._kernels.packed.products import WIDTH, dot
from skentropy._typing import Floats, Ints

ALONE, LESS_AVERAGE, GIVEN_OTHERS = range(3)
_RIDGE = 1e-6


@inline
def _centre(samples: Floats, start: int, n: int) -> None:
    """Subtract the mean of `n` samples; zeros must follow them up to a whole vector."""
    sums = simd.splat(0.0, WIDTH)
    for place in range(start, start + n, WIDTH):
        sums += simd.load(samples, place, WIDTH)
    mean = simd.total(sums) / n
    for place in range(unsigned(start), unsigned(start + n)):
        samples[place] -= mean


@helper
def _subtract_average(samples: Floats, width: int, weights: Floats) -> None:
    for place in range(0, width, WIDTH):
        total = simd.splat(0.0, WIDTH)
        for channel in range(len(weights)):
            own = simd.load(samples, channel * width + place, WIDTH) * weights[channel]
            simd.store(samples, channel * width + place, own)
            total += own
        for at in range(place, len(weights) * width, width):
            simd.store(
                samples, at, simd.load(samples, at, WIDTH) - total / len(weights)
            )


@helper
def _unexplained(samples: Floats, width: int, norms: Floats, shares: Floats) -> None:
    """Give 1 over the diagonal of the inverse of the correlations, with a ridge.

    A channel whose norm is 0 predicts nothing.
    """
    p = len(norms)
    factor, column = memory.empty(p * p), memory.empty(p)  # Cholesky's, row after row
    for row in range(p):
        for other in range(row + 1):
            entry, size = 0.0, norms[row] * norms[other]
            if other == row:
                entry = 1.0 + _RIDGE
            elif size > 0.0:
                entry = dot(samples, row * width, samples, other * width, width) / size
            entry -= dot(factor, row * p, factor, other * p, other)
            pivot = math.sqrt(entry) if other == row else factor[other * p + other]
            factor[row * p + other] = entry / pivot
    for own in range(p):
        for row in range(own, p):
            known = dot(factor, row * p + own, column, own, row - own)
            column[row] = ((row == own) - known) / factor[row * p + row]
        shares[own] = 1.0 / dot(column, own, column, own, p - own)


@kernel
def spreads(
    values: Floats, bounds: Ints, n_pooled: int, units: Floats, kind: int, flat: float
) -> Floats:
    """Give them in the `units` of each pool and channel, which is also their shape."""
    n_pools, n_channels = units.shape
    sds, samples = memory.empty(units.shape), memory.empty(0)
    norms, factors = memory.empty(n_channels), memory.empty(n_channels)
    for pool in range(n_pools):
        begin = bounds[pool * n_pooled * n_channels]
        length = bounds[pool * n_pooled * n_channels + 1] - begin
        n = n_pooled * length
        width = (n + WIDTH - 1) // WIDTH * WIDTH
        if len(samples) < n_channels * width:
            samples = memory.empty(n_channels * width)
        largest = 5e-324
        for channel in range(n_channels):
            simd.store(samples, (channel + 1) * width - WIDTH, simd.splat(0.0, WIDTH))
            for row in range(n_pooled):
                source = begin + (row * n_channels + channel) * length
                goal = channel * width + row * length
                for time in range(length):
                    samples[unsigned(goal + time)] = values[unsigned(source + time)]
            _centre(samples, channel * width, n)
            largest = max(largest, units[pool, channel])
        if kind == LESS_AVERAGE:
            for channel in range(n_channels):
                factors[channel] = units[pool, channel] / largest
            _subtract_average(samples, width, factors)
        for channel in range(n_channels):
            squares = dot(samples, channel * width, samples, channel * width, width)
            norms[channel] = math.sqrt(squares) if squares > flat**2 * (n - 1) else 0.0
            unit = largest if kind == LESS_AVERAGE else units[pool, channel]
            sds[pool, channel] = unit * (norms[channel] / math.sqrt(n - 1))
        if kind == GIVEN_OTHERS:
            _unexplained(samples, width, norms, factors)
            for channel in range(n_channels):
                sds[pool, channel] *= math.sqrt(factors[channel])
    return sds
