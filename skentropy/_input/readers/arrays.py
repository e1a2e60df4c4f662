"""Arrays, in memory or not, and lists of whatever converts to them."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from skentropy._checks import is_integer
from skentropy._input.readers.conversion import (
    as_array,
    count_axes,
    has_arrays_in_cells,
)
from skentropy._input.readers.lazy import LazyWindows, is_lazy, unread
from skentropy._input.samples import FORMS, is_gap
from skentropy._input.windows import NO_HEADER, Header, Unread, Windows
from skentropy._typing import Array

_ONE_SERIES = (
    "X is 1-D, but must be a batch of windows. Reshape your data with X[None, :] if it "
    "is one window, or cut it up with skentropy.make_windows."
)


def _stacked(cells: Any) -> Array:
    """Stack the channels in each cell; an empty cell is a missing channel."""
    array = as_array(cells)
    if array.ndim != 1 or not has_arrays_in_cells(array):
        return array
    signals = list(map(_stacked, array))
    n_times = next(signal.shape[-1] for signal in signals if signal.ndim)
    for place, signal in enumerate(signals):
        if signal.ndim == 0 and is_gap(array[place]):
            signals[place] = np.ma.masked_all(n_times)
    return as_array([row for signal in signals for row in np.atleast_2d(signal)])


def as_window(item: Any, place: int) -> Array | Unread:
    """Give an item of a batch the shape (n_channels, n_times)."""
    if type(item) is Unread or (type(item) is np.ndarray and item.ndim == 2):
        return item
    if is_lazy(item) and len(item.shape) in (1, 2):
        return unread(item, range(len(item.shape)))
    try:
        window = _stacked(item)
    except ValueError as error:
        raise ValueError(
            f"The channels of window {place} differ in length. Cut them alike."
        ) from error
    if window.ndim not in (1, 2):
        raise ValueError(f"Window {place} of X has shape {window.shape}. {FORMS}")
    return np.atleast_2d(window)


def read_items(items: Sequence[Any], header: Header = NO_HEADER) -> Windows:
    """Take each item for a window."""
    if len(items) == 0:
        raise ValueError(f"X has 0 windows. {FORMS}")
    if all(
        type(own) is np.ndarray and own.ndim == 1 and own.dtype.char != "O"
        for own in items
    ):
        return Windows([item[None] for item in items], header=header)
    if all(count_axes(own) == 0 for own in items):
        raise ValueError(_ONE_SERIES)
    data = [as_window(item, place) for place, item in enumerate(items)]
    for place, window in enumerate(data):
        if len(window) != len(data[0]) or len(window) == 0:
            raise ValueError(
                f"Window {place} has {len(window)} channels and window 0 has "
                f"{len(data[0])}. All need the same channels, at least one; time goes "
                "last, so transpose each window if it is (n_times, n_channels)."
            )
    return Windows(data, header=header)


def check_shape(shape: tuple[int, ...]) -> None:
    """Refuse a shape that is no batch of windows."""
    if len(shape) == 1:
        raise ValueError(_ONE_SERIES)
    if len(shape) not in (2, 3):
        raise ValueError(f"X is {len(shape)}-D, with shape {shape}. {FORMS}")
    if 0 in shape:
        # scikit-learn's checks look for this wording.
        missing = "feature(s)" if shape[0] else "sample(s)"
        raise ValueError(
            f"X is empty, with 0 {missing} (shape={shape}) while a minimum of 1 "
            f"is required. {FORMS}"
        )


def read_array(array: Any) -> Windows:
    """Take the first axis for windows, and the last for time."""
    if has_arrays_in_cells(array):
        return read_items(list(array))
    check_shape(array.shape)
    n_axes = len(array.shape)
    if not isinstance(array, np.ndarray):
        return Windows(LazyWindows(array, range(n_axes), n_axes == 3), n_axes == 2)
    return Windows(array[:, None], True) if n_axes == 2 else Windows(array)


def order_of_axes(shape: tuple[int, ...], axis: Any, has_channels: bool) -> list[int]:
    """List the axes of a plain function's input, with time last."""
    if len(shape) <= has_channels:
        needed = "channels on the axis before time" if has_channels else "a time axis"
        raise ValueError(f"x has shape {shape}, but needs {needed}.")
    if not (is_integer(axis) and -len(shape) <= axis < len(shape)):
        raise ValueError(f"axis must be an axis of shape {shape}, got {axis!r}.")
    order = list(range(len(shape)))
    order.append(order.pop(axis))
    return order


def flattened(
    x: Any, order: list[int] | None, has_channels: bool, header: Header
) -> Windows:
    """Make windows of all axes but the last one or two of `order`; None keeps it."""
    shape = x.shape if order is None else tuple(x.shape[axis] for axis in order)
    outer, n_channels = (shape[:-2], shape[-2]) if has_channels else (shape[:-1], 1)
    if n_channels == 0:
        raise ValueError(f"x has shape {x.shape}, but needs at least one channel.")
    if not isinstance(x, np.ndarray):
        lazy = LazyWindows(x, order or range(len(shape)), has_channels)
        return Windows(lazy, False, header, outer)
    x = x if order is None else x.transpose(order)
    return Windows(
        x.reshape(math.prod(outer), n_channels, shape[-1]), False, header, outer
    )


def read_axes(x: Any, axis: Any, has_channels: bool) -> Windows:
    """Take `axis` for time, and the last of the others for channels, if wanted."""
    if type(axis) is int and axis == -1 and len(x.shape) > has_channels:
        return flattened(x, None, has_channels, NO_HEADER)
    order = order_of_axes(x.shape, axis, has_channels)
    return flattened(x, order, has_channels, Header(names_time=True))
