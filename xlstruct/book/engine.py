"""The formula engine. Only this module knows that it is formualizer, which is used as a calculator and nothing else."""

import io
import itertools
import zipfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias
from xml.sax.saxutils import quoteattr

import formualizer

from xlstruct.book.address import Area, Position, cell_name, parse_area
from xlstruct.book.markup import escape, value_markup
from xlstruct.core.cells import Cell, Value
from xlstruct.core.errors import CellError

_CODES = {
    "Null": "#NULL!",
    "Div": "#DIV/0!",
    "Value": "#VALUE!",
    "Ref": "#REF!",
    "Name": "#NAME?",
    "Num": "#NUM!",
    "Na": "#N/A",
    "Spill": "#SPILL!",
    "Calc": "#CALC!",
}
_KINDS = {code: kind for kind, code in _CODES.items()}
_NO_RESULT = {"Circ": "it is part of a circular reference, or depends on one"}
UNCOMPUTED = "#UNCOMPUTED"
"""The code of an error that is the engine's own, and that Excel would not give."""

_SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_DOCUMENT = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


@dataclass(frozen=True, slots=True)
class Formula:
    text: str


Contents: TypeAlias = Mapping[Position, Cell | Formula]


class EngineError(Exception):
    """The engine refused the workbook as a whole."""


class Engine:
    """Computes the given sheets on construction. `functions` take and give cell values."""

    def __init__(
        self,
        sheets: Mapping[str, Contents],
        names: Sequence[tuple[str, str]],
        functions: Mapping[str, Callable[..., Value]],
        date1904: bool,
    ) -> None:
        config = formualizer.EvaluationConfig()
        config.enable_parallel = False
        config.cycle_detection = "runtime"
        config.date_system = "1904" if date1904 else "1900"
        self._interrupt: BaseException | None = None
        try:
            data = minimal_package(sheets, names, date1904)
            self._book = formualizer.Workbook.from_bytes(data, config=formualizer.WorkbookConfig(eval_config=config))
            self._book.set_temporal_egress("serial")
            for name, function in functions.items():
                self._book.register_function(name, self._callback(function))
            self._book.evaluate_all()
        except Exception as error:
            raise self._interrupt or EngineError(" ".join(str(error).split())) from None
        if self._interrupt:
            raise self._interrupt

    def value(self, sheet: str, position: Position) -> Cell:
        return _cell(self._book.get_value(sheet, *position))

    def spill(self, sheet: str, position: Position) -> Area:
        """The cells that the formula at `position` fills."""
        quoted = sheet.replace("'", "''")
        spill = self._book.inspect_cell(f"'{quoted}'!{cell_name(*position)}").cell.spill
        return (spill and parse_area(str(spill.extent).rpartition("!")[2])) or Area(*position, *position)

    def _callback(self, function: Callable[..., Value]) -> Callable[..., Any]:
        def callback(*arguments: Any) -> Any:
            try:
                return _outgoing(function(*map(_incoming, arguments)))
            except BaseException as interrupt:  # the engine would turn even Ctrl-C into #VALUE!
                self._interrupt = self._interrupt or interrupt
                self._book.cancel()
                raise

        return callback


def is_formula(text: str) -> bool:
    """Whether the engine can parse `text`."""
    try:
        formualizer.parse(f"={text}")
    except (formualizer.ParserError, formualizer.TokenizerError):
        return False
    return bool(text.strip())


def _cell(value: Any) -> Cell:
    if isinstance(value, dict):
        kind = str(value.get("kind"))
        if kind in _CODES:
            return CellError(_CODES[kind])
        return CellError(UNCOMPUTED, _NO_RESULT.get(kind) or value.get("message") or "the engine cannot compute it")
    return float(value) if type(value) is int else value


def _incoming(value: Any) -> Value:
    return [[_cell(cell) for cell in row] for row in value] if isinstance(value, list) else _cell(value)


def _outgoing(value: Value) -> Any:
    if isinstance(value, list):
        return [[_outgoing(cell) for cell in row] for row in value]
    return {"type": "Error", "kind": _KINDS.get(value.code, "NImpl")} if isinstance(value, CellError) else value


def minimal_package(sheets: Mapping[str, Contents], names: Sequence[tuple[str, str]], date1904: bool) -> bytes:
    """The smallest .xlsx that holds these cells."""
    numbered = list(enumerate(sheets, 1))
    listing = "".join(f'<sheet name={quoteattr(name)} sheetId="{n}" r:id="s{n}"/>' for n, name in numbered)
    defined = "".join(f"<definedName name={quoteattr(name)}>{escape(text)}</definedName>" for name, text in names)
    links = "".join(
        f'<Relationship Id="s{n}" Type="{_DOCUMENT}/worksheet" Target="worksheets/{n}.xml"/>' for n, _ in numbered
    )
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(
            "_rels/.rels",
            f'<Relationships xmlns="{_PACKAGE}/relationships">'
            f'<Relationship Id="w" Type="{_DOCUMENT}/officeDocument" Target="xl/workbook.xml"/></Relationships>',
        )
        archive.writestr(
            "xl/workbook.xml",
            f'<workbook xmlns="{_SPREADSHEET}" xmlns:r="{_DOCUMENT}"><workbookPr date1904="{int(date1904)}"/>'
            f"<sheets>{listing}</sheets><definedNames>{defined}</definedNames></workbook>",
        )
        archive.writestr(
            "xl/_rels/workbook.xml.rels", f'<Relationships xmlns="{_PACKAGE}/relationships">{links}</Relationships>'
        )
        for number, name in numbered:
            rows = "".join(_rows(sheets[name]))
            archive.writestr(
                f"xl/worksheets/{number}.xml",
                f'<worksheet xmlns="{_SPREADSHEET}"><sheetData>{rows}</sheetData></worksheet>',
            )
    return buffer.getvalue()


def _rows(contents: Contents) -> Iterator[str]:
    for row, positions in itertools.groupby(sorted(contents), key=lambda position: position[0]):
        yield f'<row r="{row}">'
        for position in positions:
            content = contents[position]
            if isinstance(content, Formula):
                kind, markup = "", f"<f>{escape(content.text)}</f>"
            else:
                kind, markup = value_markup(content, computed=False)
            yield f'<c r="{cell_name(*position)}"{kind}>{markup}</c>'
        yield "</row>"
