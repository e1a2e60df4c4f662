"""Labels of windows and samples: classes, subjects and conditions."""

from typing import Any

import numpy as np

from skentropy._input.readers.conversion import is_pandas
from skentropy._input.samples import is_gap
from skentropy._typing import Array, Ints


def _is_missing(label: Any) -> bool:
    return is_gap(label) or label != label


def one_each(
    name: str, labels: Any, count: int, of: str = "windows", *, rows: bool = False
) -> Array:
    """Check that there is a label, or with `rows` a row of them, for each item."""
    wanted = f"{name} must have a label for each of the {count} {of}"
    if hasattr(labels, "columns"):  # one type for all would round large integers
        own = labels.rows() if hasattr(type(labels), "rows") else labels
        labels = np.array(own.astype(object) if is_pandas(own) else own, object)
    try:
        array = np.asarray(labels)
    except ValueError:
        raise ValueError(f"{wanted}, but its items differ in length.") from None
    if array.shape[:1] != (count,) or array.ndim > 1 + rows or not array.size:
        raise ValueError(f"{wanted}, got shape {array.shape}.")
    return array


def as_labels(
    name: str, labels: Any, count: int, of: str = "windows", *, rows: bool = False
) -> Array:
    """Check as `one_each` does, and that no label is missing."""
    array = one_each(name, labels, count, of, rows=rows)
    if array.dtype.kind in "US" and not isinstance(labels, np.ndarray):
        # NumPy turns NaN and every number of a list into text if one item is text.
        given = np.asarray(labels, dtype=object)
        array = array if (given == array).all() else given

    if array.dtype == object:
        missing = np.reshape(list(map(_is_missing, array.flat)), array.shape)
    else:
        missing = (array != array) | np.ma.getmask(labels)
    if missing.any():
        raise ValueError(
            f"{name} has missing labels, first at position "
            f"{np.argwhere(missing)[0, 0]}. Name every one, or leave those {of} out."
        )
    return array


def number_by_appearance(labels: Array) -> tuple[Ints, Ints]:
    """Give each label's number, and the place where each number first appears."""
    items = labels.tolist() if labels.ndim == 1 else map(tuple, labels.tolist())
    seen: dict[Any, int] = {}
    numbers = np.array([seen.setdefault(item, len(seen)) for item in items])
    return numbers, np.unique(numbers, return_index=True)[1]


def number_in_order(name: str, labels: Array) -> tuple[Array, Ints]:
    """Give the distinct labels, sorted, and each label's place among them."""
    try:
        return np.unique(labels, return_inverse=True)
    except TypeError:
        raise ValueError(
            f"{name} mixes text with numbers, or has missing classes. Use labels of "
            "one kind throughout."
        ) from None


def members_of(numbers: Ints) -> list[Ints]:
    """Give the places of each number from 0 on, in rising order."""
    ends = np.cumsum(np.bincount(numbers))
    return np.split(np.argsort(numbers, kind="stable"), ends[:-1])
