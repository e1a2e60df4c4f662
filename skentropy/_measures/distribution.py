"""Distribution entropy of one channel or of composite vectors."""

from dataclasses import dataclass

from skentropy._base.histogram import BinnedPairs
from skentropy._base.sampling import SampledPairs
from skentropy._engine.measure import Needs
from skentropy._kernels.pair_sums import distance_bins
from skentropy._kernels.pair_sums.diagonals import n_visits
from skentropy._kernels.patterns.tallies import Tally
from skentropy._signals.series import Series


@dataclass(frozen=True)
class Distribution(SampledPairs, BinnedPairs):
    """Bins the distances of all pairs; pooled series share one range."""

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing), n_pairs=1)

    @property
    def scales_by_sd(self) -> bool:
        return True

    def work(self, length: int) -> float:
        dimension = self.embedding.dimension
        binning = n_visits(length, self.max_pairs) * distance_bins.pair_work(dimension)
        return super().work(length) + binning + 6 * length * dimension

    def statistics(self, series: Series) -> Tally:
        span = self.embedding.span(series.spacing)
        table = distance_bins.bin_distances(
            series.rows(span),
            self.embedding.offsets(series.spacing),
            self.n_bins,
            series.cell_ties(),
            self.sampling(series, span),
        )
        return Tally.from_table(table)
