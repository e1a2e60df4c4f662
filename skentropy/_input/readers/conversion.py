"""The values of any container as a NumPy array. Tables are read through narwhals."""

from collections.abc import Sequence
from datetime import date, time, timedelta
from typing import Any

import narwhals.stable.v2 as nw
import numpy as np
from narwhals.stable.v2 import dependencies

from skentropy._input.samples import is_gap
from skentropy._optional import is_instance
from skentropy._typing import Array


def is_pandas(candidate: Any) -> bool:
    """Tell a frame or column that has an index, as those of pandas do."""
    return hasattr(type(candidate), "iloc")


def is_table(candidate: Any) -> bool:
    """Tell whether this is a frame or a single column."""
    return not isinstance(candidate, np.ndarray | list) and (
        dependencies.is_into_series(candidate)
        or dependencies.is_into_dataframe(candidate)
        or dependencies.is_polars_lazyframe(candidate)
        or is_instance(candidate, "pyarrow", "Array", "RecordBatch")
    )


def _wrapped(table: Any) -> Any:
    """Give the frame or series of narwhals."""
    if is_instance(table, "pyarrow", "Array"):
        table = dependencies.get_pyarrow().chunked_array([table])
    # narwhals wants distinct labels.
    elif is_instance(table, "pyarrow", "Table", "RecordBatch"):
        numbers = list(map(str, range(table.num_columns)))
        table = dependencies.get_pyarrow().table(table.columns, numbers)
    elif is_pandas(table) and table.ndim == 2:
        table = table.set_axis(range(table.shape[1]), axis=1)
    wrapped = nw.from_native(table, allow_series=True)
    if isinstance(wrapped, nw.LazyFrame):
        raise TypeError(f"X is a {type(table).__name__}. Pass X.collect().")
    return wrapped


def column_labels(table: Any) -> list[Any]:
    """Give the labels of a frame's columns; none for a single column."""
    if hasattr(type(table), "column_names"):  # Arrow
        return table.column_names
    return list(getattr(table if is_pandas(table) else _wrapped(table), "columns", ()))


def _innermost(kind: Any) -> Any:
    return _innermost(kind.inner) if isinstance(kind, nw.List | nw.Array) else kind


def _tensor_type(column: Any) -> Any:
    """Give Arrow's type of a column of tensors, which narwhals does not know."""
    if column.dtype != nw.Unknown or column.null_count() == len(column):
        return None
    native = column.to_native()
    if is_pandas(native) and not hasattr(native.dtype, "pyarrow_dtype"):
        return None
    kind = column.to_arrow().type
    return kind if is_instance(kind, "pyarrow", "FixedShapeTensorType") else None


def _cells(column: Any, label: Any) -> Array:
    """Give a column as objects: numbers, or the lists in its cells."""
    kind = _innermost(column.dtype)
    # narwhals has no type for pandas' periods, nor for its dates and times of day.
    first = (
        None if kind.is_numeric() or not len(column) else column.head(1).to_list()[0]
    )
    is_period = is_instance(first, "pandas", "Period")
    if kind.is_temporal() or is_period or isinstance(first, date | time | timedelta):
        raise TypeError(
            f"{f'Column {label!r} of X' if label else 'X'} holds dates, times or "
            "durations, but samples must be real numbers. Leave it out or, if the "
            "durations are the signal, convert them to seconds."
        )
    if kind.is_numeric():
        cells = column.to_numpy()
    elif tensor := _tensor_type(column):  # whose cells would come flat
        order = tensor.permutation or range(len(tensor.shape))
        cells = (
            flat if flat is None else flat.reshape(tensor.shape).transpose(order)
            for flat in np.asarray(column.to_arrow().storage)
        )
    else:  # NumPy would give a value for each null of a dictionary-encoded column
        cells = column.to_list()
    return np.fromiter(cells, object, len(column))


def _values_of_table(table: Any) -> Array:
    if is_pandas(table):  # spares the schema of a frame with a column for each sample
        kinds = set(table.dtypes) if table.ndim == 2 else {table.dtype}
        if all(isinstance(own, np.dtype) and own.kind in "biuf" for own in kinds):
            return np.asarray(table)
    wrapped = _wrapped(table)
    if isinstance(wrapped, nw.Series):
        if wrapped.dtype == nw.Struct and dependencies.is_polars_series(table):
            return as_array(table.struct.unnest())
        is_numeric = _innermost(wrapped.dtype).is_numeric()
        return np.asarray(table) if is_numeric else _cells(wrapped, wrapped.name)
    if all(kind.is_numeric() for kind in set(wrapped.schema.values())):
        return np.asarray(table)
    columns = map(_cells, wrapped.iter_columns(), column_labels(table))
    return np.stack(list(columns), axis=1)


def as_array(values: Any) -> Array:
    """Make an array that keeps masks, and numbers apart from text."""
    if type(values) is np.ndarray and values.dtype.kind not in "US":
        return values
    if isinstance(values, np.ma.MaskedArray):
        return values
    if isinstance(values, list | tuple):
        if any(hasattr(kind, "__len__") for kind in set(map(type, values)) - {str}):
            values = [as_array(item) for item in values]
            if any(map(np.ma.isMaskedArray, values)):
                return np.ma.stack(values)
    elif is_table(values):
        return _values_of_table(values)
    elif is_instance(values, "dask.array", "Array"):  # converting it would drop a mask
        return as_array(values.compute())
    array = np.asarray(values)
    # NumPy turns every number of a list into text if one item is text.
    return np.asarray(values, dtype=object) if array.dtype.kind in "US" else array


def count_axes(values: Any) -> int:
    """Count the axes of a container, with those of the arrays that it holds."""
    if hasattr(type(values), "ch_names"):  # MNE's Epochs
        return 3
    if isinstance(values, Sequence) and not isinstance(values, str | bytes):
        n_axes, items = 1, iter(values)
    elif not is_table(values) and getattr(values, "dtype", object) != np.dtype(object):
        return len(values.shape or ())  # without reading a stored array
    elif (array := as_array(values)).dtype != object or array.ndim == 0:
        return array.ndim
    else:
        n_axes, items = array.ndim, array.flat
    return n_axes + next((count_axes(item) for item in items if not is_gap(item)), 0)


def has_arrays_in_cells(array: Array) -> bool:
    """Tell a nested table, which has a channel in each cell, from one of numbers."""
    if array.dtype != object or array.size == 0 or array.ndim not in (1, 2):
        return False
    cells = array if array.ndim == 1 else [*array[0], *array[:, 0]]
    kinds = set(map(type, cells)) - {str, bytes, dict}
    return any(hasattr(kind, "__len__") for kind in kinds)
