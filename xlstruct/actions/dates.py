"""Dates in a record: serial numbers, or text that cannot be read in two ways."""

import datetime
import math
import re
from collections.abc import Sequence

from xlstruct.core import BadInput, Cell, OutOfRange
from xlstruct.core.cells import show

DAY_ZERO = {"1900": datetime.date(1899, 12, 30).toordinal(), "1904": datetime.date(1904, 1, 1).toordinal()}

_TIME = r"(?:[T ]\s*[0-9]{1,2}(?::?[0-9]{2}){0,2}(?:[.,][0-9]+)?\s*(?:Z|UTC|[+-][0-9]{2}(?::?[0-9]{2})?)?)?"
_ISO = re.compile(rf"([0-9]{{4}})[-/.]([0-9]{{1,2}})(?:[-/.]([0-9]{{1,2}}))?{_TIME}")
_COMPACT = re.compile(rf"([0-9]{{4}})([0-9]{{2}})([0-9]{{2}}){_TIME}")
_YEAR_LAST = re.compile(r"[0-9]{1,2}[-/. ][0-9]{1,2}[-/. ][0-9]{2,4}\b")
_FIRST_SERIAL = 61  # before March 1900, spreadsheet programs disagree by a day
_FIRST_YEAR, _LAST_YEAR = 1600, 2400


def read_day(cell: Cell, system: str) -> int:
    """The day's ordinal number. A time of day is dropped, with no change of time zone."""
    if isinstance(cell, float) and math.isfinite(cell):
        if cell >= 10_000_000:
            return _from_text(f"{cell:.15g}")
        if cell < _FIRST_SERIAL:
            raise OutOfRange(f"{show(cell)} is not a date; type a date before March 1900 as text, like 1899-12-31")
        day = math.floor(cell + 1e-8) + DAY_ZERO[system]  # a midnight that was summed from hours may fall just short
        if day > datetime.date(_LAST_YEAR, 12, 31).toordinal():
            raise OutOfRange(f"{show(cell)} would be a date after the year {_LAST_YEAR}")
        return day
    if not isinstance(cell, str):
        raise BadInput(f"{show(cell)} is not a date")
    return _from_text(cell.strip())


def refuse_years(cells: Sequence[Cell]) -> None:
    """Years would pass for days in 1904 to 1906."""
    if cells and all(isinstance(cell, float) and _FIRST_YEAR <= cell <= _LAST_YEAR for cell in cells):
        raise BadInput("dates holds years, not dates; yearly maxima can go straight into CHAR_LOAD")


def _from_text(text: str) -> int:
    if _YEAR_LAST.match(text):
        raise BadInput(
            f"in {show(text)} the day and the month could be swapped: use real dates, or text like 2024-01-31"
        )
    match = _ISO.fullmatch(text) or _COMPACT.fullmatch(text)
    if not match:
        raise BadInput(f"{show(text)} is not a date: use real dates, or text like 2024-01-31")
    year, month, day = map(int, match.groups("1"))
    if not _FIRST_YEAR <= year <= _LAST_YEAR:
        raise OutOfRange(f"{show(text)} is not in the years {_FIRST_YEAR} to {_LAST_YEAR}")
    try:
        return datetime.date(year, month, day).toordinal()
    except ValueError:
        raise BadInput(f"{show(text)} is not a day of the calendar") from None
