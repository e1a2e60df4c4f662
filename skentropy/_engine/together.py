"""Measures that differ only in their embedding and radius, counted in one pass."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from skentropy._engine.measure import (
    Estimate,
    Measure,
    Needs,
    Statistics,
    ToleranceMeasure,
)
from skentropy._signals.embedding import Embedding
from skentropy._signals.series import Series
from skentropy._typing import Ints


class Countable(ToleranceMeasure[Statistics]):
    """A measure of matches, which can count those of other settings along the way."""

    @abstractmethod
    def statistics_for(
        self, series: Series, embeddings: tuple[Embedding, ...], radii: Sequence[float]
    ) -> list[Statistics]:
        """Give the statistics of each embedding, by radius and then by pool."""

    def statistics(self, series: Series) -> Statistics:
        return self.statistics_for(series, (self.embedding,), (self.radius,))[0]


class Together(Measure[Estimate]):
    """Such measures as one, with an output for each: by embedding, then by radius."""

    def __init__(self, measures: Sequence[Countable]) -> None:
        self.measures = measures
        self._each_embedding = list({own.embedding: own for own in measures}.values())
        n_radii = len(measures) // len(self._each_embedding)
        self._radii = [own.radius for own in measures[:n_radii]]

    @property
    def n_outputs(self) -> int:
        return len(self.measures)

    def needs(self, spacing: int) -> Needs:
        return min(own.needs(spacing) for own in self._each_embedding)

    def work(self, length: int) -> float:
        return len(self._radii) * max(own.work(length) for own in self._each_embedding)

    def statistics(self, series: Series) -> Estimate:
        first, spacing = self.measures[0], series.spacing
        embeddings = tuple(own.embedding for own in self._each_embedding)
        values = np.empty((len(embeddings), len(self._radii), series.n_pools))
        bounded = np.zeros(values.shape, bool)
        with np.errstate(all="ignore"):  # a pool may be too short for some embeddings
            each = first.statistics_for(series, embeddings, self._radii)
            for at, own in enumerate(self._each_embedding):
                estimate = own.value(each[at])
                has_pairs = series.n_pairs(own.needs(spacing).span) > 0
                values[at] = np.where(has_pairs, estimate.values, np.nan)
                if estimate.bounded is not None:
                    bounded[at] = estimate.bounded & has_pairs
        shape = self.n_outputs, series.n_pools
        return Estimate(values.reshape(shape).T, bounded.reshape(shape).T)

    def value(self, statistics: Estimate) -> Estimate:
        return statistics


def joined(measures: Sequence[tuple[Measure, Ints]]) -> Iterator[tuple[Measure, Ints]]:
    """Take together what can be, of some measures with their columns."""
    kinds: dict[Any, dict[Embedding, dict[float, Any]]] = {}
    for measure, columns in measures:
        if isinstance(measure, Countable) and measure.is_sharp:
            kind = replace(measure, embedding=None, r=0.0)  # type: ignore[arg-type]
            radii = kinds.setdefault(kind, {}).setdefault(measure.embedding, {})
            if measure.r not in radii:
                radii[measure.r] = measure, columns
                continue
        yield measure, columns
    for embeddings in kinds.values():
        # Every embedding is counted at every radius, so they must want the same ones.
        alike: dict[frozenset[float], list[tuple[Any, Ints]]] = {}
        for radii in embeddings.values():
            alike.setdefault(frozenset(radii), []).extend(
                radii[r] for r in sorted(radii)
            )
        for own in alike.values():
            members, each = zip(*own, strict=True)
            yield (Together(members), np.hstack(each)) if len(own) > 1 else own[0]
