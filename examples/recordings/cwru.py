"""Bearing vibration from the Case Western Reserve University Bearing Data Center."""

import re
from collections import Counter
from pathlib import Path

import numpy as np
from scipy.io import loadmat

from recordings.dataset import (
    Dataset,
    InputError,
    find_files,
    report_skipped,
)
from skentropy import make_windows

SOURCE = "Data: Case Western Reserve University Bearing Data Center."
CHANNELS = ["DE", "FE"]  # the accelerometers at the motor's drive end and fan end
SAMPLING_HZ = 12_000
WINDOW = 2048
N_SAMPLES_USED = 60_000  # five seconds of each record

# The record at 0 hp of each fault; those at 1, 2 and 3 hp have the next numbers.
_FIRST_RECORDS = {
    "inner race": {"0.007": 105, "0.014": 169, "0.021": 209},
    "ball": {"0.007": 118, "0.014": 185, "0.021": 222},
    "outer race": {"0.007": 130, "0.014": 197, "0.021": 234},
}
_FAULT_AND_LOAD = {
    first + load: (f"{place}, {inches} in", load)
    for place, sizes in _FIRST_RECORDS.items()
    for inches, first in sizes.items()
    for load in range(4)
}
_HEALTHY = range(97, 101)


def load(folder: Path) -> Dataset:
    """Give windows of both accelerometers, labelled by fault and grouped by load."""
    recordings, faults, loads = read_records(folder)
    X, _, origins = make_windows(recordings, length=WINDOW)
    return Dataset(X, faults[origins], loads[origins], SOURCE)


def read_records(folder: Path) -> tuple[list[np.ndarray], np.ndarray, np.ndarray]:
    """Give the recordings, and the fault and the load of each."""
    paths = _find_records(folder)
    faults, loads = zip(*map(_FAULT_AND_LOAD.__getitem__, paths), strict=True)
    return list(map(read_record, paths.values())), np.array(faults), np.array(loads)


def read_record(path: Path) -> np.ndarray:
    """Read the start of a file such as ``105.mat``, in shape (2, n_times)."""
    try:
        variables = loadmat(path)
    except Exception as error:  # SciPy raises a dozen kinds on damaged files
        raise InputError(
            f"{path} is not a readable MATLAB file ({error}). Download it again, or "
            "remove it."
        ) from error
    names = [name for name in variables if re.fullmatch(r"X\d+_DE_time", name)]
    # Some files hold a neighbour's variables too, and some misnumber their own.
    if len(names) > 1:
        names = [name for name in names if name == f"X{int(path.stem):03}_DE_time"]
    try:
        (name,) = names
        signals = [np.ravel(variables[name.replace("DE", end)]) for end in CHANNELS]
        length = min(N_SAMPLES_USED, *map(len, signals))
        record = np.array([signal[:length] for signal in signals], dtype=float)
    except (KeyError, TypeError, ValueError) as error:
        held = ", ".join(name for name in variables if not name.startswith("__"))
        raise InputError(
            f"{path} should hold the signals X{path.stem}_DE_time and "
            f"X{path.stem}_FE_time, but has {held or 'nothing'}. Download it again, or "
            "remove it."
        ) from error
    if length < WINDOW or not np.isfinite(record).all():
        raise InputError(
            f"{path} has missing values, or fewer than {WINDOW} samples. Download it "
            "again, or remove it."
        )
    return record


def _find_records(folder: Path) -> dict[int, Path]:
    """Give, by number, the files of the faults that a held-out load can test."""
    files = find_files(folder, {".mat"})
    numbered = {int(stem): path for stem, path in files.items() if stem.isdecimal()}
    healthy = [numbered[number] for number in _HEALTHY if number in numbered]
    known = {n: numbered[n] for n in _FAULT_AND_LOAD if n in numbered}
    n_loads = Counter(_FAULT_AND_LOAD[number][0] for number in known)
    usable = {
        n: path for n, path in known.items() if n_loads[_FAULT_AND_LOAD[n][0]] > 1
    }
    if sum(count > 1 for count in n_loads.values()) < 2:
        raise InputError(
            f"{folder} has {len(known)} of the 36 CWRU files of drive-end faults at 12 "
            "kHz. Leaving one load out takes two faults at two loads each, under the "
            "publisher's names: 105.mat, 106.mat, 118.mat and 119.mat would do. Get "
            "them from https://engineering.case.edu/bearingdatacenter"
        )
    report_skipped(
        (path.name for path in healthy),
        "healthy records are sampled at 48 kHz, and the faults at 12 kHz",
    )
    report_skipped(
        (p.name for p in files.values() if p not in [*healthy, *known.values()]),
        "not among the nine drive-end faults at 12 kHz",
    )
    report_skipped(
        (path.name for number, path in known.items() if number not in usable),
        "a fault needs two loads, one to learn from and one to test on",
    )
    return usable
