"""What the engine asks of a coarse-graining."""

from collections.abc import Iterator, Sequence
from typing import ClassVar

from sklearn.base import BaseEstimator

from skentropy._limits import MAX_LENGTH
from skentropy._signals import Stretches


class CoarseGraining(BaseEstimator):
    """Turns each stretch of a signal into one or more series of equal length.

    Deriving from `BaseEstimator` lets a search set `coarse_graining__<option>`. The
    methods serve the engine and are not public API.
    """

    name: ClassVar[str]
    first_scale: ClassVar[int] = 1
    #: Whether the series of a scale add their statistics, or average their values.
    pools_statistics: ClassVar[bool] = False
    #: Whether it takes a window's channels together, and so needs them cut alike.
    is_joint: ClassVar[bool] = False
    #: Whether its series are differences of samples.
    is_differenced: ClassVar[bool] = False

    def check(self) -> None:
        """Raise if an option is invalid."""

    def series(self, signals: Stretches, scale: int) -> Stretches:
        """Give each signal's series in turn, without stretches that are too short."""
        raise NotImplementedError

    def all_series(
        self, signals: Stretches, scales: Sequence[int], n_channels: int
    ) -> Iterator[Stretches]:
        """Give the series of each scale; override this to share work between them."""
        for scale in scales:
            yield self.series(signals, scale)

    def shape(self, n_times: int, scale: int) -> tuple[int, int]:
        """Give the number and the length of the series of one stretch."""
        return 1, n_times // scale

    def spacing(self, scale: int) -> int:
        """Give the number of steps to the next value made from other samples."""
        return 1

    def rounds(self, scale: int) -> bool:
        """Tell whether the series is computed, so that rounding may split its ties."""
        return scale > 1

    def last_scale(self) -> int:
        """Give the largest scale that has a meaning."""
        return MAX_LENGTH

    def span(self, scale: int) -> int | None:
        """Give the samples that a scale stands for, if it is a length of time."""
        return scale

    def band(self, scale: int) -> tuple[float, float] | None:
        """Give the frequencies that a scale keeps, in cycles a sample, if any."""
        return None

    def work(self, n_channels: int, n_times: int, scales: Sequence[int]) -> float:
        """Estimate the nanoseconds for one window."""
        return 5.0 * n_channels * n_times * len(scales)


class LowPass(CoarseGraining):
    """Keeps what is slow enough for every s-th sample to hold."""

    def band(self, scale: int) -> tuple[float, float]:
        return 0.0, 0.5 / scale
