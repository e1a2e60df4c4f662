"""The channels in use of a batch of windows, read and checked a chunk at a time."""

from collections.abc import Iterator

import numpy as np

from skentropy._input.samples import complaint
from skentropy._input.windows import Windows
from skentropy._kernels.packed.gaps import count_strays
from skentropy._limits import MAX_MAGNITUDE
from skentropy._signals import Chunk, running_total
from skentropy._typing import Array, Bools, Floats, Ints

# Large enough to hide Python's overhead, small enough to stay in the cache.
CHUNK_SAMPLES = 2**18


class Selection:
    """Some channels of the windows, and whether their missing samples are gaps.

    `channels` is None for all of them, in order. With gaps, a channel that is marked as
    bad is wholly missing.
    """

    def __init__(self, windows: Windows, channels: Ints | None, omit: bool) -> None:
        self.windows, self.channels, self.omit = windows, channels, omit
        self.n_channels = windows.n_channels if channels is None else len(channels)
        self._everything: Chunk | None = None

    @property
    def is_one_chunk(self) -> bool:
        """Whether all windows together are of modest size."""
        return self.n_channels * self.windows.n_times_in_all <= CHUNK_SAMPLES

    def pick(self, for_each_channel: Array) -> Array:
        """Keep the channels in use, along the last axis."""
        if self.channels is None:
            return for_each_channel
        return for_each_channel[..., self.channels]

    def narrowed(self, channels: slice | Ints) -> "Selection":
        """Give some of these channels."""
        own = np.arange(self.n_channels) if self.channels is None else self.channels
        return Selection(self.windows, own[channels], self.omit)

    def runs_of_channels(self) -> list[slice]:
        """Split the channels so that a window has a few chunks' samples in each run."""
        size = 4 * CHUNK_SAMPLES // max(self.windows.longest, 1) or 1
        return [slice(at, at + size) for at in range(0, self.n_channels, size)]

    def runs_of_windows(self) -> list[Ints]:
        """Split the windows, in order, into runs of modest size."""
        ends = self.n_channels * np.cumsum(self.windows.lengths + 1)
        cuts = np.flatnonzero(np.diff(ends // CHUNK_SAMPLES)) + 1
        return np.split(np.arange(len(self.windows)), cuts)

    def pieces(
        self, whole_windows: bool = False
    ) -> Iterator[tuple[Ints, slice, Chunk]]:
        """Read everything once, and say which windows and channels each chunk has."""
        everyone = slice(0, self.n_channels)
        if self.n_channels and self.is_one_chunk:
            yield np.arange(len(self.windows)), everyone, self.read()
            return
        runs = [everyone] if whole_windows else self.runs_of_channels()
        parts = [self] if len(runs) == 1 else list(map(self.narrowed, runs))
        # Windows outermost, as a store has to read or compute each only once then.
        for indices in parts[0].runs_of_windows() if parts else ():
            for channels, part in zip(runs, parts, strict=True):
                yield indices, channels, part.read(indices)

    def check(self) -> None:
        """Raise, saying where, unless every sample is an ordinary number or a gap."""
        if self.n_channels and self.is_one_chunk:
            self.read()
        else:
            for _ in self.pieces():
                pass

    def read(self, indices: Ints | None = None) -> Chunk:
        """Give some windows, or all of them, or raise as `check` does."""
        if indices is not None:
            return self._read(indices)
        if self._everything is None:
            self._everything = self._read(None)
        return self._everything

    def _read(self, indices: Ints | None) -> Chunk:
        windows, n_channels = self.windows, self.n_channels
        values = windows.floats(indices, self.channels)
        lengths = windows.lengths if indices is None else windows.lengths[indices]
        if windows.shortest == windows.longest > 0:
            longest = windows.longest
            bounds = np.arange(0, len(values) + 1, longest)
        else:
            longest, bounds = (
                int(lengths.max()),
                running_total(lengths.repeat(n_channels)),
            )
        if self.omit and windows.header.bads is not None:
            values = self._without_bads(values, windows.header.bads, bounds, indices)
        n_missing, n_large = count_strays(values, MAX_MAGNITUDE)
        if n_large or (n_missing and not self.omit):
            raise self._complaint(values, bounds, indices)
        make = Chunk.cut if n_missing else Chunk.whole
        return make(values, bounds, n_channels, longest)

    def _without_bads(
        self, values: Floats, bads: Bools, bounds: Ints, indices: Ints | None
    ) -> Floats:
        bads = self.pick(bads if indices is None else bads[indices])
        return np.where(np.repeat(bads.ravel(), np.diff(bounds)), np.nan, values)

    def _complaint(
        self, values: Floats, bounds: Ints, indices: Ints | None
    ) -> Exception:
        bad = (np.abs(values) > MAX_MAGNITUDE) | (np.isnan(values) & (not self.omit))
        signal = int(np.searchsorted(bounds, bad.argmax(), "right")) - 1
        sample = bad.argmax() - bounds[signal]
        index, channel = divmod(signal, self.n_channels)
        index = index if indices is None else indices[index]
        channel = channel if self.channels is None else self.channels[channel]
        names = self.windows.channel_names
        name = f" ({names[channel]})" if names else ""
        where = f"window {index}, channel {channel}{name}, position {sample}"
        if self.windows.outer is not None:
            where = f"{self.windows.locate(index, channel)}{name}, position {sample}"
        return complaint(self.windows.window(index)[channel, sample], where)
