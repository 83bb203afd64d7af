"""Recomputing a long workbook from file to file, against openpyxl merely loading and saving it."""

import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import openpyxl
import xlsxwriter

from benchmarks.measure import Figure

_LOAD_AND_SAVE = "import sys, openpyxl; openpyxl.load_workbook(sys.argv[1]).save(sys.argv[2])"
_REPEATS = 2


def write_beams(path: Path, rows: int) -> None:
    """A roof beam on each row: three inputs, two xlstruct calls and three Excel formulas."""
    draw = random.Random(1).uniform
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Beams")
        for n in range(1, rows + 1):
            inputs = round(draw(1, 6), 2), round(draw(0, 50), 1), round(draw(3, 9), 2)
            formulas = (
                f"=SNOWLOAD(A{n},B{n})",
                f"=1.2*0.8+1.5*D{n}",
                f"=MMAX_SSB(E{n},C{n})",
                f"=ROUND(F{n}/MAX(40,10*C{n}),3)",
                f'=IF(G{n}<=1,"OK","NOT OK")',
            )
            sheet.write_row(n - 1, 0, (*inputs, *formulas))


def _cost(*arguments: object) -> tuple[float, float]:
    """The CPU seconds and the peak megabytes of a fresh Python."""
    with subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"{arguments} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def _check(path: Path) -> None:
    book: Any = openpyxl.load_workbook(path, read_only=True, data_only=True)
    for sk, pitch, span, _, _, moment, *_ in book.active.iter_rows(max_row=100, values_only=True):
        snow = sk * min(0.8, 0.8 * (60 - pitch) / 30)
        if abs(moment - (0.96 + 1.5 * snow) * span**2 / 8) > 1e-9:
            raise RuntimeError("the recomputed workbook is wrong")
    book.close()


def run() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        short, long, out = (Path(folder, f"{name}.xlsx") for name in ("short", "long", "out"))
        for path, rows in ((short, 10_000), (long, 100_000)):
            # In another process: a child's peak memory starts from its parent's.
            _cost("-c", f"from {__name__} import *; write_beams(Path({str(path)!r}), {rows})")
        commands = (
            ("-c", _LOAD_AND_SAVE, long, out),
            ("-m", "xlstruct", "recalc", short, "-o", out, "--force"),
            ("-m", "xlstruct", "recalc", long, "-o", out, "--force"),
        )
        rounds = [[_cost(*command) for command in commands] for _ in range(_REPEATS)]
        _check(out)
    (theirs, _), (tenth, _), (ours, megabytes) = map(min, zip(*rounds, strict=True))
    yield Figure("recalc, 100,000 rows", ours, "openpyxl load and save", theirs, at_most=1.25)
    yield Figure("recalc, 100,000 rows", ours, "10,000 rows", tenth, at_most=12)
    yield Figure("recalc, 100,000 rows, peak memory", megabytes, "the budget", 600, at_most=1, unit="MB")
