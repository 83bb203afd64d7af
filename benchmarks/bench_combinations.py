"""ULS_ENVELOPE of an analysis program's export, against the time that openpyxl takes to read it."""

import io
import random
from collections.abc import Iterator

import openpyxl
import xlsxwriter

from benchmarks.measure import Figure, best_times
from xlstruct import call

_MEMBERS = 10_000
_CASES = (  # category, exclusive group, and how many cases
    ("permanent", None, 3),
    ("B", None, 4),
    ("storage", None, 1),
    ("H", None, 1),
    ("snow", "snow", 3),
    ("wind", "wind", 6),
    ("temperature", "temperature", 2),
)


def run() -> Iterator[Figure]:
    categories = [category for category, _, count in _CASES for _ in range(count)]
    groups = [group for _, group, count in _CASES for _ in range(count)]
    draw = random.Random(1)
    large = [[round(draw.uniform(-500, 500), 2) for _ in categories] for _ in range(10 * _MEMBERS)]
    export = large[:_MEMBERS]
    saved = _workbook(export)

    def envelope(effects: list[list[float]]) -> None:
        call("ULS_ENVELOPE", effects, categories, "EN-ab", 2, groups)

    def read() -> object:
        return list(openpyxl.load_workbook(io.BytesIO(saved), read_only=True).worksheets[0].values)

    ours, theirs, tenfold = best_times(lambda: envelope(export), read, lambda: envelope(large), repeats=3)
    size = f"{_MEMBERS:,} members by {len(categories)} load cases"
    yield Figure(f"ULS_ENVELOPE of {size}", ours, "openpyxl reading those cells, read-only", theirs, at_most=2)
    yield Figure("ULS_ENVELOPE of ten times the members", tenfold, size, ours, at_most=13)


def _workbook(rows: list[list[float]]) -> bytes:
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for index, row in enumerate(rows):
            sheet.write_row(index, 0, row)
    return buffer.getvalue()
