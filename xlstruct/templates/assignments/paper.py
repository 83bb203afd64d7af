"""What the assignments share: numbered questions, and the Marking sheet, written as a teacher would type it."""

from collections.abc import Sequence
from typing import Any

from xlstruct.core.cells import Cell
from xlstruct.core.registry import find
from xlstruct.templates.kit import Block, Book

_WIDTHS = (52, 9, 13, 9, 9, 9, 9, 9)
_VALUE, _UNIT, _NOTE = 2, 3, 4
_PART_ROWS = 8  # that stay on one printed page
_MARKING_WIDTHS = (24, 14, 10, 11, 60)
_ANSWER_LOOK: dict[str, Any] = {"bg_color": "#E3F1E5", "font_color": "black", "bold": True}
_INSTRUCTIONS = (
    "Put a formula in each green cell. Refer to the data and to your earlier answers by cell or by their grey names, "
    "and do not round: the workbook is also marked with other data. Leave the yellow data as they are. Work wherever "
    "there is room, with Excel's functions or xlstruct's."
)


class Paper:
    """One sheet of data and questions. Call `finish` after the last."""

    def __init__(self, book: Book, seed: str) -> None:
        self.page = page = book.page("Assignment", _WIDTHS, signed=False)
        self._book, self._seed = book, seed
        self._answers: list[Sequence[Cell]] = []
        self._inputs: list[Sequence[Cell]] = []
        canvas = page.canvas
        for name, label in (("student_id", "Student id"), ("student_name", "Name")):
            canvas.write(0, label, "label")
            canvas.write(1, None, "input", last=canvas.last_column, align="left", num_format="@")
            canvas.document.define(name, Block(canvas.name, canvas.area(1), []))
            canvas.row += 1
        canvas.row += 1
        page.text(_INSTRUCTIONS)

    def part(self, heading: str, text: str = "") -> None:
        self.page.canvas.keep_together(_PART_ROWS)
        self.page.heading(heading)
        if text:
            self.page.text(text)

    def fixed(self, name: str, label: str, value: float, unit: str = "", symbol: str = "") -> None:
        self.page.input(name, label, value, unit, symbol=symbol or name, note=name)

    def varied(
        self, name: str, label: str, value: float, unit: str, steps: tuple[float, float, float], symbol: str = ""
    ) -> None:
        """An input that each student gets from `steps`: from, to and step."""
        self.page.input(name, label, value, unit, symbol=symbol or name, note=name)
        self._inputs.append((name, *steps, None))

    def chosen(self, name: str, label: str, value: Cell, choices: Sequence[object]) -> None:
        self.page.input(name, label, value, symbol="", choices=choices, note=name)
        self._inputs.append((name, None, None, None, "; ".join(map(str, choices))))

    def ask(
        self,
        symbol: str,
        question: str,
        formula: str,
        unit: str = "",
        *,
        points: int = 1,
        tolerance: float = 0.005,
        number_format: str = "0.00",
    ) -> None:
        """The answer's cell is called `ans_` and the symbol.

        A formula that starts with an xlstruct call must be that call alone, and gets its working shown to the teacher.
        """
        canvas, name = self.page.canvas, f"ans_{symbol}"
        question = f"{len(self._answers) + 1}. {question}"
        canvas.write(0, question, "label")
        canvas.write_symbol(1, symbol)
        canvas.write(_VALUE, f"={formula}", "input", num_format=number_format, **_ANSWER_LOOK)
        canvas.write(_UNIT, unit, "unit")
        canvas.write(_NOTE, f"{name} ({points} point{'s' * (points != 1)})", "note", last=canvas.last_column)
        canvas.document.define(name, Block(canvas.name, canvas.area(_VALUE), []))
        canvas.row += 1
        if find(formula.partition("(")[0]):
            self.page.working(f"Question {len(self._answers) + 1}", formula)
        self._answers.append((name, points, tolerance, None, f"{question} [{unit}]" if unit else question))

    def finish(self) -> None:
        page = self._book.page("Marking", _MARKING_WIDTHS)
        page.text(
            "Students get neither this sheet nor the Working sheet. Change the seed to give a new class new numbers."
        )
        canvas, last = page.canvas, page.canvas.last_column

        def write(row: Sequence[Cell], style: str, percent: int = -1) -> None:
            for column, cell in enumerate(row):
                number_format = "0.0%" if column == percent else "General"
                align = "right" if 0 < column < last else "left"
                canvas.write(column, cell, style, align=align, indent=int(column == last), num_format=number_format)
            canvas.row += 1

        canvas.row += 1
        write(("Format version", 1), "label")
        write(("Seed", self._seed), "label")
        write(("Typed number credit", 0.5), "label", percent=1)
        write(("Follow-through credit", 1), "label", percent=1)
        write(("Show answers", "yes"), "label")
        for header, rows, percent in (
            (("Answer", "Points", "Tolerance", "Absolute tolerance", "Description"), self._answers, 2),
            (("Input", "From", "To", "Step", "Choices"), self._inputs, -1),
            (("Clear",), [("Working",)], -1),
        ):
            canvas.row += 1
            write(header, "header")
            for row in rows:
                write(row, "label", percent)
