"""The table of a beam's loads."""

import functools
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Annotated, NamedTuple

from xlstruct.analysis.beam.model import Beam, restraints
from xlstruct.analysis.bending import Load, placed_load
from xlstruct.core import Arg, BadInput, Cell, Keywords, OutOfRange
from xlstruct.core.arguments import read_number
from xlstruct.core.errors import XlstructError
from xlstruct.core.numbers import looks_like_number

MAX_ROWS = 1000
MAX_LOADS = 5000

LOAD_TYPES = Keywords(
    "udl",
    "point",
    "moment",
    "settlement",
    aliases={
        **dict.fromkeys(("uniform", "line", "distributed", "trapezoid"), "udl"),
        **dict.fromkeys(("point load", "force"), "point"),
    },
)
_ALL = Keywords("all")
_UNITS = {"udl": "kN/m", "point": "kN", "moment": "kNm", "settlement": "mm"}


def _read_span(cell: Cell) -> int | str:
    if isinstance(cell, str) and not looks_like_number(cell):
        return _ALL(cell)
    number = read_number(cell)
    if abs(number - round(number)) > 1e-9:
        raise OutOfRange(f"{number:g} must be a whole number")
    return round(number)


def _read_value(cell: Cell) -> float | str:
    """A number typed as text waits for `load_value`, since its unit depends on the row's type."""
    return cell if isinstance(cell, str) and looks_like_number(cell) else read_number(cell)


def load_value(kind: str, value: float | str) -> float:
    return read_number(value, _UNITS[kind])


LoadType = Annotated[str, Arg(", ".join(LOAD_TYPES), read=LOAD_TYPES, aliases=("load", "kind", "load type"))]
LoadValue = Annotated[
    float | str,
    Arg(
        "kN/m, kN, kNm or mm",
        read=_read_value,
        aliases=("value at a", "load", "magnitude", "size", "intensity", "q", "w", "P"),
    ),
]
Start = Annotated[float | None, Arg("Where it acts or starts", "m", aliases=("from", "start", "at", "position"))]
End = Annotated[float | None, Arg("Where a udl ends", "m", aliases=("to", "end"))]
EndValue = Annotated[float | None, Arg("A udl's value at b", "kN/m", aliases=("value at b", "end value"))]


class LoadRow(NamedTuple):
    type: LoadType
    span: Annotated[int | str, Arg('Span, node or "all"', read=_read_span, aliases=("node", "span or node", "on"))]
    value: LoadValue
    a: Start = None
    b: End = None
    value_b: EndValue = None


Loads = Annotated[
    Sequence[LoadRow],
    Arg(
        'Rows of: type ("udl", "point", "moment", "settlement"), span or "all", value, [a], [b], [value at b]',
        max_size=MAX_ROWS,
    ),
]


class Loading(NamedTuple):
    on_spans: tuple[tuple[Load, ...], ...]
    settlements: tuple[float, ...]
    """For each node, in m."""


@contextmanager
def naming_the_load(number: int, kind: str) -> Iterator[None]:
    try:
        yield
    except XlstructError as error:
        raise type(error)(f"load {number} ({kind}): {error.reason}") from None


@functools.lru_cache(maxsize=16)
def read_loading(beam: Beam, rows: tuple[LoadRow, ...]) -> Loading:
    count = sum(len(beam.lengths) if row.span == "all" else 1 for row in rows)
    if count > MAX_LOADS:
        raise OutOfRange(f'with "all" written out there are {count:,} loads, but the limit is {MAX_LOADS:,}')
    on_spans: list[list[Load]] = [[] for _ in beam.lengths]
    settlements = [0.0] * len(beam.supports)
    for number, row in enumerate(rows, 1):
        with naming_the_load(number, row.type):
            value = load_value(row.type, row.value)
            if row.type == "settlement":
                for node in _settling_nodes(beam, row):
                    settlements[node] += value / 1000
                continue
            for span in range(len(on_spans)) if isinstance(row.span, str) else [beam.span_index(row.span)]:
                on_spans[span].append(placed_load(row.type, value, *row[3:], beam.lengths[span], f"span {span + 1}"))
    return Loading(tuple(map(tuple, on_spans)), tuple(settlements))


def _settling_nodes(beam: Beam, row: LoadRow) -> list[int]:
    if row.a or row.b or row.value_b:
        raise BadInput("it acts at a node, so a, b and the value at b must be blank")
    if isinstance(row.span, str):
        return [node for node, support in enumerate(beam.supports) if restraints(support)]
    node = beam.node_index(row.span)
    if not restraints(beam.supports[node]):
        raise OutOfRange(f"node {row.span} has no support that could settle")
    return [node]
