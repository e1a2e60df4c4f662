"""What `fit` learns so that windows with gaps still give every column."""

import numpy as np

from skentropy._engine.plan import Plan
from skentropy._input.selection import Selection
from skentropy._typing import Bools, Floats

# Enough for a value in the middle of a column, and little beside a `transform`.
_MOST_WINDOWS = 25


def has_samples(selection: Selection) -> Bools:
    """Tell which channels have a sample in any window."""
    found = np.zeros(selection.n_channels, bool)
    for indices, channels, chunk in selection.pieces():
        found[channels] |= (
            np.diff(chunk.signals.bounds).reshape(len(indices), -1).any(0)
        )
    return found


def column_medians(plan: Plan, selection: Selection) -> Floats:
    """Give them over some evenly spaced windows; 0 where none of those has a value."""
    n_windows = len(selection.windows)
    chosen = np.linspace(0, n_windows - 1, min(n_windows, _MOST_WINDOWS)).astype(int)
    found = [plan.compute(selection.read(index)) for index in chosen[:, None]]
    rows = np.vstack([np.where(bounded, np.nan, values) for values, bounded in found])
    return np.ma.median(np.ma.masked_invalid(rows), axis=0).filled(0.0)
