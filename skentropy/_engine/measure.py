"""What the engine asks of a measure."""

from abc import ABC, abstractmethod
from typing import ClassVar, Generic, NamedTuple, TypeVar

from skentropy._signals import Chunk
from skentropy._signals.scaling import Preparation, standardised
from skentropy._signals.series import Series
from skentropy._typing import Bools, Floats

Statistics = TypeVar("Statistics")


class Needs(NamedTuple):
    """What the stretches of a row must hold, in all, for its cell to have a value."""

    #: The steps that the longest template covers.
    span: int
    n_templates: int = 1
    #: Compared pairs of them.
    n_pairs: int = 0


class Undefined(NamedTuple):
    """What to tell a user about cells that are long enough, but have no value."""

    cause: str
    bound: str
    remedy: str
    #: How the sentence of the remedy goes on, for those who set the parameters.
    tuning: str = ""


class Estimate(NamedTuple):
    """Values of shape (n_cells,) or (n_cells, n_outputs), and which are only bounds."""

    values: Floats
    bounded: Bools | None = None


class Measure(ABC, Generic[Statistics]):
    """An entropy of a group of channels. Subclasses are frozen dataclasses.

    A measure sees only cells that have what it `needs`. It leaves gaps and unequal
    lengths to the methods of `Series`.
    """

    #: Names for the values of a cell, if there are several.
    outputs: ClassVar[tuple[str, ...]] = ("",)
    undefined: ClassVar[Undefined] = Undefined(
        "No templates match",
        "the log of the number of pairs",
        "Use longer windows",
        ", a larger r, a smaller m, fewer scales or refined composite coarse-graining",
    )

    @property
    def n_outputs(self) -> int:
        """The number of values in a cell."""
        return len(self.outputs)

    @property
    def preparation(self) -> Preparation:
        """How each channel is centred or scaled, once, before any coarse-graining."""
        return standardised

    @property
    def scales_by_sd(self) -> bool:
        """Whether its radius, classes or bins widen with the SD, as by an outlier."""
        return False

    @property
    def is_relative(self) -> bool:
        """Whether the value of the window itself is subtracted at every scale."""
        return False

    @property
    def is_direct(self) -> bool:
        """Whether it has `of_one_series`."""
        return False

    def of_one_series(self, chunk: Chunk) -> float | None:
        """Give the value of a chunk's only stretch quickly; None if it has none."""
        raise NotImplementedError

    @abstractmethod
    def needs(self, spacing: int) -> Needs:
        """Give the least that has a value."""

    @abstractmethod
    def work(self, length: int) -> float:
        """Estimate the nanoseconds for one row, at worst."""

    @abstractmethod
    def statistics(self, series: Series) -> Statistics:
        """Give each cell's counts, sums or histogram, added over its rows."""

    @abstractmethod
    def value(self, statistics: Statistics) -> Estimate:
        """Take the last step."""
