"""The coarse-grainings by name."""

from typing import Any

from skentropy.coarse_graining._bands import Bands, Envelope
from skentropy.coarse_graining._base import CoarseGraining
from skentropy.coarse_graining._block_statistics import (
    Median,
    StandardDeviation,
    Variance,
)
from skentropy.coarse_graining._butterworth import Butterworth
from skentropy.coarse_graining._hierarchical import Hierarchical
from skentropy.coarse_graining._increments import Increments
from skentropy.coarse_graining._means import (
    Composite,
    Mean,
    MovingAverage,
    RefinedComposite,
)
from skentropy.coarse_graining._modes import EMD, MEMD
from skentropy.coarse_graining._time_shift import TimeShift

BY_NAME: dict[str, type[CoarseGraining]] = {
    kind.name: kind
    for kind in (
        Mean,
        Composite,
        RefinedComposite,
        TimeShift,
        MovingAverage,
        Butterworth,
        Variance,
        StandardDeviation,
        Median,
        Hierarchical,
        EMD,
        MEMD,
        Increments,
        Bands,
        Envelope,
    )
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
