"""Distribution entropy of one channel or of composite vectors."""

from dataclasses import dataclass
from typing import Any

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._base.groups import GroupMixin
from skentropy._base.histogram import BinnedPairs, check_bins
from skentropy._base.sampling import SampledPairs, check_max_pairs
from skentropy._cache import FeatureCache
from skentropy._engine.measure import Needs
from skentropy._input.channels import Group
from skentropy._kernels.pair_sums import distance_bins
from skentropy._kernels.pair_sums.diagonals import n_visits
from skentropy._kernels.patterns.tallies import Tally
from skentropy._signals.series import Series

__all__ = [
    "MultiscaleDistributionEntropy",
    "MultivariateMultiscaleDistributionEntropy",
    "distribution_entropy",
    "multivariate_distribution_entropy",
]


@dataclass(frozen=True)
class Distribution(SampledPairs, BinnedPairs):
    """Bins the distances of all pairs; pooled series share one range."""

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing), n_pairs=1)

    @property
    def scales_by_sd(self) -> bool:
        return True

    def work(self, length: int) -> float:
        dimension = self.embedding.dimension
        binning = n_visits(length, self.max_pairs) * distance_bins.pair_work(dimension)
        return super().work(length) + binning + 6 * length * dimension

    def statistics(self, series: Series) -> Tally:
        span = self.embedding.span(series.spacing)
        table = distance_bins.bin_distances(
            series.packed(span),
            self.embedding.offsets(series.spacing),
            self.n_bins,
            series.pool_ties(),
            self.sampling(series, span),
        )
        return Tally.from_table(table)


class _DistributionEstimator(EntropyEstimator):
    """Bins the distances between templates.

    Parameters
    ----------
    n_bins : int
        The number :math:`M` of equal bins from the least distance to the greatest.
    """

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integers = 2,
        delay: hints.Integers = 1,
        normalize: bool = True,
        n_bins: hints.Integer = 512,
        undefined: hints.UndefinedPolicy = "bound",
        max_pairs: hints.Integer | float | None = None,
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Distribution:
        return Distribution(
            self._embedding(group),
            self._normalize(),
            check_bins(self.n_bins),
            max_pairs=check_max_pairs(self.max_pairs),
        )


class MultiscaleDistributionEntropy(_DistributionEstimator):
    r"""Multiscale distribution entropy, which needs no tolerance.

    With :math:`p_b` the share of all pairs of templates whose distance is in bin
    :math:`b`,

    .. math:: \mathrm{DistEn} = -\sum_b p_b \ln p_b \Big/ \ln M.

    References
    ----------
    Li et al., "Assessing the complexity of short-term heartbeat interval series by
    distribution entropy", Medical & Biological Engineering & Computing 53, 77–87, 2015,
    doi:10.1007/s11517-014-1216-0.

    Examples
    --------
    >>> from skentropy import MultiscaleDistributionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleDistributionEntropy(scales=3).fit_transform(X).round(2)
    array([[0.9, 0.9, 0.9]])
    """

    _prefix = "mdiste"
    _name = "distribution entropy"


class MultivariateMultiscaleDistributionEntropy(GroupMixin, _DistributionEstimator):
    r"""Multivariate multiscale distribution entropy: one curve for a group of channels.

    The value is :math:`-\sum_b p_b \ln p_b / \ln M` over the binned distances between
    composite vectors of the standardised channels (our reading).

    References
    ----------
    Li et al., "Assessing the complexity of short-term heartbeat interval series by
    distribution entropy", Medical & Biological Engineering & Computing 53, 77–87, 2015,
    doi:10.1007/s11517-014-1216-0.

    Examples
    --------
    >>> from skentropy import MultivariateMultiscaleDistributionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=3, n_times=2000, random_state=0)
    >>> MultivariateMultiscaleDistributionEntropy(scales=3).fit_transform(X).round(2)
    array([[0.86, 0.85, 0.9 ]])
    """

    _prefix = "mmdiste"
    _name = "multivariate distribution entropy"


@documented_by(MultiscaleDistributionEntropy, of_white_noise="0.88")
def distribution_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 2,
    delay: hints.Integer = 1,
    normalize: bool = True,
    n_bins: hints.Integer = 512,
    undefined: hints.UndefinedPolicy = "nan",
    max_pairs: hints.Integer | float | None = None,
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the distribution entropy of a series."""
    return apply(MultiscaleDistributionEntropy, locals())


@documented_by(MultivariateMultiscaleDistributionEntropy, of_white_noise="0.88")
def multivariate_distribution_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integers = 2,
    delay: hints.Integers = 1,
    normalize: bool = True,
    n_bins: hints.Integer = 512,
    undefined: hints.UndefinedPolicy = "nan",
    max_pairs: hints.Integer | float | None = None,
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the multivariate distribution entropy of channels."""
    return apply(MultivariateMultiscaleDistributionEntropy, locals())
