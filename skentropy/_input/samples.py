"""Samples of any type as floats, and what to say about those that are no numbers."""

import sys
from contextlib import suppress
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np

from skentropy._limits import MAX_MAGNITUDE
from skentropy._typing import Array, Floats

FORMS = (
    "Pass (n_windows, n_channels, n_times), or (n_windows, n_times) for one channel, "
    "or a list of (n_channels, n_times) or (n_times,) arrays."
)
_OMIT = (
    'Set nan_policy="omit" to take such samples for gaps, or drop the window, or leave '
    "the channel out with `channels`."
)


def _is_missing(value: Any) -> bool:
    pandas_na = getattr(sys.modules.get("pandas"), "NA", None)
    return value is None or value is np.ma.masked or value is pandas_na


def is_gap(value: Any) -> bool:
    """Tell whether a cell of a table is empty."""
    return _is_missing(value) or (isinstance(value, float) and value != value)


def _is_real(value: Any) -> bool:
    is_number = isinstance(value, Real | Decimal | np.bool_)
    return is_number and not isinstance(value, np.timedelta64)


def _as_float(value: Any) -> float:
    if _is_missing(value):
        return np.nan
    with suppress(OverflowError):
        if _is_real(value):
            return float(value)
    return np.inf


def as_floats(samples: Array) -> Floats:
    """Flatten to float64, with NaN for what is missing and inf for non-numbers."""
    if isinstance(samples, np.ma.MaskedArray):
        values = as_floats(np.asarray(samples.data))
        return np.where(np.ma.getmaskarray(samples).ravel(), np.nan, values)
    if samples.dtype.kind in "biuf" and samples.itemsize <= 8:
        values = np.ascontiguousarray(samples, dtype=np.float64).ravel()
        return values if values.flags.behaved else values.copy()
    if samples.dtype.kind not in "fO":
        return np.full(samples.size, np.inf)
    # The second is how pandas gives numbers.
    if samples.dtype.kind == "f" or set(map(type, samples.flat)) <= {float, int}:
        with suppress(OverflowError), np.errstate(over="ignore"):
            return np.array(samples, dtype=np.float64).ravel()
    return np.array([_as_float(value) for value in samples.flat], dtype=np.float64)


def complaint(value: Any, where: str) -> Exception:
    """Give the error for a sample that cannot be used."""
    if _is_missing(value):
        kind = "masked" if value is np.ma.masked else "missing"
        return ValueError(f"X has a {kind} value in {where}. {_OMIT}")
    if isinstance(value, complex | np.complexfloating):
        return ValueError(
            f"Complex data not supported: X has {value} in {where}. Pass the "
            "magnitude, or the real and imaginary parts as channels."
        )
    if isinstance(value, str | bytes):
        return ValueError(
            f"X has the text {str(value)!r} in {where}. Convert it to numbers, and "
            "leave out headers and labels."
        )
    if not _is_real(value):
        # scikit-learn's checks look for the wording of float()'s own error.
        return TypeError(
            f"X has a {type(value).__name__} in {where}, but this argument must be "
            f"free of strings and objects, and hold only real numbers. {FORMS}"
        )
    if value != value:
        return ValueError(f"X has NaN in {where}. {_OMIT}")
    if abs(value) == np.inf:
        return ValueError(
            f"X has {value} in {where}. If it marks a missing sample, make it NaN and "
            'set nan_policy="omit".'
        )
    return ValueError(
        f"X has {value} in {where}, past the limit of {MAX_MAGNITUDE:g}. Rescale the "
        'signal or, if it marks a gap, make it NaN and set nan_policy="omit".'
    )
