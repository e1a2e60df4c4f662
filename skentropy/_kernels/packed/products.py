"""Sums of the products of a template's coordinates."""

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import inline, kernel, unsigned
from skentropy._kernels.packed.series import PackedSeries, locate, place
from skentropy._typing import Floats, Ints

WIDTH = 16
# The templates that are centred at a time, so that they stay in the cache.
_BLOCK = 512


@inline
def dot(values: Floats, first: int, others: Floats, second: int, n: int) -> float:
    """Multiply `n` values from `first` on by `n` others from `second` on, and add."""
    sums, n_whole = simd.splat(0.0, WIDTH), n // WIDTH * WIDTH
    for at in range(0, n_whole, WIDTH):
        some = simd.load(values, first + at, WIDTH)
        sums += some * simd.load(others, second + at, WIDTH)
    total = simd.total(sums)
    for at in range(n_whole, n):
        total += values[unsigned(first + at)] * others[unsigned(second + at)]
    return total


@kernel
def gram_matrices(
    values: Floats, edges: Ints, firsts: Ints, length: int, delay: int
) -> Floats:
    """Give the lower triangle of VᵀV, where the rows of V are a signal's templates."""
    grams = memory.zeros((len(firsts) - 1, length, length))
    for signal in range(len(grams)):
        for stretch in range(firsts[signal], firsts[signal + 1]):
            start = edges[stretch]
            n = edges[stretch + 1] - start - (length - 1) * delay
            for row in range(length if n > 0 else 0):
                for column in range(row + 1):
                    first, second = start + row * delay, start + column * delay
                    grams[signal, row, column] += dot(values, first, values, second, n)
    return grams


@inline
def sum_about(values: Floats, start: int, n: int, origin: float) -> float:
    """Add up how far `n` values from `start` on lie above `origin`."""
    sums, n_whole = simd.splat(0.0, WIDTH), n // WIDTH * WIDTH
    for at in range(0, n_whole, WIDTH):
        sums += simd.load(values, start + at, WIDTH) - origin
    found = simd.total(sums)
    for at in range(n_whole, n):
        found += values[unsigned(start + at)] - origin
    return found


@kernel
def covariances(rows: PackedSeries, offsets: Ints, n_pooled: int) -> Floats:
    """Give the covariance matrix of these coordinates of the templates of each pool.

    A pool is `n_pooled` rows, and has at least two templates.
    """
    values, edges, firsts = rows.values, rows.edges, rows.firsts
    size, n_signals = len(offsets), n_pooled * rows.n_channels
    found = memory.zeros((rows.n_series // n_pooled, size, size))
    means, centred = memory.empty(size), memory.empty(size * _BLOCK)
    for pool in range(len(found)):
        first, stop, begin, length = locate(edges, firsts, pool * n_signals)
        row_size, count = rows.n_channels * length, 0
        for own in range(size):
            # Sums about one of the samples give a constant its mean exactly.
            shift, summed, count = place(offsets[own], length), 0.0, 0
            origin = values[begin + shift]
            for row in range(n_pooled):
                for stretch in range(first, stop):
                    n = max(edges[stretch + 1] - edges[stretch] - rows.span, 0)
                    start = edges[stretch] + row * row_size + shift
                    summed += sum_about(values, start, n, origin)
                    count += n
            means[own] = origin + summed / count
        for row in range(n_pooled):
            for stretch in range(first, stop):
                end = edges[stretch + 1] - rows.span
                for start in range(edges[stretch], end, _BLOCK):
                    n = min(_BLOCK, end - start)
                    for own in range(size):
                        source = start + row * row_size + place(offsets[own], length)
                        goal, mean = own * _BLOCK, means[own]
                        for at in range(n):
                            sample = values[unsigned(source + at)]
                            centred[unsigned(goal + at)] = sample - mean
                        for other in range(own + 1):
                            product = dot(centred, goal, centred, other * _BLOCK, n)
                            found[pool, own, other] += product
        for own in range(size):
            for other in range(own + 1):
                found[pool, own, other] /= count - 1
                found[pool, other, own] = found[pool, own, other]
    return found
