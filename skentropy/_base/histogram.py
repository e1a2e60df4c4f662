"""What the measures that take the Shannon entropy of a histogram have in common."""

import math
from abc import abstractmethod
from dataclasses import dataclass
from typing import Any

import numpy as np

from skentropy._checks import check_integer
from skentropy._engine.measure import Estimate, Measure, Needs
from skentropy._kernels.patterns.tallies import Tally
from skentropy._limits import MAX_BINS
from skentropy._signals.embedding import Embedding
from skentropy._typing import Array, Floats

MAX_PATTERNS = 2**63


def sum_by_pool(tally: Tally, terms: Array) -> Array:
    """Add up a term for each outcome, in order."""
    return np.bincount(tally.pools, terms, tally.n_pools)


def shares(tally: Tally) -> Floats:
    """Give each count as a share of its pool's."""
    return tally.counts / sum_by_pool(tally, tally.counts)[tally.pools]


def shannon_entropy(tally: Tally) -> Floats:
    """Give each pool's entropy in nats; 0 if it has no outcome."""
    probabilities = np.maximum(shares(tally), 5e-324)
    return sum_by_pool(tally, -probabilities * np.log(probabilities))


def entropy_of_rows(table: Floats, normalize: bool) -> Floats:
    """Give the entropy of each row's shares, maybe as a share of the greatest."""
    probabilities = table / np.maximum(table.sum(axis=1, keepdims=True), 5e-324)
    terms = probabilities * np.log(np.maximum(probabilities, 1e-300))
    return 0.0 - terms.sum(axis=1) / (math.log(table.shape[1]) if normalize else 1.0)


@dataclass(frozen=True)
class HistogramMeasure(Measure[Tally]):
    """The entropy in nats or, normalised, as a share of the greatest possible."""

    embedding: Embedding
    normalize: bool

    @property
    @abstractmethod
    def n_outcomes(self) -> int:
        """The number of possible outcomes."""

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing))

    def value(self, statistics: Tally) -> Estimate:
        unit = math.log(self.n_outcomes) if self.normalize else 1.0
        return Estimate(shannon_entropy(statistics) / unit)


@dataclass(frozen=True)
class BinnedPairs(HistogramMeasure):
    """A histogram, in equal bins, of a number that each pair of templates gives."""

    n_bins: int

    @property
    def n_outcomes(self) -> int:
        return self.n_bins

    def work(self, length: int) -> float:
        # Generous, so that the histograms of one call stay within some megabytes.
        return 200.0 * self.n_bins


def check_bins(n_bins: Any) -> int:
    """Return a valid number of bins."""
    return check_integer("n_bins", n_bins, low=2, high=MAX_BINS)
