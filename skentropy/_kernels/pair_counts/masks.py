"""Pair counting with bit masks along diagonals, which is fastest on short series.

For a group of 16 diagonals, sample i gets a 16-bit word whose bit b says whether it
matches sample i + diagonal + b. These words form a *plane*. Templates match where all
their coordinates do, so their word is the AND of the words of their samples, and each
pair of samples is compared once, however long the templates are.

Samples are compared as 16-bit grid buckets, four times as many to a register. A word
with a pair too near the radius for the grid to tell is redone on the samples.
"""

import numpy as np

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import helper, inline, kernel, unsigned
from skentropy._kernels.compiler.processor import has_avx512
from skentropy._kernels.packed.series import PackedSeries, locate, mark_starts
from skentropy._kernels.pair_counts.pairings import (
    LAG,
    LONGER,
    PLANE,
    SHORTER,
    SPAN,
    START,
    STOP,
    Pairings,
)
from skentropy._typing import Array, Floats, Ints

DIAGONALS = 16
_IS_WIDE = has_avx512()
ROWS = 32 if _IS_WIDE else 16
# Counts for one query are 16 bits wide.
MAX_TEMPLATES = 2**16 - 1
_SUMS = ROWS // 4
# Planes are made for a band of groups at a time, with about so many words: reading one
# straight after it is written would stall the processor.
_BAND_WORDS = 2**12
_BUCKETS = 65_000.0
_MARGIN = 64


@inline
def _copy(values: Floats, begin: int, size: int, samples: Floats, margin: int) -> None:
    for place in range(size):
        samples[unsigned(margin + place)] = values[unsigned(begin + place)]
    simd.store(samples, margin + size, simd.splat(values[unsigned(begin)], 16))


@inline
def _place_on_grid(
    samples: Floats, first: int, stop: int, radius: float, buckets: Array
) -> int:
    """Fill `buckets`, and give the least difference of buckets that may not match.

    Buckets d apart hold samples d - 1 to d + 1 apart. The radius is put half-way
    through a bucket, so that this difference and the next are the only doubtful ones.
    """
    low = high = simd.load(samples, first, 16)
    for start in range(first + 16, stop, 16):
        values = simd.load(samples, start, 16)
        low, high = simd.minimum(low, values), simd.maximum(high, values)
    origin = simd.least(low)
    span = simd.greatest(high) - origin
    # Leaving room for the radius keeps differences from wrapping round into a match.
    radius = min(radius, span)
    buckets_per_unit = _BUCKETS / max(span + radius, 1e-300)
    reach = int(radius * buckets_per_unit - 0.5)
    if reach > 0:
        buckets_per_unit = (reach + 0.5) / radius
    else:  # a gap of half the circle, less a reach of 0, would pass for a match
        buckets_per_unit = min(buckets_per_unit / 2, 0.5 / max(radius, 1e-300))
    for start in range(first, stop, 16):
        values = simd.load(samples, start, 16)
        simd.store(buckets, start, (values - origin) * buckets_per_unit)
    return reach


@inline
def _compare(
    samples: Floats,
    buckets: Array,
    radius: float,
    reach: int,
    first_row: int,
    first_column: int,
    n_rows: int,
    words: Array,
    first_word: int,
) -> None:
    """Write a plane: each row's sample against the 16 from its own column on."""
    for done in range(0, n_rows, ROWS):
        row, column = first_row + done, first_column + done
        own = simd.load(buckets, row, ROWS)
        found = simd.splat(np.uint16(0), ROWS)
        least_excess = everything = simd.splat(np.uint16(2**16 - 1), ROWS)
        for turn in range(DIAGONALS):
            diagonal = DIAGONALS - 1 - turn if _IS_WIDE else turn
            others = simd.load(buckets, column + diagonal, ROWS)
            gaps = abs(simd.reinterpret(own - others, np.int16))
            # A sure match wraps below 0, which sets the highest bit.
            excess = simd.reinterpret(gaps, np.uint16) - reach
            if _IS_WIDE:  # where this is one instruction
                found = simd.shift_left(found, 1) | simd.shift_right(excess, 15)
            else:  # the mean with all bits or none shifts one in from above
                is_sure = simd.reinterpret(excess, np.int16) < 0
                found = simd.average(found, simd.where(is_sure, everything, 0))
            least_excess = simd.minimum(least_excess, excess)
        simd.store(words, first_word + done, found)

        doubtful = simd.bits(least_excess <= 1)
        while doubtful:
            rest = doubtful & (doubtful - unsigned(1))
            lane = simd.popcount((doubtful ^ rest) - unsigned(1))
            others = simd.load(samples, column + lane, DIAGONALS)
            gaps = abs(others - samples[unsigned(row + lane)])
            words[unsigned(first_word + done + lane)] = simd.bits(gaps <= radius)
            doubtful = rest


@helper
def _mark(
    edges: Ints, first: int, stop: int, length: int, spans: Ints, marks: Array
) -> None:
    """For each span, mark the rows and, by their bits, the columns that start one."""
    for which in range(len(spans)):
        starts = marks[0, which]
        mark_starts(edges, first, stop, spans[which], starts, _MARGIN)
        simd.store(starts, _MARGIN + length, simd.splat(np.uint16(0), _MARGIN))
        for column in range(_MARGIN - ROWS, _MARGIN + length + ROWS, ROWS):
            words = simd.splat(np.uint16(0), ROWS)
            for diagonal in range(DIAGONALS):
                words |= simd.load(starts, column + diagonal, ROWS) & (1 << diagonal)
            simd.store(marks, (1, which, column), words)


@inline
def _rows_of(diagonal: int, length: int) -> tuple[int, int]:
    """Give the first row of a group of diagonals, and how many it has."""
    top = max(1 - DIAGONALS - diagonal, 0)
    return top, length - top - max(diagonal, 0)


@inline
def _bits_in(words: simd.Vector) -> simd.Vector:
    return simd.popcount(simd.reinterpret(words, np.int64))


@inline
def _add_bits(each: Array, index: simd.Index, words: simd.Vector) -> None:
    simd.store(each, index, simd.load(each, index, ROWS) + simd.popcount(words))


@kernel
def count_with_masks(
    packed: PackedSeries,
    pairings: Pairings,
    radii: Floats,
    per_query: bool,
    part: int,
    n_parts: int,
    counts: Ints,
) -> None:
    """Add to `counts` as `matching` describes."""
    values, edges, firsts, n_channels, n_rows_in_all, longest, _, _ = packed
    table, coordinates, spans, _, _, planes, _, _ = pairings
    margin = (spans[-1] // _MARGIN + 2) * _MARGIN
    width = longest // _MARGIN * _MARGIN + margin + 2 * _MARGIN
    samples = memory.zeros(n_channels * longest + 2 * margin, np.float64)
    buckets = memory.zeros(len(samples), np.uint16)
    group_size = len(planes) * width
    n_groups = _BAND_WORDS // group_size + 1
    words = memory.zeros(n_groups * group_size, np.uint16)
    marks = memory.zeros((2, len(spans), width), np.uint16)
    each = memory.zeros((2, width), np.uint16)
    places = memory.empty(len(coordinates), np.int64)
    for at in range(len(coordinates)):
        places[at] = coordinates[at, PLANE] * width + coordinates[at, LAG]

    band_size, unbroken_length = n_groups * DIAGONALS, -1
    for index in range(n_rows_in_all):
        first, stop, begin, length = locate(edges, firsts, index * n_channels)
        size, n = n_channels * length, length - spans[0]
        if n <= 0:
            continue
        if length != unbroken_length or stop - first > 1:  # unlike the series before
            unbroken_length = length if stop - first == 1 else -1
            _mark(edges, first, stop, length, spans, marks)
        _copy(values, begin, size, samples, margin)

        for at in range(len(radii)):
            radius = radii[at]
            reach = _place_on_grid(samples, margin, margin + size, radius, buckets)
            # Without `per_query` a pair is counted once, from its earlier template.
            lowest = (1 - n if per_query else 1) + part * band_size
            for band in range(lowest, n, n_parts * band_size):
                word, diagonals = 0, range(band, min(band + band_size, n), DIAGONALS)
                for diagonal in diagonals:
                    top, n_series = _rows_of(diagonal, length)
                    for plane in range(len(planes)):
                        row = margin + top + planes[plane, 0] * length
                        column = margin + top + planes[plane, 1] * length + diagonal
                        column += planes[plane, 2]
                        _compare(
                            samples,
                            buckets,
                            radius,
                            reach,
                            row,
                            column,
                            n_series,
                            words,
                            word,
                        )
                        word += width

                for pairing in range(len(table)):
                    start, last = table[pairing, START], table[pairing, STOP] - 1
                    which, group = table[pairing, SPAN], 0
                    shorter = longer = simd.splat(0, _SUMS)
                    for diagonal in diagonals:
                        top, n_series = _rows_of(diagonal, length)
                        for done in range(0, n_series, ROWS):
                            row, word = _MARGIN + top + done, group + done
                            found = simd.load(marks, (0, which, row), ROWS)
                            found &= simd.load(marks, (1, which, row + diagonal), ROWS)
                            for own in range(unsigned(start), unsigned(last)):
                                found &= simd.load(words, places[own] + word, ROWS)
                            word += places[unsigned(last)]
                            extended = found & simd.load(words, word, ROWS)
                            if not per_query:
                                shorter = shorter + _bits_in(found)
                                longer = longer + _bits_in(extended)
                            else:
                                _add_bits(each, (0, top + done), found)
                                _add_bits(each, (1, top + done), extended)
                        group += group_size
                    count = table[pairing, SHORTER]
                    if count >= 0:
                        counts[at, count, index] += simd.total(shorter)
                    counts[at, table[pairing, LONGER], index] += simd.total(longer)

        for count in range(2 * per_query):
            for time in range(unsigned(n)):
                counts[0, count, unsigned(begin) + unsigned(time)] += each[count, time]
                each[count, time] = 0
