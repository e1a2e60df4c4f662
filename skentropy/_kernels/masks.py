"""Pair counting with vector bit masks, which is fastest on short series.

One comparison of a sample with 64 others gives a word with a bit per match. The
words of successive samples against the same 64 form a *plane*. Templates match
where all their coordinates do, so their word is an AND of shifted words of a plane,
and each pair of samples is compared once however long the templates are.

Samples are compared as 16-bit grid cells, four times as many to a register. A word
with a pair too near the radius for the grid to tell is redone on the samples.
"""

import numpy as np

from skentropy._kernels import simd
from skentropy._kernels.jit import helper, inline, kernel, unsigned
from skentropy._typing import Array, Floats, Ints

WORD = 64
# A coordinate further than this from the start of its plane starts a new one.
MAX_SHIFT = 16
_ROWS = 8
_CELLS = 65_000.0


@inline
def _place_on_grid(samples: Floats, size: int, radius: float, cells: Array) -> float:
    """Fill `cells`, and return the radius in cells."""
    low = high = simd.load(samples, 0, 16)
    for start in range(16, size, 16):
        values = simd.load(samples, start, 16)
        low, high = simd.minimum(low, values), simd.maximum(high, values)
    origin = simd.least(low)
    # Leaving room for the radius keeps differences from wrapping into a match.
    cells_per_unit = _CELLS / max(simd.greatest(high) - origin + radius, 1e-300)
    for start in range(0, size, 16):
        values = simd.load(samples, start, 16)
        simd.store(cells, start, (values - origin) * cells_per_unit)
    return radius * cells_per_unit


@inline
def _compare(
    samples: Floats,
    cells: Array,
    radius: float,
    reach: float,
    first_row: int,
    n_rows: int,
    first_column: int,
    planes: Array,
    first_word: int,
) -> None:
    """Write the plane of some samples against the 64 from `first_column` on."""
    # Cells d apart hold samples d - 1 to d + 1 apart; the margin covers rounding.
    sure, maybe = int(np.floor(reach - 1e-6)) - 1, int(reach + 1e-6) + 1
    columns = simd.load(cells, first_column, WORD)
    sure_columns = columns + np.uint16(max(sure, 0))
    maybe_columns = columns + np.uint16(maybe)
    sure_span = np.uint16(min(max(2 * sure + 1, 0), 65_535))
    maybe_span = np.uint16(min(2 * maybe, 65_535))
    for row in range(n_rows):
        cell = cells[unsigned(first_row + row)]
        word = simd.bits(sure_columns - cell < sure_span)
        if word != simd.bits(maybe_columns - cell <= maybe_span):
            sample = samples[unsigned(first_row + row)]
            distances = abs(simd.load(samples, first_column, WORD) - sample)
            word = simd.bits(distances <= radius)
        planes[unsigned(first_word + row)] = word


@helper
def _share_planes(query: Ints, target: Ints, shifts: Ints) -> int:
    """Give each coordinate its shift in a plane, 0 to start one; return the largest."""
    start = largest = 0
    for coordinate in range(len(query)):
        shift = target[coordinate] - target[start]
        if shift != query[coordinate] - query[start] or not 0 < shift <= MAX_SHIFT:
            start, shift = coordinate, 0
        shifts[coordinate] = shift
        largest = max(largest, shift)
    return largest


@kernel
def count_with_masks(
    series: Floats,
    queries: Ints,
    targets: Ints,
    n: int,
    radius: float,
    per_query: bool,
    part: int,
    n_parts: int,
    counts: Ints,
) -> None:
    """Add to `counts` as `matching` describes."""
    size, dimension = series.shape[1], queries.shape[1]
    samples = simd.aligned_zeros(size + 2 * WORD, np.float64)
    cells = simd.aligned_zeros(size + 2 * WORD, np.uint16)
    plane_size = (n + MAX_SHIFT + 2 * _ROWS) // _ROWS * _ROWS
    planes = simd.aligned_zeros(dimension * plane_size, np.uint64)
    shifts = np.zeros(dimension, np.int64)
    words = np.zeros(dimension, np.int64)
    lanes = simd.lane_numbers(_ROWS)

    for index in range(len(series)):
        for position in range(size):
            samples[position] = series[index, position]
        simd.store(samples, size, simd.splat(samples[0], 16))
        reach = _place_on_grid(samples, size, radius, cells)
        short = full = simd.splat(0, _ROWS)

        for pairing in range(len(queries) * len(targets)):
            query_set, target_set = divmod(pairing, len(targets))
            if not per_query and target_set < query_set:
                continue
            triangle = not per_query and target_set == query_set
            query, target = queries[query_set], targets[target_set]
            overlap = _share_planes(query, target, shifts)
            width = WORD - overlap

            # From the end, so that the narrow strip is the one with the fewest rows.
            for stop in range(n - part * width, 0, -n_parts * width):
                start = max(stop - width, 0)
                n_rows = stop - 1 if triangle else n
                plane = -plane_size
                for coordinate in range(dimension):
                    if shifts[coordinate] == 0:
                        plane += plane_size
                        row, column = query[coordinate], target[coordinate] + start
                        _compare(
                            samples, cells, radius, reach,
                            row, n_rows + overlap, column, planes, plane,
                        )  # fmt: skip
                    words[coordinate] = plane + shifts[coordinate]

                strip = simd.splat(simd.ALL_BITS, _ROWS)
                strip = simd.shift_right(strip, WORD - (stop - start))
                for row in range(0, n_rows, _ROWS):
                    matches = strip
                    if row + _ROWS > min(start if triangle else n, n_rows):
                        matches = simd.where(lanes + row < n_rows, matches, 0)
                        if triangle:
                            skipped = simd.maximum(lanes + (row + 1 - start), 0)
                            ones = simd.splat(simd.ALL_BITS, _ROWS)
                            matches &= simd.shift_left(ones, skipped)
                    before_last = matches
                    for coordinate in range(dimension):
                        before_last = matches
                        loaded = simd.load(planes, words[coordinate] + row, _ROWS)
                        matches = matches & simd.shift_right(loaded, shifts[coordinate])
                    if per_query:
                        _add(counts, (index, 0, row), simd.popcount(before_last))
                        _add(counts, (index, 1, row), simd.popcount(matches))
                    else:
                        short = short + simd.popcount(before_last)
                        full = full + simd.popcount(matches)

        counts[index, 0, 0] += simd.total(short)
        counts[index, 1, 0] += simd.total(full)


@inline
def _add(counts: Ints, index: simd.Index, more: simd.Vector) -> None:
    simd.store(counts, index, simd.load(counts, index, _ROWS) + more)
