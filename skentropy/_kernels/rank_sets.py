"""Pair counting with bit sets in rank space, which is fastest on long series.

With the templates in the order of their first coordinate, those that match one in
that coordinate are a contiguous run. They are taken in blocks of 512, a bit each.
For every further coordinate a table lists, rank by rank, the set of the block's
templates below that rank, so the set within a range of ranks is the XOR of two rows.
A template's matches are the AND of those sets with its run. Memory is linear.
"""

import numpy as np

from skentropy._kernels import simd
from skentropy._kernels.jit import helper, inline, kernel, signed, unsigned
from skentropy._kernels.ranking import PADDING, ranges_within, rank, sort
from skentropy._typing import Array, Floats, Ints

BLOCK = 512
_WORDS = BLOCK // 64
_ONE = unsigned(1)
_HALF = unsigned(32)


@helper
def _order_templates(
    order: Array,
    ranks: Array,
    first: int,
    n: int,
    n_sets: int,
    times: Array,
    below: Array,
) -> None:
    """List the start points by first coordinate, and the templates below each rank."""
    count = unsigned(0)
    below[0] = 0
    for place in range(len(order)):
        sample = order[place]
        time = signed(sample) - first
        times[count] = max(time, 0)
        count += unsigned((time >= 0) & (time < n))
        below[unsigned(ranks[sample]) + _ONE] = signed(count) * n_sets


@inline
def _row(directory: Array, coordinate: int, of_rank: int) -> int:
    """Count the block's distinct ranks below this one, which is its row in a table.

    An entry of the directory covers 32 ranks: a bit for each that the block has and,
    in the upper half, how many it has before them.
    """
    entry = directory[coordinate, unsigned(of_rank) >> unsigned(5)]
    lower_bits = (_ONE << (unsigned(of_rank) & unsigned(31))) - _ONE
    return signed(entry >> _HALF) + simd.popcount(entry & lower_bits)


@helper
def _tabulate(
    block_ranks: Array, n_ranks: int, coordinate: int, directory: Array, tables: Array
) -> None:
    """Build the directory and the table of one coordinate of a block."""
    n_entries = n_ranks // 32 + 1
    for entry in range(n_entries):
        directory[coordinate, entry] = 0
    for member in range(len(block_ranks)):
        own = unsigned(block_ranks[member])
        directory[coordinate, own >> unsigned(5)] |= _ONE << (own & unsigned(31))
    n_rows = 0
    for entry in range(n_entries):
        present = directory[coordinate, entry]
        directory[coordinate, entry] = present | unsigned(n_rows) << _HALF
        n_rows += simd.popcount(present)

    members = simd.splat(unsigned(0), _WORDS)
    for row in range(n_rows + 1):
        simd.store(tables, (coordinate, row * _WORDS), members)
    for member in range(len(block_ranks)):
        row = _row(directory, coordinate, block_ranks[member]) + 1
        word = unsigned(row * _WORDS + (member >> 6))
        tables[coordinate, word] |= _ONE << unsigned(member & 63)
    for row in range(1, n_rows + 1):
        members |= simd.load(tables, (coordinate, row * _WORDS), _WORDS)
        simd.store(tables, (coordinate, row * _WORDS), members)


@inline
def _first_members(count: int) -> simd.Vector:
    """Give the set of a block's first so many templates; any count is allowed."""
    excess = simd.maximum((simd.lane_numbers(_WORDS) + 1) * 64 - count, 0)
    return simd.shift_right(simd.splat(simd.ALL_BITS, _WORDS), excess)


@kernel
def count_with_rank_sets(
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
    size = series.shape[1]
    n_sets, n_further = len(targets), targets.shape[1] - 1
    n_templates = n_sets * n
    order, ranks = np.empty(size, np.uint32), np.empty(size, np.uint32)
    lows = np.empty(size + 1, np.uint32)
    highs = np.empty(size + PADDING, np.int64)
    values = np.empty(size + PADDING, np.float64)
    below = np.empty(size + 1, np.uint32)
    query_times, target_times = np.empty(n + 1, np.uint32), np.empty(n + 1, np.uint32)
    ranges = np.empty((n_templates, n_further + 1, 2), np.uint32)
    block_ranks = np.empty(BLOCK, np.uint32)
    directory = np.empty((n_further, size // 32 + 1), np.uint64)
    table_size = (BLOCK + 1) * _WORDS
    tables = simd.aligned_zeros(n_further * table_size, np.uint64)
    tables = tables.reshape((n_further, table_size))

    for index in range(len(series)):
        samples = series[index]
        sort(samples, order, ranks, below)
        n_ranks = rank(samples, order, ranks, values)
        ranges_within(values, n_ranks, radius, lows, highs)
        if per_query:
            _order_templates(order, ranks, queries[0, 0], n, n_sets, query_times, below)
        else:
            query_times = target_times
        _order_templates(order, ranks, targets[0, 0], n, n_sets, target_times, below)

        for member_set in range(n_sets):
            for coordinate in range(n_further + 1):
                offset = unsigned(queries[member_set, coordinate])
                for place in range(n):
                    own = ranks[query_times[place] + offset]
                    low, high = signed(lows[own]), highs[own]
                    query = place * n_sets + member_set
                    if coordinate == 0:
                        low = signed(below[low]) if per_query else query + 1
                        high = signed(below[unsigned(high)])
                    ranges[unsigned(query), coordinate, 0] = low
                    ranges[unsigned(query), coordinate, 1] = high

        short = full = simd.splat(0, _WORDS)
        first_query = stop_query = 0
        for start in range(part * BLOCK, n_templates, n_parts * BLOCK):
            stop = min(start + BLOCK, n_templates)
            for coordinate in range(n_further):
                place, member_set = divmod(start, n_sets)
                for member in range(stop - start):
                    offset = unsigned(targets[unsigned(member_set), coordinate + 1])
                    block_ranks[member] = ranks[target_times[unsigned(place)] + offset]
                    member_set += 1
                    if member_set == n_sets:
                        place, member_set = place + 1, 0
                _tabulate(
                    block_ranks[: stop - start], n_ranks, coordinate, directory, tables
                )

            # Both ends of the runs rise with the query, so those that meet the block
            # are contiguous.
            while first_query < n_templates and ranges[first_query, 0, 1] <= start:
                first_query += 1
            while stop_query < n_templates and ranges[stop_query, 0, 0] < stop:
                stop_query += 1
            for query in range(unsigned(first_query), unsigned(stop_query)):
                matches = _first_members(signed(ranges[query, 0, 1]) - start)
                matches = matches ^ _first_members(signed(ranges[query, 0, 0]) - start)
                before_last = matches
                for coordinate in range(n_further):
                    before_last = matches
                    low = _row(directory, coordinate, ranges[query, coordinate + 1, 0])
                    high = _row(directory, coordinate, ranges[query, coordinate + 1, 1])
                    matches = matches & (
                        simd.load(tables, (coordinate, low * _WORDS), _WORDS)
                        ^ simd.load(tables, (coordinate, high * _WORDS), _WORDS)
                    )
                if per_query:
                    time = query_times[query]
                    counts[index, 0, time] += simd.total(simd.popcount(before_last))
                    counts[index, 1, time] += simd.total(simd.popcount(matches))
                else:
                    short = short + simd.popcount(before_last)
                    full = full + simd.popcount(matches)

        counts[index, 0, 0] += simd.total(short)
        counts[index, 1, 0] += simd.total(full)
