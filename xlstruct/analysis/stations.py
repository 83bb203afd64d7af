"""Where a diagram's rows lie, and how many there are."""

from collections.abc import Sequence
from typing import Annotated, TypeVar

from xlstruct.analysis.bending import CLOSE, Piece
from xlstruct.core import Arg, OutOfRange

INTERVALS = 20
FEWEST_INTERVALS = 4

Rows = Annotated[
    int | None,
    Arg("A fixed number of rows below the header, so that a chart's range always fits the table", ge=1, le=20_000),
]

T = TypeVar("T")


def intervals_for(rows: int | None, members: int, other_rows: int, fewest: int = FEWEST_INTERVALS) -> int:
    """The most intervals a member can have, when each adds a row to `other_rows`. An even number has a midpoint."""
    if rows is None:
        return INTERVALS
    if rows < (needed := other_rows + members * fewest):
        raise OutOfRange(f"rows is {rows}, but this table needs at least {needed}")
    return (rows - other_rows) // members // 2 * 2


def padded(table: list[T], rows: int | None) -> list[T]:
    """The table with its last row repeated to make up the number of rows."""
    return table + table[-1:] * ((rows or 0) - len(table))


def stations(pieces: Sequence[Piece], fields: Sequence[str], intervals: int) -> list[tuple[Piece, float]]:
    """Along one member: both ends of each piece, the peaks of the fields, and equal steps in between."""
    length = pieces[-1].end
    grid = [length * index / intervals for index in range(1, intervals)]
    found = []
    for piece in pieces:
        steps = (x - piece.start for x in grid if piece.start < x < piece.end)
        last = 0.0
        found.append((piece, last))
        for t in sorted([*steps, *(t for field in fields for t in piece.peaks(field))]):
            if min(t - last, piece.length - t) > 100 * CLOSE * length:
                found.append((piece, t))
                last = t
        found.append((piece, piece.length))
    return found


def key_rows(pieces: Sequence[Piece], fields: Sequence[str]) -> int:
    """The most stations that a member has besides its equal steps."""
    return sum(2 + sum(len(piece.peaks(field)) for field in fields) for piece in pieces)
