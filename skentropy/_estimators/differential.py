"""Differential entropy."""

import numpy as np

from skentropy._checks import check_choice, check_flag
from skentropy._engine.plan import Plan
from skentropy._estimators.declaration import declare
from skentropy._estimators.parameters import AnyCoarseGraining
from skentropy._input.channels import Group
from skentropy._limits import MAX_GROUP_CHANNELS
from skentropy._measures.differential import REFERENCES, Differential, gaussian_entropy
from skentropy._typing import Floats

# The share of the usual SD at which a flat series is put.
_BOUND = 1e-3


@declare
class MultiscaleDifferentialEntropy(AnyCoarseGraining):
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
    Duan, Zhu and Lu, 6th International IEEE/EMBS Conference on Neural Engineering,
    81–84, 2013.

    Examples
    --------
    >>> from skentropy import MultiscaleDifferentialEntropy
    >>> from skentropy.datasets import make_white_noise
    >>> X = make_white_noise(n_times=2000, random_state=0)
    >>> MultiscaleDifferentialEntropy(scales=3).fit_transform(X).round(2)
    array([[1.4 , 1.04, 0.82]])
    """

    relative: bool = False
    reference: str | None = None
    _prefix = "mdiff"
    _words = "differential entropy"

    def _measure(self, group: Group) -> Differential:
        relative = check_flag("relative", self.relative)
        if self.reference is None:
            return Differential(1, relative, None)
        reference = check_choice("reference, unless None,", self.reference, REFERENCES)
        if not 2 <= len(group) <= MAX_GROUP_CHANNELS:
            raise ValueError(
                f"reference={reference!r} needs from 2 channels up to the limit of "
                f"{MAX_GROUP_CHANNELS:,}, but {len(group):,} are in use. Set "
                "reference=None, or pass other channels."
            )
        return Differential(len(group), relative, reference)

    def _cells(self) -> list[Group]:
        each = super()._cells()
        return each if self.reference is None else [tuple(own[0] for own in each)]

    def _variant(self) -> str:
        against = {"average": "average-referenced", "others": "conditional"}
        words = ["relative" * bool(self.relative), against.get(self.reference or "")]
        return " ".join(filter(None, words))

    def _learns_sd(self) -> bool:
        return True

    def _informed(self, plan: Plan) -> Plan:
        return plan  # so that the folds of a search share their cached rows

    def _bounds(self) -> Floats:
        sds = self._learned_sd()[0] * (0.0 if self.relative else _BOUND)
        return np.repeat(
            gaussian_entropy(sds), len(self._setup().plan.methods[0].scales)
        )
