"""Lempel-Ziv complexity and compression entropy, which count phrases."""

from dataclasses import dataclass

import numpy as np

from skentropy._engine.measure import Estimate, Measure, Needs
from skentropy._kernels.patterns.parsing import count_near_phrases, count_phrases
from skentropy._signals.series import Series
from skentropy._typing import Floats

_LEAST_LENGTH = 2


@dataclass(frozen=True)
class _Parsed(Measure[Floats]):
    """The statistic is the value itself, a mean over the stretches by their length."""

    def needs(self, spacing: int) -> Needs:
        return Needs(_LEAST_LENGTH - 1)

    def value(self, statistics: Floats) -> Estimate:
        return Estimate(statistics)


@dataclass(frozen=True)
class LempelZiv(_Parsed):
    """Parses the bits that say which samples lie above the median."""

    def work(self, length: int) -> float:
        return 40.0 * length

    def statistics(self, series: Series) -> Floats:
        signals = series.signals
        bits = signals.values > signals.for_each_sample(
            signals.medians() + series.ties()
        )
        lengths = signals.lengths
        phrases = count_phrases(bits.view(np.uint8), signals.edges, int(lengths.max()))
        values = phrases * np.log2(lengths) / lengths
        values[series.flat()[signals.owners]] = 0.0
        return series.mean_by_length(values, _LEAST_LENGTH)


@dataclass(frozen=True)
class Compression(_Parsed):
    """Parses the samples, rounded to steps, with short copies from nearby."""

    window: int
    buffer: int
    step: float
    sd_mode: str

    @property
    def scales_by_sd(self) -> bool:
        return True

    def work(self, length: int) -> float:
        return length * (10.0 + 2 * min(self.window, length))

    def statistics(self, series: Series) -> Floats:
        series = series.scaled(self.sd_mode)
        signals = series.signals
        symbols = signals.values + signals.for_each_sample(series.ties())
        symbols = np.floor(symbols / self.step + 0.5)
        phrases = count_near_phrases(symbols, signals.edges, self.window, self.buffer)
        means = series.mean_by_length(phrases / signals.lengths, _LEAST_LENGTH)
        return np.where(series.flat_cells(), 0.0, means)
