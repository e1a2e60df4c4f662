"""Lists whose items name their own channels, brought into one order."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

import numpy as np

from skentropy._input.readers.arrays import read_items
from skentropy._input.windows import NO_HEADER, Header, Unread, Windows
from skentropy._typing import Array, Bools

_TIME = {"time", "times", "t", "timepoint", "timepoints", "time_point", "timestamp"}
CLOCK_ERROR = 1e-3


def names_time(label: Any) -> bool:
    """Tell whether an axis, index or column has a usual name for time."""
    return isinstance(label, str) and label.lower() in _TIME


def labels_of_time(labels: Iterable[Any]) -> list[str]:
    """Give the columns or channels that are named as time; "t" may be a lead."""
    return [label for label in labels if names_time(label) and len(label) > 1]


def distinct_rates(
    rates: Sequence[float], error: float = CLOCK_ERROR
) -> tuple[float, ...]:
    """Drop the rates that differ from an earlier one by a clock's error at most."""
    kept: list[float] = []
    for rate in dict.fromkeys(rates):
        if all(abs(rate / other - 1) > error for other in kept):
            kept.append(rate)
    return tuple(kept)


def _spread(window: Array | Unread, places: list[int], n_channels: int) -> Array:
    """Put the rows of a window in their places; any other row is missing."""
    window = window.read() if isinstance(window, Unread) else window
    if len(places) == n_channels:
        return window[np.argsort(places)]
    spread = np.ma.masked_all((n_channels, window.shape[1]), window.dtype)
    spread[places] = window
    return spread


def join(parts: Sequence[Windows]) -> Windows:
    """Put batches end to end, with each channel that any of them names.

    Channels go by position unless all are Epochs, or share a name with the first.
    """
    if len(parts) == 1 and parts[0].header.names:
        return parts[0]
    headers = [part.header for part in parts]
    shared = Header(
        rates=distinct_rates([rate for each in headers for rate in each.rates]),
        in_hertz=all(each.in_hertz for each in headers),
        names_time=all(each.names_time for each in headers),
    )
    names = headers[0].names or ()
    if any(each.names != names for each in headers):
        apart = (set(names).isdisjoint(each.names or ()) for each in headers)
        if not headers[0].types and any(apart):
            items = [part.data[0] for part in parts]
            return read_items(items, NO_HEADER if shared == NO_HEADER else shared)
        names = tuple(dict.fromkeys(n for each in headers for n in each.names or ()))
    place_of = {name: place for place, name in enumerate(names)}
    data: list[Any] = []
    bads: Bools = np.zeros((sum(map(len, parts)), len(names)), bool)
    types: dict[str, str] = {}
    lacking: dict[str, int] = {}
    for item, (part, header) in enumerate(zip(parts, headers, strict=True)):
        own = header.names or ()
        places = [place_of[name] for name in own]
        if own != names:
            if len(set(own)) < len(own):
                raise ValueError(
                    f"Item {item} of X names a channel twice, so it cannot be matched "
                    "with the other items. Give each channel a name of its own."
                )
            lacking = dict.fromkeys(set(names) - set(own), item) | lacking
        if header.bads is not None:
            bads[len(data) : len(data) + len(part), places] = header.bads
        types.update(zip(own, header.types or (), strict=False))
        for at in range(len(part)):
            window = part.data[at]
            if own != names:
                spread = partial(_spread, window, places, len(names))
                window = Unread((len(names), window.shape[1]), window.dtype, spread)
            data.append(window)
    header = shared._replace(
        names=names,
        types=tuple(map(types.__getitem__, names)) if types else None,
        bads=bads if bads.any() else None,
        lacking=lacking,
    )
    return Windows(data, header=header)
