"""Counts of templates by the angle between them."""

import math

import numpy as np

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import inline, kernel, unsigned
from skentropy._kernels.compiler.parts import parts
from skentropy._kernels.packed.series import PackedSeries
from skentropy._kernels.pair_sums import diagonals, points
from skentropy._kernels.pair_sums.diagonals import STRIP, Sampling
from skentropy._kernels.pair_sums.points import Clouds
from skentropy._typing import Array, Floats, Ints

# Whole numbers often meet at exactly the angle or bin edge asked for. This margin on
# the cosine, a few dozen roundings, puts them on the side where exact arithmetic does.
_MARGIN = 2.0**-46
# More than rounding does to a cosine in the plane, or to a difference of two bearings.
# It is well within the margin, so such ties are never in doubt.
_DOUBT = 2.0**-48
# Sorts a zero vector after every bearing and every coordinate.
_NO_DIRECTION = 4.0
_WIDE = 32
# In the plane, what a point costs by its bearing.
_BEARING_WORK = 25.0


def _screening_work(n: int, dimension: int) -> float:
    return n * (n + _WIDE) / 2 * (0.05 + 0.025 * dimension)


def _diagonal_work(dimension: int) -> float:
    return 0.1 + 0.05 * dimension


def work(n: int, dimension: int, max_pairs: int | None) -> float:
    """Estimate the nanoseconds of `count_aligned` for one series."""
    counting = _screening_work(n, dimension)
    if dimension == 2:
        counting = min(counting, n * _BEARING_WORK)
    elif max_pairs is not None and n * (n - 1) // 2 > max_pairs:
        counting = diagonals.n_visits(n, max_pairs) * _diagonal_work(dimension)
    return counting + 3 * n * dimension


def count_aligned(
    packed: PackedSeries, offsets: Ints, angle: float, sampling: Sampling
) -> Floats:
    """Count the pairs of one set's non-zero templates that lie within an angle.

    The count of a sample is scaled up to all pairs.
    """
    counts, least_cosine = np.zeros(packed.n_series), math.cos(angle) - _MARGIN
    n, dimension = packed.longest, len(offsets)
    by_bearings = dimension == 2 and n * _BEARING_WORK < _screening_work(n, 2)
    count = _count_by_bearings if by_bearings else _count_by_screening
    for some, clouds in diagonals.unsampled(packed, offsets[None], sampling):
        _make_unit(clouds.points, clouds.sizes)
        excess = _excess(clouds, least_cosine)  # before a sort loses the times' order
        counts[some] = count(clouds, least_cosine) - excess
    for some, clouds, drawn in diagonals.sampled(packed, offsets, sampling):
        _make_unit(clouds.points, clouds.sizes)
        found = _count_at(drawn.lags, clouds, least_cosine)
        counts[some] = found / drawn.n_taken * drawn.n_pairs
    return counts


@kernel
def _make_unit(clouds: Floats, sizes: Ints) -> None:
    """Scale points to length 1, or to NaN, which matches nothing, if they are zero."""
    for series in range(len(sizes)):
        cloud = clouds[series]
        for point in range(sizes[series]):
            square = 0.0
            while square < 1e-290:  # a smaller one has lost digits, so go round again
                square = 0.0
                for line in range(len(cloud)):
                    square += cloud[line, point] ** 2
                factor = 1.0 / math.sqrt(square) if square > 0.0 else np.nan
                for line in range(len(cloud)):
                    cloud[line, point] *= factor


def _excess(clouds: Clouds, least_cosine: float) -> Ints | int:
    """Count the aligned pairs that start too near each other to be compared."""
    if clouds.separation == 1:
        return 0
    near = diagonals.between(clouds, 1, clouds.separation)
    across_gaps = _count_at(near, clouds, least_cosine)
    return _count_at(near, clouds._replace(separation=1), least_cosine) - across_gaps


def _count_by_screening(clouds: Clouds, least_cosine: float) -> Ints:
    """Sort the points by one coordinate, in which those that match lie near."""
    units, clocks, sizes, _ = clouds
    orders = points.order_by(np.fmin(units[:, :1], _NO_DIRECTION), sizes, 0)
    points.rearrange(units, clocks, sizes, orders)
    n_series, dimension, width = units.shape
    counts = np.zeros(n_series, np.int64)
    for part in parts(n_series * _screening_work(width, dimension)):
        _add_screened(units, sizes, least_cosine, *part, counts)
    return counts


@inline
def _screen(
    rough: Array, first: int, stop: int, start: int, low: float, high: float
) -> int:
    """Count the cosines from `high` up of some points with a strip; -1 if in doubt."""
    sure = possible = simd.splat(np.int32(0), _WIDE)
    # Two points at a time share the loads of the strip.
    for even in range(unsigned(first), unsigned(stop), unsigned(2)):
        odd, strip = unsigned(even) + unsigned(1), simd.load(rough, (0, start), _WIDE)
        one, other = strip * rough[0, even], strip * rough[0, odd]
        for line in range(unsigned(1), unsigned(len(rough))):
            strip = simd.load(rough, (line, start), _WIDE)
            one = simd.multiply_add(strip, rough[line, even], one)
            other = simd.multiply_add(strip, rough[line, odd], other)
        sure = simd.where(one >= high, sure + 1, sure)
        sure = simd.where(other >= high, sure + 1, sure)
        possible = simd.where(one >= low, possible + 1, possible)
        possible = simd.where(other >= low, possible + 1, possible)
    return -1 if simd.total(possible - sure) else simd.total(sure)


@inline
def _count_exactly(
    units: Floats, first: int, stop: int, start: int, least_cosine: float
) -> int:
    """Count the matches of some points with those of a strip that come after them."""
    found = 0
    for point in range(first, stop):
        cosines = simd.load(units, (0, start), _WIDE) * units[0, unsigned(point)]
        for line in range(1, len(units)):
            strip = simd.load(units, (line, start), _WIDE)
            cosines = simd.multiply_add(strip, units[line, unsigned(point)], cosines)
        aligned = simd.bits(cosines >= least_cosine)
        found += simd.popcount(aligned >> unsigned(max(point + 1 - start, 0)))
    return found


@kernel
def _add_screened(
    clouds: Floats,
    sizes: Ints,
    least_cosine: float,
    part: int,
    n_parts: int,
    counts: Ints,
) -> None:
    """Screen in float32, twice as many to a register, and redo the close calls."""
    _, dimension, width = clouds.shape
    rough = memory.zeros((dimension, width + 8), np.float32)
    # Between unit vectors each factor, product and sum errs by at most 2**-24.
    doubt = (dimension + 4) * 2.0**-23
    low, high = least_cosine - doubt, least_cosine + doubt
    chord = math.sqrt(2 * (1 - low))
    for series in range(len(sizes)):
        cloud, n = clouds[series], sizes[series]
        for line in range(dimension):
            for point in range(n + _WIDE):
                rough[line, point] = cloud[line, point]
        nearest = 0
        for start in range(part * _WIDE, n, n_parts * _WIDE):
            while cloud[0, start] - cloud[0, nearest + 1] > chord:
                nearest += 2
            for first in range(nearest, start, _WIDE):
                stop = min(first + _WIDE, start)
                found = _screen(rough, first, stop, start, low, high)
                if found < 0:
                    found = _count_exactly(cloud, first, stop, start, least_cosine)
                counts[series] += found
            stop = min(start + _WIDE, n)
            counts[series] += _count_exactly(cloud, start, stop, start, least_cosine)


def _count_by_bearings(clouds: Clouds, least_cosine: float) -> Ints:
    """Count in the plane, where the points that match one lie in an arc around it."""
    units, _, sizes, _ = clouds
    bearings = np.fmin(np.arctan2(units[:, 1:], units[:, :1]), _NO_DIRECTION)
    surely = math.acos(max(least_cosine + _DOUBT, -1.0)) - _DOUBT
    if least_cosine + _DOUBT <= -1.0:
        surely = math.pi
    perhaps = math.acos(max(least_cosine - _DOUBT, -1.0)) + _DOUBT
    orders = points.order_by(bearings, sizes, 0)
    return _count_arcs(units, sizes, bearings, orders, surely, perhaps, least_cosine)


@inline
def _is_aligned(units: Floats, point: int, other: int, least_cosine: float) -> int:
    """Compare with the roundings of the other kernels."""
    cosine = simd.splat(units[0, point] * units[0, other], 1)
    second = simd.splat(units[1, point], 1)
    return (
        simd.total(simd.multiply_add(second, units[1, other], cosine)) >= least_cosine
    )


@kernel
def _count_arcs(
    clouds: Floats,
    sizes: Ints,
    bearings: Floats,
    orders: Array,
    surely: float,
    perhaps: float,
    least_cosine: float,
) -> Ints:
    """Count the later points that are a small turn away, or nearly a whole one."""
    counts, turned = np.zeros(len(sizes), np.int64), np.empty(clouds.shape[2])
    for series in range(len(sizes)):
        units, order, n = clouds[series], orders[series], 0
        for rank in range(sizes[series]):
            turned[rank] = bearings[series, 0, order[rank]]
            n += turned[rank] < _NO_DIRECTION
        near = far = found = 0
        for rank in range(n):
            own, near = turned[rank], max(near, rank + 1)
            while near < n and turned[near] - own <= surely:
                near += 1
            far = max(far, near)
            while far < n and turned[far] - own < math.tau - surely:
                far += 1
            found += near - rank - 1 + n - far
            low, high = near, far - 1
            while low <= high and turned[low] - own <= perhaps:
                found += _is_aligned(units, order[rank], order[low], least_cosine)
                low += 1
            while low <= high and turned[high] - own >= math.tau - perhaps:
                found += _is_aligned(units, order[rank], order[high], least_cosine)
                high -= 1
        counts[series] = found
    return counts


def _count_at(lags: Ints, clouds: Clouds, least_cosine: float) -> Ints:
    counts, each = np.zeros(len(lags), np.int64), _diagonal_work(clouds.points.shape[1])
    for part in parts(diagonals.n_visits_of(clouds, lags) * each):
        _add_diagonals(*clouds, lags, least_cosine, *part, counts)
    return counts


@kernel
def _add_diagonals(
    clouds: Floats,
    clocks: Floats,
    sizes: Ints,
    separation: int,
    lags: Ints,
    least_cosine: float,
    part: int,
    n_parts: int,
    counts: Ints,
) -> None:
    for series in range(len(sizes)):
        units, clock, n, found = clouds[series], clocks[series], sizes[series], 0
        for start in diagonals.starts(n, STRIP, part, n_parts):
            for lag in lags[series]:
                if start + lag >= n:
                    break
                cosines = simd.splat(0.0, STRIP)
                for line in range(len(units)):
                    own = simd.load(units, (line, start), STRIP)
                    others = simd.load(units, (line, start + lag), STRIP)
                    cosines = simd.multiply_add(own, others, cosines)
                cosines = diagonals.if_compared(cosines, clock, start, lag, separation)
                found += simd.popcount(simd.bits(cosines >= least_cosine))
        counts[series] += found


@kernel
def bin_successive_cosines(
    values: Floats,
    bounds: Ints,
    length: int,
    delay: int,
    step: int,
    noise: Floats,
    n_bins: int,
) -> Ints:
    """Bin on [-1, 1] the cosine of each template with the one `step` on.

    `noise` is the error in each signal. A pair with a zero vector gets `n_bins`.
    """
    bins = np.full(len(values), n_bins)
    for signal in range(len(bounds) - 1):
        start = bounds[signal]
        n = bounds[signal + 1] - start - (length - 1) * delay
        if n <= step:
            continue
        norms, products = np.zeros(n), np.zeros(n - step)
        for coordinate in range(length):
            own = values[start + coordinate * delay :]
            following = own[step:]
            for time in range(n):
                norms[time] += own[time] * own[time]
            for time in range(n - step):
                products[time] += own[time] * following[time]
        for time in range(n):
            norms[time] = math.sqrt(norms[time])
        later, found = norms[step:], bins[start:]
        for time in range(n - step):
            lengths = norms[time] * later[time]
            if lengths > 0.0:
                slack = noise[signal] * (norms[time] + later[time])
                height = ((products[time] + slack) / lengths + 1.0 + _MARGIN) / 2.0
                found[time] = min(max(int(height * n_bins), 0), n_bins - 1)
    return bins
