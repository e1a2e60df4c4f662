"""How far rounding may have moved a value, for measures that depend on ties.

Quantised samples in volts are not exact, so block means that tie in whole microvolts
differ in their last bits. Left alone, those bits would decide ordinal patterns.
"""

import numpy as np

from skentropy._typing import Floats

# A few dozen roundings: values that differ by less are equal in exact arithmetic.
ROUNDING = 2.0**-47
# A few roundings, such as a change of units leaves in the samples themselves.
_INPUT_ROUNDING = 2.0**-50
_SAMPLES = 16


def _typical_size_and_step(values: Floats) -> tuple[Floats, Floats]:
    """Give upper quartiles, which ignore outliers, of a few samples in each series."""
    if values.shape[-1] < 2:
        return np.zeros((*values.shape[:-1], 1)), np.zeros((*values.shape[:-1], 1))
    stride = max(values.shape[-1] // _SAMPLES, 1)
    some, following = values[..., :-1:stride], values[..., 1::stride]
    sizes = np.abs([some, following - some])
    sizes.sort()
    quartiles = sizes[..., (sizes.shape[-1] - 1) * 3 // 4, None]
    return quartiles[0], quartiles[1]


def remoteness(samples: Floats) -> Floats:
    """Give how many of its own steps a signal lies from 0, with a last axis of 1."""
    size, step = _typical_size_and_step(samples)
    return size / np.where(step > ROUNDING * size, step, np.inf)


def noise(series: Floats, of_remoteness: Floats) -> Floats:
    """Give the error in series made from such a signal, with a last axis of 1.

    Centring or differencing removes an offset, but not the error that came with it.
    """
    size, step = _typical_size_and_step(series)
    return ROUNDING * size + _INPUT_ROUNDING * of_remoteness * step
