"""Approximate entropy of one channel, and of one channel against another."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from skentropy._base import apply, documented_by, hints
from skentropy._base.tolerance import ToleranceEstimator
from skentropy._cache import FeatureCache
from skentropy._engine.measure import Estimate, Needs, ToleranceMeasure
from skentropy._input.channels import Group
from skentropy._kernels.packed.series import CHANNEL
from skentropy._kernels.pair_counts import matching
from skentropy._signals import Stretches
from skentropy._signals.series import Series
from skentropy._typing import Floats

__all__ = ["MultiscaleApproximateEntropy", "approximate_entropy"]


@dataclass(frozen=True)
class Approximate(ToleranceMeasure[Floats]):
    """The first channel's templates are matched against the last channel's.

    The embedding is that of one channel. The statistics are Pincus's Phi at both
    lengths.
    """

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing, 1))

    def work(self, length: int) -> float:
        return 3 * matching.work(length, self.embedding.dimension + 1, length)

    def statistics(self, series: Series) -> Floats:
        series = self.rescaled(series)
        spacing, n_channels = series.spacing, series.n_channels
        shorter, longer = (self.embedding.span(spacing, extra) for extra in (0, 1))
        # The last templates have no next sample; one that matches nothing stands in.
        padded = self._with_far_samples(series, longer - shorter)
        query = self.embedding.offsets(spacing, 1)
        target = query + (n_channels - 1) * CHANNEL
        # Templates of different channels share no samples, however near they start.
        separation = spacing if n_channels == 1 else 1
        packed = padded.packed(longer, separation)
        counts = matching.count_neighbours(packed, query, target, self.radius)
        phi = []
        for of_places, span in zip(counts, (longer, 2 * longer - shorter), strict=True):
            matches = padded.holding(padded.templates(of_places, span)).channel(0)
            phi.append(_phi(matches.signals, separation))
        return series.pooled(np.array(phi)) / series.n_pooled

    def value(self, statistics: Floats) -> Estimate:
        return Estimate(statistics[0] - statistics[1])

    def _with_far_samples(self, series: Series, n_added: int) -> Series:
        values, edges, firsts = series.signals
        series_bounds = series.signals.bounds[:: series.n_channels]
        highest = np.maximum.reduceat(values, series_bounds[:-1])
        far = np.nextafter(highest + 2 * self.radius, np.inf)
        added = far[series.signals.owners // series.n_channels].repeat(n_added)
        padded = np.insert(values, edges[1:].repeat(n_added), added)
        new_edges = edges + n_added * np.arange(len(edges))
        return series.holding(Stretches(padded, new_edges, firsts))


def _phi(matches: Stretches, separation: int) -> Floats:
    """Give each series' mean log of the share of compared templates that match."""
    n_templates = np.diff(matches.bounds)
    n_compared = matches.for_each_sample(n_templates.astype(float))
    if separation > 1:
        places, edges = np.arange(len(n_compared)), matches.edges
        for end in (edges[:-1], edges[1:] - 1):
            steps = np.abs(places - end.repeat(matches.lengths))
            n_compared -= np.minimum(steps, separation - 1)
    shares = np.maximum(matches.values, 1.0)
    shares /= n_compared
    return matches.holding(np.log(shares, out=shares)).sums() / n_templates


class MultiscaleApproximateEntropy(ToleranceEstimator):
    r"""Multiscale approximate entropy, the forerunner of sample entropy.

    With :math:`C^k_i` the share of all templates of length :math:`k` that match
    template :math:`i`, itself included, and :math:`\Phi(k)` the mean of
    :math:`\ln C^k_i`,

    .. math:: \mathrm{ApEn} = \Phi(m) - \Phi(m + 1).

    It is always defined, but too low on short series, where it can be negative.

    References
    ----------
    Pincus, "Approximate entropy as a measure of system complexity", Proceedings of the
    National Academy of Sciences 88, 2297–2301, 1991, doi:10.1073/pnas.88.6.2297.

    Examples
    --------
    >>> from skentropy import MultiscaleApproximateEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleApproximateEntropy(scales=3).fit_transform(X).round(2)
    array([[1.86, 1.72, 1.57]])
    """

    _prefix = "mapen"
    _name = "approximate entropy"

    def _measure(self, group: Group) -> Approximate:
        return Approximate(*self._tolerance(group))


@documented_by(MultiscaleApproximateEntropy, of_white_noise="1.86")
def approximate_entropy(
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
    """Compute the approximate entropy of a series."""
    return apply(MultiscaleApproximateEntropy, locals())
