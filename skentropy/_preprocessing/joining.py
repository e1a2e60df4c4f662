"""Joining windows, so that many short ones give one value."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from skentropy._input.labels import as_labels, members_of, number_by_appearance
from skentropy._input.readers import as_windows
from skentropy._input.readers.conversion import is_pandas
from skentropy._preprocessing.named_signals import NamedSignals
from skentropy._preprocessing.signals import has_channel_axis, read_signals
from skentropy._typing import Array, Floats, Ints
from skentropy._warnings import SignalWarning, warn

#: So many windows are looked for in the others, each by so many of its first samples.
_WINDOWS_SOUGHT, _SAMPLES_SOUGHT = 32, 14
_REACH = 2**17


def _starts_elsewhere(joined: Floats, start: int, length: int) -> bool:
    """Tell whether a window's first samples recur in a window near it.

    Second differences are compared, which a baseline or a trend does not change.
    """
    heads = np.diff(joined[:, start : start + min(length, _SAMPLES_SOUGHT)], 2)
    # Few distinct values, as in a flat or binary channel, recur by chance.
    varied = np.flatnonzero((np.diff(np.sort(heads)) > 0).sum(axis=1) >= 6)
    if not len(varied) or length < _SAMPLES_SOUGHT:
        return False
    head, reach = heads[varied[0]], max(_REACH, 2 * length)
    low = max(start - reach, 0)
    near, error = (
        np.diff(joined[varied[0], low : start + reach], 2),
        1e-4 * abs(head).max(),
    )
    places = np.arange(len(near) - len(head) + 1)
    for lag, value in enumerate(head):
        places = places[abs(near[places + lag] - value) <= error]
    # A signal that recurs within its own window is periodic.
    n_own = np.count_nonzero((places >= start - low) & (places < start - low + length))
    return n_own == 1 < len(places)


def _warn_of_overlaps(
    joined: list[Floats], numbers: Ints, starts: Ints, lengths: Ints
) -> None:
    shared = np.flatnonzero(np.bincount(numbers)[numbers] > 1)
    for at in np.random.default_rng(0).permutation(shared)[:_WINDOWS_SOUGHT].tolist():
        if _starts_elsewhere(joined[numbers[at]], starts[at], lengths[at]):
            return warn(
                f"The windows overlap: the first samples of window {at} are also in "
                "another with the same key. Repeated samples match themselves, which "
                "lowers the entropy. Join windows that do not overlap, as from "
                "make_windows with step=length, or make the epochs shorter.",
                SignalWarning,
            )


def join_windows(X: Any, by: Any) -> tuple[Sequence[Floats], Any]:
    """Put the windows of each subject or condition end to end, with a NaN between.

    Under ``nan_policy="omit"`` the result gives one row for each, pooled over its
    windows: no template spans two windows, and templates of different windows are
    compared. Short epochs have too few matches for a value of their own, and the mean
    of such values is biased. Windows of one key must not overlap, and bring a
    `SignalWarning` if they do.

    Parameters
    ----------
    X : array-like, list of arrays or mne.Epochs
        Windows, as for the estimators. A channel in MNE's ``info['bads']`` becomes NaN.
    by : array-like of shape (n_windows,) or (n_windows, n_labels)
        Each window's key. With several columns, as in a DataFrame of subject and
        condition, each distinct row is a key.

    Returns
    -------
    joined : sequence of ndarray
        For each key, its windows in their order, in float64: of shape (n_channels,
        n_times), or (n_times,) if the windows of X have no channel axis. It is a list,
        unless X names its channels, as Epochs do: then it also carries those names and
        the sampling rate to the estimators.
    keys : ndarray or DataFrame
        The distinct keys, in order of first appearance; a DataFrame if `by` is one.

    References
    ----------
    Grandy, Garrett, Schmiedek and Werkle-Bergner, "On the estimation of brain signal
    entropy from sparse neuroimaging data", Scientific Reports 6, 23073, 2016,
    doi:10.1038/srep23073.

    Examples
    --------
    >>> from skentropy import join_windows
    >>> joined, keys = join_windows([[1, 2], [3, 4], [5, 6, 7]], by=["b", "a", "b"])
    >>> joined
    [array([ 1.,  2., nan,  5.,  6.,  7.]), array([3., 4.])]
    >>> keys.tolist()
    ['b', 'a']
    """
    windows = as_windows(X)
    labels = as_labels("by", by, len(windows), rows=True)
    numbers, firsts = number_by_appearance(labels)

    members, header = members_of(numbers), windows.header
    joined, starts = [], np.empty(len(windows), np.int64)
    for own in members:
        ends = np.cumsum(windows.lengths[own] + 1) - 1
        starts[own] = ends - windows.lengths[own]
        joined.append(np.full((windows.n_channels, ends[-1]), np.nan))
    for at, window in enumerate(read_signals(windows)):
        if header.bads is not None:
            window[header.bads[at]] = np.nan
        joined[numbers[at]][:, starts[at] : starts[at] + window.shape[1]] = window

    _warn_of_overlaps(joined, numbers, starts, windows.lengths)

    keys = _rows_of(by, labels, firsts)
    if header.names:
        if (bads := header.bads) is not None:
            header = header._replace(
                bads=np.array([bads[own].all(0) for own in members])
            )
        return NamedSignals(joined, header), keys
    if not has_channel_axis(X, windows):
        joined = [each[0] for each in joined]
    return joined, keys


def _rows_of(by: Any, labels: Array, places: Ints) -> Any:
    if not hasattr(by, "columns"):
        return labels[places]
    if is_pandas(by):
        return by.iloc[places].reset_index(drop=True)
    return by.take(places) if hasattr(by, "take") else by[places]  # pyarrow, polars
