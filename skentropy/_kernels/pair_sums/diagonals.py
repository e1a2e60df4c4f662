"""All pairs of a cloud's points, or a sample of them, as diagonals.

The diagonal at lag k pairs each point with the one k places on. Together, those at k
and n - k pair each of the n points with the one k places on around a ring. A sample
takes one such ring from each of several equal parts of 1 to n / 2.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from skentropy._kernels.compiler import simd
from skentropy._kernels.compiler.jit import inline, kernel
from skentropy._kernels.compiler.parts import first_strip
from skentropy._kernels.packed.series import PackedSeries
from skentropy._kernels.pair_sums import points
from skentropy._kernels.pair_sums.points import Clouds
from skentropy._typing import Floats, Ints

STRIP = 16
_PRIME = 2**31 - 1


class Sampling(NamedTuple):
    """Which pairs of each series to take."""

    #: The rings of each series; 0 for all its pairs.
    n_rings: Ints
    #: So many consecutive series are one pool's, and get different rings.
    n_pooled: int


class Diagonals(NamedTuple):
    """The diagonals of each series of some clouds."""

    #: Shape (n_series, any): rising, and ended by any lag of the series' size or more.
    lags: Ints
    #: The compared pairs on them, and those on all diagonals.
    n_taken: Ints
    n_pairs: Ints

    @property
    def shares(self) -> Floats:
        """The share of each series' compared pairs that they hold."""
        return self.n_taken / self.n_pairs


def unsampled(
    packed: PackedSeries, sets: Ints, sampling: Sampling
) -> Iterator[tuple[Ints, Clouds]]:
    """Give in batches the series of which all pairs are taken."""
    return points.batches(packed, sets, (sampling.n_rings == 0).nonzero()[0])


def sampled(
    packed: PackedSeries, offsets: Ints, sampling: Sampling
) -> Iterator[tuple[Ints, Clouds, Diagonals]]:
    """Give in batches the other series, with their diagonals."""
    n_rings, n_pooled = sampling
    for some, clouds in points.batches(packed, offsets[None], n_rings.nonzero()[0]):
        own = n_rings[some]
        lags = np.empty((len(some), 2 * own.max()), np.int64)
        counts = np.zeros((2, len(some)), np.int64)
        _draw(*clouds[1:], own, some % n_pooled, lags, counts)
        yield some, clouds, Diagonals(lags, *counts)


def between(clouds: Clouds, first: int, stop: int) -> Ints:
    """Give every series the same run of lags."""
    stop = min(stop, clouds.points.shape[2])
    return np.arange(first, stop)[None].repeat(len(clouds.sizes), axis=0)


def n_visits(n: int, max_pairs: int | None) -> float:
    """Give the most pairs that a kernel visits in a series of n, padding included."""
    n_diagonals = n if max_pairs is None else min(n, 2 * max_pairs / max(n, 1) + 2)
    return n_diagonals * (n + STRIP) / 2


def n_visits_of(clouds: Clouds, lags: Ints) -> float:
    """Give the same for some diagonals of all series."""
    return lags.shape[1] * int(clouds.sizes.sum()) / 2


@inline
def _scrambled(number: int) -> int:
    """Give a pseudo-random number below 2**31. Changing it would change results."""
    for _ in range(3):
        number = (number + 1_234_567_891) % _PRIME
        number = number * number % _PRIME
    return number


@kernel
def _draw(
    clocks: Floats,
    sizes: Ints,
    separation: int,
    n_rings: Ints,
    members: Ints,
    lags: Ints,
    counts: Ints,
) -> None:
    for series in range(len(sizes)):
        n, n_parts, clock = sizes[series], n_rings[series], clocks[series]
        for part in range(n_parts):
            low, high = n // 2 * part // n_parts, n // 2 * (part + 1) // n_parts
            lags[series, part] = (
                low + 1 + _scrambled(members[series] * n_parts + part) % (high - low)
            )
        n_lags = n_parts
        for part in range(n_parts - 1, -1, -1):
            if 2 * lags[series, part] < n:  # halfway round, both diagonals are the same
                lags[series, n_lags] = n - lags[series, part]
                n_lags += 1
        for place in range(n_lags, lags.shape[1]):
            lags[series, place] = n

        for place in range(n_lags):
            lag = lags[series, place]
            counts[0, series] += n - lag
            for point in range(n - lag if lag < separation else 0):
                counts[0, series] -= clock[point + lag] - clock[point] < separation
        n_earlier = 0
        for point in range(n):
            while clock[point] - clock[n_earlier] >= separation:
                n_earlier += 1
            counts[1, series] += n_earlier


@inline
def starts(n: int, width: int, part: int, n_parts: int) -> range:
    """Give a part's strips. They run backwards, so that their work grows."""
    n_strips = (n + width - 1) // width
    first = first_strip(n_strips, part, n_parts, True)
    stop = first_strip(n_strips, part + 1, n_parts, True)
    return range((n_strips - 1 - first) * width, (n_strips - 1 - stop) * width, -width)


@inline
def gaps(
    cloud: Floats, line: int, start: int, other_line: int, other_start: int
) -> simd.Vector:
    """Give the distances between two strips of single coordinates."""
    own = simd.load(cloud, (line, start), STRIP)
    return abs(simd.load(cloud, (other_line, other_start), STRIP) - own)


@inline
def if_compared(
    found: simd.Vector, clock: Floats, start: int, lag: int, separation: int
) -> simd.Vector:
    """Make NaN of what was found for a strip's pairs that start too close together."""
    if lag >= separation:
        return found
    waits = simd.load(clock, start + lag, STRIP) - simd.load(clock, start, STRIP)
    return points.if_apart(found, waits, separation)


@inline
def distances(
    cloud: Floats, dimension: int, second: int, start: int, lag: int
) -> simd.Vector:
    """Give maximum-norm distances; the later points' lines begin at `second`."""
    found = gaps(cloud, 0, start, second, start + lag)
    for line in range(1, dimension):
        more = gaps(cloud, line, start, second + line, start + lag)
        found = simd.maximum(found, more)
    return found
