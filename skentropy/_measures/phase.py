"""Phase entropy."""

from dataclasses import dataclass

from skentropy._base.histogram import HistogramMeasure
from skentropy._kernels.patterns.differences import sectors_and_angles
from skentropy._kernels.patterns.tallies import Tally
from skentropy._signals.series import Series


@dataclass(frozen=True)
class Phase(HistogramMeasure):
    """Templates have three samples, and each adds its angle to its sector."""

    n_sectors: int

    @property
    def n_outcomes(self) -> int:
        return self.n_sectors

    def work(self, length: int) -> float:
        return 8.0 * length

    def statistics(self, series: Series) -> Tally:
        delay = self.embedding.delay[0] * series.spacing
        values, bounds = series.signals.values, series.signals.bounds
        sectors, angles = sectors_and_angles(
            values, bounds, delay, self.n_sectors, series.ties()
        )
        return series.tally(sectors, 2 * delay, self.n_sectors, angles)
