"""How far rounding may have moved a value, for measures that depend on ties.

Block means of standardised whole numbers that tie in exact arithmetic differ in their
last bits. Left alone, those bits would decide ordinal patterns.
"""

import numpy as np

from skentropy._kernels.packed.quartiles import typical_sizes_and_steps
from skentropy._signals import Stretches
from skentropy._typing import Floats

# A few dozen roundings: values that differ by less are equal in exact arithmetic.
ROUNDING = 2.0**-47
# A few roundings, such as a change of units leaves in the samples themselves.
_INPUT_ROUNDING = 2.0**-50
#: In SDs of the window. A series that varies less may hold rounding error alone.
SLIGHT = 1e-6


def remoteness(signals: Stretches) -> Floats:
    """Give how many of its own steps each signal lies from 0."""
    size, step = typical_sizes_and_steps(*signals)
    return size / np.where(step > ROUNDING * size, step, np.inf)


def noise(series: Stretches, of_remoteness: Floats, differenced: bool) -> Floats:
    """Give the error in series made from such signals.

    Centring or differencing removes an offset, but not the error that came with it.
    """
    size, step = typical_sizes_and_steps(*series)
    if differenced:  # the signal's steps, which a trend makes large, are its values
        step = np.maximum(size, step)
    return ROUNDING * size + _INPUT_ROUNDING * of_remoteness * step
