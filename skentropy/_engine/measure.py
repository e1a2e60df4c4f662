"""What the engine asks of a measure."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from skentropy._signals.embedding import Embedding
from skentropy._signals.scaling import Preparation, as_they_come, standardised
from skentropy._signals.series import Series
from skentropy._typing import Bools, Floats

Statistics = TypeVar("Statistics")


class Needs(NamedTuple):
    """What the stretches of a series must hold, in all, for it to have a value."""

    #: The steps that the longest template covers.
    span: int
    n_templates: int = 1
    #: Compared pairs of them.
    n_pairs: int = 0


class Undefined(NamedTuple):
    """What to tell a user about pools that are long enough, but have no value."""

    cause: str
    bound: str
    remedy: str
    #: How the sentence of the remedy goes on, for those who set the parameters.
    tuning: str = ""


class Estimate(NamedTuple):
    """Values of shape (n_pools,) or (n_pools, n_outputs), and which are only bounds."""

    values: Floats
    bounded: Bools | None = None


class Measure(ABC, Generic[Statistics]):
    """An entropy of a group of channels. Subclasses are frozen dataclasses.

    A measure sees only pools that have what it `needs`. It leaves gaps and unequal
    lengths to the methods of `Series`.
    """

    #: Names for the values of a pool, if there are several.
    outputs: ClassVar[tuple[str, ...]] = ("",)
    undefined: ClassVar[Undefined] = Undefined(
        "No templates match",
        "the log of the number of pairs",
        "Use longer windows",
        ", a larger r, a smaller m, fewer scales or refined composite coarse-graining",
    )

    @property
    def n_outputs(self) -> int:
        """The number of values in a pool."""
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
    def parameter_in_units(self) -> str | None:
        """The field that holds a radius or threshold in the signal's units, if any."""
        return None

    @property
    def is_sharp(self) -> bool:
        """Whether a distance is either within that radius or threshold, or is not."""
        return True

    @property
    def has_units(self) -> bool:
        """Whether multiplying the signal changes the value."""
        return self.parameter_in_units is not None

    @property
    def mixes_channels(self) -> bool:
        """Whether it adds or compares a group's channels without scaling each."""
        return False

    @property
    def needs_full_rank(self) -> bool:
        """Whether a channel that is a weighted sum of the others spoils the value."""
        return False

    @property
    def depends_on_rank(self) -> bool:
        """Whether such a channel shifts the value, which stays comparable if all do."""
        return False

    @property
    def is_relative(self) -> bool:
        """Whether the value of the window itself is subtracted at every scale."""
        return False

    @abstractmethod
    def needs(self, spacing: int) -> Needs:
        """Give the least that has a value."""

    @abstractmethod
    def statistics(self, series: Series) -> Statistics:
        """Give each pool's counts, sums or histogram, added over its series."""

    def value(self, statistics: Any) -> Estimate:
        """Turn the statistics into entropies, unless they are those already."""
        return Estimate(statistics)

    def work(self, length: int) -> float:
        """Estimate the nanoseconds for one series, at worst; by default, linear."""
        return 8.0 * length


@dataclass(frozen=True)
class ToleranceMeasure(Measure[Statistics]):
    """A measure on standardised channels, unless its radius is absolute."""

    embedding: Embedding
    r: float
    r_mode: str

    @property
    def radius(self) -> float:
        """The tolerance times the trace of the standardised channels' covariance."""
        n_channels = 1 if self.r_mode == "absolute" else self.embedding.n_channels
        return min(self.r * n_channels, 1e300)

    @property
    def preparation(self) -> Preparation:
        return as_they_come if self.r_mode == "absolute" else standardised

    @property
    def scales_by_sd(self) -> bool:
        return self.r_mode != "absolute"

    @property
    def parameter_in_units(self) -> str | None:
        return "r" if self.r_mode == "absolute" else None

    @property
    def mixes_channels(self) -> bool:
        return self.r_mode == "absolute"

    def needs(self, spacing: int) -> Needs:
        return Needs(self.embedding.span(spacing, 1), n_pairs=1)

    def rescaled(self, series: Series) -> Series:
        """Standardise each series anew, if the radius follows the scale."""
        return series.scaled(self.r_mode)
