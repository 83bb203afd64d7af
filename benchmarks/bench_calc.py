"""What a call costs in Calc, beyond the crossing to the worker and back."""

import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import xlsxwriter

from benchmarks.measure import Figure, best_times
from tools.calc import Calc, private_office, running

CELLS = 10_000
FORMULAS = ("=XLSTRUCT_VERSION()", "=SNOWLOAD(A{0},B{0})", "=SNOWLOAD(A{0},B{0},D{0})")


def run() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder, running(private_office(Path(folder))) as calc:
        books = [_book(Path(folder, f"{number}.xlsx"), formula) for number, formula in enumerate(FORMULAS)]
        rounds = [[_seconds(calc, book) for book in books] for _ in range(3)]
    at_once, snow, with_blank = map(min, zip(*rounds, strict=True))
    against = "as many of XLSTRUCT_VERSION"
    yield Figure(f"{CELLS:,} SNOWLOAD cells recalculated in Calc", snow, against, at_once, 3)
    yield Figure("The same, each with a blank cell to tell from 0", with_blank, against, at_once)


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
