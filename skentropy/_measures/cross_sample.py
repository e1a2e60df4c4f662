"""Cross-sample entropy of two channels."""

from dataclasses import dataclass

import numpy as np

from skentropy._base.tolerance import Matches, MatchRatio
from skentropy._engine.measure import Needs
from skentropy._kernels.packed.rows import CHANNEL
from skentropy._kernels.pair_counts import matching
from skentropy._signals.series import Series


@dataclass(frozen=True)
class CrossSample(MatchRatio):
    """Every template of one channel against every one of the other.

    The embedding is that of one channel.
    """

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing, 1))

    def work(self, length: int) -> float:
        return 3 * matching.work(length, self.embedding.dimension + 1, length)

    def statistics(self, series: Series) -> Matches:
        series = self.rescaled(series)
        span = self.embedding.span(series.spacing, 1)
        query = self.embedding.offsets(series.spacing, 1)
        rows = series.rows(span, separation=1)
        counts = matching.count_neighbours(rows, query, query + CHANNEL, self.radius)
        totals = np.add.reduceat(counts, series.by_cell().bounds[:-1], axis=1)
        n_pairs = series.n_pooled * series.census(span).counts[0] ** 2
        return Matches(totals / n_pairs, n_pairs)
