"""Increment entropy."""

from dataclasses import dataclass

from skentropy._base.histogram import MAX_PATTERNS, HistogramMeasure
from skentropy._engine.measure import Needs
from skentropy._kernels.patterns.differences import increment_codes
from skentropy._kernels.patterns.tallies import Tally
from skentropy._signals.series import Series


@dataclass(frozen=True)
class Increment(HistogramMeasure):
    """The embedding counts differences, so a template has one sample more."""

    resolution: int

    def __post_init__(self) -> None:
        if self.n_outcomes >= MAX_PATTERNS:
            raise ValueError(
                f"resolution={self.resolution} and m={self.embedding.m[0]} allow more "
                f"patterns than the limit of {MAX_PATTERNS:,}. Lower resolution or m."
            )

    @property
    def n_outcomes(self) -> int:
        return (2 * self.resolution + 1) ** self.embedding.m[0]

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing, 1))

    @property
    def scales_by_sd(self) -> bool:
        return True

    def work(self, length: int) -> float:
        return 4.0 * length * self.embedding.dimension

    def statistics(self, series: Series) -> Tally:
        m, delay = self.embedding.m[0], self.embedding.delay[0] * series.spacing
        values, bounds = series.signals.values, series.signals.bounds
        codes = increment_codes(
            values, bounds, m, delay, self.resolution, series.ties()
        )
        return series.tally(codes, m * delay, self.n_outcomes)
