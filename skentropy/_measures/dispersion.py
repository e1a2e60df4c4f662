"""Dispersion entropy of one channel or of composite vectors."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from skentropy._base.histogram import MAX_PATTERNS, HistogramMeasure
from skentropy._kernels.patterns import subsequences
from skentropy._kernels.patterns.codes import classify, word_codes
from skentropy._kernels.patterns.tallies import Tally
from skentropy._kernels.patterns.weights import add_memberships
from skentropy._signals.rounding import ROUNDING
from skentropy._signals.series import Series
from skentropy._typing import Array

MAX_CLASSES = 256
# Composite and fuzzy templates spell so many patterns that most possible ones occur.
MAX_SHARED_PATTERNS = 2**20


@dataclass(frozen=True)
class Dispersion(HistogramMeasure):
    """Patterns are as long as the largest dimension of a channel."""

    n_classes: int
    sd_mode: str

    def __post_init__(self) -> None:
        if self.embedding.n_channels > 1:
            self._check_patterns(MAX_SHARED_PATTERNS, " for a group of channels")
        self._check_patterns(MAX_PATTERNS, "")

    def _check_patterns(self, limit: int, scope: str) -> None:
        if self.n_outcomes > limit:
            raise ValueError(
                f"n_classes={self.n_classes} and m={self._m} allow more patterns than "
                f"the limit of {limit:,}{scope}. Lower n_classes or m."
            )

    @property
    def _m(self) -> int:
        return max(self.embedding.m)

    @property
    def n_outcomes(self) -> int:
        return self.n_classes**self._m

    @property
    def scales_by_sd(self) -> bool:
        return True

    def work(self, length: int) -> float:
        dimension = self.embedding.dimension
        if self.embedding.n_channels == 1:
            return 4.0 * length * dimension
        return subsequences.work(length, dimension, self._m, self.n_classes)

    def _classes(self, series: Series) -> Array:
        # A value equal to the mean belongs above the middle edge, however it rounded.
        edges = ndtri(np.arange(1, self.n_classes) / self.n_classes) - ROUNDING
        return classify(series.scaled(self.sd_mode).signals.values, edges)

    def statistics(self, series: Series) -> Tally:
        classes = self._classes(series)
        span = self.embedding.span(series.spacing)
        if series.n_channels == 1:
            delay = self.embedding.delay[0] * series.spacing
            codes = word_codes(classes, self._m, delay, self.n_classes)
            return series.tally(codes, span, self.n_outcomes)
        places = series.templates(np.arange(len(classes)), span)
        starts = series.by_cell(series.holding(places).channel(0).signals)
        return subsequences.tally_subsequences(
            classes,
            starts.values,
            starts.bounds,
            series.census(0).counts[0],
            self.embedding.offsets(series.spacing),
            self._m,
            self.n_classes,
        )


@dataclass(frozen=True)
class FluctuationDispersion(Dispersion):
    """Patterns are the differences of one channel's classes."""

    @property
    def n_outcomes(self) -> int:
        return (2 * self.n_classes - 1) ** (self._m - 1)

    def statistics(self, series: Series) -> Tally:
        classes = self._classes(series).astype(np.int16)
        delay, top = self.embedding.delay[0] * series.spacing, self.n_classes - 1
        digits = classes[delay:] - classes[:-delay] + top
        codes = word_codes(digits, self._m - 1, delay, 2 * top + 1)
        return series.tally(codes, (self._m - 1) * delay, self.n_outcomes)


@dataclass(frozen=True)
class FuzzyDispersion(Dispersion):
    """A sample of one channel is shared between the two nearest classes."""

    def __post_init__(self) -> None:
        self._check_patterns(MAX_SHARED_PATTERNS, " under fuzzy=True")

    def work(self, length: int) -> float:
        # Generous for the words, so that the tables of one call stay small.
        return length * (20.0 + 4 * 2**self._m) + 100.0 * self.n_outcomes

    def statistics(self, series: Series) -> Tally:
        values, edges, firsts = series.scaled(self.sd_mode).by_cell()
        levels = np.clip(self.n_classes * ndtr(values) - 0.5, 0, self.n_classes - 1)
        delay = self.embedding.delay[0] * series.spacing
        table = np.zeros((series.n_cells, self.n_outcomes))
        add_memberships(levels, edges, firsts, self._m, delay, self.n_classes, table)
        table[series.flat_cells()] = 0.0
        return Tally.from_table(table)
