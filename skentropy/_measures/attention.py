"""Attention entropy."""

from dataclasses import dataclass
from typing import Any

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._base.histogram import shannon_entropy
from skentropy._cache import FeatureCache
from skentropy._engine.measure import Estimate, Measure, Needs
from skentropy._input.channels import Group
from skentropy._kernels.patterns.tallies import Tally
from skentropy._kernels.patterns.turns import N_KINDS, tally_intervals
from skentropy._signals.series import Series

__all__ = ["MultiscaleAttentionEntropy", "attention_entropy"]


@dataclass(frozen=True)
class Attention(Measure[Tally]):
    """The statistics are four histograms of the intervals between extrema."""

    def needs(self, spacing: int) -> Needs:
        return Needs(3)

    def statistics(self, series: Series) -> Tally:
        ties = series.pool_ties()
        return Tally(
            *tally_intervals(*series.by_pool(), ties), N_KINDS * series.n_pools
        )

    def value(self, statistics: Tally) -> Estimate:
        return Estimate(shannon_entropy(statistics).reshape(-1, N_KINDS).mean(axis=1))


class MultiscaleAttentionEntropy(EntropyEstimator):
    r"""Multiscale attention entropy: how varied the intervals between peaks are.

    Four histograms :math:`p^k` hold the intervals from each local maximum, and from
    each local minimum, to the next maximum and to the next minimum:

    .. math:: \mathrm{AttnEn} = -\frac{1}{4} \sum_{k=1}^{4} \sum_t p^k_t \ln p^k_t.

    It has nothing to tune, and needs four samples. Our reading: a plateau counts once,
    at its middle, unless it touches an end, and an empty histogram adds 0.

    References
    ----------
    Yang, Choudhary, Rahardja and Fränti, "Classification of interbeat interval
    time-series using attention entropy", IEEE Transactions on Affective Computing,
    2020.

    Examples
    --------
    >>> from skentropy import MultiscaleAttentionEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleAttentionEntropy(scales=3).fit_transform(X).round(2)
    array([[1.12, 1.04, 1.13]])
    """

    _prefix = "mattn"
    _name = "attention entropy"

    def _measure(self, group: Group) -> Attention:
        return Attention()


@documented_by(MultiscaleAttentionEntropy, of_white_noise="1.15")
def attention_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the attention entropy of a series."""
    return apply(MultiscaleAttentionEntropy, locals())
