"""The input of a plain function, which has any number of axes beside time."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from skentropy._input import readers
from skentropy._input.checks.layout import check_marks
from skentropy._input.named_array import has_header
from skentropy._input.readers import epochs, labelled, lazy, tables
from skentropy._input.readers.arrays import read_axes
from skentropy._input.readers.conversion import (
    as_array,
    count_axes,
    has_arrays_in_cells,
    is_pandas,
    is_table,
)
from skentropy._input.selection import Selection
from skentropy._input.windows import Unread, Windows
from skentropy._typing import Array


def as_batch(x: Any, axis: Any, has_channels: bool, omit: bool) -> Windows:
    """Make a window of each series, or of each group if the function takes those."""
    if type(axis) is tuple and len(axis) == 1:  # as xarray's reduce passes it
        (axis,) = axis
    if type(x) is np.ndarray and x.dtype.char != "O":
        return read_axes(x, axis, has_channels)
    if labelled.is_labelled(x):
        return labelled.read_dimensions(x, axis, has_channels)
    if lazy.is_lazy(x):
        return read_axes(x, axis, has_channels)
    is_list = isinstance(x, list | tuple) and len(x) > 0
    is_named = _names_its_axes(x[0] if is_list else x)
    if axis == -1 and has_header(first := x[0] if is_list else x):
        is_named = bool(first.header.names) and first.ndim == 3 - is_list
    if is_list and axis in (-1, 2) and _are_matched_by_rows(x, has_channels):
        is_named, axis = True, -1
    if has_channels and axis in (-2, int(is_list)):  # the columns are channels
        for table in filter(is_table, x if is_list else [x]):
            tables.refuse_column_of_times(table)
    if is_list and axis in (-2, 1) and all(map(is_table, x)):
        x = tables.with_columns_alike(x, has_channels)
    is_stored = is_list and not is_named and axis == -1 and all(map(_is_stored, x))
    if not (is_named or is_stored) and (array := _as_one_array(x, axis)) is not None:
        windows = read_axes(array, axis, has_channels)
        windows.is_frame = is_table(x)
        return windows

    windows = readers.as_windows(x)
    if axis != -1:
        raise ValueError(
            "x has named channels or items of unequal lengths, so time is its last "
            f"axis. Leave axis=-1, not {axis!r}."
        )
    if not has_channels:
        keeps_axis = is_stored and all(own.shape == (1, windows.longest) for own in x)
        return _each_channel_alone(windows, omit, keeps_axis)
    if is_named or windows.header.names or count_axes(x) != 2:
        return Windows(windows.data, False, windows.header, (len(windows),))
    if windows.shortest < windows.longest:
        raise ValueError("The channels of x differ in length. Cut them alike.")
    group = [windows.window(at)[0] for at in range(len(windows))]
    return Windows([as_array(group)], outer=())


def _each_channel_alone(windows: Windows, omit: bool, keeps_axis: bool) -> Windows:
    check_marks(Selection(windows, None, omit), is_function=True)
    header, shape = windows.header, (len(windows), windows.n_channels)
    bads = None if header.bads is None else header.bads.reshape(-1, 1)
    rows: list[Any] = []
    for at in range(len(windows)):
        if type(window := windows.data[at]) is not Unread:
            rows += [row[None] for row in window]
            continue
        reads = (partial(_row, windows, at, row) for row in range(len(window)))
        rows += [Unread((1, window.shape[1]), window.dtype, read) for read in reads]
    outer = shape if windows.n_channels > 1 or header.names or keeps_axis else shape[:1]
    return Windows(rows, False, header._replace(names=None, bads=bads), outer)


def _row(windows: Windows, at: int, row: int) -> Array:
    return windows.window(at)[row, None]


def _is_stored(item: Any) -> bool:
    return lazy.is_lazy(item) and len(item.shape) in (1, 2)


def _names_its_axes(item: Any) -> bool:
    if isinstance(item, Windows) or epochs.is_mne(item):
        return True
    return labelled.is_labelled(item) and item.ndim == 2


def _are_matched_by_rows(items: Sequence[Any], are_groups: bool) -> bool:
    """Tell frames whose index names the channels; groups may have different ones."""
    if not all(is_pandas(own) and own.ndim == 2 for own in items):
        return False
    each = [frozenset(tables.text_labels(item.index) or ()) for item in items]
    return len(each[0]) > 1 and not (are_groups and len(set(each)) > 1)


def _as_one_array(x: Any, axis: Any) -> Any:
    """Convert it; None if it has series of unequal lengths, or one in each cell."""
    readers.refuse_other_kinds(x)
    array = tables.values_of(x, axis in (-1, 1)) if is_table(x) else None
    try:
        array = as_array(x) if array is None else array
    except ValueError:
        return None
    return None if has_arrays_in_cells(array) else array
