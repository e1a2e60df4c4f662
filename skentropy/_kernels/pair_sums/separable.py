"""Sums of weights that split into a factor for each point, and so need not visit pairs.

Less its mean, a template of two samples is a point on a line, and one of three is a
point on a plane, where its coordinates add up to 0.
"""

import math

import numpy as np

from skentropy._kernels.compiler import simd
from skentropy._kernels.compiler.jit import helper, kernel
from skentropy._kernels.compiler.powers import LOG2_E, exp2
from skentropy._kernels.pair_sums import points
from skentropy._kernels.pair_sums.falloff import Falloff, reach
from skentropy._kernels.pair_sums.points import Clouds
from skentropy._typing import Array, Bools, Floats, Ints

_STRIP = 16
# Enough for an error below 1e-12 a pair, in boxes one width across.
_N_TERMS = 20
# In widths. Twice this is an exponent whose power, times any count, is finite.
_FARTHEST = 320.0
# Adding this rounds such a number to a grid on which sums are exact.
_SNAP = 1536.0


def add_gaussians(clouds: Clouds, falloff: Falloff, sums: Floats) -> None:
    """Sum exp(-(D/width)**2) by the first coordinate alone, in linear time."""
    points.sort(clouds)
    _add_boxes(clouds.points, clouds.sizes, tuple(falloff), sums)


@kernel
def _add_boxes(lines: Floats, sizes: Ints, falloff: tuple, sums: Floats) -> None:
    """Take the fast Gauss transform (Greengard and Strain, 1991) of sorted points.

    From the middle of a box, the weight between its point a and any point t is
    exp(-t**2) exp(-a**2) exp(2at), and the power series of the last factor can be
    summed over the box. A tiny sum keeps its digits: it has only boxes of one point,
    for which the first term is exact.
    """
    width, terms = falloff[1], np.empty(_N_TERMS)
    for series in range(len(sizes)):
        line, n, stop = lines[series, 0], sizes[series], 0
        while stop < n:
            first = stop
            while stop < n and line[stop] - line[first] <= width:
                stop += 1
            middle = line[first] + (line[stop - 1] - line[first]) / 2
            for degree in range(_N_TERMS):
                terms[degree] = 0.0
            for point in range(first, stop):
                own = (line[point] - middle) / width
                term = math.exp(-own * own)
                for degree in range(_N_TERMS):
                    terms[degree] += term
                    term *= own * (2.0 / (degree + 1))
            if stop - first > 1:  # which meets each point itself, and each pair twice
                within = _sum_series(terms, line, first, stop, middle, width)
                sums[series] += (within - (stop - first)) / 2
            end, farthest = stop, reach(falloff, sums[series], n)
            while end < n and line[end] - line[stop - 1] <= farthest:
                end += 1
            sums[series] += _sum_series(terms, line, stop, end, middle, width)


@helper
def _sum_series(
    terms: Floats, line: Floats, first: int, stop: int, middle: float, width: float
) -> float:
    total = simd.splat(0.0, _STRIP)
    for start in range(first, stop, _STRIP):
        at = (simd.load(line, start, _STRIP) - middle) * (1.0 / width)
        at = simd.where(simd.lane_numbers(_STRIP) < stop - start, at, 99.0)  # weighs 0
        series = simd.splat(terms[_N_TERMS - 1], _STRIP)
        for degree in range(_N_TERMS - 2, -1, -1):
            series = simd.multiply_add(series, at, terms[degree])
        total += series * exp2(at * at * -LOG2_E)
    return simd.total(total)


def add_exponentials(
    clouds: Clouds, is_line: bool, width: float, sums: Floats
) -> Bools:
    """Sum exp(-D/width) on a line or that plane, in N log N, and say for which series.

    Of two points' differences in u, v and u + v, the largest is the one that the order
    of the points in the other two tells. So the pairs fall into three kinds, and within
    a kind the weight is a ratio of the points' own exponentials.
    """
    plane = np.empty((len(sums), 3, clouds.points.shape[2]))
    sizes = clouds.sizes.copy()
    _snap(clouds.points, is_line, width, plane, sizes)
    by_u, by_v, by_sum = (points.order_by(plane, sizes, line) for line in range(3))
    _add_kinds(plane, sizes, by_u, by_v, by_sum, sums)
    return sizes > 0


@kernel
def _snap(
    cloud: Floats, is_line: bool, width: float, plane: Floats, sizes: Ints
) -> None:
    """Write u, v and their exact sum, in widths; empty series that reach too far."""
    for series in range(len(sizes)):
        for point in range(sizes[series]):
            u, v = cloud[series, 0, point], 0.0 if is_line else cloud[series, 1, point]
            if max(abs(u), abs(v)) > _FARTHEST * width:
                sizes[series] = 0
                break
            u, v = (u / width + _SNAP) - _SNAP, (v / width + _SNAP) - _SNAP
            plane[series, 0, point], plane[series, 1, point] = u, v
            plane[series, 2, point] = u + v


@kernel
def _add_kinds(
    plane: Floats, sizes: Ints, by_u: Array, by_v: Array, by_sum: Array, sums: Floats
) -> None:
    """Walk in one order, with the points so far in a Fenwick tree by another."""
    tree, ranks = np.empty(plane.shape[2]), np.empty(plane.shape[2], np.int64)
    for series in range(len(sizes)):
        n = sizes[series]
        # Where u and v rise together, their sum differs most. Where one of them rises
        # and the sum falls, the other does.
        for largest in range(3):
            walk = by_v[series] if largest == 0 else by_u[series]
            for rank in range(n):
                tree[rank] = 0.0
                if largest == 2:
                    ranks[by_v[series, rank]] = rank
                else:
                    ranks[by_sum[series, rank]] = n - 1 - rank
            sign, total = 1.0 if largest == 2 else -1.0, 0.0
            for step in range(n):
                point = walk[step]
                own, earlier = math.exp(sign * plane[series, largest, point]), 0.0
                node = ranks[point]
                while node > 0:
                    earlier += tree[node - 1]
                    node &= node - 1
                total += earlier / own
                node = ranks[point]
                while node < n:
                    tree[node] += own
                    node |= node + 1
            sums[series] += total
