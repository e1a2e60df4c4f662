"""The smooth residuals of the à trous wavelet transform."""

from dataclasses import dataclass

import numpy as np

from skentropy._typing import Floats

_TAPS = np.array([1, 4, 6, 4, 1]) / 16


@dataclass(frozen=True)
class ATrousResidual:
    """Smooths `level` times, with the taps twice as far apart each time."""

    level: int

    def __call__(self, windows: Floats) -> Floats:
        """Filter along time; no samples are left if the taps reach past the window."""
        n_times = windows.shape[-1]
        if n_times <= 2**self.level:
            return windows[..., :0]
        for hole in (1 << level for level in range(self.level)):
            padded = np.pad(windows, [(0, 0), (0, 0), (2 * hole, 2 * hole)], "reflect")
            windows = np.zeros_like(windows)
            for place, tap in enumerate(_TAPS):
                windows += tap * padded[..., place * hole : place * hole + n_times]
        return windows
