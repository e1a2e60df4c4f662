"""The smooth residuals of the à trous wavelet transform."""

from dataclasses import dataclass

import numpy as np

from skentropy._kernels.packed.filters import smooth_with_holes
from skentropy._signals import Stretches

_TAPS = np.array([1, 4, 6, 4, 1]) / 16


@dataclass(frozen=True)
class ATrousResidual:
    """Smooths `level` times, with the taps twice as far apart each time."""

    level: int

    @property
    def highest(self) -> float:
        """The nominal end of its band, in cycles a sample: each level halves it."""
        return 0.5 / 2**self.level

    def __call__(self, signals: Stretches) -> Stretches:
        """Filter each stretch, and drop those that the taps would reach past."""
        kept = signals.layout(shortest=2**self.level + 1).filled(signals.values)
        values = kept.values
        for level in range(self.level):
            values = smooth_with_holes(values, kept.edges, _TAPS, 1 << level)
        return kept.holding(values)
