"""Differential entropy of each channel, alone or less a reference from the others."""

import math
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias, get_args

import numpy as np

from skentropy._base import EntropyEstimator, apply, documented_by, hints
from skentropy._cache import FeatureCache
from skentropy._checks import check_choice, check_flag
from skentropy._engine.measure import Estimate, Measure, Needs, Undefined
from skentropy._engine.plan import Plan
from skentropy._input.channels import Group
from skentropy._kernels.packed import spreads
from skentropy._limits import MAX_GROUP_CHANNELS
from skentropy._signals.rounding import ROUNDING
from skentropy._signals.scaling import standard_deviations
from skentropy._signals.series import Series
from skentropy._typing import Floats

__all__ = ["MultiscaleDifferentialEntropy", "differential_entropy"]


# The share of the usual SD at which a flat series is put.
_BOUND = 1e-3

Reference: TypeAlias = Literal["average", "others"]
_KINDS = {
    None: spreads.ALONE,
    "average": spreads.LESS_AVERAGE,
    "others": spreads.GIVEN_OTHERS,
}
_OF_UNIT_SD = math.log(2 * math.pi * math.e) / 2


def gaussian_entropy(sds: Floats) -> Floats:
    """Give the entropy of normal distributions; 0 stands in where an SD is 0."""
    return np.where(sds > 0, np.log(np.maximum(sds, 5e-324)) + _OF_UNIT_SD, 0.0)


@dataclass(frozen=True)
class Differential(Measure[Floats]):
    """The statistic is each channel's SD, in its own units; 0 if it is flat."""

    n_channels: int
    relative: bool
    reference: str | None
    undefined = Undefined(
        "The series is flat",
        "the bound of differential entropy",
        "Leave out dead channels with `channels`, or drop the windows",
    )

    @property
    def n_outputs(self) -> int:
        return self.n_channels

    @property
    def is_relative(self) -> bool:
        return self.relative

    @property
    def has_units(self) -> bool:
        return not self.relative

    @property
    def mixes_channels(self) -> bool:
        return self.reference == "average"

    @property
    def needs_full_rank(self) -> bool:
        return self.reference == "others"

    def needs(self, spacing: int) -> Needs:
        return Needs(0, n_templates=2)

    def work(self, length: int) -> float:
        p = self.n_channels
        inverting = p**2 * (length / 8 + p / 8 + 10) * (self.reference == "others")
        return 3.0 * length * p + inverting

    def statistics(self, series: Series) -> Floats:
        units = series.trait(standard_deviations).reshape(series.n_pools, -1)
        units = np.ascontiguousarray(units[:, : self.n_channels])
        signals, kind = series.signals, _KINDS[self.reference]
        return spreads.spreads(
            signals.values, signals.bounds, series.n_pooled, units, kind, ROUNDING
        )

    def value(self, statistics: Floats) -> Estimate:
        if np.count_nonzero(statistics) == statistics.size:
            return Estimate(np.log(statistics) + _OF_UNIT_SD)
        return Estimate(gaussian_entropy(statistics), statistics == 0)


class MultiscaleDifferentialEntropy(EntropyEstimator):
    r"""Multiscale differential entropy: the size of each scale, as an entropy.

    With :math:`\sigma` the SD of the series, in the signal's units, the value is that
    of a normal distribution:

    .. math:: h = \tfrac{1}{2} \ln (2 \pi e \, \sigma^2).

    Of a frequency band, this is half its log power and a constant. Multiplying the
    signal by :math:`a` adds :math:`\ln |a|`.

    A flat series has no value. Its bound is the value at a thousandth of the channel's
    SD in `fit`, or 0 if that SD is 0 or the entropy is `relative` (our reading).

    Parameters
    ----------
    relative : bool
        Whether to subtract the value of the window itself, with the same `reference`.
        That removes the units, and gives 0 for the unchanged window.
    reference : {None, 'average', 'others'}
        What to take from each series first, using all channels in use at that scale.
        'average': their mean, as in EEG's common average. 'others': its least-squares
        prediction from the rest, which gives the conditional entropy; the correlation
        matrix gets 1e-6 more on its diagonal. Both need two channels, and a gap in one
        is then a gap in all.

    Attributes
    ----------
    channel_sd_ : ndarray of shape (1, n_channels_used)
        The root of each channel's mean window variance, which sets the bound.

    References
    ----------
    Duan, Zhu and Lu, "Differential entropy feature for EEG-based emotion
    classification", 6th International IEEE/EMBS Conference on Neural Engineering,
    81–84, 2013, doi:10.1109/NER.2013.6695876.

    Examples
    --------
    >>> from skentropy import MultiscaleDifferentialEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleDifferentialEntropy(scales=3).fit_transform(X).round(2)
    array([[1.4 , 1.04, 0.82]])
    """

    _prefix = "mdiff"
    _name = "differential entropy"

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        relative: bool = False,
        reference: Reference | None = None,
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _measure(self, group: Group) -> Differential:
        relative = check_flag("relative", self.relative)
        if self.reference is None:
            return Differential(1, relative, None)
        reference = check_choice(
            "reference, unless None,", self.reference, get_args(Reference)
        )
        if not 2 <= len(group) <= MAX_GROUP_CHANNELS:
            raise ValueError(
                f"reference={reference!r} needs from 2 channels up to the limit of "
                f"{MAX_GROUP_CHANNELS:,}, but {len(group):,} are in use. Set "
                "reference=None, or pass other channels."
            )
        return Differential(len(group), relative, reference)

    def _measured_groups(self) -> list[Group]:
        each = super()._measured_groups()
        return each if self.reference is None else [tuple(own[0] for own in each)]

    def _variant(self) -> str:
        against = {"average": "average-referenced", "others": "conditional"}
        words = ["relative" * bool(self.relative), against.get(self.reference or "")]
        return " ".join(filter(None, words))

    def _learns_sd(self) -> bool:
        return True

    def _with_learned_sds(self, plan: Plan) -> Plan:
        return plan  # so that the folds of a search share their cached rows

    def _learned_bounds(self) -> Floats:
        sds = self._learned_sd()[0] * (0.0 if self.relative else _BOUND)
        return np.repeat(gaussian_entropy(sds), len(self._plan().methods[0].scales))


@documented_by(MultiscaleDifferentialEntropy, of_white_noise="1.42")
def differential_entropy(
    x: Any,
    scales: hints.Integers | None = None,
    *,
    axis: hints.Axis = -1,
    coarse_graining: hints.CoarseGrainingLike = "mean",
    relative: bool = False,
    reference: Reference | None = None,
    undefined: hints.UndefinedPolicy = "nan",
    nan_policy: hints.NanPolicy = "raise",
    cache: FeatureCache | None = None,
    n_jobs: int | None = None,
    verbose: int = 0,
) -> Any:
    """Compute the differential entropy of a series."""
    return apply(MultiscaleDifferentialEntropy, locals())
