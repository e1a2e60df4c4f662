"""Phase entropy."""

from dataclasses import dataclass
from typing import Any

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._base.histogram import HistogramMeasure
from skentropy._cache import FeatureCache
from skentropy._checks import check_integer
from skentropy._input.channels import Group
from skentropy._kernels.patterns.differences import sectors_and_angles
from skentropy._kernels.patterns.tallies import Tally
from skentropy._limits import MAX_BINS, MAX_LENGTH
from skentropy._signals.embedding import Embedding
from skentropy._signals.series import Series

__all__ = ["MultiscalePhaseEntropy", "phase_entropy"]


@dataclass(frozen=True)
class Phase(HistogramMeasure):
    """Templates have three samples, and each adds its angle to its sector."""

    n_sectors: int

    @property
    def n_outcomes(self) -> int:
        return self.n_sectors

    def statistics(self, series: Series) -> Tally:
        delay = self.embedding.delay[0] * series.spacing
        values, bounds = series.signals.values, series.signals.bounds
        sectors, angles = sectors_and_angles(
            values, bounds, delay, self.n_sectors, series.ties()
        )
        return series.tally(sectors, 2 * delay, self.n_sectors, angles)


class MultiscalePhaseEntropy(EntropyEstimator):
    r"""Multiscale phase entropy: the spread of a second-order difference plot.

    The two differences of three samples are a point at an angle :math:`\theta` from 0
    to :math:`2\pi`. With :math:`p_k` the share of the sum of all angles that falls in
    sector :math:`k` of :math:`K`,

    .. math:: \mathrm{PhEn} = -\sum_k p_k \ln p_k \Big/ \ln K.

    Our reading: a point on an edge belongs to the sector above, and the origin to none.

    Parameters
    ----------
    n_sectors : int
        The number :math:`K` of equal sectors, from 2.
    delay : int
        The steps between the three samples.

    References
    ----------
    Rohila and Sharma, "Phase entropy: a new complexity measure for heart rate
    variability", Physiological Measurement 40, 105006, 2019,
    doi:10.1088/1361-6579/ab499e.

    Examples
    --------
    >>> from skentropy import MultiscalePhaseEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscalePhaseEntropy(scales=3).fit_transform(X).round(2)
    array([[0.89, 0.88, 0.89]])
    """

    _prefix = "mphase"
    _name = "phase entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        normalize: bool = True,
        n_sectors: hints.Integer = 16,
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

    def _measure(self, group: Group) -> Phase:
        delay = check_integer("delay", self.delay, high=MAX_LENGTH)
        n_sectors = check_integer("n_sectors", self.n_sectors, 2, MAX_BINS)
        return Phase(Embedding((3,), (delay,)), self._normalize(), n_sectors)


@documented_by(MultiscalePhaseEntropy, of_white_noise="0.89")
def phase_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    normalize: bool = True,
    n_sectors: hints.Integer = 16,
    delay: hints.Integer = 1,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the phase entropy of a series."""
    return apply(MultiscalePhaseEntropy, locals())
