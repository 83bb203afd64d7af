"""A plane frame's nodes and members. x runs to the right and y up."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from xlstruct.analysis.bending import CLOSE
from xlstruct.core import Arg, BadInput, Keywords, OutOfRange
from xlstruct.core.cells import show

MAX_MEMBERS = 3000

HOLDS = {  # x, y, rotation
    "free": (False, False, False),
    "hinge": (False, False, False),
    "pin": (True, True, False),
    "fixed": (True, True, True),
    "roller": (False, True, False),
    "side roller": (True, False, False),
    "slider": (False, True, True),
    "side slider": (True, False, True),
}
_RIGID_ENDS = {"beam": (True, True), "bar": (False, False), "hinge start": (False, True), "hinge end": (True, False)}

SUPPORTS = Keywords(*HOLDS, aliases={"pinned": "pin", "clamped": "fixed", "none": "free"})
MEMBER_TYPES = Keywords(
    *_RIGID_ENDS,
    aliases={
        **dict.fromkeys(("rigid", "frame", "column"), "beam"),
        **dict.fromkeys(("truss", "pinned", "hinge both"), "bar"),
    },
)


class NodeRow(NamedTuple):
    name: Annotated[str, Arg("The node's name", aliases=("node", "joint", "id"))]
    x: Annotated[float, Arg("To the right", "m")]
    y: Annotated[float, Arg("Up", "m")]
    support: Annotated[str, Arg(", ".join(SUPPORTS), read=SUPPORTS)] = "free"


class MemberRow(NamedTuple):
    name: Annotated[str, Arg("The member's name", aliases=("member", "bar", "element", "id"))]
    start: Annotated[str, Arg("The node where it starts", aliases=("from", "start node", "node 1"))]
    end: Annotated[str, Arg("The node where it ends", aliases=("to", "end node", "node 2"))]
    type: Annotated[str, Arg(", ".join(MEMBER_TYPES), read=MEMBER_TYPES, aliases=("ends", "hinges", "kind"))] = "beam"
    EI: Annotated[float | None, Arg("Bending stiffness", "kNm²", gt=0)] = None
    EA: Annotated[float | None, Arg("Axial stiffness", "kN", gt=0)] = None


Nodes = Annotated[
    Sequence[NodeRow],
    Arg('Rows of: name, x, y [m], [support: "pin", "roller", "fixed", "hinge" and others]', max_size=MAX_MEMBERS + 1),
]
Members = Annotated[
    Sequence[MemberRow],
    Arg(
        'Rows of: name, start node, end node, [type: "beam", "bar", "hinge start", "hinge end"], [EI, kNm²], [EA, kN]',
        max_size=MAX_MEMBERS,
    ),
]


class Member(NamedTuple):
    name: str
    start: int
    end: int
    length: float
    cos: float
    sin: float
    rigid: tuple[bool, bool]
    """Whether its start and its end carry a moment."""
    EI: float | None
    EA: float | None

    @property
    def is_bar(self) -> bool:
        return not any(self.rigid)

    def local(self, x: float, y: float) -> tuple[float, float]:
        """A vector's parts along the member and towards its right-hand side; and, being a reflection, the reverse."""
        return x * self.cos + y * self.sin, x * self.sin - y * self.cos


class Names:
    """The user's names for nodes or for members, matched whatever their case."""

    def __init__(self, what: str, names: Iterable[str]) -> None:
        self._what = what
        self._indices: dict[str, int] = {}
        for index, name in enumerate(names):
            if self._indices.setdefault(name.casefold(), index) != index:
                raise BadInput(f"there are two {what}s called {show(name)}")

    def __contains__(self, name: str) -> bool:
        return name.casefold() in self._indices

    def index(self, name: str, where: str = "") -> int:
        if name not in self:
            raise BadInput(f"{where}the {self._what} {show(name)} is unknown")
        return self._indices[name.casefold()]


@dataclass(frozen=True)
class Frame:
    nodes: Nodes
    members: list[Member]
    node_names: Names
    member_names: Names
    size: float
    """The larger of its width and its height."""


def read_frame(nodes: Nodes, rows: Members) -> Frame:
    node_names, member_names = Names("node", (n.name for n in nodes)), Names("member", (row.name for row in rows))
    size = max(max(values) - min(values) for values in ([n.x for n in nodes], [n.y for n in nodes]))
    members = [_member(row, nodes, node_names, size) for row in rows]
    joined = {node for member in members for node in (member.start, member.end)}
    for index, node in enumerate(nodes):
        if index not in joined:
            raise OutOfRange(f"no member starts or ends at node {show(node.name)}; split a member to join it there")
    return Frame(nodes, members, node_names, member_names, size)


def _member(row: MemberRow, nodes: Nodes, names: Names, size: float) -> Member:
    where = f"member {show(row.name)}: "
    i, j = names.index(row.start, where), names.index(row.end, where)
    dx, dy = nodes[j].x - nodes[i].x, nodes[j].y - nodes[i].y
    length = math.hypot(dx, dy)
    if length <= 100 * CLOSE * size:
        raise OutOfRange(f"member {show(row.name)} has no length: {show(row.start)} and {show(row.end)} coincide")
    at_start, at_end = _RIGID_ENDS[row.type]
    rigid = at_start and nodes[i].support != "hinge", at_end and nodes[j].support != "hinge"
    return Member(row.name, i, j, length, dx / length, dy / length, rigid, row.EI, row.EA)


def require_stiffness(members: Iterable[Member], why: str) -> None:
    """Refuse a bar without EA, and any other member without EI."""
    for member in members:
        if (member.EA if member.is_bar else member.EI) is None:
            column = "EA" if member.is_bar else "EI"
            raise BadInput(f"{column} of member {show(member.name)} is blank, but is needed {why}")
