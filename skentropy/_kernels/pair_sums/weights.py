"""Sums over pairs of templates of a weight that falls with their distance.

A sum is within 1e-9 of itself, however small, and its bits depend on its series alone.
"""

import itertools
import math

import numpy as np

from skentropy._kernels.compiler import simd
from skentropy._kernels.compiler.jit import inline, kernel, signed, unsigned
from skentropy._kernels.compiler.parts import first_strip, parts
from skentropy._kernels.packed.series import PackedSeries
from skentropy._kernels.pair_sums import diagonals, points, separable
from skentropy._kernels.pair_sums.diagonals import STRIP, Sampling
from skentropy._kernels.pair_sums.falloff import Falloff, reach, weigh
from skentropy._kernels.pair_sums.points import Clouds
from skentropy._typing import Array, Floats, Ints

# On fewer points, sorting costs more than it saves.
_WORTH_SORTING = 96
_SCREENED = 32


def pair_work(dimension: int, falloff: Falloff) -> float:
    """Estimate the nanoseconds of `sum_weights` for a pair, if none is left out."""
    return falloff.work + 0.05 * dimension


def sum_weights(
    packed: PackedSeries,
    sets: Ints,
    centred: bool,
    falloff: Falloff,
    sampling: Sampling,
) -> Floats:
    """Give each series' sum of weights over its compared pairs of templates.

    `sets` has a row of offsets for each kind of template. If `centred`, each loses its
    own mean. The sum over a sample is scaled up to all pairs.
    """
    sums = np.zeros(packed.n_series)
    for some, clouds in diagonals.unsampled(packed, sets, sampling):
        sums[some] = _sum_all(clouds, centred, falloff)
    if sampling.n_rings.any():
        for first, second in itertools.product(range(len(sets)), repeat=2):
            pairing = sets[[first] if first == second else [first, second]]
            together = first < second and packed.separation == 1
            sums += _sum_sample(packed, pairing, together, centred, falloff, sampling)
    return sums


def _sum_all(clouds: Clouds, centred: bool, falloff: Falloff) -> Floats:
    sums, dimension = np.zeros(len(clouds.sizes)), clouds.points.shape[1]
    if centred:
        points.centre(clouds.points, clouds.sizes, dimension)
        # The second coordinate mirrors the first, but for rounding, which between
        # tied templates a power below 1 would magnify.
        if dimension == 2 and falloff.power >= 1:
            dimension = 1
    if (is_long := clouds.sizes >= _WORTH_SORTING).any():
        long, is_line = clouds.only(is_long), dimension == 1
        if clouds.separation == 1 and is_line and falloff.has_power(2):
            separable.add_gaussians(long, falloff, sums)
            clouds = clouds.only(~is_long)
        elif (
            clouds.separation == 1
            and (is_line or (centred and dimension == 3))
            and falloff.has_power(1)
        ):
            done = separable.add_exponentials(long, is_line, falloff.width, sums)
            clouds = clouds.only(~done)
        _gather_neighbours(clouds.only(is_long), dimension)
    n_visits = len(sums) * diagonals.n_visits(int(clouds.sizes.max()), None)
    for part in parts(n_visits * pair_work(dimension, falloff)):
        _add_near(*clouds, dimension, tuple(falloff), *part, sums)
    return sums


def _gather_neighbours(clouds: Clouds, dimension: int) -> None:
    """Rearrange the points, so that those of a strip lie close together."""
    cloud, clocks, sizes, _ = clouds
    if sizes.any():
        across, along = (points.order_by(cloud, sizes, c) for c in (0, dimension - 1))
        points.rearrange(cloud, clocks, sizes, _by_slabs(across, along, sizes))


@kernel
def _by_slabs(across: Array, along: Array, sizes: Ints) -> Array:
    """Cut one order into slabs of whole strips, and put each slab in the other."""
    orders = np.empty(across.shape, np.uint32)
    slabs, ends = np.empty((2, across.shape[1]), np.int64)
    for series in range(len(sizes)):
        n = sizes[series]
        thickness = STRIP * (int(math.sqrt(n / STRIP)) + 1)
        for slab in range((n + thickness - 1) // thickness):
            ends[slab] = slab * thickness
            for rank in range(ends[slab], min(ends[slab] + thickness, n)):
                slabs[across[series, rank]] = slab
        for rank in range(n):
            slab = slabs[along[series, rank]]
            orders[series, ends[slab]] = along[series, rank]
            ends[slab] += 1
    return orders


@inline
def _within(cloud: Floats, box: Floats, first: int, farthest: float) -> int:
    """Give a bit for each point from `first` on that is so near to a box."""
    outside = simd.splat(0.0, _SCREENED)
    for line in range(len(box)):
        at = simd.load(cloud, (line, first), _SCREENED)
        beyond = simd.maximum(box[line, 0] - at, at - box[line, 1])
        outside = simd.maximum(outside, beyond)
    return signed(simd.bits(outside <= farthest))


@inline
def _distances(cloud: Floats, dimension: int, point: int, start: int) -> simd.Vector:
    own = unsigned(point)
    found = abs(simd.load(cloud, (0, start), STRIP) - cloud[0, own])
    for line in range(1, dimension):
        gaps = simd.load(cloud, (line, start), STRIP) - cloud[line, own]
        found = simd.maximum(found, abs(gaps))
    return found


@kernel
def _add_near(
    clouds: Floats,
    clocks: Floats,
    sizes: Ints,
    separation: int,
    dimension: int,
    falloff: tuple,
    part: int,
    n_parts: int,
    sums: Floats,
) -> None:
    """Weigh each strip against the earlier points that are near enough to matter."""
    box = np.empty((dimension, 2))
    for series in range(len(sizes)):
        cloud, clock, n = clouds[series], clocks[series], sizes[series]
        n_strips = (n + STRIP - 1) // STRIP
        begin = first_strip(n_strips, part, n_parts, True)
        end = first_strip(n_strips, part + 1, n_parts, True)
        for start in range(begin * STRIP, end * STRIP, STRIP):
            stop = min(start + STRIP, n)
            for line in range(dimension):
                low = high = cloud[line, start]
                for point in range(start, stop):
                    at = cloud[line, point]
                    low, high = min(low, at), max(high, at)
                box[line, 0], box[line, 1] = low, high
            farthest, strip = reach(falloff, sums[series], n), simd.splat(0.0, STRIP)
            for first in range(0, stop - 1, _SCREENED):
                near = _within(cloud, box, first, farthest)
                near &= (1 << min(stop - 1 - first, _SCREENED)) - 1
                while near:
                    point = first + simd.popcount((near - 1) & ~near)
                    near &= near - 1
                    found = _distances(cloud, dimension, point, start)
                    if point >= start:
                        is_later = simd.lane_numbers(STRIP) > point - start
                        found = simd.where(is_later, found, np.nan)
                    if separation > 1:
                        waits = simd.load(clock, start, STRIP) - clock[point]
                        found = points.if_apart(found, waits, separation)
                    strip += weigh(found, falloff)
            sums[series] += simd.total(strip)


def _sum_sample(
    packed: PackedSeries,
    pairing: Ints,
    together: bool,
    centred: bool,
    falloff: Falloff,
    sampling: Sampling,
) -> Floats:
    """Pair the templates of the first set with later ones of the last."""
    sums, dimension = np.zeros(packed.n_series), pairing.shape[1]

    def sum_at(lags: Ints, clouds: Clouds) -> Floats:
        found = np.zeros(len(lags))
        work = diagonals.n_visits_of(clouds, lags) * pair_work(dimension, falloff)
        for part in parts(work):
            _add_diagonals(*clouds, lags, dimension, tuple(falloff), *part, found)
        return found

    for some, clouds, drawn in diagonals.sampled(packed, pairing.ravel(), sampling):
        if centred:
            points.centre(clouds.points, clouds.sizes, dimension)
        sums[some] = sum_at(drawn.lags, clouds) / drawn.shares
        if together:
            at_once = diagonals.between(clouds, 0, 1)
            sums[some] += sum_at(at_once, clouds._replace(separation=0))
    return sums


@kernel
def _add_diagonals(
    clouds: Floats,
    clocks: Floats,
    sizes: Ints,
    separation: int,
    lags: Ints,
    dimension: int,
    falloff: tuple,
    part: int,
    n_parts: int,
    sums: Floats,
) -> None:
    second = clouds.shape[1] - dimension
    for series in range(len(sizes)):
        cloud, clock, n = clouds[series], clocks[series], sizes[series]
        for start in diagonals.starts(n, STRIP, part, n_parts):
            strip = simd.splat(0.0, STRIP)
            for lag in lags[series]:
                if start + lag >= n:
                    break
                found = diagonals.distances(cloud, dimension, second, start, lag)
                found = diagonals.if_compared(found, clock, start, lag, separation)
                strip += weigh(found, falloff)
            sums[series] += simd.total(strip)
