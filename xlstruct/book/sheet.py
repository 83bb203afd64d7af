"""One worksheet's cells, each with its place in the XML so that it can be rewritten alone."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from xlstruct.book.address import Area, Position, column_number, parse_area
from xlstruct.book.formula import shift
from xlstruct.book.markup import decode_text, unescape
from xlstruct.core.cells import Cell
from xlstruct.core.errors import CellError

_DATA = re.compile(rb"<(\w+:|)sheetData\b[^>]*?(?:/>|>(.*)</\1sheetData>)", re.DOTALL)
_ROW = re.compile(rb"<(\w+:|)row\b([^>]*?)(?:/>|>(.*?)</\1row>)", re.DOTALL)
_CELL = re.compile(rb"<(\w+:|)c\b([^>]*?)(?:/>|>(.*?)</\1c>)", re.DOTALL)
FORMULA = re.compile(rb"<(\w+:|)f\b([^>]*?)(?:/>|>([^<]*)</\1f>)")
ATTRIBUTE = re.compile(rb"""\s+([\w:]+)\s*=\s*["']([^"']*)["']""")
_VALUE = re.compile(rb"<(?:\w+:)?v\b[^>/]*>([^<]*)<")
_TEXT_RUN = re.compile(rb"<(\w+:|)rPh\b.*?</\1rPh>|<(?:\w+:)?t\b[^>/]*>([^<]*)<", re.DOTALL)


@dataclass(slots=True)
class StoredCell:
    start: int
    end: int
    value: Cell
    """For a formula, the result that was stored with it."""
    formula: str | None = None
    """Without its "=", and written out where the file shares it between cells."""
    array: Area | None = None
    """The range that an array formula fills."""
    spills: bool = False
    """A dynamic array, whose range follows its result."""


@dataclass(slots=True)
class StoredRow:
    start: int
    end: int
    content: tuple[int, int] | None
    """Where its cells stand; None for `<row/>`."""


@dataclass(eq=False)
class Sheet:
    name: str
    part: str
    xml: bytes
    prefix: str = ""
    """The namespace prefix of its elements, with the colon."""
    data: StoredRow = field(default_factory=lambda: StoredRow(0, 0, None))
    """Where `<sheetData>` stands."""
    rows: dict[int, StoredRow] = field(default_factory=dict)
    cells: dict[Position, StoredCell] = field(default_factory=dict)


def read_sheet(name: str, part: str, xml: bytes, strings: Sequence[str], day_zero: datetime.datetime) -> Sheet:
    """Raises ValueError or LookupError if the XML makes no sense."""
    data = _DATA.search(xml)
    if not data:
        raise ValueError("it has no cell data")
    sheet = Sheet(name, part, xml, data[1].decode(), _stored(data, 2))
    shared: dict[bytes, tuple[str, Position]] = {}
    row = 0
    for row_match in _ROW.finditer(xml, *data.span(2)) if data[2] else ():
        row = int(dict(ATTRIBUTE.findall(row_match[2])).get(b"r", row + 1))
        sheet.rows[row] = _stored(row_match, 3)
        column = 0
        for match in _CELL.finditer(xml, *row_match.span(3)) if row_match[3] else ():
            attributes, content = dict(ATTRIBUTE.findall(match[2])), match[3] or b""
            address = attributes.get(b"r")
            column = column_number(address.rstrip(b"0123456789").decode()) if address else column + 1
            cell = StoredCell(*match.span(), _value(attributes.get(b"t"), content, strings, day_zero))
            if formula := FORMULA.search(content):
                _read_formula(cell, formula, (row, column), shared)
                cell.spills = cell.array is not None and b"cm" in attributes
            sheet.cells[row, column] = cell
    return sheet


def text_of(markup: bytes) -> str:
    """The text of a shared or inline string, without its formatting and phonetic guides."""
    return decode_text(unescape(b"".join(run for _, run in _TEXT_RUN.findall(markup))))


def _stored(match: re.Match[bytes], content: int) -> StoredRow:
    return StoredRow(*match.span(), None if match[content] is None else match.span(content))


def _value(kind: bytes | None, content: bytes, strings: Sequence[str], day_zero: datetime.datetime) -> Cell:
    if kind == b"inlineStr":
        return text_of(content) if content else None
    found = _VALUE.search(content)
    if kind == b"str":
        return decode_text(unescape(found[1])) if found else None
    if not found or not found[1].strip():
        return None
    if kind == b"s":
        return strings[int(found[1])]
    if kind == b"b":
        return found[1].strip() in (b"1", b"true")
    if kind == b"e":
        return CellError(unescape(found[1]))
    if kind == b"d":
        return (
            datetime.datetime.fromisoformat(found[1].decode()).replace(tzinfo=None) - day_zero
        ).total_seconds() / 86400
    return float(found[1])


def _read_formula(
    cell: StoredCell, match: re.Match[bytes], position: Position, shared: dict[bytes, tuple[str, Position]]
) -> None:
    attributes = dict(ATTRIBUTE.findall(match[2]))
    kind, text = attributes.get(b"t"), unescape(match[3] or b"")
    if kind == b"shared" and text:
        shared[attributes[b"si"]] = text, position
    elif kind == b"shared":
        text, (row, column) = shared[attributes[b"si"]]
        text = shift(text, position[0] - row, position[1] - column)
    elif kind == b"array":
        cell.array = parse_area(attributes.get(b"ref", b"").decode()) or Area(*position, *position)
    cell.formula = text.removeprefix("=") or None
