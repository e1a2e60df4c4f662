"""What the studies start from: the folder on the command line, or a simulation."""

import atexit
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from scipy.signal import lfilter

from recordings import cwru, eeg, rr
from recordings.command import new_parser, plain_errors
from recordings.dataset import InputError
from recordings.tasks import TASKS
from skentropy.datasets import make_ar_noise, make_bearing_faults, make_pink_noise


def _arguments() -> Any:
    parser = new_parser(sys.modules["__main__"].__doc__)
    parser.add_argument(
        "folder", nargs="?", type=Path, help="the recordings (default: simulate some)"
    )
    parser.add_argument(
        "--figure",
        type=Path,
        default=Path(parser.prog).with_suffix(".png"),
        metavar="PATH",
        help="the first figure; others get a number (default: %(default)s)",
    )
    return parser.parse_args()


def _folder(what: str, source: str) -> Path | None:
    folder = _arguments().folder
    print(source if folder else f"Simulated {what}, since no folder was given.")
    return folder


def _scratch() -> Path:
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)


@plain_errors()
def save_figures() -> None:
    """Write every open figure to a file."""
    import matplotlib.pyplot as plt

    first = _arguments().figure
    for at, number in enumerate(plt.get_fignums()):
        try:
            path = first.with_stem(f"{first.stem}_{at + 1}") if at else first
            path = path if path.suffix else path.with_suffix(".png")
            path.parent.mkdir(parents=True, exist_ok=True)
            plt.figure(number).savefig(path)
        except (OSError, ValueError) as error:
            message = f"Cannot save {first}: {error}. Choose another --figure."
            raise InputError(message) from error
        print(f"Saved {path}")


@plain_errors()
def heartbeat_files() -> list[Path]:
    """Give files such as chf201.txt and nsr001.txt, with an RR interval a line."""
    if not (folder := _folder("heartbeats", rr.SOURCE)):
        folder, generator = _scratch(), np.random.default_rng(0)
        for person in range(40):
            # A failing heart varies less, and more of that is from beat to beat.
            name, slow, fast = [("nsr", 0.045, 0.01), ("chf", 0.022, 0.012)][person % 2]
            pink = make_pink_noise(n_times=6000, random_state=generator)[0, 0]
            slow, fast = generator.lognormal(np.log([slow, fast]), 0.25)
            drift = np.sin(np.linspace(0, 7, 6000))
            seconds = (
                0.8 + slow * (pink + 1.5 * drift) + generator.normal(0, fast, 6000)
            )
            seconds[generator.integers(6000, size=15)] *= 0.6  # early beats
            seconds[generator.integers(6000)] = 95  # the electrode came off
            np.savetxt(folder / f"{name}{person}.txt", np.round(256 * seconds) / 256)
    return rr.find_records(folder)


@plain_errors()
def eeg_files() -> list[Path]:
    """Give files such as S001R01.edf (eyes open) and S001R02.edf (eyes closed)."""
    if folder := _folder("EEG", eeg.SOURCE):
        return eeg.find_runs(folder)
    import mne

    folder, generator = _scratch(), np.random.default_rng(0)
    info = mne.create_info(eeg.CHANNELS, eeg.SAMPLING_HZ, "eeg")
    shape = 1, len(eeg.CHANNELS), 61 * eeg.SAMPLING_HZ
    resonance = 2 * 0.98 * np.cos(2 * np.pi * 10 / eeg.SAMPLING_HZ), -(0.98**2)
    front_to_back = np.linspace(0.1, 1, len(eeg.CHANNELS))[:, None] ** 2
    # 1/f noise, and an alpha rhythm that grows at the back when the eyes close.
    for subject, own in enumerate(generator.lognormal(-0.7, 0.3, 10)):
        for run, strength in enumerate(own * generator.lognormal([0, 0.8], 0.3), 1):
            noise = make_pink_noise(*shape, correlation=0.5, random_state=generator)[0]
            alpha = make_ar_noise(
                *shape, coefficients=resonance, correlation=0.8, random_state=generator
            )[0]
            volts = 30e-6 * (noise + strength * front_to_back * alpha / alpha.std())
            blink = generator.integers(eeg.N_SAMPLES_USED - 48)
            volts[:2, blink : blink + 48] += 700e-6 * np.hanning(48)
            raw = mne.io.RawArray(volts, info, verbose="error")
            raw.save(folder / f"S{subject:03}R0{run}_raw.fif", verbose="error")
    return sorted(folder.iterdir())


@plain_errors()
def bearings() -> tuple[Any, np.ndarray, np.ndarray]:
    """Give recordings of two accelerometers at 12 kHz, their faults and their loads."""
    if folder := _folder("bearings", cwru.SOURCE):
        return cwru.read_records(folder)
    recordings, faults = make_bearing_faults(64, n_times=8192, random_state=0)
    return recordings, faults, np.arange(64) % 4  # each "load" has each of four classes


@plain_errors()
def machine() -> tuple[list[np.ndarray], np.ndarray]:
    """Give a healthy recording at each of three loads, and a faulty one."""
    source = "Data: Harbin Institute of Technology, self-built bearing rig."
    if folder := _folder("vibration", source):
        X, y, speeds, _ = TASKS["hit_selfbuilt"](folder)
        healthy = [
            np.hstack(X[(y == 0) & (speeds == each)]) for each in np.unique(speeds)
        ]
        return healthy, np.hstack(X[(y > 0) & (speeds == speeds.min())][::24])
    recordings, faults = make_bearing_faults(96, 1, 8 * 2048, random_state=0)
    recordings /= recordings.std(axis=-1, keepdims=True)
    healthy = recordings[faults == "healthy"].reshape(3, 1, -1)
    # A higher load is louder, and moves the noise toward high frequencies.
    loaded = [
        (1 + at / 2) * lfilter([1, -at / 4], 1, x) for at, x in enumerate(healthy)
    ]
    return loaded, np.hstack(recordings[faults == "outer race"][:2])
