"""xarray's DataArray, whose axes are found by their names."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from skentropy._input.readers import arrays
from skentropy._input.readers.lazy import unread
from skentropy._input.readers.named import join, names_time
from skentropy._input.windows import Header, Windows
from skentropy._optional import is_instance

_CHANNELS = {"channel", "chan", "ch", "ch_name", "sensor", "electrode", "lead"}
_CHANNELS |= {"variable", "voxel", "region", "roi", "space"}
_NAMES = {"name", "label", "channel", "ch_name", "channel_name", "channel_label"}
_WINDOWS = {"window", "epoch", "trial", "case", "instance", "segment", "event"}
_WINDOWS |= {"subject", "recording"}
_WITHIN_WINDOW = re.compile("(^|_)(win|roll|lag|sample)", re.IGNORECASE)
_SECONDS = dict.fromkeys(["s", "sec", "second"], 1.0) | {"min": 60.0, "minute": 60.0}
_SECONDS |= dict.fromkeys(["ms", "msec", "millisecond"], 1e-3)
_SECONDS |= dict.fromkeys(["us", "µs", "microsecond"], 1e-6)


def is_labelled(candidate: Any) -> bool:
    """Tell a DataArray, and refuse xarray's other containers."""
    if is_instance(candidate, "xarray", "Dataset", "DataTree"):
        raise TypeError(
            f"X is an xarray {type(candidate).__name__}. Pass one of its variables, or "
            'X.to_dataarray("channel") for a channel from each.'
        )
    return is_instance(candidate, "xarray", "DataArray")


def _is_among(dim: Any, words: set[str]) -> bool:
    return str(dim).lower().removesuffix("s") in words


def _refuse_rolling_windows(array: Any, time: Any) -> None:
    """Refuse what `rolling` and `coarsen` construct, where time counts the windows."""
    last = array.dims[-1]
    if last in array.coords or _is_among(last, _CHANNELS) or not array.size:
        return
    is_rolling = bool(_WITHIN_WINDOW.search(str(last)))
    if not is_rolling and array.dtype.kind == "f" and array.shape[-1] > 3:
        # The first window reaches back before the recording, and is padded there.
        first = np.isnan(array.variable[(0,) * (array.ndim - 1)].values)
        is_rolling = first[: len(first) // 2].all() and not first[-1]
    if is_rolling:
        raise ValueError(
            f"X seems to hold rolling windows, whose samples lie along {last!r}. For a "
            f"row of each, pass X.rename({{{time!r}: 'segment'}}).rename({{{last!r}: "
            f"'time'}}). If the samples do lie along {time!r}, pass "
            f"X.transpose(..., {time!r})."
        )


def _order(array: Any, has_channels: bool, time: int | None = None) -> list[int]:
    """List the axes with time last, and before it that of the channels, if wanted."""
    dims, axes = array.dims, range(array.ndim)
    if time is None:
        time = max(axes, key=lambda axis: (names_time(dims[axis]), axis))
        if time != array.ndim - 1:
            _refuse_rolling_windows(array, dims[time])
    others = [axis for axis in axes if axis != time]
    if has_channels:
        ranks = [(_is_among(d, _CHANNELS), not _is_among(d, _WINDOWS)) for d in dims]
        channel = max(others, key=lambda axis: (ranks[axis], axis))
        others.sort(key=lambda axis: axis == channel)
    return [*others, time]


def _rates(times: Any) -> tuple[tuple[float, ...], bool]:
    """Give the rate of evenly spaced times, and whether it is in Hz."""
    # As in "s", "Seconds" and "seconds since 2020-01-01".
    unit = str(times.attrs.get("units", times.attrs.get("unit"))).lower().split(" ")[0]
    seconds = _SECONDS.get(unit) or _SECONDS.get(unit.removesuffix("s"))
    kind = times.dtype.kind
    # Integers without a unit are more likely the numbers of the samples.
    if kind not in ("fmMiu" if seconds else "fmM") or times.size < 2:
        return (), True
    steps = np.diff(times.values)
    steps = steps / np.timedelta64(1, "s") if kind in "mM" else steps * (seconds or 1)
    step = float(steps.mean())
    is_even = step > 0 and np.abs(steps - step).max() < step / 4
    return (1 / step,) * bool(is_even), kind in "mM" or bool(seconds)


def _names(array: Any, dim: Any) -> tuple[str, ...] | None:
    """Give a dimension's index, or else a coordinate along it that is titled so."""
    for title in dim, *(own for own in array.coords if _is_among(own, _NAMES)):
        if title in array.coords and array.coords[title].dims == (dim,):
            labels = array.coords[title].values.tolist()
            return tuple(n.decode() if isinstance(n, bytes) else str(n) for n in labels)
    return None


def _header(array: Any, order: Sequence[int], has_channels: bool) -> Header:
    """Take the channels' names and the rate from the coordinates."""
    time = array.dims[order[-1]]
    names = _names(array, array.dims[order[-2]]) if has_channels else None
    rates, in_hertz = _rates(array.coords[time]) if time in array.coords else ((), True)
    return Header(names, rates=rates, in_hertz=in_hertz, names_time=names_time(time))


def read_dimensions(x: Any, axis: Any, has_channels: bool) -> Windows:
    """Do as `read_axes` does, with an axis that may be given by name."""
    if isinstance(axis, str) and axis not in x.dims:
        raise ValueError(f"axis must be a dimension of {x.dims}, got {axis!r}.")
    place = x.dims.index(axis) if isinstance(axis, str) else axis
    time = arrays.order_of_axes(x.shape, place, has_channels)[-1]
    order = _order(x, has_channels, None if axis == -1 else time)
    header = Header(names_time=axis != -1 or names_time(x.dims[order[-1]]))
    return arrays.flattened(x.variable, order, has_channels, header)


def read_labelled(array: Any) -> Windows:
    """Read a batch a chunk at a time, as its values may be in a file or in dask."""
    if array.dtype == object and not any(map(names_time, array.dims)):
        return arrays.read_array(array.values)  # a series in each cell
    arrays.check_shape(array.shape)
    has_channels = array.ndim == 3
    order = _order(array, has_channels)
    header = _header(array, order, has_channels)
    data = arrays.flattened(array.variable, order, has_channels, header).data
    return Windows(data, order == [0, 1], header)


def read_labelled_items(items: Sequence[Any]) -> Windows:
    """Take each array for a window."""
    if any(item.ndim == 0 for item in items):
        return arrays.read_items([item.values for item in items])
    parts = []
    for place, item in enumerate(items):
        order = _order(item, False)
        window: Any = unread(item.variable, order)
        if item.ndim > 2 or item.dtype == object:
            window = arrays.as_window(item.values.transpose(order), place)
        parts.append(Windows([window], header=_header(item, order, item.ndim == 2)))
    return join(parts)
