"""Some windows as stretches, which remember when each starts."""

from typing import NamedTuple

import numpy as np

from skentropy._kernels.packed.gaps import find_stretches, share_stretches
from skentropy._signals.stretches import Layout, Stretches
from skentropy._typing import Floats, Ints


class Chunk(NamedTuple):
    """The signals of some windows, by window and then by channel."""

    signals: Stretches
    n_channels: int
    #: The samples in a channel of the longest window, missing or not.
    longest: int
    #: Where in its window each stretch starts; None if no sample is missing.
    times: Ints | None = None
    #: If any signal is counted in the steps of a grid, two rows: each signal's step, or
    #: 0 if it is as it came, and the share by which that step may be wrong.
    grids: Floats | None = None

    @classmethod
    def whole(
        cls, values: Floats, bounds: Ints, n_channels: int, longest: int
    ) -> "Chunk":
        """Wrap signals that lie end to end, each up to the next of the `bounds`."""
        return cls(
            Stretches(values, bounds, np.arange(len(bounds))), n_channels, longest
        )

    @classmethod
    def cut(
        cls, values: Floats, bounds: Ints, n_channels: int, longest: int
    ) -> "Chunk":
        """Cut such signals wherever they have NaN."""
        sources, edges, firsts, times = find_stretches(values, bounds)
        return cls(
            Layout(sources, edges, firsts).filled(values), n_channels, longest, times
        )

    @property
    def n_windows(self) -> int:
        """The number of windows."""
        return (len(self.signals.firsts) - 1) // self.n_channels

    def holding(self, values: Floats) -> "Chunk":
        """Give the same windows with other values."""
        return Chunk(Stretches(values, *self.signals[1:]), *self[1:])

    def places(self, groups: Ints) -> Ints:
        """Give the signals of groups of channels, a row for each window and group."""
        starts = np.arange(0, self.signals.n_signals, self.n_channels)
        return (starts[:, None, None] + groups).reshape(-1, groups.shape[1])

    def cut_alike(self, groups: Ints) -> "Chunk":
        """Lay out each window's groups, each without any of its channels' gaps."""
        assert self.times is not None
        values, edges, firsts = self.signals
        shared = share_stretches(edges, firsts, self.times, self.places(groups))
        return Chunk(Layout(*shared).filled(values), groups.size, self.longest)

    def writable(self) -> "Chunk":
        """Copy what has arrived read-only from another process."""
        if self.signals.values.flags.writeable and self.signals.edges.flags.writeable:
            return self
        times = None if self.times is None else self.times.copy()
        return self._replace(
            signals=Stretches(*map(np.copy, self.signals)), times=times
        )
