"""What the engine asks of a coarse-graining."""

from collections.abc import Iterator, Sequence
from typing import ClassVar

from sklearn.base import BaseEstimator

from skentropy._typing import Floats


class CoarseGraining(BaseEstimator):
    """Turns a window and a scale into one or more series of equal length.

    Deriving from `BaseEstimator` lets a search set `coarse_graining__<option>`. The
    methods serve the engine and are not public API. Their `windows` are writable
    C-contiguous floats of shape (n_windows, n_channels, n_times).
    """

    first_scale: ClassVar[int] = 1
    #: Whether the series of a scale add their statistics, or average their values.
    pools_statistics: ClassVar[bool] = False

    def check(self) -> None:
        """Raise if an option is invalid."""

    def series(self, windows: Floats, scale: int) -> Floats:
        """Give shape (n_windows, n_channels, n_series, length); 0 long if too short."""
        raise NotImplementedError

    def all_series(self, windows: Floats, scales: Sequence[int]) -> Iterator[Floats]:
        """Give the series of each scale; override this to share work between them."""
        return (self.series(windows, scale) for scale in scales)

    def shape(self, n_times: int, scale: int) -> tuple[int, int]:
        """Give the number and the length of the series."""
        return 1, n_times // scale

    def spacing(self, scale: int) -> int:
        """Give the number of steps to the next value made from other samples."""
        return 1

    def work(self, n_channels: int, n_times: int, scales: Sequence[int]) -> float:
        """Estimate the nanoseconds for one window."""
        return 5.0 * n_channels * n_times * len(scales)


def blocks(windows: Floats, size: int) -> Floats:
    """Cut into consecutive blocks: shape (n_windows, n_channels, 1, n_blocks, size)."""
    n_blocks = windows.shape[-1] // size
    kept = windows[..., : n_blocks * size]
    return kept.reshape(*windows.shape[:2], 1, n_blocks, size)
