"""Centring and scaling signals, by all their samples whatever the gaps."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from skentropy._kernels.packed import moments
from skentropy._signals import Chunk, Stretches
from skentropy._typing import Floats

#: Takes a chunk and, if it was learned, the SD of each channel; gives the new values.
Preparation: TypeAlias = Callable[[Chunk, Floats | None], Floats]


def standardise(signals: Stretches, flat_span: float = 0.0) -> tuple[Floats, Floats]:
    """Give the values less their mean and over their SD, and the SDs, with ddof = 1.

    Both are exactly 0 for a flat signal.
    """
    values, sds = np.empty(len(signals.values)), np.zeros(signals.n_signals)
    moments.standardise(*signals, flat_span, sds, values)
    return values, sds


def standard_deviations(signals: Stretches) -> Floats:
    """Give the SDs alone."""
    return standardise(signals)[1]


def as_they_come(chunk: Chunk, train_sd: Floats | None) -> Floats:
    """Change nothing."""
    return chunk.signals.values


def standardised(chunk: Chunk, train_sd: Floats | None) -> Floats:
    """Standardise each channel, by its learned SD if it has one above 0."""
    values, edges, firsts = chunk.signals
    if train_sd is None:
        sds = np.zeros(len(firsts) - 1)
    else:
        sds = np.tile(train_sd, chunk.n_windows)
        if chunk.grids is not None:
            sds /= np.where(chunk.grids[0], chunk.grids[0], 1.0)
    scaled = np.empty(len(values))
    moments.standardise(values, edges, firsts, 0.0, sds, scaled)
    return scaled


def in_unit_range(chunk: Chunk, train_sd: Floats | None) -> Floats:
    """Divide each window by a power of two, which is exact, to keep squares safe."""
    values, bounds = chunk.signals.values, chunk.signals.bounds[:: chunk.n_channels]
    sizes = np.diff(bounds)
    starts, sizes = bounds[:-1][sizes > 0], sizes[sizes > 0]
    highest, lowest = (end.reduceat(values, starts) for end in (np.maximum, np.minimum))
    units = np.ldexp(1.0, np.frexp(np.maximum(highest, -lowest))[1]).repeat(sizes)
    return np.divide(values, units, out=units)


def _less_median(signals: Stretches) -> Floats:
    medians = signals.for_each_sample(signals.medians())
    return np.subtract(signals.values, medians, out=medians)


def about_median(chunk: Chunk, train_sd: Floats | None) -> Floats:
    """Subtract each channel's median, and keep the channels' relative sizes."""
    return in_unit_range(chunk.holding(_less_median(chunk.signals)), None)


def standardised_about_median(chunk: Chunk, train_sd: Floats | None) -> Floats:
    """Subtract each channel's median, and divide by its SD."""
    sds = standard_deviations(chunk.signals)
    divisors = chunk.signals.for_each_sample(np.where(sds > 0, sds, 1.0))
    return _less_median(chunk.signals) / divisors
