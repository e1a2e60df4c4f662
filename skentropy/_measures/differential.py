"""Differential entropy of each channel, alone or less a reference from the others."""

import math
from dataclasses import dataclass

import numpy as np

from skentropy._engine.measure import Estimate, Measure, Needs, Undefined
from skentropy._kernels.packed import spreads
from skentropy._signals.rounding import ROUNDING
from skentropy._signals.scaling import standard_deviations
from skentropy._signals.series import Series
from skentropy._typing import Floats

REFERENCES = ("average", "others")
_KINDS = {
    None: spreads.ALONE,
    "average": spreads.LESS_AVERAGE,
    "others": spreads.GIVEN_OTHERS,
}
_OF_UNIT_SD = math.log(2 * math.pi * math.e) / 2


def gaussian_entropy(sds: Floats) -> Floats:
    """Give the entropy of normal distributions; 0 stands in where an SD is 0."""
    return np.where(sds > 0, np.log(np.maximum(sds, 5e-324)) + _OF_UNIT_SD, 0.0)


@dataclass(frozen=True)
class Differential(Measure[Floats]):
    """The statistic is each channel's SD, in its own units; 0 if it is flat."""

    n_channels: int
    relative: bool
    reference: str | None
    undefined = Undefined(
        "The series is flat",
        "the bound of differential entropy",
        "Leave out dead channels with `channels`, or drop the windows",
    )

    @property
    def n_outputs(self) -> int:
        return self.n_channels

    @property
    def is_relative(self) -> bool:
        return self.relative

    def needs(self, spacing: int) -> Needs:
        return Needs(0, n_templates=2)

    def work(self, length: int) -> float:
        p = self.n_channels
        inverting = p**2 * (length / 8 + p / 8 + 10) * (self.reference == "others")
        return 3.0 * length * p + inverting

    def statistics(self, series: Series) -> Floats:
        units = series.trait(standard_deviations).reshape(series.n_cells, -1)
        units = np.ascontiguousarray(units[:, : self.n_channels])
        signals, kind = series.signals, _KINDS[self.reference]
        return spreads.spreads(
            signals.values, signals.bounds, series.n_pooled, units, kind, ROUNDING
        )

    def value(self, statistics: Floats) -> Estimate:
        if np.count_nonzero(statistics) == statistics.size:
            return Estimate(np.log(statistics) + _OF_UNIT_SD)
        return Estimate(gaussian_entropy(statistics), statistics == 0)
