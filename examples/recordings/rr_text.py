"""Reading a column of RR intervals from text, however it was saved."""

import codecs
import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from recordings.dataset import InputError, report_skipped

_NUMBER = re.compile(r"\+?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d{1,2})?", re.IGNORECASE)
_STARTS_LIKE_NUMBER = re.compile(r"[-+−]?[.,]?\d")
#: What programs write for a missing value, which is neither a header nor a comment.
_MISSING = re.compile(r"[-+]?(nan|inf\w*)|#?n/?a|#[a-z/0]+[!?]", re.IGNORECASE)
#: Spaces, quotes, the empty cells of a spreadsheet, and DOS's end of file.
_PADDING = re.compile(r"""^[\s"';\ufeff]+|[\s"';,\x1a]+$""")
#: A typical interval lies between these, in seconds.
_FASTEST, _SLOWEST = 0.25, 2.5


class _Entry(NamedTuple):
    """A line that should hold an interval."""

    path: Path
    line: int
    text: str

    def error(self, problem: str) -> InputError:
        return InputError(
            f"{self.path}, line {self.line}: {self.text[:40]!r} {problem}"
        )

    def value(self) -> float:
        if not _NUMBER.fullmatch(self.text):
            raise self.error(
                "is not one interval. Keep one positive number a line, without units, "
                "other columns or thousands separators, or put # before the line."
            )
        return float(self.text.replace(",", "."))


def read_intervals(path: Path) -> np.ndarray:
    """Give, in seconds, the intervals of a file that has one a line.

    They may be in seconds or milliseconds, with decimal points or commas, below a
    header, and among blank lines and ``#`` comments. Nothing ambiguous is guessed.
    """
    entries = _entries(path)
    values = np.array([entry.value() for entry in entries])
    if len(values) > 10 and (np.diff(values) > 0).all():
        raise entries[1].error(
            "and all later values rise, like beat times or row numbers. Save only the "
            "intervals between beats."
        )

    typical = np.sort(values)[len(values) // 2]
    if _FASTEST <= typical <= _SLOWEST:
        per_second = 1
        # A long gap is no mistake, but in seconds it would have a fraction.
        is_whole = np.array([entry.text.isdecimal() for entry in entries])
        like_other_unit = (values >= 1000 * _FASTEST) & (values <= 1000 * _SLOWEST)
        strays = like_other_unit & (is_whole | (like_other_unit.mean() > 0.01))
    elif _FASTEST <= typical / 1000 <= _SLOWEST:
        per_second = 1000
        strays = (values > 0) & (values <= _SLOWEST)
    else:
        raise entries[np.argmax(values == typical)].error(
            "is a typical value, but is no heartbeat in seconds or in milliseconds. "
            "Convert rates or sample counts to seconds."
        )
    if strays.any():
        raise entries[strays.argmax()].error(
            f"seems to be in another unit than the typical value, {typical:g}. Use "
            "seconds or milliseconds throughout, without thousands separators."
        )
    return values / per_second


def _entries(path: Path) -> list[_Entry]:
    """Give the lines from the first number on, without blanks and comments."""
    lines = re.split(r"\r*\n|\r", _decode(path.read_bytes()))
    entries: list[_Entry] = []
    header = []
    for number, line in enumerate(lines, start=1):
        text = _PADDING.sub("", line)
        if "#" in text and not _MISSING.fullmatch(text):
            text = _PADDING.sub("", text.partition("#")[0])
        if not text:
            continue
        if entries or _STARTS_LIKE_NUMBER.match(text) or _MISSING.fullmatch(text):
            entries.append(_Entry(path, number, text))
        else:
            header.append(repr(text[:40]))
    if not entries:
        raise InputError(
            f"{path} has no line that starts with a number. Save it as plain text with "
            "one RR interval a line, or remove it."
        )
    if len(header) > 1:  # one of them may be a mistyped interval
        report_skipped(header, f"taken for the header of {path}")
    return entries


def _decode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", "replace")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    if 0 in data[:2]:  # UTF-16 without its mark
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le", "replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:  # the digits are the same in every legacy code page
        return data.decode("latin-1")
