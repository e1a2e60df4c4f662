"""Diversity entropy, with each channel at its own dimension."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._base.groups import VariationalMixin
from skentropy._base.histogram import BinnedPairs, check_bins
from skentropy._cache import FeatureCache
from skentropy._engine.measure import Needs
from skentropy._input.channels import Group
from skentropy._kernels.pair_sums.angles import bin_successive_cosines
from skentropy._kernels.patterns.tallies import Tally
from skentropy._signals.scaling import Preparation, in_unit_range
from skentropy._signals.series import Series

__all__ = [
    "MultiscaleDiversityEntropy",
    "VariationalEmbeddingMultiscaleDiversityEntropy",
    "diversity_entropy",
    "variational_embedding_diversity_entropy",
]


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
        shares, step = np.zeros((series.n_pools, self.n_bins)), series.spacing
        for channel, m in enumerate(self.embedding.m):
            own, delay = series.channel(channel), self.embedding.delay[channel] * step
            values, bounds = own.with_exact_zeros().signals.values, own.signals.bounds
            bins = bin_successive_cosines(
                values, bounds, m, delay, step, own.noise(), self.n_bins
            )
            found = own.tally(bins, (m - 1) * delay + step, self.n_bins + 1)
            counts = np.zeros((series.n_pools, self.n_bins + 1))
            counts[found.pools, found.outcomes] = found.counts
            counts = counts[:, :-1]
            shares += counts / np.maximum(counts.sum(axis=1, keepdims=True), 1)
        # Zero vectors alone are a flat signal, which has all its cosines at 1.
        shares[~shares.any(axis=1), -1] = 1.0
        return Tally.from_table(shares)


class _DiversityEstimator(EntropyEstimator):
    """Bins the cosines between successive templates.

    Parameters
    ----------
    n_bins : int
        The number :math:`M` of equal bins from -1 to 1.
    """

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integer = 4,
        delay: hints.Integer = 1,
        normalize: bool = True,
        n_bins: hints.Integer = 30,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Diversity:
        return Diversity(
            self._embedding(group), self._normalize(), check_bins(self.n_bins)
        )


class MultiscaleDiversityEntropy(_DiversityEstimator):
    r"""Multiscale diversity entropy: how varied the turns of the trajectory are.

    With :math:`p_b` the share of templates whose cosine with the next is in bin
    :math:`b`, skipping zero vectors,

    .. math:: \mathrm{DivEn} = -\sum_b p_b \ln p_b \Big/ \ln M.

    Nothing is centred, so subtract a large offset first.

    References
    ----------
    Wang, Si and Li, "Multiscale diversity entropy: a novel dynamical measure for fault
    diagnosis of rotating machinery", IEEE Transactions on Industrial Informatics 17,
    5419–5429, 2021, doi:10.1109/TII.2020.3022369.

    Examples
    --------
    >>> from skentropy import MultiscaleDiversityEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleDiversityEntropy(scales=3).fit_transform(X).round(2)
    array([[0.95, 0.95, 0.96]])
    """

    _prefix = "mdive"
    _name = "diversity entropy"


class VariationalEmbeddingMultiscaleDiversityEntropy(
    VariationalMixin, _DiversityEstimator
):
    r"""Variational embedding multiscale diversity entropy (veMDE).

    Channel :math:`c = 1, \dots, p` has the histogram of
    :class:`MultiscaleDiversityEntropy` at dimension :math:`m + c - 1`. With :math:`p_b`
    their average (our reading), the value is :math:`-\sum_b p_b \ln p_b / \ln M`.

    References
    ----------
    Wang, Si and Li, "Variational embedding multiscale diversity entropy for fault
    diagnosis of large-scale machinery", IEEE Transactions on Industrial Electronics 69,
    3109–3119, 2021.

    Examples
    --------
    >>> from skentropy import VariationalEmbeddingMultiscaleDiversityEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> entropy = VariationalEmbeddingMultiscaleDiversityEntropy(scales=3)
    >>> entropy.fit_transform(X).round(2)
    array([[0.93, 0.93, 0.94]])
    """

    _prefix = "vemde"
    _name = "variational embedding diversity entropy"


@documented_by(MultiscaleDiversityEntropy, of_white_noise="0.96")
def diversity_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 4,
    delay: hints.Integer = 1,
    normalize: bool = True,
    n_bins: hints.Integer = 30,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the diversity entropy of a series."""
    return apply(MultiscaleDiversityEntropy, locals())


@documented_by(VariationalEmbeddingMultiscaleDiversityEntropy, of_white_noise="0.95")
def variational_embedding_diversity_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 4,
    delay: hints.Integer = 1,
    normalize: bool = True,
    n_bins: hints.Integer = 30,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the variational embedding diversity entropy of channels."""
    return apply(VariationalEmbeddingMultiscaleDiversityEntropy, locals())
