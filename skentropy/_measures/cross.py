"""Cross-entropies of pairs of channels."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from skentropy._base import apply, documented_by, hints
from skentropy._base.groups import PairMixin
from skentropy._base.tolerance import Matches, MatchRatio, ToleranceEstimator
from skentropy._cache import FeatureCache
from skentropy._engine.measure import Needs
from skentropy._input.channels import Group
from skentropy._kernels.packed.series import CHANNEL
from skentropy._kernels.pair_counts import matching
from skentropy._measures.approximate import Approximate
from skentropy._signals.series import Series

__all__ = [
    "MultiscaleCrossApproximateEntropy",
    "MultiscaleCrossSampleEntropy",
    "cross_approximate_entropy",
    "cross_sample_entropy",
]


@dataclass(frozen=True)
class CrossSample(MatchRatio):
    """Every template of one channel against every one of the other.

    The embedding is that of one channel.
    """

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing, 1))

    def work(self, length: int) -> float:
        return 3 * matching.work(length, self.embedding.dimension + 1, length)

    def statistics(self, series: Series) -> Matches:
        series = self.rescaled(series)
        span = self.embedding.span(series.spacing, 1)
        query = self.embedding.offsets(series.spacing, 1)
        packed = series.packed(span, separation=1)
        counts = matching.count_neighbours(packed, query, query + CHANNEL, self.radius)
        totals = np.add.reduceat(counts, series.by_pool().bounds[:-1], axis=1)
        n_pairs = series.n_pooled * series.template_counts(span).counts[0] ** 2
        return Matches(totals / n_pairs, n_pairs)


class MultiscaleCrossSampleEntropy(PairMixin, ToleranceEstimator):
    r"""Multiscale cross-sample entropy: how unlike the patterns of two channels are.

    Both channels are standardised. Of all :math:`(N - m d)^2` pairs of a template from
    each, :math:`B` match at length :math:`m` and :math:`A` at :math:`m + 1`, and the
    value is :math:`\ln(B / A)`. It is the same in both directions.

    References
    ----------
    Richman and Moorman, "Physiological time-series analysis using approximate entropy
    and sample entropy", American Journal of Physiology 278, H2039–H2049, 2000,
    doi:10.1152/ajpheart.2000.278.6.H2039.

    Examples
    --------
    >>> from skentropy import MultiscaleCrossSampleEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> MultiscaleCrossSampleEntropy(scales=3).fit_transform(X).round(2)
    array([[2.48, 2.12, 1.99]])
    """

    _prefix = "mxse"
    _name = "cross-sample entropy"

    def _measure(self, group: Group) -> CrossSample:
        return CrossSample(*self._tolerance(group))


class MultiscaleCrossApproximateEntropy(PairMixin, ToleranceEstimator):
    r"""Multiscale cross-approximate entropy of one channel against another.

    Both channels are standardised. With :math:`C^k_i` the share of the second's
    templates of length :math:`k` that match template :math:`i` of the first, and
    :math:`\Phi(k)` the mean of :math:`\ln C^k_i`, the value is
    :math:`\Phi(m) - \Phi(m + 1)`. A template with no match counts as having one (our
    reading). For both directions, list both in `channels`.

    References
    ----------
    Pincus and Singer, "Randomness and degrees of irregularity", Proceedings of the
    National Academy of Sciences 93, 2083–2088, 1996, doi:10.1073/pnas.93.5.2083.

    Examples
    --------
    >>> from skentropy import MultiscaleCrossApproximateEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_channels=2, n_times=2000, random_state=0)
    >>> MultiscaleCrossApproximateEntropy(scales=3).fit_transform(X).round(2)
    array([[2.04, 1.88, 1.84]])
    """

    _prefix = "mxapen"
    _name = "cross-approximate entropy"

    def _measure(self, group: Group) -> Approximate:
        return Approximate(*self._tolerance(group))


@documented_by(MultiscaleCrossSampleEntropy, of_white_noise="2.48")
def cross_sample_entropy(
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
    """Compute the cross-sample entropy of channels."""
    return apply(MultiscaleCrossSampleEntropy, locals())


@documented_by(MultiscaleCrossApproximateEntropy, of_white_noise="2.03")
def cross_approximate_entropy(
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
    """Compute the cross-approximate entropy of channels."""
    return apply(MultiscaleCrossApproximateEntropy, locals())
