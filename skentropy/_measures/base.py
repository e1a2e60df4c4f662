"""What the engine asks of a measure."""

from abc import ABC, abstractmethod
from typing import ClassVar, Generic, NamedTuple, TypeVar

import numpy as np

from skentropy._measures import rounding
from skentropy._typing import Bools, Floats

Statistics = TypeVar("Statistics")


class Series(NamedTuple):
    """The series behind a batch of results, each of which is called a cell."""

    #: Writable C-contiguous floats of shape (n_cells, n_pooled, n_channels, length).
    values: Floats
    #: Steps to the next independent value; it multiplies delays and separates pairs.
    spacing: int
    #: Whether the values were computed, so that rounding may have split ties.
    rounded: bool
    #: For measures that mind ties, `rounding.remoteness` of each series' own signal.
    remoteness: Floats | None = None

    @property
    def length(self) -> int:
        """The number of samples in each series."""
        return self.values.shape[-1]

    @property
    def n_pooled(self) -> int:
        """The number of series whose statistics add up in a cell."""
        return self.values.shape[1]

    def rows(self) -> Floats:
        """Give a row for each multichannel series, its channels end to end."""
        return self.values.reshape(len(self.values) * self.n_pooled, -1)

    def pooled(self, of_rows: np.ndarray) -> np.ndarray:
        """Add up what was found for each row, cell by cell."""
        if self.n_pooled == 1:
            return of_rows
        return of_rows.reshape(-1, self.n_pooled, *of_rows.shape[1:]).sum(axis=1)

    def cells(self, start: int, stop: int) -> "Series":
        """Give some of the cells."""
        remoteness = None if self.remoteness is None else self.remoteness[start:stop]
        return Series(self.values[start:stop], self.spacing, self.rounded, remoteness)

    def noise(self) -> Floats:
        """Give the rounding error of each series, with a last axis of length 1."""
        assert self.remoteness is not None
        if not self.rounded:
            return np.zeros_like(self.remoteness)
        return rounding.noise(self.values, self.remoteness)

    def with_exact_zeros(self, noise: Floats) -> "Series":
        """Set to 0 what only rounding keeps from it, so that zero vectors stay zero."""
        if not self.rounded:
            return self
        return self._replace(values=self.values * (np.abs(self.values) > noise))


class Estimate(NamedTuple):
    """Values of shape (n_cells,) or (n_cells, n_outputs), and which are only bounds."""

    values: Floats
    bounded: Bools

    @classmethod
    def exact(cls, values: Floats) -> "Estimate":
        """Wrap values of which none is a bound."""
        return cls(values, np.zeros(len(values), bool))


class Measure(ABC, Generic[Statistics]):
    """An entropy of a group of channels. Subclasses are frozen dataclasses."""

    #: Names for the values of a cell, if there are several.
    outputs: ClassVar[tuple[str, ...]] = ("",)
    #: Whether it calls `Series.noise`.
    minds_ties: ClassVar[bool] = False

    @abstractmethod
    def prepare(self, windows: Floats, train_sd: Floats | None) -> Floats:
        """Centre or scale each channel once, before any coarse-graining."""

    @abstractmethod
    def min_length(self, spacing: int) -> int:
        """Give the length of the shortest series that has a value."""

    @abstractmethod
    def work(self, length: int) -> float:
        """Estimate the nanoseconds for one series, at worst."""

    @abstractmethod
    def statistics(self, series: Series) -> Statistics:
        """Give each cell's counts, sums or histogram, added over its series."""

    @abstractmethod
    def value(self, statistics: Statistics) -> Estimate:
        """Take the last step."""
