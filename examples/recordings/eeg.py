"""Resting EEG from PhysioNet's EEG Motor Movement/Imagery Dataset."""

import re
from pathlib import Path
from typing import Any

import numpy as np

from recordings.dataset import (
    Dataset,
    InputError,
    find_files,
    report_skipped,
)
from skentropy import make_windows

SOURCE = (
    "Data: PhysioNet EEG Motor Movement/Imagery Dataset 1.0.0, ODC-By 1.0 (Schalk et "
    "al., IEEE TBME 51(6), 2004; Goldberger et al., Circulation 101(23), 2000)."
)
#: The 10-20 system, from the front of the head to the back.
CHANNELS = [
    *("Fp1", "Fp2"),
    *("F7", "F3", "Fz", "F4", "F8"),
    *("T7", "C3", "Cz", "C4", "T8"),
    *("P7", "P3", "Pz", "P4", "P8"),
    *("O1", "O2"),
]
SAMPLING_HZ = 160
WINDOW = 10 * SAMPLING_HZ
N_SAMPLES_USED = 60 * SAMPLING_HZ  # the files end in zeros after a minute
_STATES = ["eyes open", "eyes closed"]  # runs 1 and 2


def load(folder: Path) -> Dataset:
    """Give MNE Epochs of ten seconds, labelled by the eyes and grouped by subject."""
    mne = _import_mne()
    runs = [read_run(path) for path in find_runs(folder)]
    X, _, origins = make_windows(runs, length=WINDOW)
    info = mne.create_info(CHANNELS, SAMPLING_HZ, "eeg")
    subjects, states = np.divmod(origins, len(_STATES))
    epochs = mne.EpochsArray(X, info, verbose="error")
    return Dataset(epochs, np.array(_STATES)[states], subjects, SOURCE)


def read_run(path: Path) -> np.ndarray:
    """Read the first minute of the 10-20 channels of an EDF file, in volts."""
    mne = _import_mne()
    try:
        raw = mne.io.read_raw_edf(path, preload=True, verbose="error")
    except Exception as error:  # MNE raises many kinds on damaged files
        raise InputError(
            f"{path} is not a readable EDF file ({error}). Download it again, or "
            "remove it."
        ) from error
    # The publisher pads names with dots, as in "O1..".
    names = [name.strip(". ").capitalize() for name in raw.ch_names]
    if missing := [name for name in CHANNELS if name not in names]:
        raise InputError(
            f"{path} lacks the channels {', '.join(missing)}. Rename its channels to "
            "those of the 10-20 system, or remove it."
        )
    if raw.info["sfreq"] != SAMPLING_HZ or raw.n_times < N_SAMPLES_USED:
        raise InputError(
            f"{path} holds {raw.n_times / raw.info['sfreq']:.0f} s at "
            f"{raw.info['sfreq']:g} Hz, and a run is a minute at {SAMPLING_HZ} Hz. "
            "Download it again, or remove it."
        )
    return raw.get_data([names.index(name) for name in CHANNELS], stop=N_SAMPLES_USED)


def _import_mne() -> Any:
    try:
        import mne
    except ImportError as error:
        raise InputError("The EEG needs MNE: pip install mne") from error
    return mne


def find_runs(folder: Path) -> list[Path]:
    """Give run 1 and then run 2 of each subject who has both."""
    files = find_files(folder, {".edf"})
    firsts = [stem for stem in files if re.fullmatch(r"s\d+r01", stem)]
    pairs = [(first, first.replace("r01", "r02")) for first in firsts]
    runs = [files[stem] for pair in pairs if pair[1] in files for stem in pair]
    if len(runs) < 4:
        raise InputError(
            f"Leaving one subject out takes two subjects, and {folder} has "
            f"{len(runs) // 2}. Each needs run 1 (eyes open) and run 2 (eyes closed), "
            "named like S001R01.edf and S001R02.edf. Get them from "
            "https://physionet.org/content/eegmmidb/1.0.0/"
        )
    report_skipped(
        (path.name for path in files.values() if path not in runs),
        "only subjects with both run 1 and run 2 are used, and only those runs",
    )
    return runs
