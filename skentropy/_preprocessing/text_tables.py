"""Lines, cells and numbers of a text file, however it was saved."""

import codecs
import csv
import re
import unicodedata
from functools import lru_cache
from pathlib import Path

MAX_BYTES, MAX_LINES, MAX_COLUMNS = 128_000_000, 3_000_000, 256
#: The comma comes last, since it may be a decimal mark. A space is any white space.
DELIMITERS = ";", "\t", "|", " ", ","

_NUMBER = re.compile(
    r"\+?((?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d{1,2})?) ?(m?s|m?sec)?", re.IGNORECASE
)
_CLOCK = re.compile(r"(?:(\d{1,3}):)?(\d{1,4}):(\d\d(?:[.,]\d+)?)")
#: What programs and people write for a missing value.
_MISSING_WORD = r"[-+]?(nan|inf|infinity)|<?n[./]?a\.?>?|null|none|missing|[-–—?.]*"
_SPREADSHEET_ERROR = r"#n/?[av]\b|#[a-z/0]+[!?]"
_MISSING = re.compile(f"{_MISSING_WORD}|{_SPREADSHEET_ERROR}", re.IGNORECASE)
_COMMENT = re.compile(f"(?!{_SPREADSHEET_ERROR})#.*|^```.*", re.IGNORECASE)
#: A word with its unit in brackets, such as "RR (ms)", or else anything unbroken.
_WORD = re.compile(r"[^\W\d]\S*\s[(\[]\S+|\S+")
_TOTAL = re.compile(r"\W*(total|sum|mean|average|median|st?d|min|max|count)\b", re.I)
#: Spaces, quotes, the empty cells of a spreadsheet, and DOS's end of file.
_PADDING = " \t\"';,\ufeff\u200b\x1a"
# Intervals lie on a grid, so a few hundred lines make up a whole day's file.
_remembered = lru_cache(maxsize=4096)


def read_lines(path: Path) -> tuple[list[int], list[str]]:
    """Give the lines that hold something, and their numbers in the file."""
    with path.open("rb") as file:
        data = file.read(MAX_BYTES + 1)
    text = _decode(data).rstrip("\0")
    if "\0" in text:
        raise ValueError(
            f"{path} is not a text file. Unpack it, or export it as text or CSV."
        )
    if len(data) > MAX_BYTES or max(map(text.count, "\r\n")) > MAX_LINES:
        raise ValueError(
            f"{path} is past the limit of {MAX_BYTES // 10**6} MB or {MAX_LINES:,} "
            "lines. Split it, or leave out other columns."
        )
    whole = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    every = whole.split("\n")
    numbers = [at for at, line in enumerate(every, start=1) if _content(line)]
    lines = [_content(every[number - 1]) for number in numbers]
    while lines and _TOTAL.match(lines[-1]):
        del numbers[-1], lines[-1]
    if len(lines) < 2:
        return _as_column(numbers, lines)
    if _are_numbered_titles(*lines[:2]):
        lines[0] = re.sub(r"^(?=\W)|\d+", "untitled", lines[0].replace('"', ""))
    elif numbers[0] > 1 and "#" in (above := every[numbers[0] - 2]):
        # NumPy writes titles as a comment. No number in it may pass for a value.
        numbers.insert(0, numbers[0] - 1)
        lines.insert(0, re.sub(r"(?<![/\d])\d+(?![/\d])|#", "", above).strip() or "#")
    return _as_column(numbers, lines)


def _are_numbered_titles(line: str, below: str) -> bool:
    """Tell the 0, 1, 2 that pandas writes above columns that have no names."""
    delimiter = next((each for each in ";\t," if each in line), ",")
    cells = line.replace('"', "").strip("\n ").removeprefix(delimiter).split(delimiter)
    # It may instead be beat 0, of one second, or a number with a decimal comma.
    is_value = cells == ["0", "1"] and (
        below.startswith(f"1{delimiter}") or (line == "0,1" and "." not in below)
    )
    return cells == list(map(str, range(len(cells)))) and not is_value


def _as_column(numbers: list[int], lines: list[str]) -> tuple[list[int], list[str]]:
    """Give each cell a line of its own, if all numbers stand in the last line."""
    if not lines or any(re.match(r"\W*\d|.*[\s,;|]\d", each) for each in lines[:-1]):
        return numbers, lines
    row = lines[-1].strip(_PADDING + "[]")
    delimiter = next((each for each in (";", "\t", "|", ", ") if each in row), None)
    delimiter = delimiter or (None if " " in row else ",")
    cells = row.split(delimiter)
    if len(lines) > 1 and len(lines[-2].split(delimiter)) == len(cells) < 10:  # a table
        return numbers, lines
    return numbers + numbers[-1:] * (len(cells) - 1), lines[:-1] + cells


@_remembered
def _content(line: str) -> str:
    text = _COMMENT.sub("", unicodedata.normalize("NFKC", line)).lstrip("\ufeff")
    # In a table of one column, pandas writes a missing value as empty quotes.
    return text if text.strip(_PADDING) or text == '""' else ""


@_remembered
def split(line: str, delimiter: str) -> tuple[str, ...]:
    """Give a line's cells, without their padding."""
    line = line[: csv.field_size_limit()]
    if delimiter == " ":
        cells = _WORD.findall(line)
    else:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    return tuple(cell.strip(_PADDING) for cell in cells[: MAX_COLUMNS + 1])


@_remembered
def as_number(cell: str) -> float | None:
    """Read a duration, with a decimal point or comma, leaving its unit aside."""
    match = _NUMBER.fullmatch(cell) if len(cell) < 100 else None
    return float(match[1].replace(",", ".")) if match else None


def as_clock(cell: str) -> float | None:
    """Read the seconds of a time such as 08:00:01.8, leaving any date aside."""
    if not (match := _CLOCK.search(cell)):
        return None
    hours, minutes, seconds = match.groups("0")
    return 3600 * int(hours) + 60 * int(minutes) + float(seconds.replace(",", "."))


def is_missing(cell: str) -> bool:
    """Tell whether a cell is empty, or says that there is no value."""
    return _MISSING.fullmatch(cell) is not None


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
        return data.decode("cp1252", "replace")
