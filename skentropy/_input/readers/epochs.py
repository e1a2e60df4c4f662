"""MNE's Epochs, with their channels' names, types and marks, and their rate."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from skentropy._input.readers.arrays import check_shape
from skentropy._input.readers.named import join
from skentropy._input.windows import Header, Unread, Windows
from skentropy._typing import Array
from skentropy._warnings import SignalWarning, warn


def is_mne(candidate: Any) -> bool:
    """Tell whether this is one of MNE's containers, of any kind."""
    kind = type(candidate)  # a frame has an attribute for each column
    return hasattr(kind, "ch_names") and hasattr(kind, "get_data")


def _read_one(epochs: Any, at: int) -> Array:
    return epochs.get_data(item=[at], copy=False, verbose="error")[0]


def _read(epochs: Any) -> Windows:
    names, info = tuple(epochs.ch_names), epochs.info
    shape = len(names), len(epochs.times)
    if len(epochs.events) and not epochs.preload:
        epochs.drop_bad(verbose="error")  # as loading would, so that the count is known
    data: Any = np.empty((0, *shape))
    if len(epochs.events) and epochs.preload:
        data = epochs.get_data(copy=False, verbose="error")
    elif len(epochs.events):
        reads = (partial(_read_one, epochs, at) for at in range(len(epochs.events)))
        data = [Unread(shape, data.dtype, read) for read in reads]
    bads = None
    if info["bads"]:
        is_bad = np.isin(names, list(info["bads"]))
        bads = np.broadcast_to(is_bad, (len(data), len(names)))
    types, rates = tuple(epochs.get_channel_types()), (float(info["sfreq"]),)
    return Windows(
        data, header=Header(names, types, bads, rates=rates, names_time=True)
    )


def read_epochs(parts: Sequence[Any]) -> Windows:
    """Take the epochs of all parts in turn; cross-validation makes a part of each."""
    for part in parts:
        if not hasattr(part, "drop_bad"):
            raise TypeError(
                f"X holds an MNE {type(part).__name__}, not Epochs. Cut it into "
                "windows first, with skentropy.make_windows or "
                "mne.make_fixed_length_epochs, or pass its get_data()."
            )
    before = [part.selection.copy() for part in parts]
    batches = [_read(part) for part in parts]
    n_before, n_left = sum(map(len, before)), sum(map(len, batches))
    if n_left == 0:
        raise ValueError(
            "X is empty: the Epochs have 0 windows left. Their drop_log says why."
        )
    if n_left < n_before:
        kept = map(np.isin, before, (part.selection for part in parts))
        warn(
            f"Epochs were dropped while loading: {n_before - n_left} of {n_before}, "
            f"the first being number {np.concatenate([*kept]).argmin()}, so there are "
            f"{n_left} rows, and labels taken before no longer line up. Call "
            "epochs.drop_bad() first, and then take the labels from epochs.events.",
            SignalWarning,
        )
    windows = join(batches)
    check_shape((len(windows), windows.n_channels, windows.longest))
    return windows
