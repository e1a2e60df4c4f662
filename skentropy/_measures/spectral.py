"""Spectral entropy."""

from dataclasses import dataclass

import numpy as np
from scipy import fft

from skentropy._base.histogram import entropy_of_rows
from skentropy._engine.measure import Estimate, Measure, Needs
from skentropy._signals.rounding import SLIGHT
from skentropy._signals.series import Series
from skentropy._typing import Floats, Ints

_LEAST_LENGTH = 4


def _periodograms(rows: Floats, series: Series, owners: Ints) -> Floats:
    # Any offset only fills bin 0; taking one out keeps its rounding from the others.
    centred = rows - rows[:, :1]
    spectra = fft.rfft(centred)[:, 1:]
    power = spectra.real**2 + spectra.imag**2
    if rows.shape[1] % 2 == 0:
        power[:, -1] /= 2
    if (sizes := np.abs(centred).max(axis=1)).min() < SLIGHT:
        power[sizes <= series.ties()[owners]] = 0.0
    return power


@dataclass(frozen=True)
class Spectral(Measure[Floats]):
    """Stretches have bins of their own, so the statistic is their mean value."""

    normalize: bool

    def needs(self, spacing: int) -> Needs:
        return Needs(_LEAST_LENGTH - 1)

    def work(self, length: int) -> float:
        return 40.0 * length

    def statistics(self, series: Series) -> Floats:
        signals, n_pooled = series.signals, series.n_pooled
        values = np.zeros(len(signals.edges) - 1)
        # Each stretch of a cell's first row has its like in every other row.
        owners, firsts = signals.owners, signals.firsts
        likes = (
            np.arange(len(values)) - firsts[owners] + firsts[owners - owners % n_pooled]
        )
        for places, rows in signals.by_length():
            if rows.shape[1] < _LEAST_LENGTH:
                continue
            power = _periodograms(rows, series, owners[places])
            if n_pooled > 1:
                order = np.argsort(likes[places], kind="stable")
                places = places[order][::n_pooled]
                power = power[order].reshape(len(places), n_pooled, -1).sum(axis=1)
            values[places] = entropy_of_rows(power, self.normalize)
        return series.mean_by_length(values[likes], _LEAST_LENGTH)

    def value(self, statistics: Floats) -> Estimate:
        return Estimate(statistics)
