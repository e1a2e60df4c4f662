"""Frames and columns: what their labels say, and the layouts that are refused."""

from collections.abc import Sequence
from numbers import Real
from typing import Any

from skentropy._input.readers.arrays import as_window, read_array
from skentropy._input.readers.conversion import (
    as_array,
    column_labels,
    count_axes,
    has_arrays_in_cells,
    is_pandas,
)
from skentropy._input.readers.named import join, labels_of_time, names_time
from skentropy._input.samples import is_gap
from skentropy._input.windows import FEW_COLUMNS, Header, Windows
from skentropy._typing import Array

# More than any but the densest arrays of sensors have.
_MANY_COLUMNS = 100


def _refuse_rows_as_moments(table: Any) -> None:
    """Refuse a pandas frame that is indexed by case and time."""
    if not is_pandas(table) or table.ndim < 2 or table.index.nlevels < 2:
        return
    (n_rows, n_columns), levels = table.shape, list(range(table.index.nlevels))
    named = [level for level in levels if names_time(table.index.names[level])]
    time = levels.pop(named[-1] if named else -1)
    is_time = named or table.index.levels[time].dtype.kind in "mM"
    if n_columns < _MANY_COLUMNS:
        is_long = is_time or n_columns < min(FEW_COLUMNS, n_rows)
    else:
        n_cases = table.index.droplevel(time).nunique()
        has_names = not all(isinstance(label, Real) for label in table.columns)
        is_long = is_time and has_names and n_rows > n_cases * n_columns
    if is_long:
        cases = levels if len(levels) > 1 else levels[0]
        raise ValueError(
            "X seems to be indexed by case and time, with a column for each channel, "
            "but each row would be taken for a window. For a window of each case, pass "
            f"[case.sort_index().T for _, case in X.groupby(level={cases}, sort=False)]"
            ". If the rows are windows, pass X.to_numpy()."
        )


def refuse_column_of_times(table: Any) -> None:
    """Refuse times in a table whose columns are samples, or a group of channels."""
    if times := labels_of_time(column_labels(table)):
        raise ValueError(
            f"X has a column {times[0]!r}, which would be measured with the signal. "
            "Leave it out. Estimators take each row for a window, so if each row is a "
            "moment, pass them a list of (n_channels, n_times) arrays."
        )


def _refuse_columns_of_channel_and_time(table: Any) -> None:
    """Refuse a pandas frame whose rows hold several channels, end to end or mixed."""
    if not is_pandas(table) or table.ndim < 2 or table.columns.nlevels != 2:
        return
    levels = table.columns.remove_unused_levels().levels
    for channels, times in (0, 1), (1, 0):
        is_time = names_time(levels[times].name) or (
            levels[times].dtype.kind in "iufmM" and text_labels(levels[channels])
        )
        if is_time and len(levels[channels]) > 1:
            raise ValueError(
                "The columns of X seem to be indexed by channel and time, but each row "
                "would be taken for one series. For a window of each row, pass "
                f"[row.unstack({times}) for _, row in X.iterrows()]. If the rows are "
                "series, pass X.to_numpy()."
            )


def values_of(table: Any, rows_are_windows: bool = True) -> Array:
    """Give the cells of a table that has been checked as a whole."""
    cells = as_array(table)
    if not has_arrays_in_cells(cells):
        _refuse_rows_as_moments(table)
        if rows_are_windows:
            refuse_column_of_times(table)
            _refuse_columns_of_channel_and_time(table)
    return cells


def _names_of_cells(labels: Sequence[Any], cells: Array) -> tuple[str, ...]:
    """Name a channel after its column, and number those that share a cell."""
    names = []
    for label, column in zip(labels, cells.T, strict=True):
        cell = next((own for own in column if not is_gap(own)), ())
        if not hasattr(cell, "__len__") or isinstance(cell, str):
            raise ValueError(
                f"Column {label!r} of X holds single values such as {cell!r}, where "
                "others hold a signal in each cell. Leave it out."
            )
        is_several = count_axes(cell) > 1
        rows = [f"{label}[{row}]" for row in range(len(cell))] if is_several else None
        names += rows or [str(label)]
    return tuple(names)


def read_table(table: Any) -> Windows:
    """Take each row for a window: of one channel, or of a channel in each cell."""
    cells, labels = values_of(table), column_labels(table)
    if not has_arrays_in_cells(cells):
        return read_array(cells)
    names, windows = _names_of_cells(labels, cells), read_array(cells)
    if len(names) == windows.n_channels:
        windows.header = Header(names, names_time=True)
    return windows


def text_labels(labels: Any) -> tuple[str, ...] | None:
    """Give labels that are all text. Numbers are more likely those of the rows."""
    parts = [own if isinstance(own, tuple) else (own,) for own in labels]
    levels = [
        level
        for level in zip(*parts, strict=False)
        if all(isinstance(label, str) for label in level)
    ]
    if distinct := [level for level in levels if len(set(level)) == len(level)]:
        return distinct[0]
    # A level with one value, such as the case, names no channel.
    levels = [level for level in levels if len(set(level)) > 1] or levels[:1]
    return tuple(map("_".join, zip(*levels, strict=True))) or None


def with_columns_alike(frames: Sequence[Any], are_groups: bool) -> list[Any]:
    """Put named columns, which are channels, in the order of the first frame's.

    Groups may have different members, and then stay as they are.
    """
    each = list(map(column_labels, frames))
    first, alike = each[0], []
    for place, (frame, labels) in enumerate(zip(frames, each, strict=True)):
        if labels != first and text_labels(first) and set(labels) & set(first):
            if sorted(labels, key=str) == sorted(set(first), key=str):
                frame = frame[first] if is_pandas(frame) else frame.select(first)
            elif not are_groups:
                raise ValueError(
                    f"Item {place} of x has the columns {labels}, and item 0 has "
                    f"{first}. Give all the same channels, each once."
                )
        alike.append(frame)
    return alike


def read_table_items(items: Sequence[Any]) -> Windows:
    """Take each for a window, whose channels pandas may name in its index."""
    parts = []
    for place, item in enumerate(items):
        window, names = as_window(as_array(item), place), None
        if is_pandas(item) and len(item) == len(window) > 1:
            names = text_labels(item.index)
        parts.append(Windows([window], header=Header(names)))
    return join(parts)
