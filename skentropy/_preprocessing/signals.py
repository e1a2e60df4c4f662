"""Whole windows as plain numbers, for the functions that make new signals of them."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from skentropy._input.checks import layout
from skentropy._input.readers.conversion import count_axes
from skentropy._input.samples import as_floats
from skentropy._input.selection import Selection
from skentropy._input.windows import Windows
from skentropy._typing import Floats


def read_signals(
    windows: Windows, checked: list[int] | None = None
) -> Iterator[Floats]:
    """Give each window as float64, with NaN for every kind of missing sample."""
    Selection(
        windows, None if checked is None else np.array(checked, int), True
    ).check()
    for at in range(len(windows)):
        window = np.asanyarray(windows.window(at))
        yield as_floats(window).reshape(window.shape).copy()


def warn_of_what_arrays_lose(windows: Windows) -> None:
    """Warn of rates and marks now, as no estimator will see them in a plain array."""
    layout.check_rates(windows, (), True)
    layout.check_marks(Selection(windows, None, omit=False), is_function=True)


def has_channel_axis(X: Any, windows: Windows) -> bool:
    """Tell windows of shape (n_channels, n_times) from those of shape (n_times,)."""
    is_named = bool(windows.header.names)
    return is_named or windows.n_channels > 1 or count_axes(X) != 2
