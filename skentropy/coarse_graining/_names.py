"""The coarse-grainings by name."""

from typing import Any

from skentropy.coarse_graining._base import CoarseGraining
from skentropy.coarse_graining._block_statistics import (
    Median,
    StandardDeviation,
    Variance,
)
from skentropy.coarse_graining._butterworth import Butterworth
from skentropy.coarse_graining._hierarchical import Hierarchical
from skentropy.coarse_graining._means import (
    Composite,
    Mean,
    MovingAverage,
    RefinedComposite,
)
from skentropy.coarse_graining._modes import EMD, MEMD
from skentropy.coarse_graining._time_shift import TimeShift

BY_NAME: dict[str, type[CoarseGraining]] = {
    "mean": Mean,
    "composite": Composite,
    "refined_composite": RefinedComposite,
    "time_shift": TimeShift,
    "moving_average": MovingAverage,
    "butterworth": Butterworth,
    "variance": Variance,
    "std": StandardDeviation,
    "median": Median,
    "hierarchical": Hierarchical,
    "emd": EMD,
    "memd": MEMD,
}


def resolve(given: Any) -> CoarseGraining:
    """Give the object that a `coarse_graining` parameter stands for."""
    if isinstance(given, CoarseGraining):
        return given
    if isinstance(given, str) and given in BY_NAME:
        return BY_NAME[given]()
    raise ValueError(
        f"coarse_graining must be one of {', '.join(map(repr, BY_NAME))}, or an object "
        f"such as skentropy.coarse_graining.Butterworth(order=4); got {given!r}."
    )
