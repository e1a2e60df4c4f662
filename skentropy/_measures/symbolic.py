"""Symbolic entropy of the signs of a series' increments."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from skentropy._base.histogram import shannon_entropy, shares, sum_by_cell
from skentropy._engine.measure import Estimate, Measure, Needs
from skentropy._kernels.patterns.codes import word_codes
from skentropy._kernels.patterns.tallies import Tally
from skentropy._signals.scaling import Preparation, as_they_come
from skentropy._signals.series import Series
from skentropy._typing import Ints

MIN_WORD_LENGTH, MAX_WORD_LENGTH = 4, 16


def _pairs_of_equal_subwords(word_length: int, size: int) -> Ints:
    words = np.arange(2**word_length)[:, None]
    subwords = (words >> np.arange(word_length - size + 1)) % 2**size
    counts = np.array([(subwords == value).sum(axis=1) for value in range(2**size)])
    return (counts * (counts - 1) // 2).sum(axis=0)


@lru_cache
def _categories(word_length: int) -> Ints:
    """Give each word the place of its score among all scores, 0 for the highest."""
    longer, shorter = (_pairs_of_equal_subwords(word_length, size) for size in (3, 2))
    places = np.unique(-longer / np.maximum(shorter, 1), return_inverse=True)[1]
    return places.astype(np.int64)


@dataclass(frozen=True)
class Symbolic(Measure[Tally]):
    """The statistics count the words by category."""

    word_length: int
    threshold: float
    outputs = ("entropy", "rank")

    @property
    def preparation(self) -> Preparation:
        return as_they_come

    def needs(self, spacing: int) -> Needs:
        return Needs(self.word_length * spacing)

    def work(self, length: int) -> float:
        return float(length * self.word_length)

    def statistics(self, series: Series) -> Tally:
        values, step = series.signals.values, series.spacing
        least = series.signals.for_each_sample(self.threshold + series.noise())
        bits = (values[step:] - values[:-step] > least[:-step]).view(np.uint8)
        categories = _categories(self.word_length)
        codes = categories[word_codes(bits, self.word_length, step, 2)]
        return series.tally(codes, self.word_length * step, int(categories.max()) + 1)

    def value(self, statistics: Tally) -> Estimate:
        entropy = shannon_entropy(statistics) / math.log(2)
        ranks = shares(statistics) * (statistics.outcomes + 1)
        return Estimate(np.stack([entropy, sum_by_cell(statistics, ranks)], axis=1))
