"""Variational embedding sample entropy: each channel alone, at its own dimension."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from skentropy._base import apply, documented_by, hints
from skentropy._base.groups import VariationalMixin
from skentropy._base.tolerance import Matches, MatchRatio, ToleranceEstimator
from skentropy._cache import FeatureCache
from skentropy._engine.together import Countable
from skentropy._input.channels import Group
from skentropy._kernels.pair_counts import matching
from skentropy._kernels.pair_counts.matching import Templates
from skentropy._signals.embedding import Embedding
from skentropy._signals.series import Series

__all__ = [
    "VariationalEmbeddingMultiscaleEntropy",
    "variational_embedding_entropy",
    "variational_embedding_sample_entropy",
]


@dataclass(frozen=True)
class Variational(Countable[Matches], MatchRatio):
    """Adds up the channels' shares of matches, with all templates of each length."""

    def statistics_for(
        self, series: Series, embeddings: tuple[Embedding, ...], radii: Sequence[float]
    ) -> list[Matches]:
        series, spacing = self.rescaled(series), series.spacing
        shares = np.zeros((len(embeddings), 2, len(radii), series.n_pools))
        n_longer = np.zeros((len(embeddings), series.n_pools), np.int64)
        for channel in range(series.n_channels):
            own = series.channel(channel)
            wanted = [
                Templates.of(
                    alone.offsets(spacing, extra)[None], alone.span(spacing, extra)
                )
                for alone in (each.of_channel(channel) for each in embeddings)
                for extra in (0, 1)
            ]
            distinct = tuple(
                dict.fromkeys(wanted)
            )  # the longer at m is m + 1's shorter
            packed = own.packed(wanted[0].span)
            counts = own.pooled(matching.count_matches(packed, distinct, radii))
            n_pairs = np.array([own.n_pairs(each.span) for each in wanted])
            matches = counts[[distinct.index(each) for each in wanted]]
            shares += (matches / n_pairs[:, None]).reshape(shares.shape)
            n_longer += n_pairs[1::2]
        return list(map(Matches, shares, n_longer))

    def work(self, length: int) -> float:
        return 2 * sum(matching.work(length, m + 1, length) for m in self.embedding.m)


class VariationalEmbeddingMultiscaleEntropy(VariationalMixin, ToleranceEstimator):
    r"""Variational embedding multiscale sample entropy (veMSE), for short windows.

    Channel :math:`c = 1, \dots, p` is embedded alone at :math:`m_c = m + c - 1`. With
    :math:`\Phi_c(k)` the share of matching pairs among all its templates of length
    :math:`k`,

    .. math:: \mathrm{veMSE} = \ln \frac{\sum_c \Phi_c(m_c)}{\sum_c \Phi_c(m_c + 1)}.

    The first channels weigh most, so the value depends on their order.

    References
    ----------
    Xiao and Mandic, "Variational embedding multiscale sample entropy: a tool for
    complexity analysis of multichannel systems", Entropy, 2022, doi:10.3390/e24010026.

    Examples
    --------
    >>> from skentropy import VariationalEmbeddingMultiscaleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> VariationalEmbeddingMultiscaleEntropy(scales=3).fit_transform(X).round(2)
    array([[1.79, 1.45, 1.27]])
    """

    _prefix = "vemse"
    _name = "variational embedding entropy"

    def _measure(self, group: Group) -> Variational:
        return Variational(*self._tolerance(group))


@documented_by(VariationalEmbeddingMultiscaleEntropy, of_white_noise="1.81")
def variational_embedding_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 2,
    delay: hints.Integer = 1,
    r: float = 0.15,
    r_mode: hints.RadiusMode = "window",
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the variational embedding entropy of channels."""
    return apply(VariationalEmbeddingMultiscaleEntropy, locals())


# Its paper has "sample" in the name, and so do its siblings here.
variational_embedding_sample_entropy = variational_embedding_entropy
