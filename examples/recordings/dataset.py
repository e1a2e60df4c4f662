"""Labelled windows, and finding the files that they come from."""

import sys
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np


class InputError(Exception):
    """A fault in a file or an argument, with a message that says how to mend it."""


class Dataset(NamedTuple):
    """Windows, their classes, the groups that no split may cut, and their source."""

    X: Any
    y: np.ndarray
    groups: np.ndarray
    source: str


def report_skipped(names: Iterable[str], reason: str) -> None:
    """Say what is left out, on standard error so that a report stays clean."""
    if listed := list(names):
        more = f" and {len(listed) - 4} more" * (len(listed) > 4)
        print(f"Skipped {', '.join(listed[:4])}{more}: {reason}.", file=sys.stderr)


def find_files(folder: Path, suffixes: Collection[str]) -> dict[str, Path]:
    """Give the files in a folder and its subfolders, by sorted lower-case stem."""
    found: dict[str, Path] = {}
    if not folder.is_dir():
        problem = "is a file" if folder.exists() else "does not exist"
        raise InputError(f"{folder} {problem}. Name the folder with the recordings.")
    for path in sorted([*folder.glob("[!.]*"), *folder.glob("[!.]*/[!.]*")]):
        if path.suffix.lower() in suffixes:
            first = found.setdefault(path.stem.lower(), path)
            if first != path:
                raise InputError(
                    f"{first} and {path} name the same record. Remove one of them, or "
                    "name a folder that holds only one."
                )
    return dict(sorted(found.items()))


def fewest_groups(y: np.ndarray, groups: np.ndarray) -> int:
    """Count the groups of the class that occurs in fewest."""
    return min(len(set(groups[y == name])) for name in set(y))
