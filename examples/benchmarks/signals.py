"""The benchmark's signals: real ones if a folder is given, or else simulated."""

from pathlib import Path

import numpy as np

from skentropy import make_windows
from skentropy.datasets import make_bearing_faults, make_pink_noise, make_white_noise


def white(*shape: int) -> np.ndarray:
    """Give seeded white noise."""
    return make_white_noise(*shape, random_state=0)


def day_of_beats(folder: Path | None) -> np.ndarray:
    """Give one window of RR intervals, on the 1/128 s grid of a Holter recorder."""
    if folder is None:
        beats = np.round(
            128 * (0.8 + 0.1 * make_pink_noise(1, 1, 110_000, random_state=0))
        )
        return beats / 128
    beats = np.loadtxt(folder / "rr_day" / "nsr001.txt")
    return beats[None, None, (beats >= 0.3) & (beats <= 2)]


def vibration(folder: Path | None) -> np.ndarray:
    """Give windows of 2 × 2,048 samples from a faulty bearing."""
    if folder is None:
        return make_windows(make_bearing_faults(random_state=0)[0], length=2048)[0][:58]
    from scipy.io import loadmat

    recordings = []
    for number in (105, 118):
        variables = loadmat(folder / "cwru" / f"{number}.mat")
        recordings.append(
            [variables[f"X{number}_{end}_time"][:, 0] for end in ("DE", "FE")]
        )
    return make_windows(recordings, length=2048)[0]


def eeg(folder: Path | None) -> np.ndarray:
    """Give six windows of 64 × 1,600 samples, in volts."""
    if folder is None:
        return 1e-6 * np.round(50 * make_pink_noise(6, 64, 1600, random_state=0))
    import mne

    raw = mne.io.read_raw_edf(folder / "eeg" / "S001R01.edf", verbose="error")
    return make_windows([raw.get_data(stop=9600)], length=1600)[0]
