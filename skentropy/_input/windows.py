"""Every form of input as one sequence of windows, converted a chunk at a time."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from skentropy._input.samples import as_floats
from skentropy._typing import Array, Bools, Floats, Ints

if TYPE_CHECKING:
    from skentropy._input.readers.lazy import LazyWindows

#: A row of a table with fewer is more likely a moment than a window.
FEW_COLUMNS = 32


class Header(NamedTuple):
    """What a container says about its samples."""

    names: tuple[str, ...] | None = None
    #: MNE's type of each channel; None for any other container.
    types: tuple[str, ...] | None = None
    #: Shape (n_windows, n_channels): what is marked as bad, if anything is.
    bads: Bools | None = None
    #: For each name that some item of a list lacks, the first such item.
    lacking: Mapping[str, int] = {}
    #: The distinct sampling rates.
    rates: tuple[float, ...] = ()
    #: Whether those are in Hz, and not by the unknown unit of a coordinate.
    in_hertz: bool = True
    #: Whether it says which axis is time.
    names_time: bool = False


NO_HEADER = Header()


@dataclass
class Unread:
    """A window of a list, which is read from its store only when it is needed."""

    #: (n_channels, n_times)
    shape: tuple[int, ...]
    dtype: np.dtype
    read: Callable[[], Array]

    def __len__(self) -> int:
        return self.shape[0]


class Windows:
    """A batch of windows, still in the caller's memory and dtype.

    `data` is one 3-D array, or a 2-D array or an `Unread` for each window. `is_table`
    says that the input was 2-D, which scikit-learn takes for a table of features.
    `outer` has the axes of a plain function's input that were flattened into windows.
    """

    #: The index and the samples of the last `Unread` that was read.
    _last: tuple[int, Array] | None = None

    #: Whether the input was one data frame, whose rows were taken for windows.
    is_frame = False

    def __init__(
        self,
        data: "Array | LazyWindows | list[Any]",
        is_table: bool = False,
        header: Header = NO_HEADER,
        outer: tuple[int, ...] | None = None,
    ) -> None:
        self.data, self.is_table, self.header = data, is_table, header
        self.outer = outer
        if isinstance(data, list):
            self.n_channels = len(data[0])
            self.lengths = np.array([window.shape[1] for window in data], np.int64)
            self.shortest = int(self.lengths.min())
            self.longest = int(self.lengths.max())
            self.n_times_in_all = int(self.lengths.sum())
        else:
            n_windows, self.n_channels, n_times = data.shape
            self.lengths = np.empty(n_windows, np.int64)
            self.lengths.fill(n_times)
            self.shortest = self.longest = n_times
            self.n_times_in_all = n_windows * n_times

    def __len__(self) -> int:
        return len(self.lengths)

    @property
    def channel_names(self) -> tuple[str, ...] | None:
        """The names that the container gives its channels."""
        return self.header.names

    @property
    def sfreq(self) -> float | None:
        """The sampling rate in Hz, if it is known and the same for all windows."""
        header = self.header
        return header.rates[0] if len(header.rates) == 1 and header.in_hertz else None

    def locate(self, index: int, channel: int) -> str:
        """Name a signal of a plain function's input, by its place there."""
        places = [*map(int, np.unravel_index(index, self.outer))] if self.outer else []
        places += [channel] * (self.n_channels > 1)
        return f"series [{', '.join(map(str, places))}]" if places else "x"

    def window(self, index: int) -> Array:
        """Give one window as it came, with shape (n_channels, n_times)."""
        if type(window := self.data[index]) is not Unread:
            return window
        if (last := self._last) is None or last[0] != index:
            last = self._last = index, window.read()
        return last[1]

    @property
    def axis_hint(self) -> str:
        """A sentence for messages, if the axes look swapped."""
        longest = self.longest
        if self.header.names_time:
            return ""
        if self.is_table and longest < min(len(self), FEW_COLUMNS):
            return (
                f" X was taken for {len(self)} windows of {longest} samples, as time "
                "goes last: if it is one window with time first, pass [X.T]."
            )
        if self.n_channels <= max(longest, 1):
            return ""
        return (
            f" The windows have {self.n_channels} channels of {longest} samples, but "
            "time goes last: if the axes are swapped, pass X.transpose(0, 2, 1), or "
            "transpose each window of a list."
        )

    def floats(self, indices: Ints | None, channels: Ints | None) -> Floats:
        """Give some channels of some windows, or all, as `as_floats` does."""
        data = self.data
        if isinstance(data, list):
            places = range(len(data)) if indices is None else indices.tolist()
            windows = map(self.window, places)
            each = [own if channels is None else own[channels] for own in windows]
            if all(type(own) is np.ndarray and own.dtype.char in "dfl" for own in each):
                return np.concatenate(each, axis=None, dtype=np.float64)
            return np.concatenate([as_floats(window) for window in each])
        if not isinstance(data, np.ndarray):
            everyone = np.arange(len(self)) if indices is None else indices
            return data.floats(everyone, channels)
        if indices is None:
            return as_floats(data if channels is None else data[:, channels])
        if channels is None:
            in_order = (np.diff(indices) == 1).all()
            return as_floats(
                data[indices[0] : indices[-1] + 1] if in_order else data[indices]
            )
        return as_floats(data[indices[:, None], channels])
