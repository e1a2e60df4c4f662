"""Attention entropy."""

from dataclasses import dataclass

from skentropy._base.histogram import shannon_entropy
from skentropy._engine.measure import Estimate, Measure, Needs
from skentropy._kernels.patterns.tallies import Tally
from skentropy._kernels.patterns.turns import N_KINDS, tally_intervals
from skentropy._signals.series import Series


@dataclass(frozen=True)
class Attention(Measure[Tally]):
    """The statistics are four histograms of the intervals between extrema."""

    def needs(self, spacing: int) -> Needs:
        return Needs(3)

    def work(self, length: int) -> float:
        return 8.0 * length

    def statistics(self, series: Series) -> Tally:
        ties = series.cell_ties()
        return Tally(
            *tally_intervals(*series.by_cell(), ties), N_KINDS * series.n_cells
        )

    def value(self, statistics: Tally) -> Estimate:
        return Estimate(shannon_entropy(statistics).reshape(-1, N_KINDS).mean(axis=1))
