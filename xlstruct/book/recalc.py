"""Recomputing a workbook without a spreadsheet program."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from xlstruct.book.address import Area, Position, cell_name, qualified
from xlstruct.book.engine import UNCOMPUTED, Engine, EngineError, Formula
from xlstruct.book.normalise import CALL, FIT, SKIPPED, CallSite, Normaliser
from xlstruct.book.patch import Change, patch_sheet
from xlstruct.book.sheet import Sheet, StoredCell
from xlstruct.book.workbook import Workbook
from xlstruct.core.cells import Cell, Grid, Value, as_grid
from xlstruct.core.errors import CellError
from xlstruct.core.function import broadcast_cell

_REASONS = {
    "#DIV/0!": "a division by zero",
    "#NAME?": "an unknown function or name",
    "#REF!": "a reference to a cell that does not exist",
    "#SPILL!": "other cells are in the way of the spill",
}


@dataclass(frozen=True, slots=True)
class Problem:
    """A cell that shows an error, or that could not be recomputed."""

    sheet: str
    position: Position
    error: CellError
    """With its reason. Where the cell is `kept`, only the reason means anything."""
    origin: str | None = None
    """The address of the cell where the trouble starts, if this cell merely inherits it."""

    @property
    def kept(self) -> bool:
        """The cell could not be recomputed, and keeps its stored value."""
        return self.error.code == UNCOMPUTED

    @property
    def address(self) -> str:
        return qualified(self.sheet, cell_name(*self.position))


@dataclass(frozen=True, slots=True)
class Call:
    site: CallSite
    arguments: tuple[Value, ...]
    result: Value


class Recalculation:
    """A workbook's computed values. `inputs` replace the cells that their keys name (see `Workbook.locate`)."""

    def __init__(self, book: Workbook, inputs: Mapping[str, Cell] | None = None) -> None:
        self.book = book
        self.problems: list[Problem] = []
        self.calls: dict[int, Call] = {}
        """The xlstruct calls that were made. Of a call that the engine made twice, the last counts."""
        self._changes: dict[Sheet, dict[Position, Change]] = {sheet: {} for sheet in book.sheets}
        for target, value in (inputs or {}).items():
            self._set_input(target, value)
        self._normaliser = Normaliser(book)
        contents = {sheet.name: self._contents(sheet) for sheet in book.sheets}
        names = [(name.name, name.formula) for name in book.names if not name.scope and book.area(name.formula)]
        try:
            engine = Engine(contents, names, {CALL: self._call, SKIPPED: lambda: None, FIT: _fit}, book.date1904)
        except EngineError as error:
            raise book.package.refusal(f"cannot be recomputed: {error}") from None
        self._reasons = self._call_errors()
        for sheet in book.sheets:
            for position, cell in sheet.cells.items():
                if cell.formula:
                    self._collect(engine, sheet, position, cell)

    def value(self, sheet: Sheet, position: Position) -> Cell:
        change = self._changes[sheet].get(position) or sheet.cells.get(position)
        return change.value if change else None

    def kept(self, sheet: Sheet, position: Position) -> bool:
        """Whether `value` gives the stored value of a cell that could not be recomputed."""
        return any(p.kept and (p.sheet, p.position) == (sheet.name, position) for p in self.problems)

    def values(self, sheet: Sheet, area: Area) -> Grid:
        columns = range(area.left, area.right + 1)
        return [[self.value(sheet, (row, column)) for column in columns] for row in range(area.top, area.bottom + 1)]

    def spill(self, sheet: Sheet, position: Position) -> Area:
        """The cells that a formula fills now."""
        change = self._changes[sheet].get(position)
        return (change and change.array) or sheet.cells[position].array or Area(*position, *position)

    def named_values(self) -> Iterator[tuple[str, Cell]]:
        """The value of each visible name that stands for one cell."""
        for name in self.book.names:
            found = None if name.hidden or name.name.startswith("_xl") else self.book.area(name.formula)
            if found and found[1].height == found[1].width == 1:
                label = qualified(name.scope, name.name) if name.scope else name.name
                yield label, self.value(found[0], (found[1].top, found[1].left))

    def to_bytes(self) -> bytes:
        """The original file with the new values in it."""
        changed = {sheet.part: patch_sheet(sheet, changes) for sheet, changes in self._changes.items() if changes}
        return self.book.package.to_bytes(changed)

    def _set_input(self, target: str, value: Cell) -> None:
        sheet, position = self.book.locate(target)
        for anchor, cell in sheet.cells.items():
            if cell.formula and (position == anchor or (cell.array and position in cell.array.positions())):
                where = qualified(sheet.name, cell_name(*anchor))
                raise self.book.package.refusal(f"{target} is computed by the formula in {where}, so it cannot be set")
        self._changes[sheet][position] = Change(value, computed=False)

    def _contents(self, sheet: Sheet) -> dict[Position, Cell | Formula]:
        """What the engine gets: inputs and formulas, but not the stored results of arrays, which would block them."""
        contents: dict[Position, Cell | Formula] = {p: cell.value for p, cell in sheet.cells.items()}
        contents.update((position, change.value) for position, change in self._changes[sheet].items())
        for cell in sheet.cells.values():
            for position in cell.array.positions() if cell.array else ():
                contents.pop(position, None)
        for position, cell in sheet.cells.items():
            if cell.formula:
                contents[position] = Formula(self._normaliser.formula(sheet, position, cell))
        return {position: content for position, content in contents.items() if content is not None}

    def _call(self, index: float, *arguments: Value) -> Value:
        site = self._normaliser.sites[int(index)]
        call = self.calls[int(index)] = Call(site, arguments, site.function.evaluate(arguments))
        return call.result

    def _call_errors(self) -> dict[tuple[Sheet, Position], Value]:
        """For each cell, the result of the innermost call in it that gave an error. The engine loses their reasons."""
        return {
            (call.site.sheet, call.site.position): call.result
            for _, call in sorted(self.calls.items())
            if any(isinstance(cell, CellError) for row in as_grid(call.result) for cell in row)
        }

    def _collect(self, engine: Engine, sheet: Sheet, anchor: Position, cell: StoredCell) -> None:
        first = engine.value(sheet.name, anchor)
        if isinstance(first, CellError) and first.code == UNCOMPUTED:
            self.problems.append(Problem(sheet.name, anchor, first))
            return
        changes = self._changes[sheet]
        area = engine.spill(sheet.name, anchor) if cell.spills else cell.array or Area(*anchor, *anchor)
        for position in cell.array.positions() if cell.array else ():
            if position in sheet.cells and not sheet.cells[position].formula:
                changes.setdefault(position, Change(None))
        for position in area.positions():
            value = first if position == anchor else engine.value(sheet.name, position)
            if isinstance(value, CellError):
                value = self._explained(value, sheet, anchor, position)
                self.problems.append(Problem(sheet.name, position, value))
            resized = area if position == anchor and cell.spills and area != cell.array else None
            changes[position] = Change(0.0 if value is None else value, array=resized)

    def _explained(self, error: CellError, sheet: Sheet, anchor: Position, position: Position) -> CellError:
        results = as_grid(self._reasons.get((sheet, anchor)))
        own = broadcast_cell(results, position[0] - anchor[0], position[1] - anchor[1])
        for candidate in (own, *(results[0] if position == anchor else ())):
            if candidate == error:
                return candidate
        return CellError(error.code, _REASONS.get(error.code, "from the cell's formula, or from a cell that it reads"))


def _fit(value: Value, height: float, width: float) -> Grid:
    grid = as_grid(value)
    return [[broadcast_cell(grid, row, column) for column in range(int(width))] for row in range(int(height))]
