"""The statistics of each signal that the warnings about samples rest on."""

import math

import numpy as np

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import helper, inline, kernel, unsigned
from skentropy._typing import Floats, Ints

#: The rows of a survey. Two are slow, so the kernel only marks where they matter: by a
#: CLIPPED_SHARE of 0 in place of 1, and by a STEP of 1 in place of 0.
N_ROWS = 8
N_SAMPLES, MEAN, SD, CLIPPED_SHARE, HELD_LENGTH, HELD_START, STEP, RISES = range(N_ROWS)
#: A held run has at least so many samples, and over a tenth of the signal's.
LEAST_HELD = 50
#: An SD under this share of the other channels' is rounding error.
DEAD = 1e-11
#: Values that differ by less than this share of their size count as equal.
EQUAL = 1e-9

_LANES = 8
# Were the SD three times that of the clipped signal, the samples within 2 SDs of the
# mean would hold about a fifth of the variance at most.
_INNER_SHARE = 0.3
_LONGEST_PERIOD = 64
_FEWEST_RISING = 50
# As a share of the mean: the SD that a filter leaves of a constant.
_FLAT = 2.0**-47
_SLOT_BITS = 8
_GOLDEN = 2_654_435_761  # near 2**32 over the golden ratio, which spreads keys evenly


@inline
def _sums(
    values: Floats, start: int, stop: int, centre: float, factor: float, most: float
) -> tuple[float, float, float]:
    """Give the scaled deviations' sum, squares up to `most`, and greatest size."""
    sums = squares = sizes = simd.splat(0.0, _LANES)
    whole = stop - (stop - start) % _LANES
    for place in range(start, whole, _LANES):
        some = (simd.load(values, place, _LANES) - centre) * factor
        sums = sums + some
        squares = squares + simd.where(abs(some) <= most, some * some, 0.0)
        sizes = simd.maximum(sizes, abs(some))
    total, square, size = simd.total(sums), simd.total(squares), simd.greatest(sizes)
    for place in range(unsigned(whole), unsigned(stop)):
        one = (values[place] - centre) * factor
        total += one
        square += one * one if abs(one) <= most else 0.0
        size = abs(one) if abs(one) > size else size
    return total, square, size


@helper
def _longest_run(values: Floats, start: int, stop: int) -> tuple[int, int]:
    """Give the length and start of the longest run, if it is long enough to be held."""
    longest, first, place, step = 0, 0, start, LEAST_HELD // 2
    while place + step < stop:
        value, high = values[unsigned(place)], place + 1
        if value == values[unsigned(place + step)]:
            low = place
            while low > start and values[unsigned(low - 1)] == value:
                low -= 1
            while high < stop and values[unsigned(high)] == value:
                high += 1
            if high - low > longest:
                longest, first = high - low, low
        place = high if high > place + step else place + step
    return longest, first


@helper
def _is_coarse(values: Floats, start: int, stop: int, radius: float, sd: float) -> bool:
    """Tell whether all steps are 0 or past the radius, and not for a short period."""
    whole = stop - (stop - start - 1) % _LANES
    for place in range(start + 1, whole, _LANES):
        some = simd.load(values, place, _LANES)
        steps = abs(some - simd.load(values, place - 1, _LANES))
        is_step = steps > simd.minimum(abs(some) * EQUAL, 1e-6 * sd)
        if simd.bits(is_step) & simd.bits(steps <= radius):
            return False
    for place in range(unsigned(whole), unsigned(stop)):
        step = abs(values[place] - values[unsigned(place) - unsigned(1)])
        if min(EQUAL * abs(values[place]), 1e-6 * sd) < step <= radius:
            return False
    for period in range(1, _LONGEST_PERIOD + 1):
        at = start + period
        if at + period > stop:
            break
        while at < stop and abs(values[at] - values[at - period]) <= 1e-4 * sd:
            at += 1
        if at == stop:
            return False
    return True


@helper
def _only_rises(values: Floats, start: int, stop: int) -> bool:
    """Tell times from signal: they never fall, and their steps are no smooth curve."""
    previous = least = greatest = values[start + 1] - values[start]
    n_rises, changes = 0, 0.0
    for place in range(start + 1, stop):
        step = values[unsigned(place)] - values[unsigned(place - 1)]
        if step < 0:
            return False
        n_rises, changes = n_rises + (step > 0), changes + abs(step - previous)
        previous, least, greatest = step, min(least, step), max(greatest, step)
    is_steady = greatest - least <= 1e-3 * greatest
    is_rough = changes >= 1.9 * (greatest - least)
    return 10 * n_rises > 9 * (stop - start) and (is_steady or is_rough)


@kernel
def survey(
    values: Floats,
    edges: Ints,
    firsts: Ints,
    finds_spikes: bool,
    radius_in_sds: float,
    radius: float,
    found: Floats,
) -> bool:
    """Fill a column of zeros for each signal, and tell whether all are ordinary.

    A signal is coarse by the lesser of the two radii; both are inf where there is none.
    """
    least_sd, greatest_sd, n_odd = np.inf, 0.0, 0.0
    for signal in range(len(firsts) - 1):
        start, stop = edges[firsts[signal]], edges[firsts[signal + 1]]
        n = stop - start
        found[N_SAMPLES, signal], found[CLIPPED_SHARE, signal] = n, 1.0
        if n < 2:
            n_odd += 1
            continue
        centre, unit, most, variance = values[start], 1.0, np.inf, 0.0
        for turn in range(3):  # for the mean, the variance, and its inner part
            total, squares, size = _sums(values, start, stop, centre, 1 / unit, most)
            if turn == 0:
                centre, unit = centre + total / n, max(size, 1e-300)
                if size == 0:
                    break
            elif turn == 1:
                variance = squares / (n - 1)
                most = 2 * math.sqrt(variance)
                if size < 1.5 * most or not finds_spikes:
                    break
            elif squares < _INNER_SHARE * variance * n:
                found[CLIPPED_SHARE, signal] = 0.0
        sd, found[MEAN, signal] = unit * math.sqrt(variance), centre
        if sd <= _FLAT * abs(centre):
            n_odd += 1
            continue
        found[SD, signal] = sd
        if n >= _FEWEST_RISING and _only_rises(values, start, stop):
            found[RISES, signal] = 1.0
        least_sd, greatest_sd = min(least_sd, sd), max(greatest_sd, sd)
        length, first = _longest_run(values, start, stop)
        if length >= LEAST_HELD:
            held = 0  # joined epochs may each have a run
            for stretch in range(firsts[signal], firsts[signal + 1]):
                own_length, _ = _longest_run(values, edges[stretch], edges[stretch + 1])
                held += own_length if own_length >= LEAST_HELD else 0
            if max(held, length) > n // 10:
                found[HELD_LENGTH, signal] = length
                found[HELD_START, signal] = first - start
        own = min(radius_in_sds * sd, radius)
        if own < np.inf and _is_coarse(values, start, stop, own, sd):
            found[STEP, signal] = 1.0
        n_odd += 1 - found[CLIPPED_SHARE, signal] + found[HELD_LENGTH, signal]
        n_odd += found[STEP, signal] + found[RISES, signal]
    return n_odd == 0 and least_sd >= DEAD * greatest_sd


@kernel
def drop_repeats(
    values: Floats, bounds: Ints, signals: Ints, kept: Floats, edges: Ints
) -> None:
    """Copy every distinct value of some signals, and few of the repeats.

    A value is known for a repeat while it holds its slot in a small table.
    """
    bits, seen, count = values.view(np.int64), memory.empty(2**_SLOT_BITS), 0
    for index in range(len(signals)):
        for slot in range(len(seen)):
            seen[slot] = np.nan
        start, stop = bounds[signals[index]], bounds[signals[index] + 1]
        for place in range(unsigned(start), unsigned(stop)):
            folded = (bits[place] ^ (bits[place] >> 32)) & (2**31 - 1)
            slot = unsigned(((folded * _GOLDEN) & (2**32 - 1)) >> (32 - _SLOT_BITS))
            kept[unsigned(count)] = value = values[place]
            count += int(seen[slot] != value)
            seen[slot] = value
        edges[index + 1] = count
