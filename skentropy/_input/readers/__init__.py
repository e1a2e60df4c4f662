"""A reader for each kind of container. None imports the library that it reads."""

from collections.abc import Iterator, Mapping, MappingView, Sequence, Set
from typing import Any

import numpy as np
from scipy.sparse import issparse

from skentropy._input.named_array import has_header, read_named
from skentropy._input.readers import arrays, epochs, labelled, lazy, named, tables
from skentropy._input.readers.conversion import as_array, column_labels, is_table
from skentropy._input.windows import Windows
from skentropy._limits import MAX_CHANNELS


def refuse_other_kinds(X: Any) -> None:
    """Raise for what NumPy would wrap as a single object."""
    if issparse(X):
        raise TypeError("X is sparse, but signals must be dense. Pass X.toarray().")
    if isinstance(X, Iterator | Mapping | MappingView | Set):
        raise TypeError(f"X is a {type(X).__name__}. Put its windows in a list.")


def _read_list(items: Sequence[Any]) -> Windows:
    examples = list({type(item): item for item in items}.values())
    if any(map(epochs.is_mne, examples)):
        if not all(map(epochs.is_mne, examples)):
            raise TypeError("X mixes MNE objects with others. Pass Epochs alone.")
        return epochs.read_epochs(items)
    if examples and all(map(labelled.is_labelled, examples)):
        return labelled.read_labelled_items(items)
    if examples and all(map(is_table, examples)):
        return tables.read_table_items(items)
    if examples and all(has_header(item) and item.ndim == 2 for item in items):
        return named.join([read_named(item) for item in items])
    return arrays.read_items(items)


def _read(X: Any) -> Windows:
    if type(X) is np.ndarray and X.dtype.char != "O":
        return arrays.read_array(X)
    if isinstance(X, list | tuple):
        return _read_list(X)
    if isinstance(X, Windows):
        return X
    if has_header(X) and X.ndim == 3 and X.size:
        return read_named(X)
    if epochs.is_mne(X):
        return epochs.read_epochs([X])
    if labelled.is_labelled(X):
        return labelled.read_labelled(X)
    if is_table(X) and column_labels(X):
        return tables.read_table(X)
    if lazy.is_lazy(X):
        return arrays.read_array(X)
    refuse_other_kinds(X)
    array = as_array(X)
    if array.ndim == 1 and array.dtype == object:
        return _read_list(list(array))
    return arrays.read_array(array)


def as_windows(X: Any) -> Windows:
    """Check the shape of any supported input; `Selection` checks the samples."""
    windows = _read(X)
    if windows.is_table and type(X) is not np.ndarray and is_table(X):
        windows.is_frame = True
    if windows.n_channels > MAX_CHANNELS:
        raise ValueError(
            f"X has {windows.n_channels:,} channels, past the limit of "
            f"{MAX_CHANNELS:,}.{windows.axis_hint or ' Pass fewer at a time.'}"
        )
    return windows
