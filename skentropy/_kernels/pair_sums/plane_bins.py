"""The exact histogram of distances in the plane, without visiting most pairs.

Two points differ most in x if x + y and x - y put them in the same order, and else in
y. The bin of that difference follows from their *ticks*, which divide a bin evenly, so
all the partners of a point are binned at once by adding up a table of their ticks. Only
pairs that lie a whole number of bins apart, to the tick, must be measured.
"""

import math

import numpy as np

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import inline, kernel, unsigned
from skentropy._kernels.compiler.parts import parts
from skentropy._kernels.pair_sums import points
from skentropy._kernels.pair_sums.points import Clouds
from skentropy._typing import Array, Bools, Floats, Ints

_STRIP = 32
_MOST_TICKS = 256
# Keeps whole numbers away from the edges of ticks.
_SHIFT = math.sqrt(0.5)
# A point's tick, and the tick from which its bins are counted.
_OWN, _ORIGIN = 0, 1
# What a measured pair costs, in pairs of the kernel that visits them all.
_CLOSE_CALL = 3.0


def fewest_points(n_bins: int) -> int:
    """Give the size from which this is quicker than visiting the pairs."""
    return 128 + n_bins // 2


def add_to_bins(
    clouds: Clouds, pools: Ints, origins: Floats, densities: Floats, counts: Ints
) -> Bools:
    """Count as `distance_bins` does at a separation of 1, and say for which series."""
    cloud, sizes, n_bins = clouds.points, clouds.sizes.copy(), counts.shape[1] - 2
    n, origins, densities = int(sizes.max()), origins[pools], densities[pools]
    shift = min(n, _MOST_TICKS**2).bit_length() // 2
    turned = np.empty(cloud.shape)
    ticks = np.empty((len(sizes), 2, 2, cloud.shape[2]), np.int64)
    n_close = _place(cloud, sizes, origins, densities, n_bins, shift, turned, ticks)
    by_sum, by_difference = (points.order_by(turned, sizes, line) for line in (0, 1))
    found = np.zeros((len(sizes), n_bins + 1), np.int64)
    for axis in (0, 1):
        # Of the points well beyond one along this axis, those that differ most in it
        # have a greater sum, less those on the wrong side by their difference.
        _add_partners(ticks, sizes, axis, shift, by_sum, True, 1, found)
        _add_partners(ticks, sizes, axis, shift, by_difference, axis == 1, -1, found)
        orders = points.order_by(cloud, sizes, axis), by_sum, by_difference
        for part in parts(n_close * _CLOSE_CALL / 2):
            _correct(
                cloud,
                ticks,
                sizes,
                axis,
                shift,
                orders,
                origins,
                densities,
                *part,
                found,
            )
    found[:, 0] = sizes * (sizes - 1) // 2 - found[:, 1:].sum(axis=1)
    np.add.at(counts[:, :-1], pools, found)
    return sizes > 0


@kernel
def _place(
    clouds: Floats,
    sizes: Ints,
    origins: Floats,
    densities: Floats,
    n_bins: int,
    shift: int,
    turned: Floats,
    ticks: Ints,
) -> int:
    """Write the ticks, 2**shift to a bin, and about how many pairs are close calls.

    A series is emptied if it has too many, or if rounding could move a point by a tick.
    """
    n_ticks, n_all = 1 << shift, 0
    doubt = 2.0**-46 * n_bins * n_ticks
    for series in range(len(sizes)):
        n, density, n_close = sizes[series], densities[series], 0
        origin, is_clear = origins[series] * density, True
        for axis in range(2):
            line, least, alike = (
                clouds[series, axis],
                np.inf,
                np.zeros(n_ticks, np.int64),
            )
            for point in range(n):
                least = min(least, line[point])
            for point in range(n):
                at = min((line[point] - least) * density, 2.0 * n_bins)
                fine = at * n_ticks + _SHIFT
                tick = int(fine)
                is_clear &= at < 2 * n_bins and doubt < fine - tick < 1 - doubt
                turned[series, axis, point], ticks[series, axis, _OWN, point] = at, tick
                fine += min(origin, 2.0 * n_bins) * n_ticks
                ticks[series, axis, _ORIGIN, point] = math.floor(fine)
                alike[tick & (n_ticks - 1)] += 1
            for point in range(n):
                n_close += alike[ticks[series, axis, _ORIGIN, point] & (n_ticks - 1)]
        for point in range(n):
            x, y = turned[series, 0, point], turned[series, 1, point]
            turned[series, 0, point], turned[series, 1, point] = x + y, x - y
        if is_clear and origin < n_bins and _CLOSE_CALL * n_close < n * n:
            n_all += n_close // 2
        else:
            sizes[series] = 0
    return n_all


@kernel
def _add_partners(
    ticks: Ints,
    sizes: Ints,
    axis: int,
    shift: int,
    orders: Array,
    backwards: bool,
    sign: int,
    found: Ints,
) -> None:
    """Bin by their ticks, from bin 1 on, each point's distances to those before it."""
    n_ticks, n_bins = 1 << shift, found.shape[1]
    for series in range(len(sizes)):
        n, own, origins = (
            sizes[series],
            ticks[series, axis, _OWN],
            ticks[series, axis, _ORIGIN],
        )
        top = 0
        for point in range(n):
            top = max(top, own[point] >> shift)
        # For each tick of a bin, the points so far, in bins that start at that tick.
        width = (top + 2 * _STRIP) // 16 * 16 | 16
        table = np.zeros((n_ticks, width), np.int32)
        recent, n_recent = memory.zeros(width, np.int32), 0
        for step in range(n):
            point = orders[series, n - 1 - step if backwards else step]
            start, tick = (origins[point] >> shift) + 1, origins[point] & (n_ticks - 1)
            for place in range(0, top + 1 - start, _STRIP):
                more = simd.load(table, (tick, start + 1 + place), _STRIP)
                simd.store(recent, place, simd.load(recent, place, _STRIP) + more)
            for tick in range(n_ticks):
                place = (own[point] + n_ticks - tick) >> shift
                table[unsigned(tick), unsigned(place)] += 1
            n_recent += n
            if step == n - 1 or n_recent + n >= 2**31:
                for place in range(min(len(recent), n_bins - 1)):
                    found[series, place + 1] += sign * int(recent[place])
                    recent[place] = 0
                n_recent = 0


@inline
def _rank(order: Array, n: int, ranks: Ints) -> None:
    for rank in range(n):
        ranks[order[rank]] = rank


@kernel
def _correct(
    clouds: Floats,
    ticks: Ints,
    sizes: Ints,
    axis: int,
    shift: int,
    orders: tuple[Array, Array, Array],
    origins: Floats,
    densities: Floats,
    part: int,
    n_parts: int,
    found: Ints,
) -> None:
    """Measure the pairs whose ticks put them on an edge, and move those below it."""
    (by_axis, by_sum, by_difference), width = orders, clouds.shape[2]
    n_ticks, last = 1 << shift, (1 << shift) - 1
    ranks, members = np.empty((2, width), np.int64), np.empty(width, np.uint32)
    for series in range(len(sizes)):
        n, own, starts = (
            sizes[series],
            ticks[series, axis, _OWN],
            ticks[series, axis, _ORIGIN],
        )
        x, y = clouds[series, 0], clouds[series, 1]
        origin, density = origins[series], densities[series]
        _rank(by_sum[series], n, ranks[0])
        _rank(by_difference[series], n, ranks[1])
        # List the points by their tick within a bin, the farthest first.
        edges = np.zeros(n_ticks + 1, np.int64)
        for point in range(n):
            edges[own[point] & last] += 1
        for tick in range(n_ticks):
            edges[tick + 1] += edges[tick]
        for rank in range(n):
            point = by_axis[series, rank]
            edges[own[point] & last] -= 1
            members[edges[own[point] & last]] = point

        lower = np.zeros(found.shape[1], np.int64)
        for rank in range(part, n, n_parts):
            point = by_axis[series, rank]
            start, tick = starts[point], starts[point] & last
            for place in range(edges[tick], edges[tick + 1]):
                other = members[unsigned(place)]
                edge = (own[other] - start) >> shift
                if edge < 1:
                    break
                distance = max(abs(x[other] - x[point]), abs(y[other] - y[point]))
                is_counted = (ranks[0, other] > ranks[0, point]) & (
                    (ranks[1, other] > ranks[1, point]) != (axis == 1)
                )
                is_below = (distance - origin) * density < edge
                lower[unsigned(edge)] += is_counted & is_below
        for edge in range(1, len(lower)):
            found[series, edge] -= lower[edge]
            found[series, edge - 1] += lower[edge]
