"""What the measures that compare templates within a radius have in common."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from skentropy._engine.measure import Estimate, Measure, Needs, Statistics
from skentropy._signals.embedding import Embedding
from skentropy._signals.scaling import Preparation, as_they_come, standardised
from skentropy._signals.series import Series
from skentropy._typing import Floats, Ints

R_MODES = ("window", "scale", "train", "absolute")


@dataclass(frozen=True)
class ToleranceMeasure(Measure[Statistics]):
    """A measure on standardised channels, unless its radius is absolute."""

    embedding: Embedding
    r: float
    r_mode: str

    @property
    def radius(self) -> float:
        """The tolerance times the trace of the standardised channels' covariance."""
        n_channels = 1 if self.r_mode == "absolute" else self.embedding.n_channels
        return min(self.r * n_channels, 1e300)

    @property
    def preparation(self) -> Preparation:
        return as_they_come if self.r_mode == "absolute" else standardised

    @property
    def scales_by_sd(self) -> bool:
        return self.r_mode != "absolute"

    @property
    def is_sharp(self) -> bool:
        """Whether two templates either match or do not."""
        return True

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing, 1), n_pairs=1)

    def rescaled(self, series: Series) -> Series:
        """Standardise each series anew, if the radius follows the scale."""
        return series.scaled(self.r_mode)


class Matches(NamedTuple):
    """The shares of pairs that match, shape (2, n_cells): shorter and then longer."""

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
            shares = np.where(undefined, [n_pairs, np.ones(len(n_pairs))], shares)
        logs = np.log(shares)
        return Estimate(logs[0] - logs[1], undefined)
