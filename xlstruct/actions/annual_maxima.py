"""Yearly maxima from a weather service's record."""

import datetime
import itertools
import re
import statistics
from collections import defaultdict
from collections.abc import Sequence
from typing import Annotated

from xlstruct.actions.dates import DAY_ZERO, proven_order, read_day, refuse_years
from xlstruct.actions.missing_codes import missing_codes, refuse_codes
from xlstruct.core import Arg, BadInput, Cell, Grid, Keywords, Table, look_up, worksheet_function
from xlstruct.core.arguments import read_number
from xlstruct.core.errors import XlstructError
from xlstruct.core.numbers import looks_like_number
from xlstruct.core.ranges import read_line

MAX_RECORD = 1_048_576

_GAP = re.compile(r"\s*([-–—.?*]+|n/?a|nan|null|none|m|missing)\s*", re.IGNORECASE)
_LEAST_COVERAGE, _LONGEST_GAP, _LONGEST_INTERVAL = 0.9, 14, 31


@worksheet_function(
    "ANNUAL_MAXIMA",
    clause="EN 1990 4.1.2(7)",
    example='ANNUAL_MAXIMA({"2021-12-30","2022-02-11","2023-01-19"}, {1.4,2.1,1.7}, 8)',
    max_calls=1,
)
def annual_maxima(
    dates: Annotated[Grid, Arg("The date of each observation, or text like 2024-01-31", max_size=MAX_RECORD)],
    values: Annotated[Grid, Arg("The observations, in any order; a blank is a gap", max_size=MAX_RECORD)],
    start_month: Annotated[int, Arg("The month in which a year starts; 8 keeps each winter whole", ge=1, le=12)] = 1,
    date_system: Annotated[
        str, Arg("1904 if the workbook uses the 1904 date system, otherwise 1900", read=Keywords(*DAY_ZERO))
    ] = "1900",
) -> Table:
    """The maximum of each year of a record, with its date, and whether the year is complete.

    The columns are the year (the one in which it starts), the maximum, its date as text, the number of observations,
    the share of the year that they cover, and "complete", "incomplete" or "no data". A year is incomplete if more than
    a tenth of it, or more than 14 days in a row, is missing, judged by the record's usual interval (a month at most).
    Its maximum may be too low: leave it out of a fit, unless it is high anyway or the gap is in the calm season.

    A first row of headings is passed over. Blanks, "-", "NA", "NaN", "M" and the like are gaps, and so is a code such
    as -999 far below the other values; one such as 9999 far above them is refused.

    Text such as 2024-01-31, 31 Jan 2024 and 31.01.2024 is a date, and so is the number 20240131. In 03/04/2024 the day
    and the month could be swapped, so it is refused, unless twelve other dates of the record show their order.

    A function cannot see its workbook's date system. In a workbook that uses the 1904 system, set date_system, or every
    date comes out four years and a day too early.
    """
    record = _observations(read_line("dates", dates), read_line("values", values), date_system)
    days = sorted({day for day, _ in record})
    steps = [later - earlier for earlier, later in itertools.pairwise(days)]
    interval = min(statistics.median_high(steps or [1]), _LONGEST_INTERVAL)
    look_up("n", len(record), "observations", first=_iso(days[0]), last=_iso(days[-1]), date_system=date_system)
    look_up("interval", interval, "median time between the days observed, 31 at most", unit="days")
    year_of = {day: (date := datetime.date.fromordinal(day)).year - (date.month < start_month) for day in days}
    years = defaultdict(list)
    for day, value in record:
        years[year_of[day]].append((day, value))
    return [
        ("Year", "Maximum", "Date", "Observations", "Coverage", "Status"),
        *(_row(year, years[year], start_month, interval) for year in range(min(years), max(years) + 1)),
    ]


def _observations(dates: list[Cell], values: list[Cell], system: str) -> list[tuple[int, float]]:
    if len(dates) != len(values):
        raise BadInput(f"dates has {len(dates):,} entries, but values has {len(values):,}")
    rows = [row for row in zip(itertools.count(1), dates, values) if row[1:] != (None, None)]
    if _is_heading(rows[0][1]) and (rows[0][2] is None or _is_heading(rows[0][2])):
        del rows[0]
    rows = [row for row in rows if row[2] is not None and not (isinstance(row[2], str) and _GAP.fullmatch(row[2]))]
    observed = [date for _, date, _ in rows]
    refuse_years(observed)
    order = proven_order(observed)
    if order:
        look_up("order", order, "of the text dates, as those after the 12th of a month show it")
    record = []
    for number, date, value in rows:
        try:
            record.append((read_day(date, system, order), read_number(value)))
        except XlstructError as error:
            raise type(error)(f"entry {number} of the record: {error.reason}") from None
    record = _without_missing_codes(record)
    if not record:
        raise BadInput("values holds no observations")
    return record


def _is_heading(cell: Cell) -> bool:
    return isinstance(cell, str) and not looks_like_number(cell)


def _without_missing_codes(record: list[tuple[int, float]]) -> list[tuple[int, float]]:
    """A negative code can only be a gap. A positive one could also be the very maximum, so the user must decide."""
    gaps = missing_codes(value for _, value in record)
    refuse_codes("values", [code for code in gaps if code > 0])
    if gaps:
        look_up(
            "n_gaps", sum(value in gaps for _, value in record), "taken for codes of missing values", codes=sorted(gaps)
        )
    return [(day, value) for day, value in record if value not in gaps]


def _row(year: int, record: list[tuple[int, float]], start_month: int, interval: int) -> Sequence[Cell]:
    if not record:
        return (year, None, None, 0, 0, "no data")
    day, maximum = max(record, key=lambda observation: (observation[1], -observation[0]))
    length = (datetime.date(year + 1, start_month, 1) - datetime.date(year, start_month, 1)).days
    days = sorted({day for day, _ in record})
    # The year is closed into a ring, so that what is missing at its two ends counts as one gap.
    gaps = [max(0, later - earlier - interval) for earlier, later in itertools.pairwise([*days, days[0] + length])]
    coverage = 1 - sum(gaps) / length
    complete = coverage >= _LEAST_COVERAGE and max(gaps) <= _LONGEST_GAP
    return (year, maximum, _iso(day), len(record), coverage, "complete" if complete else "incomplete")


def _iso(day: int) -> str:
    return datetime.date.fromordinal(day).isoformat()
