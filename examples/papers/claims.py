"""Claims, and the statistics that settle them.

Values have a row for each run and a column for each scale, and NaN where undefined.
"""

from collections.abc import Iterable, Sequence
from itertools import combinations, pairwise
from typing import Any, NamedTuple

import numpy as np

#: The values of each kind of noise, or of each method.
Results = dict[str, np.ndarray]


class Claim(NamedTuple):
    """What a paper says, what we find, and whether each part of it is true."""

    text: str
    measured: str
    parts: Sequence[Any]

    @property
    def verdict(self) -> str:
        """Sum up the parts."""
        if all(self.parts):
            return "holds"
        return "**holds in part**" if any(self.parts) else "**does not hold**"


def mean(values: np.ndarray) -> np.ndarray:
    """Average the runs that are defined."""
    return np.ma.masked_invalid(values).mean(axis=0).filled(np.nan)


def sd(values: np.ndarray) -> np.ndarray:
    """Give the standard deviation of the runs that are defined."""
    return np.ma.masked_invalid(values).std(axis=0, ddof=1).filled(np.nan)


def means_at(results: Results, scale: int) -> list[float]:
    """Give each entry's mean at a scale."""
    return [mean(values)[scale - 1] for values in results.values()]


def rises(numbers: Iterable[float]) -> bool:
    """Tell whether each number is above the one before."""
    return all(low < high for low, high in pairwise(numbers))


def apart(*groups: np.ndarray) -> np.ndarray:
    """Tell, for each column, whether no two bands of mean ± SD overlap."""
    return np.all(
        [abs(mean(a) - mean(b)) > sd(a) + sd(b) for a, b in combinations(groups, 2)],
        axis=0,
    )


def holds_from(truths: np.ndarray, positions: Sequence[int]) -> float:
    """Give the position from which all are true, or infinity."""
    start = np.flatnonzero(~truths).max(initial=-1) + 1
    return positions[start] if start < len(positions) else np.inf


def listed(numbers: Iterable[float], style: str = ".2f") -> str:
    """Join numbers with commas."""
    return ", ".join(format(number, style) for number in numbers)


def named(names: Iterable[str], numbers: Iterable[float], style: str = ".2f") -> str:
    """Join numbers with commas, each after its name."""
    pairs = zip(names, numbers, strict=True)
    return ", ".join(f"{name} {number:{style}}" for name, number in pairs)


def course(results: Results, *scales: int) -> str:
    """Word each entry's mean at some scales."""
    courses = (
        f"{name} {listed(mean(values)[scale - 1] for scale in scales)}"
        for name, values in results.items()
    )
    return f"At scales {listed(scales, 'd')}: {'; '.join(courses)}"
