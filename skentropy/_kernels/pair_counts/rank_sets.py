"""Pair counting with bit sets in rank space, which is fastest on long series.

With the templates in the order of their first coordinate, those that match one in
that coordinate are a contiguous run. They are taken in blocks of 512, a bit each.
For every further coordinate a table lists, rank by rank, the set of the block's
templates below that rank, so the set within a range of ranks is the XOR of two rows.
A template's matches are the AND of those sets with its run. Neither the order nor the
tables depend on the radius. Memory is linear.
"""

import numpy as np

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import helper, inline, kernel, signed, unsigned
from skentropy._kernels.packed.series import PackedSeries, locate, mark_starts, place
from skentropy._kernels.pair_counts.pairings import (
    LONGER,
    QUERY,
    SHARED,
    SHORTER,
    SPAN,
    START,
    STOP,
    TARGET,
    Pairings,
)
from skentropy._kernels.pair_counts.ranking import PADDING, ranges_within, rank, sort
from skentropy._typing import Array, Floats, Ints

BLOCK = 512
_WORDS = BLOCK // 64
# So many queries go through one table before the next, which keeps it in the cache.
_QUERIES = 128
_MOST_LISTED = 8000
_ONE = unsigned(1)
_HALF, _LOWER_HALF = unsigned(32), unsigned(2**32 - 1)


@helper
def _order_templates(
    order: Array, ranks: Array, first: int, starts: Array, times: Array, below: Array
) -> int:
    """List the start points by first coordinate, and the templates below each rank.

    `starts` marks the start points, and ends on a time that is none. Give their number.
    """
    count, last = unsigned(0), unsigned(len(starts) - 1)
    below[0] = 0
    for position in range(len(order)):
        sample = order[position]
        time = min(unsigned(sample) - unsigned(first), last)  # below 0 wraps round
        times[count] = time
        count += unsigned(starts[time]) & _ONE
        below[unsigned(ranks[sample]) + _ONE] = count
    return signed(count)


@inline
def _row(listing: Array, directory: Array, of_rank: int) -> int:
    """Give where the set of the block's members below a rank starts in a table.

    A listing says so for every rank. Long series, whose listing would not stay in the
    cache, have a directory instead. An entry of that covers 32 ranks: a bit for each
    that the block has and, in the upper half, how many it has before them.
    """
    if len(listing):
        return signed(listing[unsigned(of_rank)])
    entry = directory[unsigned(of_rank) >> unsigned(5)]
    lower_bits = (_ONE << (unsigned(of_rank) & unsigned(31))) - _ONE
    return (signed(entry >> _HALF) + simd.popcount(entry & lower_bits)) * _WORDS


@helper
def _fill_listing(ranks: Array, n_ranks: int, listing: Array) -> None:
    rows = simd.splat(np.uint16(0), 32)
    for first in range(0, n_ranks + 1, 32):
        simd.store(listing, first, rows)
    for member in range(len(ranks)):
        listing[unsigned(ranks[member]) + _ONE] = _WORDS
    for first in range(0, n_ranks + 1, 32):
        rows = simd.running_total(simd.load(listing, first, 32), rows)
        simd.store(listing, first, rows)


@helper
def _fill_directory(ranks: Array, n_ranks: int, directory: Array) -> None:
    for entry in range(n_ranks // 32 + 1):
        directory[entry] = 0
    for member in range(len(ranks)):
        own = unsigned(ranks[member])
        directory[own >> unsigned(5)] |= _ONE << (own & unsigned(31))
    n_rows = 0
    for entry in range(n_ranks // 32 + 1):
        present = directory[entry]
        directory[entry] = present | unsigned(n_rows) << _HALF
        n_rows += simd.popcount(present)


@helper
def _tabulate(
    ranks: Array, n_ranks: int, listing: Array, directory: Array, table: Array
) -> None:
    """Build the table of one coordinate of a block, with a row for each rank in it."""
    if len(listing):
        _fill_listing(ranks, n_ranks, listing)
    else:
        _fill_directory(ranks, n_ranks, directory)
    members, last = simd.splat(unsigned(0), _WORDS), _row(listing, directory, n_ranks)
    for row in range(0, last + 1, _WORDS):
        simd.store(table, row, members)
    for member in range(len(ranks)):
        row = _row(listing, directory, unsigned(ranks[member])) + _WORDS
        table[unsigned(row + (member >> 6))] |= _ONE << unsigned(member & 63)
    for row in range(_WORDS, last + 1, _WORDS):
        members |= simd.load(table, row, _WORDS)
        simd.store(table, row, members)


@helper
def _first_members() -> Array:
    """Give the table whose row k is the set of a block's first k templates."""
    table = memory.empty((BLOCK + 1) * _WORDS, np.uint64)
    ends = (simd.lane_numbers(_WORDS) + 1) * 64
    everyone = simd.splat(simd.ALL_BITS, _WORDS)
    for count in range(BLOCK + 1):
        members = simd.shift_right(everyone, simd.maximum(ends - count, 0))
        simd.store(table, count * _WORDS, members)
    return table


@inline
def _ends(both: int) -> tuple[int, int]:
    """Unpack a range."""
    return signed(both & _LOWER_HALF), signed(both >> _HALF)


@helper
def _find_ranges(ranks: Array, within: Array, times: Array, ranges: Array) -> None:
    """Give one coordinate of each template the range of ranks that match it."""
    for template in range(len(times)):
        ranges[template] = within[ranks[times[template]]]


@inline
def _start_from_runs(runs: Array, start: int, firsts: Array, sets: Array) -> int:
    """Give each query the part of its run in the block at `start`, and count it."""
    n_kept = 0
    for query in range(len(runs)):
        run_start, run_stop = _ends(runs[query])
        low, high = max(run_start - start, 0), min(run_stop - start, BLOCK)
        members = simd.load(firsts, high * _WORDS, _WORDS)
        members = members ^ simd.load(firsts, low * _WORDS, _WORDS)
        simd.store(sets, query * _WORDS, members)
        n_kept += high - low
    return n_kept


@inline
def _narrow(
    ranges: Array,
    listing: Array,
    directory: Array,
    table: Array,
    sets: Array,
    kept: Array,
) -> int:
    """Keep of each query's set what matches one more coordinate, and count it."""
    n_kept = simd.splat(0, _WORDS)
    for query in range(len(ranges)):
        low, high = _ends(ranges[query])
        members = simd.load(table, _row(listing, directory, low), _WORDS)
        members = members ^ simd.load(table, _row(listing, directory, high), _WORDS)
        members &= simd.load(sets, query * _WORDS, _WORDS)
        simd.store(kept, query * _WORDS, members)
        n_kept += simd.popcount(members)
    return simd.total(n_kept)


@helper
def _list_starters(times: Array, starts: Array, members: Array) -> None:
    """Make the set of the block's templates that are marked in `starts`."""
    simd.store(members, 0, simd.splat(simd.ALL_BITS, _WORDS))
    for member in range(len(times)):
        if not starts[times[member]]:
            members[member >> 6] ^= _ONE << unsigned(member & 63)


@inline
def _tally(sets: Array, times: Array, starts: Array, starters: Array) -> int:
    """Count the matches between templates that are marked in `starts`."""
    total, allowed = simd.splat(0, _WORDS), simd.load(starters, 0, _WORDS)
    for query in range(len(times)):
        if starts[times[query]]:
            total += simd.popcount(simd.load(sets, query * _WORDS, _WORDS) & allowed)
    return simd.total(total)


@inline
def _add_each(sets: Array, times: Array, counts: Ints) -> None:
    for query in range(len(times)):
        members = simd.load(sets, query * _WORDS, _WORDS)
        counts[times[query]] += simd.total(simd.popcount(members))


@kernel
def count_with_rank_sets(
    packed: PackedSeries,
    pairings: Pairings,
    radii: Floats,
    per_query: bool,
    part: int,
    n_parts: int,
    counts: Ints,
) -> None:
    """Add to `counts` as `matching` describes."""
    samples, edges, first_stretches, n_channels, n_series, n, _, _ = packed
    table, coordinates, spans, queries, targets, _, dimension, _ = pairings
    size = n_channels * n
    marks = memory.empty((len(spans), n + 1), np.uint16)
    order = memory.empty(size, np.uint32)
    ranks = memory.empty(size + spans[-1], np.uint32)
    values = memory.empty(size + PADDING)
    within = memory.empty(size + PADDING, np.uint64)
    below = memory.empty(size + PADDING, np.uint32)
    lows = memory.empty(size + PADDING, np.uint32)
    query_times = memory.empty(n + 1, np.uint32)
    target_times = memory.empty(n + 1, np.uint32) if per_query else query_times
    ranges = memory.empty((len(radii), len(queries), n), np.uint64)
    met = memory.empty((len(radii), 2), np.int64)
    block_ranks = memory.empty(BLOCK, np.uint32)
    n_listed = (size // 32 + 1) * 32 if size <= _MOST_LISTED else 0
    listings = memory.empty((len(targets), n_listed), np.uint16)
    directories = memory.empty((len(targets), size // 32 + 1), np.uint64)
    tables = memory.empty((len(targets), (BLOCK + 1) * _WORDS), np.uint64)
    starters = memory.empty((len(spans), _WORDS), np.uint64)
    firsts = _first_members()
    sets = memory.empty((dimension, _QUERIES * _WORDS), np.uint64)
    n_kept = memory.empty(dimension, np.int64)
    # Sets that are not needed again are narrowed in place, which spares the cache.
    stride = int(per_query or len(table) > 1)

    for index in range(n_series):
        first, stop, begin, length = locate(edges, first_stretches, index * n_channels)
        if length <= spans[0]:
            continue
        for which in range(len(spans)):
            mark_starts(edges, first, stop, spans[which], marks[which], 0)
        marks[0, length], size = 0, n_channels * length
        starts, ordered = marks[0, : length + 1], order[:size]
        sort(samples[begin : begin + size], order, values, below, within)
        n_ranks = rank(ordered, values, ranks)
        for beyond in range(size, size + spans[-1]):  # read, but never counted
            ranks[beyond] = 0
        if per_query:
            offset = place(queries[0], length)
            _order_templates(ordered, ranks, offset, starts, query_times, below)
        offset = place(targets[0], length)
        n = _order_templates(ordered, ranks, offset, starts, target_times, below)

        for at in range(len(radii)):
            ranges_within(values, n_ranks, radii[at], lows, within)
            for query in range(len(queries)):
                own = ranks[place(queries[query], length) :]
                _find_ranges(own, within, query_times[:n], ranges[at, query])
            runs = ranges[at, 0]
            for query in range(n):
                low, high = _ends(runs[query])
                # Without `per_query` a pair is counted once, from its earlier template.
                low = (
                    unsigned(below[unsigned(low)]) if per_query else unsigned(query + 1)
                )
                runs[query] = low | unsigned(below[unsigned(high)]) << _HALF
            met[at, 0] = met[at, 1] = 0

        for start in range(part * BLOCK, n, n_parts * BLOCK):
            times = target_times[start : min(start + BLOCK, n)]
            for target in range(1, len(targets)):
                own = ranks[place(targets[target], length) :]
                for member in range(len(times)):
                    block_ranks[member] = own[times[member]]
                _tabulate(
                    block_ranks[: len(times)],
                    n_ranks,
                    listings[target],
                    directories[target],
                    tables[target],
                )
            for which in range(1, len(spans)):
                _list_starters(times, marks[which], starters[which])

            for at in range(len(radii)):
                # Both ends of the runs rise with the query, so those that meet the
                # block are contiguous.
                runs, earliest, latest = ranges[at, 0], met[at, 0], met[at, 1]
                while earliest < n and _ends(runs[unsigned(earliest)])[1] <= start:
                    earliest += 1
                while latest < n and _ends(runs[unsigned(latest)])[0] < start + BLOCK:
                    latest += 1
                met[at, 0], met[at, 1] = earliest, latest
                for first in range(earliest, latest, _QUERIES):
                    stop = min(first + _QUERIES, latest)
                    asked = query_times[first:stop]
                    n_kept[0] = _start_from_runs(
                        runs[first:stop], start, firsts, sets[0]
                    )
                    for pairing in range(len(table)):
                        listed = coordinates[
                            table[pairing, START] : table[pairing, STOP]
                        ]
                        for depth in range(max(table[pairing, SHARED], 1), len(listed)):
                            query, target = listed[depth, QUERY], listed[depth, TARGET]
                            n_kept[depth] = _narrow(
                                ranges[at, query, first:stop],
                                listings[target],
                                directories[target],
                                tables[target],
                                sets[stride * (depth - 1)],
                                sets[stride * depth],
                            )
                        which = table[pairing, SPAN]
                        for column in (SHORTER, LONGER):
                            count = table[pairing, column]
                            depth = len(listed) - 1 + column - LONGER
                            if per_query:
                                _add_each(sets[depth], asked, counts[at, count, begin:])
                            elif count >= 0 and which == 0:
                                counts[at, count, index] += n_kept[depth]
                            elif count >= 0:
                                counts[at, count, index] += _tally(
                                    sets[depth], asked, marks[which], starters[which]
                                )
