"""Heartbeat (RR) intervals in normal sinus rhythm and in congestive heart failure."""

import sys
from collections import Counter
from pathlib import Path

import numpy as np

from recordings.dataset import (
    Dataset,
    InputError,
    find_files,
    report_skipped,
)
from skentropy import read_intervals

SOURCE = (
    "Data: records named as in PhysioNet's nsr2db and chf2db, ODC-By 1.0 (Stein and "
    "Goldsmith; Goldberger et al., Circulation 101(23), 2000)."
)
N_FOLDS = 5
MIN_BEATS = 200  # ten points at scale 20
_DIAGNOSES = {"chf": "heart failure", "nsr": "normal"}


def load(folder: Path) -> Dataset:
    """Give each person's intervals in seconds, with NaN for a missing beat."""
    paths = find_records(folder)
    diagnoses = np.array([_DIAGNOSES[path.stem[:3].lower()] for path in paths])
    return Dataset(read_records(paths), diagnoses, np.arange(len(paths)), SOURCE)


def read_records(paths: list[Path]) -> list[np.ndarray]:
    """Read the files, drop the intervals outside 0.3 to 2 s, and say how many.

    Tolerance is a share of the SD, so one pause in the recording, left in, would make
    all other beats look alike.
    """
    records, dropped, missing = [], Counter[str](), Counter[str]()
    for path in paths:
        try:
            seconds = read_intervals(path)
        except ValueError as error:
            raise InputError(error) from error
        is_implausible = (seconds < 0.3) | (seconds > 2)
        records.append(seconds[~is_implausible])
        dropped[path.name] = is_implausible.sum()
        missing[path.name] = np.isnan(seconds).sum()
        if (n_beats := np.isfinite(records[-1]).sum()) < MIN_BEATS:
            raise InputError(
                f"{path} has {n_beats} intervals from 0.3 to 2 s, and 20 scales take "
                f"at least {MIN_BEATS}. Use a longer recording, or remove it."
            )
    _report("Intervals dropped, as outside 0.3 to 2 s", +dropped)
    _report("Beats marked as missing, and left as gaps", +missing)
    return records


def _report(what: str, counts: Counter[str]) -> None:
    if counts:
        worst = ", ".join(f"{n:,} in {name}" for name, n in counts.most_common(3))
        more = f", the rest in {len(counts) - 3} more" * (len(counts) > 3)
        print(f"{what}: {counts.total():,} ({worst}{more}).", file=sys.stderr)


def find_records(folder: Path) -> list[Path]:
    """Give the files whose names tell a diagnosis."""
    files = find_files(folder, {".txt", ".csv", ".tsv"})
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
