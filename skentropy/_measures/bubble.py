"""Bubble entropy."""

import math
from dataclasses import dataclass

import numpy as np

from skentropy._base.histogram import shares, sum_by_cell
from skentropy._engine.measure import Estimate, Measure, Needs
from skentropy._kernels.patterns.codes import count_swaps
from skentropy._kernels.patterns.tallies import Tally
from skentropy._signals.embedding import Embedding
from skentropy._signals.series import Series


@dataclass(frozen=True)
class Bubble(Measure[list[Tally]]):
    """The statistics count the templates by their swaps, at both lengths."""

    embedding: Embedding

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing, 1))

    def work(self, length: int) -> float:
        return length * (6.0 + self.embedding.dimension)

    def statistics(self, series: Series) -> list[Tally]:
        m, delay = self.embedding.m[0], self.embedding.delay[0] * series.spacing
        values, bounds = series.signals.values, series.signals.bounds
        swaps = count_swaps(values, bounds, m, delay, series.ties())
        return [
            series.tally(codes, (length - 1) * delay, math.comb(length, 2) + 1)
            for length, codes in enumerate(swaps, m)
        ]

    def value(self, statistics: list[Tally]) -> Estimate:
        shorter, longer = (
            np.log(sum_by_cell(own, shares(own) ** 2)) for own in statistics
        )
        m = self.embedding.m[0]
        return Estimate((shorter - longer) / math.log((m + 1) / (m - 1)))
