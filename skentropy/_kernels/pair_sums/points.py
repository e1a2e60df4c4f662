"""Templates written out as points, for kernels that visit pairs of them.

A series' *cloud* has a line for each coordinate, and its points in order of time and
then of set (see `packed.series` and `matching`). NaN follows them, so that a kernel can
load a whole strip from any point on. A distance of NaN stands for no pair.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import inline, kernel, unsigned
from skentropy._kernels.packed.series import PackedSeries, locate, place
from skentropy._kernels.pair_counts import ranking
from skentropy._typing import Array, Floats, Ints

#: The widest strip.
PADDING = 64
# So many numbers stay in the processor's cache from one kernel to the next.
_BATCH = 2**16


class Clouds(NamedTuple):
    """The points of some series."""

    #: Shape (n_series, dimension, width).
    points: Floats
    #: Shape (n_series, width): when each point starts, with a leap at every gap.
    clocks: Floats
    #: The points in each series. Kernels pass over a series of size 0.
    sizes: Ints
    #: Above 1, how far apart the clocks of a compared pair are at least.
    separation: int

    def only(self, chosen: Array) -> "Clouds":
        """Give the same clouds, with all but the chosen series empty."""
        return Clouds(self.points, self.clocks, self.sizes * chosen, self.separation)


def batches(
    packed: PackedSeries, sets: Ints, chosen: Ints
) -> Iterator[tuple[Ints, Clouds]]:
    """Give a few of the chosen series at a time, and the clouds of their templates."""
    n_sets, dimension = sets.shape
    # An odd number of cache lines keeps the coordinates out of each other's way.
    width = (n_sets * packed.longest + PADDING + 15) // 16 * 16 + 8
    step = _BATCH // ((dimension + 1) * width) + 1
    for start in range(0, len(chosen), step):
        some = chosen[start : start + step]
        yield some, Clouds(*_gather(packed, sets, some, width), packed.separation)


@kernel
def _gather(
    packed: PackedSeries, sets: Ints, chosen: Ints, width: int
) -> tuple[Floats, Floats, Ints]:
    values, edges, firsts, n_channels, _, _, span, separation = packed
    n_series, (n_sets, dimension) = len(chosen), sets.shape
    points = memory.zeros((n_series, dimension, width))
    clocks, sizes = np.zeros((n_series, width)), np.empty(n_series, np.int64)
    for series in range(n_series):
        first, stop, _, length = locate(edges, firsts, chosen[series] * n_channels)
        n_done = now = 0
        for stretch in range(first, stop):
            n = max(edges[stretch + 1] - edges[stretch] - span, 0)
            for member in range(n_sets):
                for coordinate in range(dimension):
                    source = edges[stretch] + place(sets[member, coordinate], length)
                    for time in range(n):
                        point = unsigned(n_done + time * n_sets + member)
                        points[series, coordinate, point] = values[
                            unsigned(source + time)
                        ]
                for time in range(n):
                    clocks[series, unsigned(n_done + time * n_sets + member)] = (
                        now + time
                    )
            n_done, now = n_done + n * n_sets, now + n + separation
        for coordinate in range(dimension):
            for point in range(n_done, n_done + PADDING):
                points[series, coordinate, point] = np.nan
        sizes[series] = n_done
    return points, clocks, sizes


@kernel
def centre(points: Floats, sizes: Ints, length: int) -> None:
    """Subtract from every `length` coordinates of a point their mean."""
    for series in range(len(sizes)):
        for first in range(0, points.shape[1], length):
            for point in range(sizes[series]):
                total = 0.0
                for coordinate in range(first, first + length):
                    total += points[series, coordinate, point]
                for coordinate in range(first, first + length):
                    points[series, coordinate, point] -= total / length


@kernel
def order_by(points: Floats, sizes: Ints, coordinate: int) -> Array:
    """List the points of each series by one coordinate; ties keep their order."""
    width = points.shape[2]
    orders, keys = np.empty((len(sizes), width), np.uint32), np.empty(width, np.uint32)
    values, spare = np.empty(width), np.empty(width, np.uint64)
    for series in range(len(sizes)):
        n = sizes[series]
        if n > 0:
            line = points[series, coordinate]
            ranking.sort(line[:n], orders[series], values, keys, spare)
    return orders


@kernel
def rearrange(points: Floats, clocks: Floats, sizes: Ints, orders: Array) -> None:
    """Put the points of each series, and their clocks, in the given order."""
    dimension, moved = points.shape[1], np.empty(points.shape[2])
    for series in range(len(sizes)):
        for coordinate in range(dimension + 1):
            line = (
                points[series, coordinate] if coordinate < dimension else clocks[series]
            )
            for point in range(sizes[series]):
                moved[point] = line[orders[series, point]]
            for point in range(sizes[series]):
                line[point] = moved[point]


def sort(clouds: Clouds) -> None:
    """Put the points of each series in the order of their first coordinate."""
    points, clocks, sizes, _ = clouds
    rearrange(points, clocks, sizes, order_by(points, sizes, 0))


@inline
def if_apart(found: simd.Vector, waits: simd.Vector, separation: int) -> simd.Vector:
    """Make NaN of what was found for pairs whose clocks differ by too little."""
    return simd.where(abs(waits) >= separation, found, np.nan)
