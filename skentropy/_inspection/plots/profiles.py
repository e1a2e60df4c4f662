"""What a figure shows: the mean and the spread of each class, along a scale axis."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from skentropy._input.labels import (
    as_labels,
    members_of,
    number_by_appearance,
    number_in_order,
    one_each,
)
from skentropy._typing import Array, Bools, Floats, Ints


class ScaleAxis(NamedTuple):
    """Where the scales lie, in the best unit that is known."""

    values: Array
    unit: str

    @property
    def label(self) -> str:
        """The text beside the axis."""
        return {"": "Scale", "s": "Time scale (s)", "Hz": "Frequency (Hz)"}[self.unit]


class Profiles(NamedTuple):
    """Arrays are of shape (n_classes, n_curves, n_scales), along a rising axis."""

    axis: ScaleAxis
    classes: list[str]
    channels: Sequence[str]
    measures: Sequence[str]
    means: Floats
    spreads: Floats | None
    surrogate_means: Floats | None
    surrogate_name: str
    #: Shape (n_curves, n_scales): where the classes differ.
    marks: Bools | None


def scale_axis(scales: Any, spans: Any, bands: Any, sfreq: float | None) -> ScaleAxis:
    """Give seconds, or else the bands' centres in Hz, if they tell the scales apart."""
    axis = plain = ScaleAxis(np.asarray(scales), "")
    if sfreq and spans is not None:
        axis = ScaleAxis(np.asarray(spans) / sfreq, "s")
    elif sfreq and bands is not None:
        low, high = sfreq * np.transpose(bands)
        axis = ScaleAxis(np.where(low > 0, np.sqrt(low * high), high / 2), "Hz")
    return axis if len(set(axis.values)) == len(scales) else plain


def _mean(curves: Floats) -> Floats:
    return np.ma.masked_invalid(curves).mean(axis=0).filled(np.nan)


def _spread(curves: Floats, spread: str) -> Floats:
    known = np.ma.masked_invalid(curves)
    n_known = known.count(axis=0)
    squares = ((known - known.mean(axis=0)) ** 2).sum(axis=0)
    variance = squares / np.maximum(n_known - 1, 1)
    if spread == "sem":
        variance /= np.maximum(n_known, 1)
    return np.sqrt(variance.filled(np.nan))


class Design:
    """Which windows belong to each class, and to each subject within it."""

    def __init__(self, y: Any, groups: Any, n_windows: int) -> None:
        y = np.full(n_windows, "") if y is None else one_each("y", y, n_windows)
        classes, numbers = number_in_order("y", y)
        self.classes = list(map(str, classes))
        self._members = members_of(numbers)
        self._groups = (
            None if groups is None else as_labels("groups", groups, n_windows)
        )

    def means(self, profiles: Floats) -> Floats:
        """Average each class, leaving out NaN."""
        return np.array([_mean(self._units(profiles, each)) for each in self._members])

    def spreads(self, profiles: Floats, spread: str) -> Floats:
        """Give the standard deviation or error of each class, leaving out NaN."""
        units = (self._units(profiles, each) for each in self._members)
        return np.array([_spread(each, spread) for each in units])

    def _units(self, profiles: Floats, members: Ints) -> Floats:
        """Give what counts as one observation: a window, or a subject's mean."""
        if self._groups is None:
            return profiles[members]
        subjects = members_of(number_by_appearance(self._groups[members])[0])
        return np.array([_mean(profiles[members[each]]) for each in subjects])
