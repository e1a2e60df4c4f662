"""Exact counts of matching templates, by whichever kernel costs least.

Each series (see `packed.series`) is counted alone. Templates match if no coordinate
differs by more than the radius. One pass serves several radii and kinds of template.
A kernel adds to counts of (n_radii, n_counts, n_series) or, `per_query` and for one
radius, to a count at each place where a query starts.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

import numpy as np

from skentropy._kernels.compiler import memory
from skentropy._kernels.compiler.jit import is_loaded, kernel
from skentropy._kernels.compiler.parts import parts
from skentropy._kernels.compiler.processor import has_avx512
from skentropy._kernels.packed.series import PackedSeries, locate, place
from skentropy._kernels.pair_counts.masks import MAX_TEMPLATES, count_with_masks
from skentropy._kernels.pair_counts.pairings import (
    LONGER,
    QUERY,
    SHARED,
    SHORTER,
    SPAN,
    START,
    STOP,
    TARGET,
    Pairing,
    Pairings,
    arrange,
)
from skentropy._kernels.pair_counts.rank_sets import BLOCK, count_with_rank_sets
from skentropy._typing import Floats, Ints

# Rank sets hold a range for each radius, coordinate and template.
_MOST_RANGES = 2**20
_SMALL_JOB = 2e6


class Templates(NamedTuple):
    """Templates whose matching pairs are wanted."""

    #: Each set has an offset for each coordinate, from 0 on, and a template a start.
    sets: tuple[tuple[int, ...], ...]
    #: The steps that must follow a start point in its stretch.
    span: int
    #: Whether those of different sets are compared too.
    across_sets: bool

    @classmethod
    def of(cls, sets: Ints, span: int, across_sets: bool = True) -> "Templates":
        """Take the sets from an array."""
        return cls(tuple(map(tuple, sets.tolist())), span, across_sets)


def work(n_templates: int, dimension: int, size: int) -> float:
    """Estimate the nanoseconds of one count when everything matches."""
    blocks_met = 1 + n_templates / (2 * BLOCK)
    return 11.0 * size + n_templates * (dimension - 1) * (4.5 + 3 * blocks_met)


def _cheaper_kernel(
    packed: PackedSeries, pairings: Pairings, n_radii: int, per_query: bool
) -> Callable[..., None]:
    n, n_planes = packed.longest, len(pairings.planes)
    if n > MAX_TEMPLATES:
        return count_with_rank_sets
    # Nanoseconds a sample. Counts per query take each pair in both orders.
    per_pair = (0.005 * n_planes + 0.001 * len(pairings.coordinates)) * (1 + per_query)
    masks = n_radii * (n + 100) * per_pair * (1 if has_avx512() else 2.1)
    narrowing = 1.1 * pairings.n_steps * (1 + (1 + per_query) * n / (8 * BLOCK))
    narrowing += 2.5 * (len(pairings.spans) - 1)
    ranges = 2 * packed.n_channels + 0.8 * len(pairings.queries)
    tables = 3.2 * packed.n_channels + 2 * (len(pairings.targets) - 1)
    rank_sets = tables + n_radii * (ranges + narrowing)
    # Rank sets take seconds to compile, which a small job need not wait for.
    if masks * n * packed.n_series < _SMALL_JOB and not is_loaded(count_with_rank_sets):
        rank_sets *= 3
    return count_with_masks if masks <= rank_sets else count_with_rank_sets


def _count(
    packed: PackedSeries,
    pairings: Pairings,
    radii: Floats,
    per_query: bool,
    counts: Ints,
) -> None:
    count = _cheaper_kernel(packed, pairings, len(radii), per_query)
    each = work(packed.longest, pairings.n_steps, packed.n_channels * packed.longest)
    for part in parts(packed.n_series * len(radii) * each):
        count(packed, pairings, radii, per_query, *part, counts)
    if packed.separation > 1:
        waits = 1, packed.separation
        _add_near_pairs(packed, pairings, radii, per_query, *waits, -1, counts)


@lru_cache(maxsize=256)
def _pairings_among(wanted: tuple[Templates, ...]) -> tuple[Pairings, Pairings | None]:
    """Give the pairings of templates that start apart, and that start together."""
    apart, together = [], []
    for at, (sets, span, across_sets) in enumerate(wanted):
        apart += [Pairing(own, own, span, at) for own in sets]
        for one, other in combinations(sets, 2) if across_sets else ():
            apart += [Pairing(one, other, span, at), Pairing(other, one, span, at)]
            together += [Pairing(one, other, span, at)]
    return arrange(apart), arrange(together) if together else None


def count_matches(
    packed: PackedSeries, wanted: tuple[Templates, ...], radii: Sequence[float]
) -> Ints:
    """Count the matching pairs, shape (n_wanted, n_radii, n_series)."""
    apart, together = _pairings_among(wanted)
    counts = np.zeros((len(radii), len(wanted), packed.n_series), np.int64)
    at_once = _MOST_RANGES // (len(apart.queries) * packed.longest + 1) + 1
    for first in range(0, len(radii), at_once):
        some, own = np.array(radii[first : first + at_once], float), counts[first:]
        _count(packed, apart, some, False, own)
        if together and packed.separation == 1:
            _add_near_pairs(packed, together, some, False, 0, 1, 1, own)
    return counts.swapaxes(0, 1)


@lru_cache(maxsize=256)
def _pairings_between(
    query: tuple[int, ...], target: tuple[int, ...], span: int
) -> Pairings:
    shorter = Pairing(query[:-1], target[:-1], span, 0)
    return arrange([shorter, Pairing(query, target, span, 1)])


def count_neighbours(
    packed: PackedSeries, query: Ints, target: Ints, radius: float
) -> Ints:
    """Count each query's matches among the targets, without and with the last offset.

    The shape is (2, n_values). A count stands where its template starts in the series'
    first channel, and the rest are 0. A separation needs the two sets to be the same; a
    template still matches itself.
    """
    pairings = _pairings_between(
        tuple(query.tolist()), tuple(target.tolist()), packed.span
    )
    counts = np.zeros((1, 2, len(packed.values)), np.int64)
    _count(packed, pairings, np.array([radius], float), True, counts)
    return counts[0]


@kernel
def _add_near_pairs(
    packed: PackedSeries,
    pairings: Pairings,
    radii: Floats,
    per_query: bool,
    least_wait: int,
    stop_wait: int,
    sign: int,
    counts: Ints,
) -> None:
    """Add or take away the matches whose target starts so soon after the query."""
    values, edges, firsts, n_channels, n_series, longest, _, _ = packed
    table, coordinates, spans, queries, targets, _, dimension, _ = pairings
    distances = memory.zeros((dimension + 1, longest))
    for index in range(n_series):
        first, stop, _, length = locate(edges, firsts, index * n_channels)
        for stretch in range(first, stop):
            start, n = edges[stretch], edges[stretch + 1] - edges[stretch]
            for wait in range(least_wait, min(stop_wait, n - spans[0])):
                for pairing in range(len(table)):
                    own = coordinates[table[pairing, START] : table[pairing, STOP]]
                    for depth in range(table[pairing, SHARED], len(own)):
                        query = queries[own[depth, QUERY]]
                        target = targets[own[depth, TARGET]]
                        early = values[start + place(query, length) :]
                        late = values[start + place(target, length) + wait :]
                        before, after = distances[depth], distances[depth + 1]
                        lag = max(place(query, 0), place(target, 0))
                        for time in range(n - wait - lag):
                            gap = abs(early[time] - late[time])
                            after[time] = gap if gap > before[time] else before[time]
                    n_near = n - wait - spans[table[pairing, SPAN]]
                    for column in (SHORTER, LONGER):
                        count = table[pairing, column]
                        found = distances[len(own) + column - LONGER]
                        for at in range(len(radii) * (count >= 0)):
                            radius, added, n_found = radii[at], counts[at, count], 0
                            for time in range(n_near):
                                n_found += found[time] <= radius
                            if not per_query:
                                added[index] += sign * n_found
                                continue
                            for shift in (0, wait):
                                shifted = added[start + shift :]
                                for time in range(n_near):
                                    shifted[time] += sign * (found[time] <= radius)
