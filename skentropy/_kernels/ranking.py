"""Sorting in linear time, and the range of ranks within a radius of each sample."""

import numpy as np

from skentropy._kernels import simd
from skentropy._kernels.jit import helper, signed, unsigned
from skentropy._typing import Array, Floats

PADDING = 32
_MAX_DIGIT_BITS = 11
_SHORT_RUN = 24


@helper
def _radix_sort(
    samples: Floats, order: Array, start: int, stop: int, keys: Array, spare: Array
) -> bool:
    """Sort a run of `order` by grid cell, left in `keys`; False if it is all ties."""
    low = high = samples[order[start]]
    for place in range(unsigned(start), unsigned(stop)):
        value = samples[order[place]]
        low, high = min(low, value), max(high, value)
    if low == high:
        return False
    digit_bits = 4
    while digit_bits < _MAX_DIGIT_BITS and 4 << digit_bits < stop - start:
        digit_bits += 1
    n_digits = 1 << digit_bits
    shift, last_digit = np.uint32(digit_bits), np.uint32(n_digits - 1)
    last_cell = n_digits * n_digits - 1.0

    minor, major = np.zeros(n_digits, np.uint32), np.zeros(n_digits, np.uint32)
    for place in range(unsigned(start), unsigned(stop)):
        sample = order[place]
        key = np.uint32((samples[sample] - low) / (high - low) * last_cell)
        keys[sample] = key
        minor[key & last_digit] += 1
        major[key >> shift] += 1
    next_minor = next_major = start
    for digit in range(n_digits):
        minor[digit], next_minor = next_minor, next_minor + minor[digit]
        major[digit], next_major = next_major, next_major + major[digit]
    for place in range(unsigned(start), unsigned(stop)):
        sample = order[place]
        digit = keys[sample] & last_digit
        spare[minor[digit]] = sample
        minor[digit] += 1
    for place in range(unsigned(start), unsigned(stop)):
        sample = spare[place]
        digit = keys[sample] >> shift
        order[major[digit]] = sample
        major[digit] += 1
    return True


@helper
def sort(samples: Floats, order: Array, keys: Array, spare: Array) -> None:
    """Fill `order` with the indices that sort the samples; the rest is scratch."""
    size = len(samples)
    for place in range(size):
        order[place] = place

    # An outlier crowds the rest into one cell, so each long run of one cell is sorted
    # again on a grid of its own. A stack holds the runs, which never overlap.
    runs = np.empty((size // _SHORT_RUN + 1, 2), np.int64)
    runs[0, 0], runs[0, 1], n_runs = 0, size, 1
    while n_runs:
        n_runs -= 1
        start, stop = runs[n_runs, 0], runs[n_runs, 1]
        if not _radix_sort(samples, order, start, stop, keys, spare):
            continue
        while start + _SHORT_RUN < stop:
            key, end = keys[order[start]], start + 1
            if keys[order[start + _SHORT_RUN]] == key:
                while end < stop and keys[order[end]] == key:
                    end += 1
                runs[n_runs, 0], runs[n_runs, 1] = start, end
                n_runs += 1
            start = end

    # Only short runs are still out of order.
    greatest = samples[order[0]]
    for place in range(1, size):
        sample = order[place]
        value = samples[sample]
        if value >= greatest:
            greatest = value
            continue
        gap = place
        while gap > 0 and samples[order[gap - 1]] > value:
            order[gap] = order[gap - 1]
            gap -= 1
        order[gap] = sample


@helper
def rank(samples: Floats, order: Array, ranks: Array, values: Floats) -> int:
    """Rank the samples, ties alike; list the distinct values and return how many."""
    current, previous = unsigned(0), samples[order[0]]
    for place in range(len(samples)):
        sample = order[place]
        value = samples[sample]
        current += unsigned(value > previous)
        values[current] = previous = value
        ranks[sample] = current
    n_ranks = signed(current) + 1
    simd.store(values, n_ranks, simd.splat(np.nan, PADDING))
    return n_ranks


@helper
def ranges_within(
    values: Floats, n_ranks: int, radius: float, lows: Array, highs: Array
) -> None:
    """Find for each rank the ranks from low up to, not including, high that match it.

    Rounding a difference keeps its order, so this is the exact comparison. The NaN
    that `rank` leaves after the values match nothing.
    """
    high = 0
    for first in range(0, n_ranks, 8):
        centres = simd.load(values, first, 8)
        last = values[min(first + 7, n_ranks - 1)]
        found = simd.splat(high, 8)
        searching = True
        while searching:
            for step in range(16):
                candidate = values[unsigned(high + step)]
                found = simd.where(candidate - centres <= radius, found + 1, found)
            searching = values[high + 15] - last <= radius
            high += 16
        simd.store(highs, first, found)
        high = simd.greatest(found)

    # Matching is symmetric: low counts the ranks whose range ends at or before here.
    for place in range(n_ranks + 1):
        lows[place] = 0
    for place in range(n_ranks):
        lows[unsigned(highs[place])] = place + 1
    low = 0
    for place in range(n_ranks):
        lows[place] = low = max(low, lows[place])
