"""Symbolic entropy of the signs of a series' increments."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._base.histogram import shannon_entropy, shares, sum_by_pool
from skentropy._cache import FeatureCache
from skentropy._checks import check_integer, check_real
from skentropy._engine.measure import Estimate, Measure, Needs
from skentropy._input.channels import Group
from skentropy._kernels.patterns.codes import word_codes
from skentropy._kernels.patterns.tallies import Tally
from skentropy._signals.scaling import Preparation, as_they_come
from skentropy._signals.series import Series
from skentropy._typing import Ints

__all__ = ["MultiscaleSymbolicEntropy", "symbolic_entropy"]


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

    @property
    def parameter_in_units(self) -> str | None:
        return "threshold" if self.threshold else None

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
        return Estimate(np.stack([entropy, sum_by_pool(statistics, ranks)], axis=1))


class MultiscaleSymbolicEntropy(EntropyEstimator):
    r"""Multiscale symbolic entropy, which outliers barely move.

    A bit is 1 where the increment exceeds the threshold. Each sliding word of bits is
    scored by its pairs of equal 3-bit sub-words over its pairs of equal 2-bit ones.
    Equal scores form a category, and all possible categories are ranked from 1 for the
    highest score. With :math:`p_k` the share of words of rank :math:`k`, a channel has
    two curves, ``entropy`` and then ``rank``:

    .. math:: -\sum_k p_k \log_2 p_k \qquad \text{and} \qquad \sum_k k \, p_k.

    The scoring is our reading of the paper.

    Parameters
    ----------
    word_length : int
        The bits in a word, from 4 to 16.
    threshold : float
        The increment that a rise must exceed, in the signal's units.

    References
    ----------
    Lo et al., "Outlier-resilient complexity analysis of heartbeat dynamics", Scientific
    Reports 5, 8836, 2015.

    Examples
    --------
    >>> from skentropy import MultiscaleSymbolicEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleSymbolicEntropy(scales=2).fit_transform(X).round(2)
    array([[2.95, 2.9 , 7.93, 7.63]])
    """

    _prefix = "msse"
    _name = "symbolic entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "median",
        word_length: hints.Integer = 8,
        threshold: float = 0,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Symbolic:
        return Symbolic(
            check_integer(
                "word_length", self.word_length, MIN_WORD_LENGTH, MAX_WORD_LENGTH
            ),
            check_real("threshold", self.threshold),
        )


@documented_by(MultiscaleSymbolicEntropy, of_white_noise="[2.95 7.83]")
def symbolic_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "median",
    word_length: hints.Integer = 8,
    threshold: float = 0,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the symbolic entropy of a series."""
    return apply(MultiscaleSymbolicEntropy, locals())
