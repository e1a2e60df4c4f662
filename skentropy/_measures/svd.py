"""SVD entropy."""

from dataclasses import dataclass

import numpy as np

from skentropy._base.histogram import entropy_of_rows
from skentropy._engine.measure import Estimate, Measure, Needs
from skentropy._kernels.packed.products import gram_matrices
from skentropy._signals.embedding import Embedding
from skentropy._signals.rounding import ROUNDING
from skentropy._signals.series import Series
from skentropy._typing import Floats


@dataclass(frozen=True)
class SingularValues(Measure[Floats]):
    """The statistic is the mean of the outer products of the templates."""

    embedding: Embedding
    normalize: bool

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing), self.embedding.dimension)

    def work(self, length: int) -> float:
        # Generous, so that the matrices of one call stay within some megabytes.
        return (length / 4 + 200) * self.embedding.dimension**2

    def statistics(self, series: Series) -> Floats:
        m, delay = self.embedding.m[0], self.embedding.delay[0] * series.spacing
        n_templates = series.census((m - 1) * delay, series.spacing).counts[0]
        grams = gram_matrices(*series.by_cell(), m, delay)
        return grams / (series.n_pooled * n_templates)[:, None, None]

    def value(self, statistics: Floats) -> Estimate:
        squares = np.linalg.eigvalsh(statistics)
        # Rounding alone leaves this much of the largest, or of a window with SD 1.
        floor = np.maximum(2.0**-50 * squares[:, -1:], ROUNDING**2)
        singular_values = np.sqrt(np.where(squares > floor, squares, 0.0))
        return Estimate(entropy_of_rows(singular_values, self.normalize))
