"""Approximate entropy of one channel, and of one channel against another."""

from dataclasses import dataclass

import numpy as np

from skentropy._kernels import matching
from skentropy._measures.base import Estimate, Series
from skentropy._measures.tolerance import ToleranceMeasure
from skentropy._typing import Floats


@dataclass(frozen=True)
class Approximate(ToleranceMeasure[Floats]):
    """The first channel's templates are matched against the last channel's.

    The embedding is that of one channel. The statistics are Pincus's Phi at both
    lengths.
    """

    def min_length(self, spacing: int) -> int:
        return self.embedding.span(spacing, extra=1) + 1

    def work(self, length: int) -> float:
        return 6 * matching.work(length, self.embedding.dimension + 1, length)

    def statistics(self, series: Series) -> Floats:
        series = self.rescaled(series)
        phi = [series.pooled(self._phi(series, extra)) for extra in (0, 1)]
        return np.stack(phi, axis=1) / series.n_pooled

    def value(self, statistics: Floats) -> Estimate:
        return Estimate.exact(statistics[:, 0] - statistics[:, 1])

    def _phi(self, series: Series, extra: int) -> Floats:
        n = series.length - self.embedding.span(series.spacing, extra)
        query = self.embedding.offsets(series.length, series.spacing, extra)
        to_last_channel = (series.values.shape[2] - 1) * series.length
        # Templates of different channels share no samples, however near they start.
        separation = 1 if to_last_channel else series.spacing
        counts = matching.count_neighbours(
            series.rows(), query, query + to_last_channel, n, self.radius, separation
        )
        near_before = np.minimum(np.arange(n), separation - 1)
        n_compared = n - near_before - near_before[::-1]
        return np.log(np.maximum(counts[:, 1], 1) / n_compared).mean(axis=-1)
