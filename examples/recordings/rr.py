"""Heartbeat (RR) intervals in normal sinus rhythm and in congestive heart failure."""

from pathlib import Path

import numpy as np
from sklearn.model_selection import RepeatedStratifiedKFold

from recordings.dataset import (
    Dataset,
    InputError,
    find_files,
    report_skipped,
    simulated,
)
from recordings.rr_text import read_intervals
from skentropy.datasets import make_pink_noise

SOURCE = (
    "Data: records named as in PhysioNet's nsr2db and chf2db, ODC-By 1.0 (Stein and "
    "Goldsmith; Goldberger et al., Circulation 101(23), 2000)."
)
N_FOLDS = 5
#: With so few people one split is luck, by about 0.02 in ROC AUC, so take many.
FOLDS = RepeatedStratifiedKFold(n_splits=N_FOLDS, n_repeats=30, random_state=0)
MIN_BEATS = 200  # ten points at scale 20
_DIAGNOSES = {"chf": "heart failure", "nsr": "normal"}


def load(folder: Path | None) -> Dataset:
    """Give each person's intervals in seconds, labelled by diagnosis."""
    if folder is None:
        diagnoses = np.repeat(list(_DIAGNOSES.values()), 20)
        X, source = _simulate(diagnoses), simulated("heartbeats")
    else:
        paths = _find_records(folder)
        diagnoses = np.array([_DIAGNOSES[path.stem[:3].lower()] for path in paths])
        X, source = [read_record(path) for path in paths], SOURCE
    return Dataset(X, diagnoses, np.arange(len(X)), source)


def read_record(path: Path) -> np.ndarray:
    """Read a file's intervals and keep those from 0.3 to 2 s.

    Tolerance is a share of the SD, so one gap in the recording, left in, would make
    all other beats look alike.
    """
    seconds = read_intervals(path)
    kept = seconds[(seconds >= 0.3) & (seconds <= 2)]
    if len(kept) < MIN_BEATS:
        raise InputError(
            f"{path} has {len(kept)} intervals from 0.3 to 2 s, and 20 scales take at "
            f"least {MIN_BEATS}. Use a longer recording, or remove it."
        )
    return kept


def _find_records(folder: Path) -> list[Path]:
    files = find_files(folder, {".txt", ".csv"})
    counts = [sum(stem.startswith(start) for stem in files) for start in _DIAGNOSES]
    if min(counts) < N_FOLDS:
        raise InputError(
            f"{folder} has {counts[0]} records of heart failure and {counts[1]} normal "
            f"ones, and {N_FOLDS}-fold validation takes {N_FOLDS} of each. Name them "
            "like chf201.txt and nsr001.txt, with one RR interval a line. PhysioNet's "
            "chf2db and nsr2db hold such records."
        )
    report_skipped(
        (path.name for stem, path in files.items() if stem[:3] not in _DIAGNOSES),
        "the name starts with neither chf nor nsr",
    )
    return [path for stem, path in files.items() if stem[:3] in _DIAGNOSES]


def _simulate(diagnoses: np.ndarray) -> list[np.ndarray]:
    """Mix 1/f and white noise, with more of the white in a failing heart."""
    generator = np.random.default_rng(0)
    records = []
    for diagnosis in diagnoses:
        n_beats = int(generator.integers(3000, 6000))
        jitter = generator.lognormal(-0.5 if diagnosis == "normal" else 0.1, 0.4)
        rhythm = make_pink_noise(n_times=n_beats, random_state=generator)[0, 0]
        records.append(0.8 + 0.04 * (rhythm + generator.normal(0, jitter, n_beats)))
    return records
