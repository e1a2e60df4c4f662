"""Diversity entropy, with each channel at its own dimension."""

from dataclasses import dataclass

import numpy as np

from skentropy._base.histogram import BinnedPairs
from skentropy._engine.measure import Needs
from skentropy._kernels.pair_sums.angles import bin_successive_cosines
from skentropy._kernels.patterns.tallies import Tally
from skentropy._signals.scaling import Preparation, in_unit_range
from skentropy._signals.series import Series


@dataclass(frozen=True)
class Diversity(BinnedPairs):
    """Bins the cosines of successive templates, and averages over the channels."""

    @property
    def preparation(self) -> Preparation:
        return in_unit_range

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing) + spacing)

    def work(self, length: int) -> float:
        per_sample = 4 * self.embedding.n_channels + self.embedding.dimension / 2
        return super().work(length) + length * per_sample

    def statistics(self, series: Series) -> Tally:
        shares, step = np.zeros((series.n_cells, self.n_bins)), series.spacing
        for channel, m in enumerate(self.embedding.m):
            own, delay = series.channel(channel), self.embedding.delay[channel] * step
            values, bounds = own.with_exact_zeros().signals.values, own.signals.bounds
            bins = bin_successive_cosines(
                values, bounds, m, delay, step, own.noise(), self.n_bins
            )
            found = own.tally(bins, (m - 1) * delay + step, self.n_bins + 1)
            counts = np.zeros((series.n_cells, self.n_bins + 1))
            counts[found.cells, found.outcomes] = found.counts
            counts = counts[:, :-1]
            shares += counts / np.maximum(counts.sum(axis=1, keepdims=True), 1)
        # Zero vectors alone are a flat signal, which has all its cosines at 1.
        shares[~shares.any(axis=1), -1] = 1.0
        return Tally.from_table(shares)
