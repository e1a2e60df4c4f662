"""The counts that are wanted of one pass, laid out so that they share their work.

A *pairing* compares each query template with each target template, coordinate by
coordinate. Pairings that begin with the same coordinates share those, so the count for
m + 1 costs one coordinate more than that for m.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import takewhile
from operator import eq
from typing import Any, NamedTuple

import numpy as np

from skentropy._kernels.packed.series import CHANNEL
from skentropy._typing import Ints

#: The columns of `Pairings.table`: where the coordinates start and stop, how many of
#: them the pairing before has too, the place of the span, and the places of the counts
#: without the last coordinate (-1 for none) and with it.
START, STOP, SHARED, SPAN, SHORTER, LONGER = range(6)
#: The columns of `Pairings.coordinates`: three places, and the lag in the query.
QUERY, TARGET, PLANE, LAG = range(4)


class Pairing(NamedTuple):
    """The offsets of a query and a target, and the count that their matches add to."""

    query: tuple[int, ...]
    target: tuple[int, ...]
    span: int
    count_at: int


class Pairings(NamedTuple):
    """Pairings as a kernel takes them. All have the same first coordinate."""

    table: Ints
    coordinates: Ints
    #: Rising.
    spans: Ints
    #: The distinct offsets, from those of the first coordinate on.
    queries: Ints
    targets: Ints
    #: The distinct pairs of channels, each with the lag of the second on the first.
    planes: Ints
    #: The most coordinates in a pairing.
    dimension: int
    #: The coordinates that are not shared with the pairing before.
    n_steps: int


def _place_in(places: dict[Any, int], key: Any) -> int:
    return places.setdefault(key, len(places))


def arrange(pairings: Sequence[Pairing]) -> Pairings:
    """Put the commonest coordinates first, and like pairings next to each other."""
    each = [list(zip(own.query, own.target, strict=True)) for own in pairings]
    uses = Counter(coordinate for own in each for coordinate in own)
    each = [sorted(own, key=lambda two: (-uses[two], two)) for own in each]
    spans = sorted({pairing.span for pairing in pairings})
    queries, targets, planes = {}, {}, {}  # type: Any, Any, Any
    table, coordinates, before = [], [], []  # type: Any, Any, Any
    for own, (_, _, span, count_at) in sorted(zip(each, pairings, strict=True)):
        shared, which = sum(takewhile(bool, map(eq, before, own))), spans.index(span)
        shorter = -1
        if table and before == own[:-1] and table[-1][SPAN:LONGER] == (which, -1):
            start, _, shared, _, _, shorter = table.pop()
            del coordinates[start:]
        start = len(coordinates)
        table.append((start, start + len(own), shared, which, shorter, count_at))
        for query, target in (before := own):
            lag = query % CHANNEL
            plane = query // CHANNEL, target // CHANNEL, target % CHANNEL - lag
            places = map(_place_in, (queries, targets, planes), (query, target, plane))
            coordinates.append((*places, lag))
    listed = table, coordinates, spans, [*queries], [*targets], [*planes]
    arrays: Any = (np.array(some, np.int64) for some in listed)
    n_steps = len(coordinates) - sum(row[SHARED] for row in table)
    return Pairings._make([*arrays, max(map(len, each)), n_steps])
