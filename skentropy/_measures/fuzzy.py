"""Fuzzy entropy: sample entropy with a weight in place of the match."""

from dataclasses import dataclass

import numpy as np

from skentropy._base.sampling import SampledPairs
from skentropy._kernels.pair_sums import extension_weights, weights
from skentropy._kernels.pair_sums.diagonals import n_visits
from skentropy._kernels.pair_sums.falloff import Falloff
from skentropy._measures.sample import Sample
from skentropy._signals.series import Series
from skentropy._typing import Array

MEMBERSHIPS = ("gaussian", "exponential", "sigmoid")


@dataclass(frozen=True, kw_only=True)
class Fuzzy(SampledPairs, Sample):
    """Sums weights over the same pairs that `Sample` counts."""

    membership: str
    power: float
    centre: float
    remove_baseline: bool

    @property
    def is_sharp(self) -> bool:
        return False

    @property
    def _falloff(self) -> Falloff:
        width = self.radius
        if self.membership == "exponential":  # D**power / radius == (D / width)**power
            with np.errstate(over="ignore"):
                width = np.power(width, 1 / self.power)
        width = min(max(float(width), 1e-300), 1e300)
        is_sigmoid = self.membership == "sigmoid"
        return Falloff(is_sigmoid, width, self.power, self.centre)

    def _totals_by_sets(self, series: Series, span: int) -> Array:
        rows, sampling = series.rows(span), self.sampling(series, span)
        how = self.remove_baseline, self._falloff, sampling

        def weigh(sets: Array) -> Array:
            return weights.sum_weights(rows, sets, *how)

        shorter = weigh(self.embedding.offsets(series.spacing)[None])
        extended = self.embedding.extensions(series.spacing)
        if self.method == "full":
            return np.array([shorter, weigh(extended)])
        return np.array([shorter, sum(map(weigh, extended[:, None]))])

    def _totals_by_blocks(self, series: Series, span: int) -> Array:
        blocks = self.embedding.blocks(series.spacing)
        return extension_weights.sum_weights(
            series.rows(span), blocks, self._falloff, self.sampling(series, span)
        )

    def _work_by_sets(self, n: int) -> float:
        p, dimension = self.embedding.n_channels, self.embedding.dimension
        n_pairings = 1 + (p * p if self.method == "full" else p)
        each = weights.pair_work(dimension + 1, self._falloff)
        return n_pairings * (n_visits(n, self.max_pairs) * each + 3 * n * dimension)

    def _work_by_blocks(self, n: int) -> float:
        p, dimension = self.embedding.n_channels, self.embedding.dimension
        # Without the baseline, each extension moves all its coordinates.
        if self.remove_baseline or p == 1:
            return np.inf
        each = extension_weights.pair_work(dimension, p, self._falloff)
        return n_visits(n, self.max_pairs) * each + 3 * n * dimension
