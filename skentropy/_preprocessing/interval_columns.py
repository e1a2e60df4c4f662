"""Finding, in a table of text, the column of beat intervals and that of their times."""

import re
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from skentropy._preprocessing import text_tables as text
from skentropy._typing import Floats, Ints

#: A typical interval lies between these, in seconds.
FASTEST, SLOWEST = 0.25, 2.5
# Other intervals, such as "QT interval", are no heartbeats.
_TITLE = re.compile(
    r"(?<![a-z])(r[- ]?(to[- ])?ri?|nni?|ibi)(m?s|m?sec|_?intervals?)?(?![a-z])"
    r"|(^|beat)[\W_]*intervals?(?![a-z])",
    re.IGNORECASE,
)
#: A unit, a dash for none, or a rule.
_UNDER_A_TITLE = re.compile(r"[(\[]?(m?s|m?sec\w*|min|bpm|hh?:mm\S*)[)\]]?|[-–]+")
#: The seconds in each unit that a column of times may have; the last is Excel's day.
_TIME_UNITS = 1, 1e-3, 1e-6, 1e-9, 60, 3600, 86_400


class Column(NamedTuple):
    """One cell of every line, and its number or NaN."""

    title: str
    cells: list[str]
    values: Floats
    #: The first row below the header.
    start: int

    @property
    def numbers(self) -> Floats:
        """The values that are there."""
        return self.values[~np.isnan(self.values)]

    @property
    def typical(self) -> float:
        """The middle value."""
        return np.sort(self.numbers)[len(self.numbers) // 2]

    @property
    def is_titled(self) -> bool:
        """Whether the title is a name for beat intervals."""
        return bool(_TITLE.search(self.title))

    def rises(self, least_steps: int = 10) -> bool:
        """Tell whether these are like times, which may stand still or start again."""
        steps = np.diff(self.numbers)
        steps = steps[steps != 0]
        return len(steps) >= least_steps and (steps > 0).mean() > 0.95

    @property
    def fluctuates(self) -> bool:
        """Whether the numbers go up and down, unlike a year or a count."""
        return bool(np.ptp(self.numbers)) and not self.rises(1)

    def is_like_intervals(self, per_second: float) -> bool:
        """Tell whether these could be heartbeats, with so many units to a second."""
        is_code = per_second == 1 and not (self.numbers % 1).any()
        is_in_range = FASTEST <= self.typical / per_second <= SLOWEST
        return is_in_range and not is_code and not self.rises()


def columns_of(lines: list[str], delimiter: str) -> list[Column]:
    """Split the lines into columns."""
    rows = [text.split(line, delimiter) for line in lines]
    # Lines such as "Age;54" may stand above the titles.
    wordy = takewhile(lambda row: row and not row[0][:1].isdigit(), rows[:50])
    titles = [
        rows.index(row)
        for row in wordy
        if any(map(_TITLE.search, row)) and not any(map(text.as_number, row))
    ]
    top = max(titles, default=0)
    # Long remarks make a few rows wide, but a column of intervals is in most of them.
    width = sorted(map(len, rows[top:]))[len(rows[top:]) * 3 // 4] if rows else 0
    columns = []
    for index in range(width):
        cells = [row[index] if index < len(row) else "" for row in rows]
        values = np.array([None] * top + [*map(text.as_number, cells[top:])], float)
        start = int(np.isnan(values).argmin())
        while start and _is_missing_beat(cells[start - 1], rows[start - 1], width):
            start -= 1
        above = range(max(start - 2, 0), start)  # a title, and perhaps a unit below it
        title = [cells[at] for at in above if len(rows[at]) == len(rows[start])]
        if len(rows[start]) == 1:
            title = [lines[at].strip() for at in above]
        columns.append(Column(" / ".join(title), cells, values, start))
    for at, row in enumerate(rows[top:], top):
        # A number past the last column is no remark: two lines may have run together.
        if columns and len(row) > width and text.as_number(row[width]) is not None:
            columns[-1].cells[at], columns[-1].values[at] = lines[at], np.nan
    return columns


def _is_missing_beat(cell: str, row: tuple[str, ...], width: int) -> bool:
    """Tell a beat from the end of the header, above a column's first number."""
    if not cell:
        return len(row) == width and any(each[:1].isdigit() for each in row)
    return text.is_missing(cell) and not any(map(_UNDER_A_TITLE.fullmatch, row))


def find_intervals(lines: list[str], units: list[float]) -> tuple[str, list[int]]:
    """Give the delimiter that reads most intervals, and the columns that may be them.

    `units` has how many of each possible unit make a second. Where no column is like
    intervals the likeliest are given, so that their checks can say what is wrong.
    """
    best: tuple[tuple[bool, ...], int, str, list[int]] = (), 0, "", []
    has_decimal_commas = False
    for delimiter in text.DELIMITERS:
        if best[3] and not any(delimiter in line for line in lines):
            continue
        if delimiter == "," and has_decimal_commas:
            continue
        columns = dict(enumerate(columns_of(lines, delimiter)))
        columns = {at: each for at, each in columns.items() if len(each.numbers)}
        columns = {
            at: each for at, each in columns.items() if each.is_titled
        } or columns
        merits = {at: _merit(each, units) for at, each in columns.items()}
        if not merits:
            continue
        merit = max(merits.values())
        places = [at for at in merits if merits[at] == merit]
        count = max(len(columns[at].numbers) for at in places)
        if (merit, count) > best[:2]:
            best = merit, count, delimiter, places
            has_decimal_commas = merit[0] and _has_decimal_commas(columns[places[0]])
    return best[2:]


def _merit(column: Column, units: list[float]) -> tuple[bool, ...]:
    # Titles such as "QT,RR" and "valid, RR", unlike "RR, ms", make 410,812 two numbers.
    after = column.title.partition(",")[2]
    joins_titles = bool(re.search(r",\S", column.title) or _TITLE.search(after))
    # So does a count or a time after the comma, as decimals would not keep rising.
    tails = [text.as_number(cell.partition(",")[2]) for cell in column.cells]
    tails_rise = column._replace(values=np.array(tails, float)).rises()
    is_split_amiss = (joins_titles or tails_rise) and "," in column.cells[column.start]
    if any(map(column.is_like_intervals, units)) and not is_split_amiss:
        return True, column.fluctuates
    return False, not is_split_amiss, column.is_titled, column.fluctuates


def _has_decimal_commas(column: Column) -> bool:
    with_comma = column.values[["," in cell for cell in column.cells]]
    return np.isfinite(with_comma).sum() > 2 * np.isnan(with_comma).sum()


def find_dropouts(seconds: Floats, others: list[Column], sfreq: float | None) -> Ints:
    """Give the intervals before which a column of times shows that beats were lost.

    A column is one of times if, between the dropouts, it keeps pace with the intervals.
    """
    half_beat = np.nanmedian(seconds) / 2
    for column in others:
        times, units = column.values[-len(seconds) :], _TIME_UNITS
        if np.isnan(times).mean() > 0.5:
            times = np.array(
                [*map(text.as_clock, column.cells[-len(seconds) :])], float
            )
        rounded = (n for n in range(9) if not (abs(times.round(n) - times) > 0).any())
        last_digit = 10.0 ** -next(rounded, 9)
        for unit in (*units, 1 / sfreq) if sfreq else units:
            steps = np.diff(times) * unit
            steps[steps < -43_200] += 86_400  # midnight
            # A time may be that of the interval's end, or of its start.
            lost = min(steps - seconds[1:], steps - seconds[:-1], key=_middle_size)
            known = lost[(steps > -SLOWEST) & ~np.isnan(lost)]
            if not len(known) or last_digit * unit > 1:
                continue
            # A coarse or unsteady clock errs both ways, and a dropout only adds time.
            slack = max(last_digit * unit, -np.quantile(known, 0.05))
            usual = known[known <= slack + half_beat]
            drift = 0.1 * half_beat * len(usual) + last_digit * unit
            if 2 * len(usual) >= len(known) and abs(usual.sum()) <= drift:
                return np.flatnonzero(lost > slack + half_beat) + 1
    return np.array([], np.int64)


def _middle_size(values: Floats) -> float:
    return (
        float(np.median(np.nan_to_num(abs(values), nan=np.inf))) if len(values) else 0
    )
