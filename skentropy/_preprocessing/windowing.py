"""Cutting recordings into windows."""

from contextlib import suppress
from typing import Any, Literal, overload

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from skentropy._checks import check_flag, check_integer, is_sequence
from skentropy._input.labels import as_labels, members_of, number_in_order
from skentropy._input.named_array import with_header
from skentropy._input.readers import as_windows
from skentropy._input.samples import as_floats
from skentropy._input.windows import Header, Windows
from skentropy._optional import is_instance
from skentropy._preprocessing.memory import TooLargeError, free_bytes
from skentropy._preprocessing.signals import warn_of_what_arrays_lose
from skentropy._typing import Array, Ints


def sliding_windows(recording: Array, length: int, step: int) -> Array:
    """View (n_channels, n_times) as windows, (n_windows, n_channels, length)."""
    view = sliding_window_view(recording, length, axis=-1)[:, ::step].swapaxes(0, 1)
    if not np.ma.is_masked(recording):
        return view
    mask = sliding_windows(np.ma.getmaskarray(recording), length, step)
    return np.ma.masked_array(view, mask)


def _is_raw(candidate: Any) -> bool:
    return is_instance(candidate, "mne.io", "BaseRaw")


def _read_raw(raw: Any) -> Array:
    """Give MNE's recording, with NaN in its BAD spans."""
    data = raw.get_data(reject_by_annotation="NaN", verbose="error")
    for note in raw.annotations:  # where recordings were joined, a span has no length
        if note["description"].upper().startswith("BAD") and not note["duration"]:
            at = round((note["onset"] - raw.first_time) * raw.info["sfreq"])
            data[:, at : at + 1] = np.nan
    names, types = tuple(raw.ch_names), tuple(raw.get_channel_types())
    bads = np.isin([names], list(raw.info["bads"])) if raw.info["bads"] else None
    rates = (float(raw.info["sfreq"]),)
    return with_header(data, Header(names, types, bads, rates=rates, names_time=True))


def _as_recordings(recordings: Any, length: int) -> Windows:
    items = recordings if isinstance(recordings, list | tuple) else [recordings]
    are_raw = any(map(_is_raw, items))
    if are_raw:
        if not all(map(_is_raw, items)):
            raise TypeError("recordings mixes Raw with other kinds. Pass Raw alone.")
        recordings = list(map(_read_raw, items))
    try:
        whole = as_windows(recordings)
    except ValueError as error:
        raise ValueError(
            "recordings must be a list of (n_channels, n_times) or (n_times,) arrays; "
            f"pass a single one as [x]. Taken for a batch X, it fails thus: {error}"
        ) from None
    if (shortest := whole.lengths.min()) < length:
        raise ValueError(
            f"Recording {whole.lengths.argmin()} has {shortest} samples, fewer than "
            f"length={length}. Lower the length, or leave it out.{whole.axis_hint}"
        )
    if not are_raw:  # programs may go on with the samples alone
        warn_of_what_arrays_lose(whole)
    return whole


def _cut(whole: Windows, at: int, length: int, step: int) -> Array:
    recording, header = whole.window(at), whole.header
    if np.ma.isMaskedArray(recording) and (header.names or header.rates):
        recording = as_floats(recording).reshape(recording.shape)  # NaN for the mask
    return sliding_windows(recording, length, step)


def _header(whole: Windows, groups: Any) -> Header:
    """Say of some windows what the input said of their recordings."""
    bads = None if whole.header.bads is None else whole.header.bads[groups]
    return whole.header._replace(bads=bads, lacking={}, names_time=True)


def _check_one_each(name: str, what: str, given: Any, n_recordings: int) -> None:
    if not (is_sequence(given) and len(given) == n_recordings):
        raise ValueError(
            f"{name} must have one {what} for each of the {n_recordings} recordings. "
            f"Pass a single multichannel recording as [x], with {name} in a list too."
        )


def _commonest(labels: Array, length: int, step: int) -> Array:
    """Give each window's commonest label, and of several the first in sorted order."""
    classes, numbers = number_in_order("sample_labels", labels)
    starts = np.arange(0, len(labels) - length + 1, step)
    best, most = np.zeros((2, len(starts)), np.int64)
    for number, places in enumerate(members_of(numbers)):
        near = slice(*starts.searchsorted([places[0] - length + 1, places[-1] + 1]))
        before, through = places.searchsorted([starts[near], starts[near] + length])
        best[near][through - before > most[near]] = number
        most[near] = np.maximum(most[near], through - before)
    return classes[best]


def _window_labels(sample_labels: Any, lengths: Ints, length: int, step: int) -> Array:
    _check_one_each("sample_labels", "array of labels", sample_labels, len(lengths))
    checked = (
        as_labels(f"sample_labels[{at}]", labels, lengths[at], "samples")
        for at, labels in enumerate(sample_labels)
    )
    return np.concatenate([_commonest(labels, length, step) for labels in checked])


def _copied(views: list[Array]) -> Array:
    masked = any(map(np.ma.isMaskedArray, views))
    dtype = np.result_type(*{view.dtype for view in views})
    shape = sum(map(len, views)), *views[0].shape[1:]
    n_bytes = sum(view.size for view in views) * (dtype.itemsize + masked)
    if n_bytes <= free_bytes():
        with suppress(MemoryError):
            X = np.concatenate(views, out=np.empty(shape, dtype))
            if not masked:
                return X
            masks = [np.broadcast_to(np.ma.getmask(each), each.shape) for each in views]
            return np.ma.masked_array(np.ma.getdata(X), np.concatenate(masks))
    raise TooLargeError(
        f"A copy of the {shape[0]:,} windows takes {n_bytes / 1e9:,.1f} GB, more than "
        "the free memory. Pass copy=False for views of the recordings, or a larger "
        "step."
    )


@overload
def make_windows(
    recordings: Any,
    y: Any = ...,
    *,
    length: int,
    step: int | None = ...,
    sample_labels: Any = ...,
    return_starts: Literal[False] = ...,
    copy: bool = ...,
) -> tuple[Any, Array | None, Ints]: ...


@overload
def make_windows(
    recordings: Any,
    y: Any = ...,
    *,
    length: int,
    step: int | None = ...,
    sample_labels: Any = ...,
    return_starts: Literal[True],
    copy: bool = ...,
) -> tuple[Any, Array | None, Ints, Ints]: ...


def make_windows(
    recordings: Any,
    y: Any = None,
    *,
    length: int,
    step: int | None = None,
    sample_labels: Any = None,
    return_starts: bool = False,
    copy: bool = True,
) -> tuple[Any, ...]:
    """Cut recordings into equally long windows, remembering where each came from.

    Windows start at 0, `step`, 2 `step` and so on; what is left at the end is dropped.
    Missing samples stay missing. Named channels are put in the order of the first
    recording.

    Parameters
    ----------
    recordings : array-like, list of arrays, mne.io.Raw or list of them
        A list of (n_channels, n_times) or (n_times,) arrays of any lengths, or one
        array with the recordings along its first axis. Pass one recording as ``[x]``.
        In a Raw, the spans that are annotated as BAD become NaN, which
        ``nan_policy="omit"`` takes for gaps; one of no length takes a sample.
    y : array-like of shape (n_recordings, ...), default=None
        Each recording's label.
    length : int
        The samples in a window. No recording may be shorter.
    step : int, default=None
        The samples from one window's start to the next; None for `length`.
    sample_labels : list of array-like of shape (n_times,), default=None
        In place of `y`, a label for every sample of each recording. A window takes its
        commonest; of several, the first in sorted order.
    return_starts : bool, default=False
        Whether to return `starts` too.
    copy : bool, default=True
        False gives a list of read-only views of the recordings, at about 150 bytes a
        window however much they overlap. Estimators and cross-validation accept it. A
        copy that exceeds the free memory is refused.

    Returns
    -------
    X : ndarray of shape (n_windows, n_channels, length), or list of views
        The windows, in the recordings' dtype. If those have channel names, types,
        bad channels or a sampling rate, the estimators find them in `X`, also after
        indexing, arithmetic, copying and pickling. Other operations, such as
        ``np.concatenate``, give the samples alone, so cut all recordings in one call.
    y : ndarray of shape (n_windows, ...) or None
        Each window's label.
    groups : ndarray of shape (n_windows,)
        Each window's recording. Pass it to a splitter such as `GroupKFold`, so that
        overlapping windows never straddle a split.
    starts : ndarray of shape (n_windows,)
        Each window's first sample in its recording; only with `return_starts`.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import make_windows
    >>> recordings = [np.zeros((2, 300)), np.ones((2, 250))]
    >>> X, y, groups = make_windows(recordings, ["ok", "worn"], length=200, step=100)
    >>> X.shape, y.tolist(), groups.tolist()
    ((3, 2, 200), ['ok', 'ok', 'worn'], [0, 0, 1])
    >>> stages = np.repeat(["awake", "asleep"], [120, 180])
    >>> X, y, groups, starts = make_windows(
    ...     recordings[:1], length=100, sample_labels=[stages], return_starts=True
    ... )
    >>> y.tolist(), starts.tolist()
    (['awake', 'asleep', 'asleep'], [0, 100, 200])
    """
    length = check_integer("length", length)
    step = length if step is None else check_integer("step", step)
    check_flag("return_starts", return_starts)
    check_flag("copy", copy)
    if y is not None and sample_labels is not None:
        raise ValueError(
            "Pass either y or sample_labels. A label of each recording is also "
            "np.asarray(y)[groups]."
        )
    whole = _as_recordings(recordings, length)
    if y is not None:
        _check_one_each("y", "label", y, len(whole))

    views = [_cut(whole, at, length, step) for at in range(len(whole))]
    groups = np.repeat(np.arange(len(views)), list(map(len, views)))
    X: Any = []
    if copy:
        X = with_header(_copied(views), _header(whole, groups))
    else:
        for at, view in enumerate(views):
            header = _header(whole, [at])
            X += [with_header(window, header) for window in view]
    if sample_labels is not None:
        y = _window_labels(sample_labels, whole.lengths, length, step)
    elif y is not None:
        y = np.asarray(y)[groups]
    if not return_starts:
        return X, y, groups
    return X, y, groups, np.concatenate([step * np.arange(len(each)) for each in views])
