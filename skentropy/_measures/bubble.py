"""Bubble entropy."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._base.histogram import shares, sum_by_pool
from skentropy._cache import FeatureCache
from skentropy._engine.measure import Estimate, Measure, Needs
from skentropy._input.channels import Group
from skentropy._kernels.patterns.codes import count_swaps
from skentropy._kernels.patterns.tallies import Tally
from skentropy._signals.embedding import Embedding
from skentropy._signals.series import Series

__all__ = ["MultiscaleBubbleEntropy", "bubble_entropy"]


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
            np.log(sum_by_pool(own, shares(own) ** 2)) for own in statistics
        )
        m = self.embedding.m[0]
        return Estimate((shorter - longer) / math.log((m + 1) / (m - 1)))


class MultiscaleBubbleEntropy(EntropyEstimator):
    r"""Multiscale bubble entropy, from the swaps that would sort each template.

    With :math:`p^k_n` the share of templates of length :math:`k` that have :math:`n`
    pairs in falling order, and :math:`R(k) = -\ln \sum_n (p^k_n)^2`,

    .. math:: \mathrm{BubbEn} = \big(R(m + 1) - R(m)\big) \Big/ \ln \frac{m + 1}{m - 1}.

    It has no tolerance, and can be negative. Ties do not swap (our reading).

    Parameters
    ----------
    m : int
        The number of samples in the shorter templates, from 2.

    References
    ----------
    Manis, Aktaruzzaman and Sassi, "Bubble entropy: an entropy almost free of
    parameters", IEEE Transactions on Biomedical Engineering 64, 2711–2718, 2017,
    doi:10.1109/TBME.2017.2664105.

    Examples
    --------
    >>> from skentropy import MultiscaleBubbleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleBubbleEntropy(scales=3).fit_transform(X).round(2)
    array([[0.72, 0.67, 0.64]])
    """

    _prefix = "mbubb"
    _name = "bubble entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integer = 10,
        delay: hints.Integer = 1,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Bubble:
        return Bubble(self._embedding(group, 2))


@documented_by(MultiscaleBubbleEntropy, of_white_noise="0.66")
def bubble_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 10,
    delay: hints.Integer = 1,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the bubble entropy of a series."""
    return apply(MultiscaleBubbleEntropy, locals())
