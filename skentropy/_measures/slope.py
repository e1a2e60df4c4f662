"""Slope entropy."""

from dataclasses import dataclass

from skentropy._base.histogram import HistogramMeasure
from skentropy._kernels.patterns.codes import word_codes
from skentropy._kernels.patterns.differences import slope_digits
from skentropy._kernels.patterns.tallies import Tally
from skentropy._signals.series import Series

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
