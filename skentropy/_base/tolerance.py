"""What the measures that compare templates within a radius have in common."""

from dataclasses import dataclass
from typing import NamedTuple, get_args

import numpy as np

from skentropy._base import hints
from skentropy._base.estimator import EntropyEstimator
from skentropy._cache import FeatureCache
from skentropy._checks import check_choice, check_real
from skentropy._engine.measure import Estimate, ToleranceMeasure
from skentropy._input.channels import Group
from skentropy._signals.embedding import Embedding
from skentropy._typing import Floats, Ints


class Matches(NamedTuple):
    """The shares of pairs that match, shape (2, ..., n_pools): shorter, then longer."""

    shares: Floats
    #: The pairs compared at the longer length.
    n_pairs: Ints


@dataclass(frozen=True)
class MatchRatio(ToleranceMeasure[Matches]):
    """The logarithm of how much rarer matches get with one more sample."""

    def value(self, statistics: Matches) -> Estimate:
        shares, n_pairs = statistics
        undefined = None
        if np.count_nonzero(shares) < shares.size:
            undefined = shares.min(axis=0) == 0
            shares = np.where(undefined, 1.0, shares)
            np.copyto(shares[0], n_pairs, where=undefined)
        logs = np.log(shares)
        return Estimate(logs[0] - logs[1], undefined)


class ToleranceEstimator(EntropyEstimator):
    """An estimator that compares templates within a radius.

    Parameters
    ----------
    r : float
        The tolerance. Templates match if no coordinate differs by more than the radius.
    r_mode : {'window', 'scale', 'train', 'absolute'}
        What `r` is a fraction of. 'window': the SD of the window's channel, fixed over
        scales. 'scale': the SD of each coarse-grained series. 'train': the channel's
        SD learned in `fit`, which keeps amplitude as information. 'absolute': nothing;
        `r` is the radius in the signal's units.

    Attributes
    ----------
    channel_sd_ : ndarray of shape (n_levels, n_channels_used)
        Under ``r_mode='train'``, the root of each channel's mean window variance. It
        has one row, except for wavelet levels. Where it is 0, a window's own SD serves.
    """

    def __init__(
        self,
        scales: hints.Integers = 10,
        *,
        coarse_graining: hints.CoarseGrainingLike = "mean",
        m: hints.Integer = 2,
        delay: hints.Integer = 1,
        r: float = 0.15,
        r_mode: hints.RadiusMode = "window",
        undefined: hints.UndefinedPolicy = "bound",
        nan_policy: hints.NanPolicy = "raise",
        channels: hints.Channels = None,
        channel_names: hints.ChannelNames = None,
        cache: FeatureCache | None = None,
        n_jobs: int | None = None,
        verbose: int = 0,
    ) -> None:
        self._store(locals())

    def _tolerance(
        self, group: Group, above_zero: bool = False
    ) -> tuple[Embedding, float, str]:
        return (
            self._embedding(group),
            check_real("r", self.r, low=0, above_low=above_zero),
            check_choice("r_mode", self.r_mode, get_args(hints.RadiusMode)),
        )

    def _learns_sd(self) -> bool:
        return self.r_mode == "train"
