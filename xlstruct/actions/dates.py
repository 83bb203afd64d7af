"""Dates in a record: serial numbers, or text that cannot be read in two ways."""

import datetime
import math
import re
from collections import Counter
from collections.abc import Sequence
from typing import Literal, TypeAlias

from xlstruct.core import BadInput, Cell, OutOfRange
from xlstruct.core.cells import show

Order: TypeAlias = Literal["day first", "month first"]

DAY_ZERO = {"1900": datetime.date(1899, 12, 30).toordinal(), "1904": datetime.date(1904, 1, 1).toordinal()}

_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_MONTH_NUMBERS = {name[:length]: number for number, name in enumerate(_MONTHS, 1) for length in (3, 4, None)}
_YEAR, _DAY = r"(?P<year>\d{4})", r"(?P<day>\d\d?)"
_TIME = r"(?:,?[T ]\s*\d\d?(?::?\d\d){0,2}(?:[.,]\d+)?\s*(?:[AP]M|Z|UTC|[+-]\d\d(?::?\d\d)?)?)?"
_PLAIN_FORMS = [
    re.compile(form + _TIME, re.ASCII)
    for form in (
        rf"{_YEAR}[-/.](?P<month>\d\d?)[-/.]{_DAY}",
        rf"{_YEAR}[-/](?P<month>\d\d?)",
        rf"{_YEAR}(?P<month>\d\d)(?P<day>\d\d)(?:\d\d){{0,3}}",
        rf"{_DAY}\.?[- ](?P<month>[A-Za-z]+)\.?[- ]{_YEAR}",
        rf"(?P<month>[A-Za-z]+)\.? {_DAY},? {_YEAR}",
    )
]
_YEAR_LAST = re.compile(rf"(\d\d?)[-/. ](\d\d?)[-/. ](\d{{4}}){_TIME}", re.ASCII)
_SERIAL = re.compile(r"\d{5}(?:\.\d+)?", re.ASCII)
_FIRST_SERIAL = 61  # before March 1900, spreadsheet programs disagree by a day
_FIRST_YEAR, _LAST_YEAR = 1600, 2400
_LEAST_PROOF = 12
"""So many dates must show the order of day and month, lest a slip in one of them turn the whole record."""
_ADVICE = "use real dates, or text like 2024-01-31"


def read_day(cell: Cell, system: str, order: Order | None) -> int:
    """The day's ordinal number. A time of day is dropped, with no change of time zone."""
    if isinstance(cell, str):
        text = cell.strip()
        return _from_serial(float(text), system) if _SERIAL.fullmatch(text) else _from_text(text, order)
    if not isinstance(cell, float) or not math.isfinite(cell):
        raise BadInput(f"{show(cell)} is not a date")
    return _from_text(f"{cell:.15g}", order) if cell >= 10_000_000 else _from_serial(cell, system)


def refuse_years(cells: Sequence[Cell]) -> None:
    """Years would pass for days in 1904 to 1906."""
    if cells and all(isinstance(cell, float) and _FIRST_YEAR <= cell <= _LAST_YEAR for cell in cells):
        raise BadInput("dates holds years, not dates; yearly maxima can go straight into CHAR_LOAD")


def proven_order(cells: Sequence[Cell]) -> Order | None:
    """The order of day and month in a record's text dates that end with the year, if the record leaves no doubt."""
    matches = (_YEAR_LAST.fullmatch(cell.strip()) for cell in cells if isinstance(cell, str))
    proofs = Counter(order for text in {m.groups() for m in matches if m} if (order := _own_order(*map(int, text[:2]))))
    if proofs and any(isinstance(cell, float) for cell in cells):
        raise BadInput(
            "dates mixes real dates with text that ends with the year, so the import may have swapped the day and the "
            "month of the real ones: import the whole column as text"
        )
    if len(proofs) > 1:
        raise BadInput(f"some of the dates have the day first, and others the month: {_ADVICE}")
    return next((order for order, count in proofs.items() if count >= _LEAST_PROOF), None)


def _own_order(first: int, second: int) -> Order | None:
    return "day first" if first > 12 >= second else "month first" if second > 12 >= first else None


def _from_serial(serial: float, system: str) -> int:
    if serial < _FIRST_SERIAL:
        raise OutOfRange(f"{show(serial)} is not a date; type a date before March 1900 as text, like 1899-12-31")
    day = math.floor(serial + 1e-8) + DAY_ZERO[system]  # a midnight that was summed from hours may fall just short
    if day > datetime.date(_LAST_YEAR, 12, 31).toordinal():
        raise OutOfRange(f"{show(serial)} would be a date after the year {_LAST_YEAR}")
    return day


def _from_text(text: str, order: Order | None) -> int:
    year, month, day = _parts(text, order)
    if not _FIRST_YEAR <= year <= _LAST_YEAR:
        raise OutOfRange(f"{show(text)} is not in the years {_FIRST_YEAR} to {_LAST_YEAR}")
    try:
        return datetime.date(year, month, day).toordinal()
    except ValueError:
        raise BadInput(f"{show(text)} is not a day of the calendar") from None


def _parts(text: str, order: Order | None) -> tuple[int, int, int]:
    """The year, the month and the day."""
    for form in _PLAIN_FORMS:
        if match := form.fullmatch(text):
            month = int(match["month"]) if match["month"].isdigit() else _MONTH_NUMBERS.get(match["month"].lower())
            if month is not None:
                return int(match["year"]), month, int(match.groupdict().get("day", 1))
    if not (match := _YEAR_LAST.fullmatch(text)):
        raise BadInput(f"{show(text)} is not a date with a year of four digits: {_ADVICE}")
    first, second, year = map(int, match.groups())
    order = order or _own_order(first, second)
    if order is None and first != second and max(first, second) <= 12:
        raise BadInput(f"in {show(text)} the day and the month could be swapped: {_ADVICE}")
    return (year, first, second) if order == "month first" else (year, second, first)
