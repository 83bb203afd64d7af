"""The menu command that makes Calc recognise the calls in a workbook that Excel saved.

It is not run when a document opens, since Calc would then load Python with every document.
"""

from collections.abc import Container
from typing import Any

import unohelper  # type: ignore[import-not-found]
from com.sun.star.sheet.CellFlags import FORMULA  # type: ignore[import-not-found]
from com.sun.star.task import XJobExecutor  # type: ignore[import-not-found]

from .documents import has_sheets
from .formulas import RELINK_TITLE, relinked


class Relink(unohelper.Base, XJobExecutor):  # type: ignore[misc]
    def __init__(self, functions: Container[str], context: Any) -> None:
        self._functions = functions
        self._desktop = context.ServiceManager.createInstance("com.sun.star.frame.Desktop")

    def trigger(self, _: str) -> None:
        document = self._desktop.getCurrentComponent()
        if not has_sheets(document):
            return
        automatic = document.isAutomaticCalculationEnabled()
        document.UndoManager.enterUndoContext(RELINK_TITLE)
        document.enableAutomaticCalculation(False)
        try:
            for sheet in document.Sheets:
                self._cells(sheet)
            for owner in (document, *document.Sheets):  # last, as it makes Calc reread the formulas that it finds bad
                self._names(owner)
        finally:
            document.enableAutomaticCalculation(automatic)
            document.UndoManager.leaveUndoContext()
        document.calculateAll()

    def _names(self, owner: Any) -> None:
        for name in list(owner.NamedRanges):
            if formula := relinked(name.getContent(), self._functions):
                name.setContent(formula)

    def _cells(self, sheet: Any) -> None:
        """Each cell is read again before it is changed, as its array may have been entered already."""
        for area in list(sheet.queryContentCells(FORMULA)):
            for row, formulas in enumerate(area.getFormulaArray()):
                for column, formula in enumerate(formulas):
                    if relinked(formula, self._functions):
                        self._cell(sheet, area.getCellByPosition(column, row))

    def _cell(self, sheet: Any, cell: Any) -> None:
        formula = relinked(cell.getFormula(), self._functions)
        if formula and formula.startswith("{="):
            array = sheet.createCursorByRange(cell)
            array.collapseToCurrentArray()
            array.setArrayFormula(formula[1:-1])
        elif formula:
            cell.setFormula(formula)
