"""Reading and cleaning the intervals between heartbeats."""

import re
from os import PathLike
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from skentropy._checks import check_choice, check_real
from skentropy._input.readers import as_windows
from skentropy._preprocessing import text_tables as text
from skentropy._preprocessing.interval_columns import (
    FASTEST,
    SLOWEST,
    Column,
    columns_of,
    find_dropouts,
    find_intervals,
)
from skentropy._typing import Floats
from skentropy._warnings import SignalWarning, warn

#: How a title states each unit. "Number of samples" states none.
_UNITS = {
    "samples": r"(?<!of )(samples|sample[)\]]|\bsmp|ticks)(?! ?[:=])|1/\d+ ?s",
    "ms": r"((?<![a-z])|rr|nn)(ms|msecs?|milliseconds?)(?![a-z])",
    "s": r"(^|[(\[_,/ ])(s|secs?|seconds?)([)\]]|$)",
}
_LINES_FOR_LAYOUT = 5000
_NEIGHBOURS = 11


class _File(NamedTuple):
    path: Path
    line_numbers: list[int]
    lines: list[str]

    def about(self, row: Any, cell: str, problem: str) -> str:
        return f"{self.path}, line {self.line_numbers[row]}: {cell[:40]!r} {problem}"


def read_intervals(
    path: str | PathLike[str],
    *,
    unit: Literal["auto", "s", "ms", "samples"] = "auto",
    sfreq: float | None = None,
) -> Floats:
    r"""Read the intervals between heartbeats (RR intervals) from a text or CSV file.

    They may stand in a column, alone or beside times and remarks, or all in one row.
    Titles, units, totals, blank lines and ``#`` comments are skipped. Any usual
    delimiter and encoding will do, and a decimal point or comma. Of several columns,
    the one titled RR, NN, IBI or "interval" is read, or else the only one that looks
    like heartbeats. What is ambiguous is refused, with the line and the cause.

    Parameters
    ----------
    path : str or path-like
        A file of up to 128 MB, 3,000,000 lines and 256 columns.
    unit : {'auto', 's', 'ms', 'samples'}, default='auto'
        The unit in the file. 'auto' takes it from the title, or else from the typical
        interval, which must then be from 0.25 to 2.5 s. State it for faster hearts.
    sfreq : float, default=None
        The sampling rate in Hz, for intervals that are counted in samples. Without it
        or a title that says so, counts from 250 to 2,500 pass for milliseconds.

    Returns
    -------
    intervals : ndarray of shape (n_intervals,)
        In seconds. A beat that is marked as missing is NaN. So is a dropout, of any
        length, that a column of times shows; those times must be good to a second.
        Nothing else is cleaned, and the beats' labels are not read: see
        :func:`clean_intervals`.

    Examples
    --------
    >>> import pathlib, tempfile
    >>> from skentropy import read_intervals
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "rr.csv")
    ...     lines = "time;RR (ms)", "0,8;800", "1,62;820", "60;790", "60,81;810"
    ...     _ = path.write_text("\n".join(lines))
    ...     read_intervals(path)
    array([0.8 , 0.82,  nan, 0.79, 0.81])
    """
    check_choice("unit", unit, ("auto", *_UNITS))
    per_second = {"s": 1.0, "ms": 1000.0}
    if sfreq is not None:
        per_second["samples"] = sfreq = check_real("sfreq", sfreq, 0, above_low=True)
    elif unit == "samples":
        raise ValueError("unit='samples' needs sfreq, the sampling rate in Hz.")
    if unit != "auto":
        per_second = {unit: per_second[unit]}

    file = _File(Path(path), *text.read_lines(Path(path)))
    delimiter, places = find_intervals(
        file.lines[:_LINES_FOR_LAYOUT], [*per_second.values()]
    )
    if not places:
        raise ValueError(
            f"{path} has no column of numbers. Save it as plain text with one RR "
            "interval a line."
        )
    columns = columns_of(file.lines, delimiter)
    if len(columns) > text.MAX_COLUMNS or places[0] >= len(columns):
        raise ValueError(
            f"{path} has over {text.MAX_COLUMNS} columns, or its lines change their "
            "layout. Save it with one RR interval a line."
        )
    column = columns.pop(places[0])
    if len(places) > 1:
        problem = (
            f"has {len(places)} columns that could be the intervals. Put the title RR "
            "above the right one alone, or remove the others."
        )
        raise ValueError(file.about(column.start, file.lines[column.start], problem))
    _check_cells(file, column)
    seconds = column.values[column.start :] / _unit(file, column, unit, per_second)
    return np.insert(seconds, find_dropouts(seconds, columns, sfreq), np.nan)


def _check_cells(file: _File, column: Column) -> None:
    for row in np.flatnonzero(np.isnan(column.values)):
        if row >= column.start and not text.is_missing(column.cells[row]):
            problem = (
                "is not one interval. Write a positive number without thousands "
                "separators, or NaN for a missing beat, or put # before the line."
            )
            raise ValueError(file.about(row, column.cells[row], problem))
    above = column.cells[column.start - 1] if column.start else ""
    if re.fullmatch(r"\D{0,9}[\d.]{0,4}[.,]\d{1,3}|-?[\dOl]{3,4}", above):
        problem = "was taken for a title. If it is a mistyped interval, mend it."
        warn(file.about(column.start - 1, above, problem), SignalWarning)


def _unit(
    file: _File, column: Column, unit: str, per_second: dict[str, float]
) -> float:
    """Give how many of the column's units make a second, if all are in one."""
    values, typical = column.values, column.typical

    def refuse(problem: str, row: Any = None) -> ValueError:
        row = np.argmax(values == typical) if row is None else row
        return ValueError(file.about(row, column.cells[row], problem))

    if column.rises():
        raise refuse(
            "and the values around it rise, like beat times or row numbers. Save the "
            "intervals between beats."
        )
    if unit == "auto":
        title = column.title.lower()
        stated = next((name for name in _UNITS if re.search(_UNITS[name], title)), None)
        fitting = [n for n in per_second if column.is_like_intervals(per_second[n])]
        if stated == "samples" and stated not in per_second:
            raise refuse(f"counts samples, by the title {column.title!r}. Pass sfreq.")
        if stated and fitting and stated not in fitting and stated != "samples":
            raise refuse(
                f"is no heartbeat in {stated}, as its title has it. Pass unit."
            )
        if not stated and "samples" in per_second and fitting == ["ms"]:
            raise refuse(
                "is a heartbeat in ms, but not in samples at sfreq. Pass unit."
            )
        if not (stated or fitting):
            raise refuse(
                "is a typical value, but is no heartbeat in seconds or milliseconds. "
                "Convert rates to intervals, pass sfreq for sample counts, or a unit."
            )
        unit = stated or fitting[-1]
    if unit == "s":
        # A long gap is no mistake, but in seconds it would have a fraction.
        is_whole = np.array([cell.isdecimal() for cell in column.cells])
        like_ms = (values >= 1000 * FASTEST) & (values <= 1000 * SLOWEST)
        strays = like_ms & (is_whole | (like_ms.mean() > 0.01))
    else:
        strays = (values > 0) & (values <= min(SLOWEST, typical / 100))
    if (column.numbers < typical / 10).mean() > 0.25:  # as in 812,5,790,0
        strays = values < typical / 10
    if strays.any():
        raise refuse(
            f"seems to be in another unit than the typical value, {typical:g}. Use "
            "one unit throughout, without thousands separators.",
            strays.argmax(),
        )
    return per_second[unit]


def clean_intervals(
    x: Any, *, low: float = 0.3, high: float = 2.0, tolerance: float = 0.2
) -> Floats:
    """Mark implausible beat intervals as NaN, for use with ``nan_policy="omit"``.

    One pause or a few ectopic beats widen the SD, and so the radius, until the normal
    beats all look alike. Nothing is closed up or filled in, since that would make
    patterns of beats that never followed one another. The rule assumes sinus rhythm:
    in atrial fibrillation it removes true beats, unless `tolerance` is large.

    Parameters
    ----------
    x : array-like of shape (n_intervals,)
        The intervals in seconds. NaN stays NaN.
    low, high : float, default=0.3, 2.0
        The shortest and the longest interval to keep.
    tolerance : float, default=0.2
        How far an interval may be from the median of the 11 centred on it, as a share
        of that median. The median leaves out NaN, and the ends are mirrored.

    Returns
    -------
    cleaned : ndarray of shape (n_intervals,)
        A copy in float64.

    Examples
    --------
    >>> from skentropy import clean_intervals
    >>> clean_intervals([0.8, 0.82, 0.5, 1.1, 0.81, 0.79, 95.0, 0.8, 0.78])
    array([0.8 , 0.82,  nan,  nan, 0.81, 0.79,  nan, 0.8 , 0.78])
    """
    low = check_real("low", low, 0)
    high = check_real("high", high, low, above_low=True)
    tolerance = check_real("tolerance", tolerance, 0)
    if (isinstance(x, list | tuple) and any(map(np.ndim, x[:1]))) or np.ndim(x) != 1:
        raise ValueError("x must be one series of intervals. Clean each on its own.")
    intervals = np.array(as_windows([x]).floats(None, None)) if len(x) else np.array([])
    known = intervals[~np.isnan(intervals)]
    if not len(known):
        return intervals
    if (typical := np.median(known)) > 10 * high:
        raise ValueError(
            f"x must be intervals in seconds, but its median is {typical:g}. Divide "
            "milliseconds by 1000, or take np.diff of beat times."
        )
    padded = np.pad(intervals, _NEIGHBOURS // 2, "symmetric")
    around = np.sort(sliding_window_view(padded, _NEIGHBOURS))  # NaN goes last
    counts, rows = (~np.isnan(around)).sum(axis=1), np.arange(len(around))
    medians = (around[rows, (counts - 1) // 2] + around[rows, counts // 2]) / 2
    # Intervals lie on a grid, so many are exactly on a limit, but for rounding.
    least = np.maximum(low, medians * (1 - tolerance)) * (1 - 1e-6)
    most = np.minimum(high, medians * (1 + tolerance)) * (1 + 1e-6)
    is_kept = (least <= intervals) & (intervals <= most)
    if 2 * is_kept.sum() < len(known):
        warn(
            f"Most intervals are removed: {len(known) - is_kept.sum():,} of "
            f"{len(known):,}, whose median is {typical:g} s. Check the beat detection, "
            "or set low, high and tolerance for this heart.",
            SignalWarning,
        )
    return np.where(is_kept, intervals, np.nan)
