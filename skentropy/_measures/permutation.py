"""Permutation entropy, with the patterns of all channels pooled."""

import math
from dataclasses import dataclass

from skentropy._base.histogram import HistogramMeasure
from skentropy._kernels.patterns.codes import ordinal_codes
from skentropy._kernels.patterns.tallies import Tally
from skentropy._kernels.patterns.weights import amplitudes, variances
from skentropy._signals.scaling import Preparation, as_they_come, standardised
from skentropy._signals.series import Series

MAX_PATTERN_LENGTH = 20  # 21! is past int64
WEIGHTS = {"variance": variances, "amplitude": amplitudes}


@dataclass(frozen=True)
class Permutation(HistogramMeasure):
    """The channels share one dimension and one delay."""

    weights: str | None = None

    @property
    def n_outcomes(self) -> int:
        return math.factorial(self.embedding.m[0])

    @property
    def preparation(self) -> Preparation:
        return as_they_come if self.weights is None else standardised

    def work(self, length: int) -> float:
        return length * self.embedding.dimension * self.embedding.m[0] / 2

    def statistics(self, series: Series) -> Tally:
        m, delay = self.embedding.m[0], self.embedding.delay[0] * series.spacing
        values, bounds = series.signals.values, series.signals.bounds
        noise, weights = series.noise, None
        if self.weights is not None:
            noise, weights = series.ties, WEIGHTS[self.weights](values, m, delay)
        codes = ordinal_codes(values, bounds, m, delay, noise())
        return series.tally(codes, (m - 1) * delay, self.n_outcomes, weights)
