"""Computing one formula, as if it stood alone on an empty sheet."""

from xlstruct.book.engine import Formula, is_formula, minimal_package
from xlstruct.book.recalc import Call, Recalculation
from xlstruct.book.workbook import Workbook
from xlstruct.core.cells import Value
from xlstruct.files import CannotRun

# Far from the cells that a formula is likely to name, which are all blank.
_PLACE = (1000, 1000)


def evaluate_formula(formula: str) -> tuple[Value, list[Call]]:
    """The formula's value, and the xlstruct calls that were made for it."""
    text = formula.strip().removeprefix("=")
    if not is_formula(text):
        raise CannotRun(
            f'"{formula}" is not a formula; check its brackets and quotes, and put commas between arguments'
        )
    book = Workbook.from_bytes(minimal_package({"Sheet1": {_PLACE: Formula(text)}}, (), date1904=False), formula)
    sheet = book.sheets[0]
    sheet.cells[_PLACE].spills = True
    done = Recalculation(book)
    grid = done.values(sheet, done.spill(sheet, _PLACE))
    if len(grid) == len(grid[0]) == 1:
        return done.problems[0].error if done.problems else grid[0][0], list(done.calls.values())
    return grid, list(done.calls.values())
