"""What a call costs in Calc, beyond the crossing to the worker and back."""

import functools
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import xlsxwriter

from benchmarks.measure import Figure, best_times
from tools.calc import Calc, private_office, running

CELLS = 10_000


def run() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder, running(private_office(Path(folder))) as calc:
        snow = functools.partial(_seconds, calc, _book(Path(folder, "snow.xlsx"), "=SNOWLOAD(A{0},B{0})"))
        version = functools.partial(_seconds, calc, _book(Path(folder, "version.xlsx"), "=XLSTRUCT_VERSION()"))
        ours, theirs = map(min, zip(*((snow(), version()) for _ in range(3)), strict=True))
    yield Figure(f"{CELLS:,} SNOWLOAD cells recalculated in Calc", ours, "as many of XLSTRUCT_VERSION", theirs, 3)


def _book(path: Path, formula: str) -> Path:
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for row in range(1, CELLS + 1):
            sheet.write_row(f"A{row}", [1 + row / 3000, row % 59, formula.format(row)])
    return path


def _seconds(calc: Calc, book: Path) -> float:
    """By the clock on the wall, since the work is shared between Calc and the worker."""
    calc.do("open", book.as_uri())
    (seconds,) = best_times(lambda: calc.do("recalculate"), repeats=2, clock=time.perf_counter)
    if (last := calc.do("shown", f"C{CELLS}")).startswith(("#", "Err:")):
        raise RuntimeError(f"{book.name} gives {last}")
    return seconds
