"""The directions along which a multichannel signal is projected."""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import count

import numpy as np
from scipy.special import betaincinv

from skentropy._typing import Floats, Ints


def _primes() -> Iterator[int]:
    for number in count(2):
        if all(number % divisor for divisor in range(2, math.isqrt(number) + 1)):
            yield number


def _radical_inverses(n_points: int, digits: Ints) -> Floats:
    """Reflect 1, 2, 3, ... about the radix point, writing d as ``digits[d]``."""
    base = len(digits)
    remaining, values, width = np.arange(1, n_points + 1), np.zeros(n_points), 1.0
    while remaining.any():
        width /= base
        values += width * digits[remaining % base]
        remaining //= base
    return values + width / 2


def _hammersley_on_half_sphere(n_channels: int, n_directions: int) -> Floats:
    """Map a Hammersley set to half of the unit sphere, keeping areas equal."""
    angles = np.pi * (np.arange(n_directions) + 0.5) / n_directions
    points = np.column_stack([np.cos(angles), np.sin(angles)])
    # In large bases the plain coordinates all rise together, and the points crowd
    # into one cone. Shuffled digits part them; RandomState's stream is frozen.
    shuffler = np.random.RandomState(0)
    for dimension, base in zip(range(2, n_channels), _primes(), strict=False):
        quantiles = _radical_inverses(n_directions, shuffler.permutation(base))
        height = 2 * betaincinv(dimension / 2, dimension / 2, quantiles)[:, None] - 1
        points = np.hstack([points * np.sqrt(1 - height**2), height])
    return points


@lru_cache(maxsize=16)
def spread_directions(n_channels: int, n_directions: int) -> Floats:
    """Give unit vectors, one a row, that favour no combination of channels.

    Half of the sphere is enough: opposite directions have the same two envelopes.
    """
    if n_channels == 1:
        directions = np.ones((1, 1))
    else:
        # A few points in many dimensions leave some axes almost unseen. The nearest
        # matrix with equal singular values sees all alike, and barely moves a set
        # that is already even.
        points = _hammersley_on_half_sphere(n_channels, n_directions)
        left, _, right = np.linalg.svd(points, full_matrices=False)
        directions = left @ right
        directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    directions.flags.writeable = False
    return directions
