"""The input of a plain function, which has any number of axes beside time."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from skentropy._checks import is_integer
from skentropy._input import readers
from skentropy._input.checks.layout import check_marks
from skentropy._input.readers import epochs, labelled, lazy, tables
from skentropy._input.readers.arrays import as_array, has_arrays_in_cells
from skentropy._input.selection import Selection
from skentropy._input.windows import NO_HEADER, Header, Windows

#: The windows, and the axes that were flattened into them.
Batch = tuple[Windows, tuple[int, ...]]

_TIME_IS_NAMED = Header(names_time=True)


def _order(shape: tuple[int, ...], axis: Any, has_channels: bool) -> list[int]:
    """List the axes with time last."""
    if len(shape) <= has_channels:
        needed = "channels on the axis before time" if has_channels else "a time axis"
        raise ValueError(f"x has shape {shape}, but needs {needed}.")
    if not (is_integer(axis) and -len(shape) <= axis < len(shape)):
        raise ValueError(f"axis must be an axis of shape {shape}, got {axis!r}.")
    order = list(range(len(shape)))
    order.append(order.pop(axis))
    return order


def _of_array(array: Any, axis: Any, has_channels: bool) -> Batch:
    header = NO_HEADER
    if type(axis) is not int or axis != -1 or array.ndim <= has_channels:
        array = array.transpose(_order(array.shape, axis, has_channels))
        header = _TIME_IS_NAMED
    shape = array.shape
    outer, n_channels = (shape[:-2], shape[-2]) if has_channels else (shape[:-1], 1)
    if n_channels == 0:
        raise ValueError(f"x has shape {shape}, but needs at least one channel.")
    data = array.reshape(math.prod(outer), n_channels, shape[-1])
    return Windows(data, False, header), outer


def _of_stored(
    source: Any, order: list[int], has_channels: bool, header: Header
) -> Batch:
    if 0 in source.shape:
        return _of_array(np.empty(source.shape).transpose(order), -1, has_channels)
    outer = tuple(source.shape[axis] for axis in order[: -1 - has_channels])
    return Windows(lazy.LazyWindows(source, order, has_channels), False, header), outer


def _of_labelled(x: Any, axis: Any, has_channels: bool) -> Batch:
    time = labelled.time_axis(x)
    if isinstance(axis, str):
        if axis not in x.dims:
            raise ValueError(f"axis must be a dimension of {x.dims}, got {axis!r}.")
        time = x.dims.index(axis)
    elif axis != -1 or time is None:
        time = _order(x.shape, axis, has_channels)[-1]
    _order(x.shape, time, has_channels)
    order = labelled.order_of_axes(x, time, has_channels)
    is_named = axis != -1 or labelled.time_axis(x) is not None
    return _of_stored(x.variable, order, has_channels, Header(names_time=is_named))


def _of_windows(windows: Windows, axis: Any, has_channels: bool, omit: bool) -> Batch:
    """Take what the estimators' readers give, as a last axis of time."""
    header, n_windows = windows.header, len(windows)
    if axis != -1:
        raise ValueError(
            "x has named channels or items of unequal lengths, so time is its last "
            f"axis. Leave axis=-1, not {axis!r}."
        )
    if has_channels:
        return windows, (n_windows,)
    check_marks(Selection(windows, None, omit), is_function=True)
    bads = None if header.bads is None else header.bads.reshape(-1, 1)
    rows = [row[None] for at in range(n_windows) for row in windows.window(at)]
    header = header._replace(names=None, bads=bads)
    has_axis = windows.n_channels > 1 or windows.header.names is not None
    return Windows(rows, False, header), (n_windows, windows.n_channels)[: 1 + has_axis]


def _names_its_axes(item: Any) -> bool:
    if isinstance(item, Windows) or epochs.is_mne(item):
        return True
    return labelled.is_labelled(item) and item.ndim == 2


def _are_matched_by_rows(items: Sequence[Any], are_groups: bool) -> bool:
    """Tell frames whose index names the channels; groups may have different ones."""
    if not all(tables.is_pandas(own) and own.ndim == 2 for own in items):
        return False
    each = [frozenset(tables.text_labels(item.index) or ()) for item in items]
    return len(each[0]) > 1 and not (are_groups and len(set(each)) > 1)


def _as_one_group(series: Windows) -> Batch:
    if series.shortest < series.longest:
        raise ValueError("The channels of x differ in length. Cut them alike.")
    return Windows([as_array([series.window(at)[0] for at in range(len(series))])]), ()


def _holds_series(x: Any) -> bool:
    """Tell whether each item is one series, without an axis of channels."""
    first = as_array(next(iter(x)))
    return first.ndim == 1 and not has_arrays_in_cells(first)


def _read(x: Any, axis: Any, has_channels: bool, omit: bool) -> Batch:
    if type(x) is np.ndarray and x.dtype.char != "O":
        return _of_array(x, axis, has_channels)
    if labelled.is_labelled(x):
        return _of_labelled(x, axis, has_channels)
    if lazy.is_lazy(x) and not tables.is_table(x) and x.dtype != object:
        order = _order(x.shape or (), axis, has_channels)
        header = NO_HEADER if axis == -1 else _TIME_IS_NAMED
        return _of_stored(x, order, has_channels, header)
    is_list = isinstance(x, list | tuple) and len(x) > 0
    is_named = _names_its_axes(x[0] if is_list else x)
    if is_list and axis in (-1, 2) and _are_matched_by_rows(x, has_channels):
        is_named, axis = True, -1
    if has_channels and axis in (-2, int(is_list)):  # the columns are channels
        for table in filter(tables.is_table, x if is_list else [x]):
            tables.refuse_times_as_channel(table)
    if not is_named and (array := _as_one_array(x, axis, has_channels)) is not None:
        return _of_array(array, axis, has_channels)
    windows = readers.as_windows(x)
    is_flat = windows.n_channels == 1 and not is_named and not windows.header.names
    if has_channels and is_flat and axis == -1 and _holds_series(x):
        return _as_one_group(windows)
    return _of_windows(windows, axis, has_channels, omit)


def as_batch(x: Any, axis: Any, has_channels: bool, omit: bool) -> Windows:
    """Make a window of each series, or of each group if the function takes those."""
    windows, outer = _read(x, axis, has_channels, omit)
    if windows is x:  # the caller's own
        windows = Windows(windows.data, header=windows.header)
    windows.outer = outer
    return windows


def _as_one_array(x: Any, axis: Any, has_channels: bool) -> Any:
    """Convert it; None if it has series of unequal lengths, or one in each cell."""
    readers.refuse_other_kinds(x)
    if isinstance(x, list | tuple) and len(x) and not np.isscalar(x[0]):
        for table in filter(tables.is_table, x):
            tables.check_types(table)
        if axis in (-2, 1) and all(map(tables.is_table, x)):
            x = tables.with_columns_alike(x, has_channels)
    array = tables.values_of(x, axis in (-1, 1)) if tables.is_table(x) else None
    try:
        array = as_array(x) if array is None else array
    except ValueError:
        return None
    is_nested = 0 < array.ndim < 3 and has_arrays_in_cells(array)
    return None if is_nested else array
