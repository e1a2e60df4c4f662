"""The histogram of the distances between templates, without storing them."""

from collections.abc import Iterator

import numpy as np

from skentropy._kernels.compiler import memory, simd
from skentropy._kernels.compiler.jit import inline, kernel, unsigned
from skentropy._kernels.compiler.parts import parts
from skentropy._kernels.packed.series import PackedSeries
from skentropy._kernels.pair_sums import diagonals, plane_bins, points
from skentropy._kernels.pair_sums.diagonals import STRIP, Sampling
from skentropy._kernels.pair_sums.points import Clouds
from skentropy._typing import Array, Floats, Ints

# A pair's bin is counted so many pairs after it is found. The processor can then do
# both at once, the one in its scalar units and the other in its vector units.
_NOTED = 8 * STRIP


def pair_work(dimension: int) -> float:
    """Estimate the nanoseconds for a pair."""
    return 0.4 + 0.1 * dimension


def bin_distances(
    packed: PackedSeries, offsets: Ints, n_bins: int, noise: Floats, sampling: Sampling
) -> Ints:
    """Count distances in equal bins from the least to the greatest of each pool.

    The series fall into as many pools as `noise` has entries. A distance within its
    pool's noise below an edge counts as on it, and so in the upper bin. Of a sample,
    the least distance is its own, and the greatest still that of all pairs.
    """
    n_pools, each = len(noise), pair_work(len(offsets))

    def batches() -> Iterator[tuple[Ints, Clouds, Ints, bool]]:
        for some, clouds in diagonals.unsampled(packed, offsets[None], sampling):
            lags = diagonals.between(clouds, 1, packed.longest)
            yield some // sampling.n_pooled, clouds, lags, True
        for some, clouds, drawn in diagonals.sampled(packed, offsets, sampling):
            yield some // sampling.n_pooled, clouds, drawn.lags, False

    least, greatest = np.full(n_pools, np.inf), np.zeros(n_pools)
    for pools, clouds, lags, is_whole in batches():
        _raise_greatest(*clouds, pools, greatest)
        if is_whole:
            points.sort(clouds)
        for part in parts(diagonals.n_visits_of(clouds, lags) * each):
            _lower_least(*clouds, lags, is_whole, pools, *part, least)
    spans = greatest - least
    densities = n_bins / np.where(spans > noise, spans, np.finfo(np.float64).max)

    # Two more bins take the greatest distance and the pairs that are not compared.
    counts = np.zeros((n_pools, n_bins + 2), np.int64)
    origins = least - np.minimum(noise, spans / (2 * n_bins))
    in_plane = len(offsets) == 2 and packed.separation == 1
    for pools, clouds, lags, is_whole in batches():
        if is_whole and in_plane:
            is_long = clouds.sizes >= plane_bins.fewest_points(n_bins)
            if is_long.any():
                long = clouds.only(is_long)
                done = plane_bins.add_to_bins(long, pools, origins, densities, counts)
                clouds = clouds.only(~done)
        for part in parts(diagonals.n_visits_of(clouds, lags) * each):
            _add_to_bins(*clouds, lags, pools, origins, densities, *part, counts)
    counts[:, n_bins - 1] += counts[:, n_bins]
    return counts[:, :n_bins]


@kernel
def _raise_greatest(
    clouds: Floats,
    clocks: Floats,
    sizes: Ints,
    separation: int,
    pools: Ints,
    greatest: Floats,
) -> None:
    """Compare each coordinate with the extremes of the points early enough."""
    for series in range(len(sizes)):
        clock, found = clocks[series], greatest[pools[series]]
        for coordinate in range(clouds.shape[1]):
            line, low, high, n_earlier = clouds[series, coordinate], np.inf, -np.inf, 0
            for point in range(sizes[series]):
                while clock[point] - clock[n_earlier] >= separation:
                    low, high = min(low, line[n_earlier]), max(high, line[n_earlier])
                    n_earlier += 1
                found = max(found, max(line[point] - low, high - line[point]))
        greatest[pools[series]] = found


@kernel
def _lower_least(
    clouds: Floats,
    clocks: Floats,
    sizes: Ints,
    separation: int,
    lags: Ints,
    is_sorted: bool,
    pools: Ints,
    part: int,
    n_parts: int,
    least: Floats,
) -> None:
    """Among sorted points, stop where the first coordinate alone is too far."""
    for series in range(len(sizes)):
        cloud, clock, n = clouds[series], clocks[series], sizes[series]
        best = least[pools[series]]
        for start in diagonals.starts(n, STRIP, part, n_parts):
            for lag in lags[series]:
                if start + lag >= n or best == 0.0:
                    break
                if not simd.bits(
                    diagonals.gaps(cloud, 0, start, 0, start + lag) < best
                ):
                    if is_sorted:
                        break
                    continue
                found = diagonals.distances(cloud, len(cloud), 0, start, lag)
                if simd.bits(found < best):
                    waits = simd.load(clock, start + lag, STRIP)
                    waits -= simd.load(clock, start, STRIP)
                    found = points.if_apart(found, waits, separation)
                    best = simd.least(simd.minimum(found, best))
        least[pools[series]] = best


@inline
def _count(bins: Array, first: int, counts: Ints) -> None:
    for lane in range(STRIP):
        counts[np.uint32(bins[unsigned(first + lane)])] += 1


@kernel
def _add_to_bins(
    clouds: Floats,
    clocks: Floats,
    sizes: Ints,
    separation: int,
    lags: Ints,
    pools: Ints,
    origins: Floats,
    densities: Floats,
    part: int,
    n_parts: int,
    counts: Ints,
) -> None:
    # Signed, as before AVX-512 x86 has no instruction that casts to unsigned integers.
    bins, last_bin = memory.zeros(_NOTED, np.int32), counts.shape[1] - 1.0
    for series in range(len(sizes)):
        cloud, clock, n, place = clouds[series], clocks[series], sizes[series], 0
        origin, density = origins[pools[series]], densities[pools[series]]
        own_lags, own_counts = lags[series], counts[pools[series]]
        simd.store(bins, 0, simd.splat(np.int32(last_bin), _NOTED))
        for start in diagonals.starts(n, STRIP, part, n_parts):
            for lag in own_lags:
                if start + lag >= n:
                    break
                found = diagonals.distances(cloud, len(cloud), 0, start, lag)
                found = diagonals.if_compared(found, clock, start, lag, separation)
                heights = simd.minimum((found - origin) * density, last_bin)
                _count(bins, place, own_counts)
                simd.store(bins, place, heights)
                place = (place + STRIP) & (_NOTED - 1)
        for place in range(0, _NOTED, STRIP):
            _count(bins, place, own_counts)
