"""Where the coordinates of a template lie in a series of several channels."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from skentropy._kernels.packed.series import CHANNEL
from skentropy._kernels.pair_counts.extensions import Blocks
from skentropy._typing import Ints

# On short series, working these out anew would take longer than the counting.
_remembered = lru_cache(maxsize=1024)


@dataclass(frozen=True)
class Embedding:
    """A dimension and a delay for each channel of a composite delay vector.

    The arrays that it gives are shared, and must not be written to.
    """

    m: tuple[int, ...]
    delay: tuple[int, ...]

    @property
    def n_channels(self) -> int:
        """The number of blocks in a vector."""
        return len(self.m)

    @property
    def dimension(self) -> int:
        """The number of coordinates in a vector."""
        return sum(self.m)

    @_remembered
    def span(self, spacing: int = 1, extra: int = 0) -> int:
        """Give the steps that a vector covers, with `extra` more samples a channel."""
        lags = zip(self.m, self.delay, strict=True)
        return spacing * max((m - 1 + extra) * delay for m, delay in lags)

    @_remembered
    def offsets(self, spacing: int, extra: int = 0) -> Ints:
        """Give the offsets of a vector, with `extra` more samples a channel."""
        return np.array(
            [
                channel * CHANNEL + place * delay * spacing
                for channel, (m, delay) in enumerate(
                    zip(self.m, self.delay, strict=True)
                )
                for place in range(m + extra)
            ],
            dtype=np.int64,
        )

    def of_channel(self, channel: int) -> "Embedding":
        """Give the embedding of one channel alone."""
        return Embedding((self.m[channel],), (self.delay[channel],))

    def blocks(self, spacing: int) -> Blocks:
        """Give the offsets of a vector, and of each channel's next sample."""
        base, ends = self.offsets(spacing), np.cumsum(self.m, dtype=np.int64)
        return Blocks(base, ends, base[ends - 1] + np.multiply(self.delay, spacing))

    @_remembered
    def extensions(self, spacing: int) -> Ints:
        """Give a row of offsets per channel: the vector with that block one longer."""
        if self.n_channels == 1:
            return self.offsets(spacing, extra=1)[None]
        base, ends, extras = self.blocks(spacing)
        return np.array(
            [
                np.concatenate([base[:end], [extra], base[end:]])
                for end, extra in zip(ends, extras, strict=True)
            ]
        )
