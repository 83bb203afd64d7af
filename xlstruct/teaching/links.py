"""Which cells a formula reads, as far as its text tells."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from xlstruct.book.address import Position, parse_area, split_reference
from xlstruct.book.formula import shift, tokenize
from xlstruct.book.sheet import Sheet
from xlstruct.book.workbook import Workbook
from xlstruct.teaching.names import Place, Region, any_area, filled


class Links:
    """The cells of an array read its first cell, and a reference to a table reads all of it."""

    def __init__(self, book: Workbook) -> None:
        self.book = book
        self.tables = {name.casefold(): region for name, region in _tables(book)}
        self._reads: dict[Place, set[Place]] = defaultdict(set)
        self._read_by: dict[Place, set[Place]] = defaultdict(set)
        for sheet in book.sheets:
            for position, cell in sheet.cells.items():
                if cell.formula:
                    for owner, area in set(self._regions(cell.formula, sheet, position, ())):
                        for source in filled((owner, area)) or [(owner, (area.top, area.left))]:
                            self._link((sheet, position), source)
                    for member in filled((sheet, cell.array)) if cell.array else ():
                        self._link(member, (sheet, position))

    def upstream(self, places: Iterable[Place]) -> set[Place]:
        """These cells and all that they depend on."""
        return _reach(places, self._reads)

    def downstream(self, places: Iterable[Place]) -> set[Place]:
        """These cells and all that depend on them."""
        return _reach(places, self._read_by)

    def is_computed(self, place: Place) -> bool:
        """Whether the cell holds a formula, or is part of an array."""
        return bool(place[0].cells[place[1]].formula or self._reads.get(place))

    def _link(self, reader: Place, source: Place) -> None:
        self._reads[reader].add(source)
        self._read_by[source].add(reader)

    def _regions(self, formula: str, home: Sheet, position: Position, within: tuple[str, ...]) -> Iterator[Region]:
        sheets = [home]
        for kind, text in tokenize(formula):
            if kind == "area" and (area := any_area(text)):
                yield from ((sheet, area) for sheet in sheets)
            elif kind in ("table", "name", "function") and sheets:
                name = text.partition("[")[0]
                found = self.book.name(name, sheets[0].name)
                if found and found.formula not in within:
                    moved = shift(found.formula, position[0] - 1, position[1] - 1)
                    yield from self._regions(moved, home, position, (*within, found.formula))
                elif name.casefold() in self.tables:
                    yield self.tables[name.casefold()]
            sheets = self._sheets(text) if kind == "sheet" else sheets if text == ":" else [home]

    def _sheets(self, prefix: str) -> list[Sheet]:
        """The sheet of `Beam!`, or the run of sheets of `First:Last!`."""
        ends = [self.book.sheet(name) for name in (split_reference(prefix)[0] or "").split(":")]
        indices = [self.book.sheets.index(sheet) for sheet in ends if sheet]
        return self.book.sheets[min(indices) : max(indices) + 1] if indices else []


def _tables(book: Workbook) -> Iterator[tuple[str, Region]]:
    for sheet in book.sheets:
        for relationship in book.package.relationships(sheet.part):
            table = book.package.xml(relationship.target) if relationship.kind == "table" else None
            if table is not None and (area := parse_area(table.get("ref", ""))):
                yield table.get("displayName", ""), (sheet, area)


def _reach(start: Iterable[Place], edges: Mapping[Place, set[Place]]) -> set[Place]:
    reached = set(start)
    waiting = list(reached)
    while waiting:
        new = edges.get(waiting.pop(), set()) - reached
        reached |= new
        waiting += new
    return reached
