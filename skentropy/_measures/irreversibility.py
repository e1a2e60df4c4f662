"""Time irreversibility."""

from dataclasses import dataclass
from typing import Any

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._cache import FeatureCache
from skentropy._checks import check_integer
from skentropy._engine.measure import Measure, Needs
from skentropy._input.channels import Group
from skentropy._kernels.patterns.differences import falls_less_rises
from skentropy._limits import MAX_LENGTH
from skentropy._signals.series import Series
from skentropy._typing import Floats

__all__ = ["MultiscaleTimeIrreversibility", "time_irreversibility"]


@dataclass(frozen=True)
class Irreversibility(Measure[Floats]):
    """The share of falls less the share of rises."""

    delay: int

    def needs(self, spacing: int) -> Needs:
        return Needs(self.delay * spacing)

    def statistics(self, series: Series) -> Floats:
        delay = self.delay * series.spacing
        excess = falls_less_rises(*series.by_pool(), delay, series.pool_ties())
        return excess / (series.n_pooled * series.template_counts(delay).counts[0])


class MultiscaleTimeIrreversibility(EntropyEstimator):
    r"""Multiscale time irreversibility: whether a signal rises as it falls.

    Among all differences :math:`v_t = y_{t+d} - y_t` of a series,

    .. math:: A = P(v < 0) - P(v > 0).

    It is above 0 for a signal that jumps up and sinks slowly, and changes its sign when
    time is reversed, which most entropies do not notice. Linear Gaussian noise gives 0.
    A tie counts as neither. This index is our reading of the papers.

    Parameters
    ----------
    delay : int
        The steps :math:`d` between the two samples of a difference.

    References
    ----------
    Costa, Goldberger and Peng, "Broken asymmetry of the human heartbeat: loss of time
    irreversibility in aging and disease", Physical Review Letters 95, 198102, 2005,
    doi:10.1103/PhysRevLett.95.198102.

    Costa, Peng and Goldberger, "Multiscale analysis of heart rate dynamics: entropy and
    time irreversibility measures", Cardiovascular Engineering 8, 88–93, 2008.

    Examples
    --------
    >>> import numpy as np
    >>> from skentropy import MultiscaleTimeIrreversibility
    >>> sawtooth = -np.arange(2000) % 10
    >>> MultiscaleTimeIrreversibility(scales=1).fit_transform([sawtooth]).round(2)
    array([[0.8]])
    """

    _prefix = "mirr"
    _name = "time irreversibility"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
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

    def _measure(self, group: Group) -> Irreversibility:
        return Irreversibility(check_integer("delay", self.delay, high=MAX_LENGTH))


@documented_by(MultiscaleTimeIrreversibility, of_white_noise="-0.0")
def time_irreversibility(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    delay: hints.Integer = 1,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the time irreversibility of a series."""
    return apply(MultiscaleTimeIrreversibility, locals())
