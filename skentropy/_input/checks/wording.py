"""How a warning says where a problem is, and what the caller can do about it."""

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from skentropy._input.windows import Windows
from skentropy._typing import Bools

_MOST_SHOWN = 6


def listed(names: Sequence[str]) -> str:
    """Name a few channels, and count the rest."""
    shown, n_more = ", ".join(names[:_MOST_SHOWN]), len(names) - _MOST_SHOWN
    rest = f" and {n_more:,} more" * (n_more > 0)
    return f"channel{'s' * (len(names) > 1)} {shown}{rest}"


class Caller(NamedTuple):
    """The estimator or function that warns."""

    #: A name for each channel in use.
    names: Sequence[str]
    #: Whether it has `r` and `r_mode`.
    has_r: bool
    windows: Windows

    @property
    def shape(self) -> tuple[int, ...] | None:
        """For a function, the axes of x that were flattened into windows."""
        return self.windows.outer

    @property
    def leave_out(self) -> str:
        """The remedy for a channel that should not be in use."""
        return "out of x" if self.shape is not None else "out with `channels`"

    def extent(self, found: Bools) -> str:
        """Count the windows and name the channels, from a flag for each of both."""
        if self.shape is not None and found.shape[1] == 1:
            rows = np.flatnonzero(found.reshape(-1, *self.shape[-1:]).any(axis=0))
            along = f" ({listed(list(map(str, rows)))})" * (len(self.shape) > 1)
            return f"in {found.sum():,} of {found.size:,} series{along}"
        names = list(compress(self.names, found.sum(axis=0)))
        n_windows = found.any(axis=1).sum()
        return f"in {n_windows:,} of {len(found):,} windows ({listed(names)})"

    def place(self, window: int, channel: int) -> str:
        """Name one signal."""
        if self.shape is None:
            return f"window {window}, channel {self.names[channel]}"
        return self.windows.locate(window, channel)
