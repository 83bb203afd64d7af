"""Recomputing a workbook with some cells overruled."""

from collections.abc import Mapping

from xlstruct.book.recalc import Recalculation
from xlstruct.book.workbook import Workbook
from xlstruct.core.cells import Cell
from xlstruct.teaching.names import Place, address, holds


def what_if(book: Workbook, values: Mapping[Place, Cell]) -> Recalculation:
    """The values replace whatever their cells hold, formulas too. A part of a larger array is left as it is."""
    arrays = [
        (sheet, cell.array)
        for sheet in {sheet for sheet, _ in values}
        for cell in sheet.cells.values()
        if cell.array and cell.array.height * cell.array.width > 1
    ]
    places = [place for place in values if not any(sheet is place[0] and holds(a, place[1]) for sheet, a in arrays)]
    cells = [cell for sheet, position in places if (cell := sheet.cells.get(position)) and cell.formula]
    formulas = [(cell.formula, cell.array) for cell in cells]
    try:
        for cell in cells:
            cell.formula = cell.array = None
        return Recalculation(book, {address(place): values[place] for place in places})
    finally:
        for cell, (formula, array) in zip(cells, formulas, strict=True):
            cell.formula, cell.array = formula, array
