"""Wording that several messages share."""

from collections.abc import Sequence

_MOST_SHOWN = 6


def listed(names: Sequence[str]) -> str:
    """Name a few channels, and count the rest."""
    shown, n_more = ", ".join(names[:_MOST_SHOWN]), len(names) - _MOST_SHOWN
    rest = f" and {n_more:,} more" * (n_more > 0)
    return f"channel{'s' * (len(names) > 1)} {shown}{rest}"


def between(low: float, high: float, form: str = ",") -> str:
    """Give a range of numbers, or one if its ends look alike."""
    return " to ".join(dict.fromkeys((format(low, form), format(high, form))))
