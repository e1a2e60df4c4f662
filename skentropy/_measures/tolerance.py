"""What the measures that compare templates within a radius have in common."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from skentropy._measures.base import Estimate, Measure, Series, Statistics
from skentropy._measures.embedding import Embedding
from skentropy._measures.rounding import ROUNDING
from skentropy._measures.scaling import standardise
from skentropy._typing import Floats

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

    def prepare(self, windows: Floats, train_sd: Floats | None) -> Floats:
        return windows if self.r_mode == "absolute" else standardise(windows, train_sd)

    def min_length(self, spacing: int) -> int:
        return self.embedding.span(spacing, extra=1) + spacing + 1

    def rescaled(self, series: Series) -> Series:
        """Standardise each series anew, if the radius follows the scale."""
        if self.r_mode != "scale":
            return series
        # The window has SD 1, so less than this is what rounding left of a constant.
        return series._replace(values=standardise(series.values, flat_span=ROUNDING))


class Matches(NamedTuple):
    """The shares of pairs that match at two lengths, and the pairs at the longer."""

    shorter: Floats
    longer: Floats
    n_pairs: int


@dataclass(frozen=True)
class MatchRatio(ToleranceMeasure[Matches]):
    """The logarithm of how much rarer matches get with one more sample."""

    def value(self, statistics: Matches) -> Estimate:
        shorter, longer, n_pairs = statistics
        undefined = np.minimum(shorter, longer) == 0
        if np.count_nonzero(undefined):
            shorter = np.where(undefined, float(n_pairs), shorter)
            longer = np.where(undefined, 1.0, longer)
        return Estimate(np.log(shorter) - np.log(longer), undefined)
