"""The gradebook, as .xlsx or .csv."""

import csv
import io
from collections.abc import Callable, Sequence
from pathlib import Path

import xlsxwriter

from xlstruct.files import CannotRun
from xlstruct.teaching.results import Row, Status, Verdict
from xlstruct.teaching.solution import Solution

_Table = list[list[str | float | None]]

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_TEXT_WIDTHS = {"id": 14, "name": 28, "status": 13, "file": 36, "notes": 90}


def gradebook_writer(path: Path) -> Callable[[Solution, Sequence[Row]], bytes]:
    writer = {".csv": _csv, ".xlsx": _xlsx}.get(path.suffix.lower())
    if not writer:
        raise CannotRun(f"{path}: a gradebook's name must end with .xlsx or .csv")
    return lambda solution, rows: writer(_table(solution, rows))


def _table(solution: Solution, rows: Sequence[Row]) -> _Table:
    """What was not marked has no score, rather than a score of 0."""
    names = [answer.name for answer in solution.scheme.answers]
    table: _Table = [["id", "name", "score", "out_of", *names, "status", "file", "notes"]]
    for row in rows:
        marks = row.marks.answers if row.marks else {}
        points = [marks[name].points if marks else None for name in names]
        notes = list(row.notes)
        for verdict in (Verdict.TYPED, Verdict.FOLLOW_THROUGH):
            if found := [name for name, mark in marks.items() if mark.verdict is verdict]:
                notes.append(f"{verdict.capitalize()}: {', '.join(found)}.")
        score = row.marks.score if row.marks else None
        table.append([row.id, row.name, score, solution.out_of, *points, str(row.status), row.file, " ".join(notes)])
    return table


def _csv(table: _Table) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([_csv_cell(cell) for cell in row] for row in table)
    return text.getvalue().encode(errors="replace")


def _csv_cell(cell: str | float | None) -> str:
    """A spreadsheet would run text that starts as a formula does, unless a ' stands before it."""
    if isinstance(cell, str):
        return f"'{cell}" if cell.startswith(_FORMULA_STARTS) else cell
    return "" if cell is None else f"{cell:.10g}"


def _plain(text: str) -> str:
    """XlsxWriter takes text between <r> and </r> for markup, and a file's name may not be valid Unicode."""
    return text.encode(errors="replace").decode() + " " * text.endswith("</r>")


def _xlsx(table: _Table) -> bytes:
    buffer = io.BytesIO()
    header = [str(heading) for heading in table[0]]
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Gradebook")
        bold = book.add_format({"bold": True, "bottom": 1})
        over_numbers = book.add_format({"bold": True, "bottom": 1, "align": "center"})
        number = book.add_format({"align": "center"})
        text = book.add_format({"num_format": "@"})
        attention = book.add_format({"num_format": "@", "font_color": "#A61B1B", "bg_color": "#FBDDDD"})
        for column, heading in enumerate(header):
            sheet.set_column(column, column, _TEXT_WIDTHS.get(heading, len(heading) + 6))
            sheet.write_string(0, column, heading, bold if heading in _TEXT_WIDTHS else over_numbers)
        for line, row in enumerate(table[1:], 1):
            for column, cell in enumerate(row):
                if cell and isinstance(cell, str):
                    look = attention if header[column] == "status" and cell != Status.MARKED else text
                    sheet.write_string(line, column, _plain(cell), look)
                elif isinstance(cell, int | float):
                    sheet.write_number(line, column, cell, number)
        sheet.freeze_panes(1, 2)
        sheet.autofilter(0, 0, len(table) - 1, len(header) - 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
    return buffer.getvalue()
