"""Samples that lie on a grid, but for rounding, are measured as its whole numbers.

Quantised samples are not exact in volts or in seconds, and less so as float32 or as
differences of times. Left alone, their last bits would decide ties, and whether a
distance is within a radius that falls on a step.
"""

import numpy as np

from skentropy._kernels.packed import grids
from skentropy._kernels.packed.probes import any_may_be_on_grid
from skentropy._signals import Chunk
from skentropy._typing import Bools, Floats


def in_steps(chunk: Chunk, share_step: bool = False) -> Chunk:
    """Count the samples of each signal that has a grid in its steps, and note those.

    With `share_step`, a window's channels get one step and so keep their relative size.
    """
    if not any_may_be_on_grid(*chunk.signals):
        return chunk
    signals, found = chunk.signals, np.empty((2, chunk.signals.n_signals))
    values, n_found = grids.count_in_steps(*signals, found)
    if not n_found:
        return chunk
    if share_step:
        factors, shared = common_steps(found.reshape(2, -1, chunk.n_channels))
        values *= signals.for_each_sample(factors.ravel())
        found = shared.repeat(chunk.n_channels, axis=1)
    counted = signals.holding(values)
    return Chunk(counted, chunk.n_channels, chunk.longest, chunk.times, found)


def common_steps(of_groups: Floats) -> tuple[Floats, Floats]:
    """Give the factors that put each group's signals on one step, and those steps.

    Steps come with their errors, as in `Chunk.grids`: shape (2, n_groups, group size).
    """
    steps, errors = np.ascontiguousarray(of_groups)
    factors, shared = np.empty(steps.shape), np.empty((2, len(steps)))
    grids.share_steps(steps, errors, factors, shared)
    return factors, shared


def are_altered(chunk: Chunk) -> Bools:
    """Tell which signals `in_steps` changes by more than a power of two."""
    counted = in_steps(chunk)
    if counted.grids is None:
        return np.zeros(chunk.signals.n_signals, bool)
    signals, steps = chunk.signals, np.where(counted.grids[0], counted.grids[0], 1.0)
    moved = counted.signals.values * signals.for_each_sample(steps) != signals.values
    return (np.frexp(steps)[0] != 0.5) | (signals.holding(1.0 * moved).sums() > 0)
