"""Sorting in linear time, and the range of ranks within a radius of each sample."""

import numpy as np

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import helper, inline, signed, unsigned
from skentropy._typing import Array, Floats

PADDING = 16
_TOGETHER = 4
_MAX_DIGIT_BITS = 11
_SHORT_RUN = 24
_HALF, _LOWER_HALF = unsigned(32), unsigned(2**32 - 1)


@helper
def _radix_sort(values: Floats, order: Array, keys: Array, spare: Array) -> bool:
    """Sort `order` by the values' buckets, left in `keys`; False if all tie."""
    size, n_whole = len(values), len(values) // 16 * 16
    lows = highs = simd.splat(values[0], 16)
    for start in range(0, n_whole, 16):
        some = simd.load(values, start, 16)
        lows, highs = simd.minimum(lows, some), simd.maximum(highs, some)
    low, high = simd.least(lows), simd.greatest(highs)
    for place in range(n_whole, size):
        low, high = min(low, values[place]), max(high, values[place])
    if low == high:
        return False

    digit_bits = 4
    while digit_bits < _MAX_DIGIT_BITS and 2 << digit_bits < size:
        digit_bits += 1
    n_digits = 1 << digit_bits
    shift, last_digit = unsigned(digit_bits), unsigned(n_digits - 1)
    last_bucket = n_digits * n_digits - 1.0
    for place in range(size):
        keys[place] = np.uint32((values[place] - low) / (high - low) * last_bucket)
    minor, major = memory.zeros(n_digits, np.uint32), memory.zeros(n_digits, np.uint32)
    for place in range(size):
        minor[keys[place] & last_digit] += 1
        major[keys[place] >> shift] += 1
    next_minor = next_major = 0
    for digit in range(n_digits):
        minor[digit], next_minor = next_minor, next_minor + minor[digit]
        major[digit], next_major = next_major, next_major + major[digit]
    for place in range(size):
        digit = keys[place] & last_digit
        spare[minor[digit]] = unsigned(keys[place]) << _HALF | order[place]
        minor[digit] += 1
    for place in range(size):
        key = spare[place] >> _HALF
        goal = major[key >> shift]
        keys[goal], order[goal] = key, spare[place] & _LOWER_HALF
        major[key >> shift] += 1
    return True


@inline
def _insertion_sort(values: Floats, order: Array, start: int, stop: int) -> None:
    for place in range(start + 1, stop):
        value, sample, gap = values[place], order[place], place
        while gap > start and values[gap - 1] > value:
            values[gap], order[gap] = values[gap - 1], order[gap - 1]
            gap -= 1
        values[gap], order[gap] = value, sample


@helper
def sort(
    samples: Floats, order: Array, values: Floats, keys: Array, spare: Array
) -> None:
    """Fill `values` with the sorted samples and `order` with where they came from."""
    size = len(samples)
    for place in range(size):
        order[place], values[place] = place, samples[place]

    # An outlier crowds the rest into one bucket, so each long run of one is sorted
    # again on a grid of its own. A stack holds the runs, which never overlap.
    runs = memory.empty((size // _SHORT_RUN + 1, 2), np.int64)
    runs[0, 0], runs[0, 1], n_runs = 0, size, 1
    while n_runs:
        n_runs -= 1
        start, stop = runs[n_runs, 0], runs[n_runs, 1]
        if not _radix_sort(
            values[start:stop], order[start:stop], keys[start:stop], spare
        ):
            continue
        for place in range(unsigned(start), unsigned(stop)):
            values[place] = samples[order[place]]
        end = start + 1
        while end < stop:
            if values[unsigned(end - 1)] > values[unsigned(end)]:
                first, key = end - 1, keys[end]
                while first > start and keys[first - 1] == key:
                    first -= 1
                while end < stop and keys[end] == key:
                    end += 1
                if end - first < _SHORT_RUN:
                    _insertion_sort(values, order, first, end)
                else:
                    runs[n_runs, 0], runs[n_runs, 1] = first, end
                    n_runs += 1
            end += 1


@helper
def rank(order: Array, values: Floats, ranks: Array) -> int:
    """Rank the samples, ties alike; keep only the distinct values, and count them."""
    current, previous = unsigned(0), values[0]
    for place in range(len(order)):
        value = values[place]
        current += unsigned(value > previous)
        values[current] = previous = value
        ranks[order[place]] = current
    n_ranks = signed(current) + 1
    simd.store(values, n_ranks, simd.splat(np.nan, PADDING))
    return n_ranks


@helper
def ranges_within(
    values: Floats, n_ranks: int, radius: float, lows: Array, ranges: Array
) -> None:
    """Find for each rank the ranks from low up to, not including, high that match it.

    A range is one word, with high in its upper half. Rounding a difference keeps its
    order, so this is the exact comparison. The NaN that `rank` leaves after the values
    match nothing.
    """
    high = 0
    for first in range(0, n_ranks, _TOGETHER):
        # Several searches start from one place, so that none waits for the last.
        start = high
        for own in range(unsigned(first), unsigned(min(first + _TOGETHER, n_ranks))):
            high, n_within = start, PADDING
            while n_within == PADDING:
                within = simd.load(values, high, PADDING) - values[own] <= radius
                n_within = simd.popcount(simd.bits(within))
                high += n_within
            ranges[own] = unsigned(high) << _HALF

    # Matching is symmetric: low counts the ranks whose range ends at or before here.
    for place in range(n_ranks + 1):
        lows[place] = 0
    for place in range(n_ranks):
        lows[ranges[place] >> _HALF] += 1
    low = unsigned(0)
    for place in range(n_ranks):
        low += unsigned(lows[place])
        ranges[place] |= low
