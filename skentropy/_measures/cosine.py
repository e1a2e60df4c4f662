"""Cosine similarity entropy of one channel or of composite vectors."""

import math
from dataclasses import dataclass

from scipy.special import entr

from skentropy._base.sampling import SampledPairs, every_pair
from skentropy._engine.measure import Estimate, Measure, Needs
from skentropy._kernels.pair_sums import angles
from skentropy._signals.embedding import Embedding
from skentropy._signals.scaling import (
    Preparation,
    about_median,
    standardised_about_median,
)
from skentropy._signals.series import Series
from skentropy._typing import Floats


def automatic_r(n_channels: int) -> float:
    """Give the tolerance at which white noise has the same entropy for any count."""
    return 0.47 - 0.4 * n_channels**-0.71


@dataclass(frozen=True)
class Cosine(SampledPairs, Measure[Floats]):
    """The statistic is the share of pairs within an angle of pi times `r`."""

    embedding: Embedding
    r: float
    standardize: bool = False

    @property
    def preparation(self) -> Preparation:
        return standardised_about_median if self.standardize else about_median

    @property
    def scales_by_sd(self) -> bool:
        return self.standardize

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing), n_pairs=1)

    def work(self, length: int) -> float:
        return angles.work(length, self.embedding.dimension, self.max_pairs)

    def statistics(self, series: Series) -> Floats:
        span = self.embedding.span(series.spacing)
        rows = series.with_exact_zeros().rows(span)
        offsets = self.embedding.offsets(series.spacing)
        # In the plane, counting all pairs is quicker than most samples.
        in_plane = len(offsets) == 2
        sampling = every_pair(series) if in_plane else self.sampling(series, span)
        counts = angles.count_aligned(rows, offsets, math.pi * self.r, sampling)
        return series.pooled(counts) / series.n_pairs(span)

    def value(self, statistics: Floats) -> Estimate:
        return Estimate((entr(statistics) + entr(1 - statistics)) / math.log(2))
