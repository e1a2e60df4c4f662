"""Counts of templates by the angle between them."""

import math

import numpy as np

from skentropy._kernels import points, simd
from skentropy._kernels.jit import helper, kernel, unsigned
from skentropy._kernels.parts import parts
from skentropy._kernels.points import STRIP
from skentropy._typing import Floats, Ints

# Whole numbers often meet at exactly the angle or bin edge asked for. This margin on
# the cosine, a few dozen roundings, puts them on the side where exact arithmetic does.
_MARGIN = 2.0**-46


def work(n: int, dimension: int) -> float:
    """Estimate the nanoseconds of `count_aligned` for one series."""
    return n * (n + STRIP) / 2 * (0.05 + 0.025 * dimension) + 3 * n * dimension


def count_aligned(
    series: Floats, offsets: Ints, n: int, angle: float, separation: int
) -> Ints:
    """Count the pairs of one set's non-zero templates that lie within an angle."""
    counts = np.zeros(len(series), np.int64)
    sets, least_cosine = offsets.reshape(1, -1), math.cos(angle) - _MARGIN
    for part in parts(len(series) * work(n, len(offsets))):
        _add_aligned(series, sets, n, least_cosine, separation, *part, counts)
    return counts


@helper
def _make_unit(cloud: Floats, n: int) -> None:
    """Scale points to length 1, or to NaN, which matches nothing, if they are zero."""
    for point in range(n):
        square = 0.0
        for coordinate in range(len(cloud)):
            square += cloud[coordinate, point] ** 2
        factor = 1.0 / math.sqrt(square) if square > 0.0 else np.nan
        for coordinate in range(len(cloud)):
            cloud[coordinate, point] *= factor


@kernel
def _add_aligned(
    series: Floats,
    sets: Ints,
    n: int,
    least_cosine: float,
    separation: int,
    part: int,
    n_parts: int,
    counts: Ints,
) -> None:
    cloud = points.allocate(sets, n, np.nan)
    for index in range(len(series)):
        points.gather(series[index], sets, n, cloud)
        _make_unit(cloud, n)
        found = 0
        for start in range(part * STRIP, n, n_parts * STRIP):
            for point in range(min(start + STRIP, n) - separation):
                cosines = simd.load(cloud, (0, start), STRIP) * cloud[0, point]
                for coordinate in range(1, len(cloud)):
                    others = simd.load(cloud, (coordinate, start), STRIP)
                    cosines = simd.multiply_add(
                        others, cloud[coordinate, point], cosines
                    )
                too_near = unsigned(max(point + separation - start, 0))
                found += simd.popcount(simd.bits(cosines >= least_cosine) >> too_near)
        counts[index] += found


@kernel
def bin_successive_cosines(
    series: Floats, length: int, delay: int, step: int, noise: Floats, counts: Ints
) -> None:
    """Add to equal bins on [-1, 1] the cosine of each template with the one `step` on.

    `series` is (n_cells, n_series, n_samples), `noise` the error in each series, and
    `counts` (n_cells, n_bins). Pairs with a zero vector are skipped.
    """
    n_bins = counts.shape[1]
    n = series.shape[2] - (length - 1) * delay
    squares, norms, products = np.empty(n), np.empty(n), np.empty(n - step)
    for cell in range(len(series)):
        for index in range(series.shape[1]):
            squares[:] = 0.0
            products[:] = 0.0
            for coordinate in range(length):
                own = series[cell, index, coordinate * delay :]
                following = own[step:]
                for time in range(n):
                    squares[time] += own[time] * own[time]
                for time in range(n - step):
                    products[time] += own[time] * following[time]
            for time in range(n):
                norms[time] = math.sqrt(squares[time])
            for time in range(n - step):
                lengths = norms[time] * norms[time + step]
                if lengths > 0.0:
                    slack = noise[cell, index] * (norms[time] + norms[time + step])
                    height = ((products[time] + slack) / lengths + 1.0 + _MARGIN) / 2.0
                    counts[cell, min(max(int(height * n_bins), 0), n_bins - 1)] += 1
