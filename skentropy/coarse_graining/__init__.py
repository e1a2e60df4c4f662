"""Ways to make the series of each scale, for the `coarse_graining` parameter.

A name stands for an object with its defaults. Pass the object to set its options, or
to search over them as ``coarse_graining__<option>``.
"""

from skentropy.coarse_graining._bands import Bands, Envelope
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

__all__ = [
    "EMD",
    "MEMD",
    "Bands",
    "Butterworth",
    "Composite",
    "Envelope",
    "Hierarchical",
    "Increments",
    "Mean",
    "Median",
    "MovingAverage",
    "RefinedComposite",
    "StandardDeviation",
    "TimeShift",
    "Variance",
]
