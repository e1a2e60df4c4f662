"""Increment entropy."""

from dataclasses import dataclass
from typing import Any

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._base.histogram import MAX_PATTERNS, HistogramMeasure
from skentropy._cache import FeatureCache
from skentropy._checks import check_integer
from skentropy._engine.measure import Needs
from skentropy._input.channels import Group
from skentropy._kernels.patterns.differences import increment_codes
from skentropy._kernels.patterns.tallies import Tally
from skentropy._limits import MAX_BINS
from skentropy._signals.series import Series

__all__ = ["MultiscaleIncrementEntropy", "increment_entropy"]


@dataclass(frozen=True)
class Increment(HistogramMeasure):
    """The embedding counts differences, so a template has one sample more."""

    resolution: int

    def __post_init__(self) -> None:
        if self.n_outcomes >= MAX_PATTERNS:
            raise ValueError(
                f"resolution={self.resolution} and m={self.embedding.m[0]} allow more "
                f"patterns than the limit of {MAX_PATTERNS:,}. Lower resolution or m."
            )

    @property
    def n_outcomes(self) -> int:
        return (2 * self.resolution + 1) ** self.embedding.m[0]

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing, 1))

    @property
    def scales_by_sd(self) -> bool:
        return True

    def work(self, length: int) -> float:
        return 4.0 * length * self.embedding.dimension

    def statistics(self, series: Series) -> Tally:
        m, delay = self.embedding.m[0], self.embedding.delay[0] * series.spacing
        values, bounds = series.signals.values, series.signals.bounds
        codes = increment_codes(
            values, bounds, m, delay, self.resolution, series.ties()
        )
        return series.tally(codes, m * delay, self.n_outcomes)


class MultiscaleIncrementEntropy(EntropyEstimator):
    r"""Multiscale increment entropy: the signs and sizes of successive changes.

    Each of a template's :math:`m` differences :math:`v` becomes
    :math:`\mathrm{sign}(v) \min(R, \lfloor R |v| / \sigma \rfloor)`, where
    :math:`\sigma` is the SD of those differences. With :math:`p_w` the share of
    templates that spell :math:`w`,

    .. math:: \mathrm{IncrEn} = -\sum_w p_w \ln p_w \Big/ \ln (2R + 1)^m.

    Our reading: a size of 0 has no sign, and all sizes are 0 where :math:`\sigma` is,
    so that a ramp gives 0.

    Parameters
    ----------
    m : int
        The number of differences in a template, from 2.
    resolution : int
        The number :math:`R` of sizes above 0.

    References
    ----------
    Liu, Jiang, Xu and Xue, "Increment entropy as a measure of complexity for time
    series", Entropy 18, 22, 2016, doi:10.3390/e18010022.

    Examples
    --------
    >>> from skentropy import MultiscaleIncrementEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleIncrementEntropy(scales=3).fit_transform(X).round(2)
    array([[0.73, 0.73, 0.72]])
    """

    _prefix = "mincre"
    _name = "increment entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integer = 2,
        delay: hints.Integer = 1,
        normalize: bool = True,
        resolution: hints.Integer = 4,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Increment:
        resolution = check_integer("resolution", self.resolution, high=MAX_BINS)
        return Increment(self._embedding(group, 2), self._normalize(), resolution)


@documented_by(MultiscaleIncrementEntropy, of_white_noise="0.73")
def increment_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 2,
    delay: hints.Integer = 1,
    normalize: bool = True,
    resolution: hints.Integer = 4,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the increment entropy of a series."""
    return apply(MultiscaleIncrementEntropy, locals())
