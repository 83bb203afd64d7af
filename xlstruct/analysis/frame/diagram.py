"""A frame's diagram as one unbroken line, since a spilled table cannot hold the gaps that would lift a chart's pen."""

import math
from collections.abc import Iterator
from typing import Annotated, NamedTuple

from xlstruct.analysis.bending import Piece
from xlstruct.analysis.frame.loads import Loads
from xlstruct.analysis.frame.model import Frame, Members, Nodes
from xlstruct.analysis.frame.results import EXAMPLE, THEORY, solution_of
from xlstruct.analysis.frame.solver import Solution
from xlstruct.analysis.polynomials import denoised
from xlstruct.analysis.stations import Rows, intervals_for, key_rows, padded, stations
from xlstruct.core import Arg, BadInput, Cell, Keywords, Table, look_up, worksheet_function
from xlstruct.core.cells import show

_HEADINGS = {"M": "M [kNm]", "V": "V [kN]", "N": "N [kN]", "w": "Movement [mm]"}
_QUANTITIES = Keywords(*_HEADINGS, aliases={"moment": "M", "shear": "V", "axial": "N", "deflection": "w"})


class _Point(NamedTuple):
    at: float
    """From the member's start."""
    along: float
    across: float
    """With `along`, how far the diagram stands off the member, before scaling."""
    value: float | None


@worksheet_function("FRAME_DIAGRAM", clause=THEORY, example=f'FRAME_DIAGRAM({EXAMPLE}, "M")', max_calls=1)
def frame_diagram(
    nodes: Nodes,
    members: Members,
    loads: Loads,
    quantity: Annotated[str, Arg('"M", "V", "N", or "w" for the deflected shape', read=_QUANTITIES)] = "M",
    scale: Annotated[
        float | None, Arg("Metres drawn for each kNm, kN or mm. Left out, it is chosen to suit the frame", gt=0)
    ] = None,
    rows: Rows = None,
) -> Table:
    """Table for a scatter chart of a plane frame or truss and its moment, shear, axial force or deflected shape.

    Plot x against y for the frame, and the next two columns for the diagram, both with straight lines. Each is one
    unbroken line that goes back over itself where it must; a straight line joins structures that do not touch. Moments
    are drawn on the tension side, and positive V and N on a member's left-hand side, seen from its start. With `rows`,
    the last row repeats to fill the table. The three tables are as for FRAME_REACTIONS.
    """
    solution = solution_of(nodes, members, loads)
    frame = solution.frame
    if quantity == "w":
        _require_stiffness(solution)
    field = "V" if quantity == "N" else quantity
    pieces = [solved.along if quantity == "N" else solved.across for solved in solution.members]
    passes, ends = (2, 0) if quantity == "w" else (1, 3)
    other_rows = sum(passes * key_rows(own, [field]) + ends for own in pieces)
    curved = [quantity == "w" or any(p.dq or (p.q and field == "M") for p in own) for own in pieces]
    intervals = intervals_for(rows, passes * max(1, sum(curved)), other_rows)
    outlines = [
        _outline(solution, index, quantity, stations(own, [field], intervals if curved[index] else 1))
        for index, own in enumerate(pieces)
    ]
    peak = max(abs(point.value or 0) for outline in outlines for point in outline)
    drawn = frame.size * (0.05 if quantity == "w" else 0.15)
    scale = look_up("scale", scale or (drawn / peak if peak else 0.0), "metres drawn for each unit")
    table: list[list[Cell]] = []
    for index, forwards, again in _tour(frame):
        outline = outlines[index] if forwards else outlines[index][::-1]
        table += (_row(frame, index, point, scale) for point in (outline[-1:] if again and ends else outline))
    return [("Member", "x [m]", "y [m]", "Diagram x [m]", "Diagram y [m]", _HEADINGS[quantity]), *padded(table, rows)]


def _require_stiffness(solution: Solution) -> None:
    solution.require_stiffness("for the deflected shape")
    for member, solved in zip(solution.frame.members, solution.members, strict=True):
        if not member.EI and any(
            p.q or p.dq or solution.clean(p.state.V) or solution.clean(p.state.M, "M") for p in solved.across
        ):
            raise BadInput(f"EI of member {show(member.name)} is blank, but is needed for its sag under its own load")


def _outline(solution: Solution, index: int, quantity: str, places: list[tuple[Piece, float]]) -> list[_Point]:
    """A force's outline starts and ends on the member."""
    member = solution.frame.members[index]
    points = []
    if quantity != "w":
        field, side = ("M", 1) if quantity == "M" else ("V", -1)
        for piece, t in places:
            value = solution.clean(piece.value(field, t), field)
            points.append(_Point(piece.start + t, 0, side * value, value))
        return [_Point(0, 0, 0, None), *points, _Point(member.length, 0, 0, None)]
    u_0 = member.local(*solution.movements[member.start, :2].tolist())[0]
    for piece, t in places:
        axial = next(along for along in solution.members[index].along if along.end >= piece.end)
        u = u_0 + (axial.value("M", piece.start + t - axial.start) / member.EA if member.EA else 0)
        u, w = (1000 * denoised(part, solution.least_movement) for part in (u, piece.value("w", t)))
        points.append(_Point(piece.start + t, u, w, math.hypot(u, w)))
    return points


def _row(frame: Frame, index: int, point: _Point, scale: float) -> list[Cell]:
    member = frame.members[index]
    start = frame.nodes[member.start]
    offsets = member.local(point.at, 0), member.local(point.at + scale * point.along, scale * point.across)
    coordinates = (denoised(value, frame.size) for dx, dy in offsets for value in (start.x + dx, start.y + dy))
    return [member.name, *coordinates, point.value]


def _tour(frame: Frame) -> Iterator[tuple[int, bool, bool]]:
    """A walk along all the members, depth first: each member, whether from its start, and whether it is a way back."""
    waiting: list[list[int]] = [[] for _ in frame.nodes]
    for index, member in reversed(list(enumerate(frame.members))):
        waiting[member.start].append(index)
        waiting[member.end].append(index)
    left = set(range(len(frame.members)))
    way_back: list[tuple[int, bool]] = []
    node = frame.members[0].start
    while left:
        if waiting[node]:
            index = waiting[node].pop()
            if index not in left:
                continue
            left.remove(index)
            forwards, again = frame.members[index].start == node, False
            way_back.append((index, not forwards))
        elif way_back:
            (index, forwards), again = way_back.pop(), True
        else:
            node = frame.members[min(left)].start
            continue
        yield index, forwards, again
        node = frame.members[index].end if forwards else frame.members[index].start
