"""Variational embedding sample entropy: each channel alone, at its own dimension."""

from dataclasses import dataclass

import numpy as np

from skentropy._base.tolerance import Matches, MatchRatio
from skentropy._kernels.pair_counts import matching
from skentropy._signals.series import Series


@dataclass(frozen=True)
class Variational(MatchRatio):
    """Adds up the channels' shares of matches, with all templates of each length."""

    def statistics(self, series: Series) -> Matches:
        series = self.rescaled(series)
        shares, spacing = np.zeros((2, series.n_cells)), series.spacing
        n_longer = np.zeros(series.n_cells, np.int64)
        for channel in range(series.n_channels):
            own, embedding = series.channel(channel), self.embedding.of_channel(channel)
            for extra in (0, 1):
                span = embedding.span(spacing, extra)
                sets = embedding.offsets(spacing, extra)[None]
                counts = matching.count_pairs(own.rows(span), sets, self.radius)
                shares[extra] += own.pooled(counts[1]) / own.n_pairs(span)
            n_longer += own.n_pairs(span)
        return Matches(shares, n_longer)

    def work(self, length: int) -> float:
        return 2 * sum(matching.work(length, m + 1, length) for m in self.embedding.m)
