"""Wording that several messages share."""

from collections.abc import Sequence
from typing import NamedTuple

from skentropy._input.windows import Windows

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
