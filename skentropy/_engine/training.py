"""What `fit` learns from the samples."""

from collections.abc import Sequence

import numpy as np

from skentropy._engine.method import Smoothing
from skentropy._input.selection import Selection
from skentropy._signals import Stretches
from skentropy._signals.scaling import standard_deviations
from skentropy._typing import Floats, Ints


def channel_sds(selection: Selection, smoothings: Sequence[Smoothing | None]) -> Floats:
    """Give the root of the mean window variance, shape (n_smoothings, n_channels)."""
    each = np.zeros((len(selection.windows), len(smoothings), selection.n_channels))
    n_known = np.zeros(each.shape[1:])
    for indices, channels, chunk in selection.pieces():
        for place, smoothing in enumerate(smoothings):
            signals = chunk.signals if smoothing is None else smoothing(chunk.signals)
            shape = len(indices), chunk.n_channels
            each[indices, place, channels] = standard_deviations(signals).reshape(shape)
            n_known[place, channels] += (
                (np.diff(signals.bounds) > 1).reshape(shape).sum(0)
            )
    # hypot adds squares without underflow; sorted, in any order of windows.
    return np.hypot.reduce(np.sort(each, axis=0)) / np.sqrt(np.maximum(n_known, 1))


def _longest(signals: Stretches) -> Ints:
    longest = np.zeros(signals.n_signals, np.int64)
    np.maximum.at(longest, signals.owners, signals.lengths)
    return longest


def typical_stretches(selection: Selection) -> tuple[int, int]:
    """Give the median of the longest stretch: in a channel, and in all at once.

    The first leaves out channels without a sample.
    """
    own, shared = [], np.full(len(selection.windows), selection.windows.longest)
    for indices, _, chunk in selection.pieces():
        own.append(_longest(chunk.signals))
        if chunk.times is not None:
            chunk = chunk.cut_alike(np.arange(chunk.n_channels)[None])
        found = _longest(chunk.signals)[:: chunk.n_channels]
        shared[indices] = np.minimum(shared[indices], found)
    lengths = np.concatenate(own)
    return int(np.median(lengths[lengths > 0])) if lengths.any() else 0, int(
        np.median(shared)
    )
