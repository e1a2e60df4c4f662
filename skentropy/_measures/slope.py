"""Slope entropy."""

from dataclasses import dataclass
from typing import Any

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._base.histogram import HistogramMeasure
from skentropy._cache import FeatureCache
from skentropy._checks import check_real
from skentropy._input.channels import Group
from skentropy._kernels.patterns.codes import word_codes
from skentropy._kernels.patterns.differences import slope_digits
from skentropy._kernels.patterns.tallies import Tally
from skentropy._signals.series import Series

__all__ = ["MultiscaleSlopeEntropy", "slope_entropy"]


N_SLOPES = 5
MAX_TEMPLATE_LENGTH = 28  # 5**28 is past int64


@dataclass(frozen=True)
class Slope(HistogramMeasure):
    """Each difference of a template is level, or rises or falls gently or steeply."""

    delta: float
    gamma: float
    sd_mode: str

    @property
    def n_outcomes(self) -> int:
        return N_SLOPES ** (self.embedding.m[0] - 1)

    @property
    def scales_by_sd(self) -> bool:
        return True

    def work(self, length: int) -> float:
        return 2.0 * length * self.embedding.dimension

    def statistics(self, series: Series) -> Tally:
        series = series.scaled(self.sd_mode)
        n_slopes, delay = (
            self.embedding.m[0] - 1,
            self.embedding.delay[0] * series.spacing,
        )
        values, bounds = series.signals.values, series.signals.bounds
        digits = slope_digits(
            values, bounds, delay, self.delta, self.gamma, series.ties()
        )
        codes = word_codes(digits, n_slopes, delay, N_SLOPES)
        return series.tally(codes, n_slopes * delay, self.n_outcomes)


class MultiscaleSlopeEntropy(EntropyEstimator):
    r"""Multiscale slope entropy: patterns of level, gentle and steep changes.

    Each of the :math:`m - 1` differences :math:`v` of a standardised template becomes
    0 if :math:`|v| \le \delta`, :math:`\pm 1` if :math:`\delta < |v| \le \gamma`, and
    else :math:`\pm 2`. With :math:`p_w` the share of templates that spell :math:`w`,

    .. math:: \mathrm{SlopEn} = -\sum_w p_w \ln p_w \Big/ \ln 5^{m-1}.

    Standardising, and dividing the counts by their sum, are our reading.

    Parameters
    ----------
    m : int
        The number of samples in a template, from 2 to 28.
    delta : float
        The largest change that counts as level, in SDs.
    gamma : float
        The largest change that counts as gentle, in SDs; at least `delta`.

    References
    ----------
    Cuesta-Frau, "Slope entropy: a new time series complexity estimator based on both
    symbolic patterns and amplitude information", Entropy 21, 1167, 2019,
    doi:10.3390/e21121167.

    Examples
    --------
    >>> from skentropy import MultiscaleSlopeEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleSlopeEntropy(scales=3).fit_transform(X).round(2)
    array([[0.83, 0.79, 0.71]])
    """

    _prefix = "mslope"
    _name = "slope entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integer = 3,
        delay: hints.Integer = 1,
        sd_mode: hints.SDMode = "window",
        normalize: bool = True,
        delta: float = 0.001,
        gamma: float = 1.0,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Slope:
        delta = check_real("delta", self.delta, low=0)
        gamma = check_real("gamma, which delta must not exceed,", self.gamma, low=delta)
        embedding = self._embedding(group, 2, MAX_TEMPLATE_LENGTH)
        return Slope(embedding, self._normalize(), delta, gamma, self._sd_mode())


@documented_by(MultiscaleSlopeEntropy, of_white_noise="0.83")
def slope_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    m: hints.Integer = 3,
    delay: hints.Integer = 1,
    sd_mode: hints.SDMode = "window",
    normalize: bool = True,
    delta: float = 0.001,
    gamma: float = 1.0,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the slope entropy of a series."""
    return apply(MultiscaleSlopeEntropy, locals())
