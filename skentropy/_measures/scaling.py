"""Standardising along the last axis, safe from overflow and from flat series."""

import numpy as np

from skentropy._typing import Floats


def _power_of_two_above(sizes: Floats) -> Floats:
    return np.ldexp(1.0, np.frexp(sizes)[1])


def to_unit_range(windows: Floats) -> Floats:
    """Divide each window by a power of two, which is exact, to keep squares safe."""
    largest = np.abs(windows).max(axis=(1, 2), keepdims=True)
    return windows / _power_of_two_above(largest)


def _deviations(values: Floats, flat_span: float) -> tuple[Floats, Floats, Floats]:
    """Give deviations from the mean and their SD in a handy unit, and that unit."""
    span = values.max(axis=-1, keepdims=True) - values.min(axis=-1, keepdims=True)
    unit = _power_of_two_above(span)
    deviations = values - values.mean(axis=-1, keepdims=True)
    # The mean of equal numbers can differ from them, so flatness goes by the span.
    deviations /= np.where(span > flat_span, unit, np.inf)
    squares = np.square(deviations).sum(axis=-1, keepdims=True)
    return deviations, np.sqrt(squares / max(values.shape[-1] - 1, 1)), unit


def standard_deviation(values: Floats) -> Floats:
    """Give the SD with ddof = 1, which is exactly 0 where the values are flat."""
    _, sd, unit = _deviations(values, 0.0)
    return (sd * unit)[..., 0]


def standardise(
    values: Floats, known_sd: Floats | None = None, flat_span: float = 0.0
) -> Floats:
    """Subtract the mean and divide by the SD; flat series become zeros.

    `known_sd` has an entry per channel, and replaces the series' own unless it is 0.
    """
    deviations, sd, unit = _deviations(values, flat_span)
    if known_sd is not None:
        with np.errstate(over="ignore"):
            relative = np.maximum(known_sd[:, None] / unit, 1e-100)
        sd = np.where(known_sd[:, None] > 0, relative, sd)
    deviations /= np.where(sd > 0, sd, 1.0)
    return deviations
