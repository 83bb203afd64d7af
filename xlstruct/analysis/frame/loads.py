"""The table of a frame's loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np

from xlstruct.analysis.beam.loads import End, EndValue, LoadType, LoadValue, Start, load_value, naming_the_load
from xlstruct.analysis.bending import Jump, Load, State, Strip, placed_load
from xlstruct.analysis.equations import Array
from xlstruct.analysis.frame.model import HOLDS, Frame, Member
from xlstruct.core import Arg, BadInput, Keywords, OutOfRange
from xlstruct.core.cells import show

MAX_LOADS = 10_000
MAX_ON_A_MEMBER = 200

_GLOBAL = {"down": (0, -1), "up": (0, 1), "right": (1, 0), "left": (-1, 0)}
DIRECTIONS = Keywords(*_GLOBAL, "normal", "projected")


class LoadRow(NamedTuple):
    type: LoadType
    on: Annotated[str, Arg("A node's or a member's name", aliases=("node", "member", "node or member", "where"))]
    value: LoadValue
    direction: Annotated[str | None, Arg(", ".join(DIRECTIONS), read=DIRECTIONS)] = None
    a: Start = None
    b: End = None
    value_b: EndValue = None


Loads = Annotated[
    Sequence[LoadRow],
    Arg(
        'Rows of: type ("udl", "point", "moment", "settlement"), node or member, value, [direction], [a], [b], '
        "[value at b]",
        max_size=MAX_LOADS,
    ),
]


@dataclass(frozen=True)
class Loading:
    on_nodes: Array
    """For each node: the force to the right, the force up, and the anticlockwise moment."""
    settlements: Array
    """The same for the supports' movements, in m."""
    across: list[list[Load]]
    """For each member: the loads towards its right-hand side."""
    along: list[list[Load]]
    """The same loads' parts towards its end. They give N as those across give V."""


def read_loading(frame: Frame, rows: Loads) -> Loading:
    on_nodes, settlements = np.zeros((2, len(frame.nodes), 3))
    loading = Loading(on_nodes, settlements, [[] for _ in frame.members], [[] for _ in frame.members])
    count = 0
    for number, row in enumerate(rows, 1):
        with naming_the_load(number, row.type):
            if row.type == "moment" and row.direction:
                raise BadInput("a moment takes no direction: anticlockwise is positive")
            if row.type == "settlement" or (row.type != "udl" and row.a is None):
                _on_node(frame, row, loading)
                continue
            for index in _loaded_members(frame, row):
                _on_member(frame.members[index], row, loading.along[index], loading.across[index])
                count += 1
            if count > MAX_LOADS:
                raise OutOfRange(f'with "all" written out there are more loads than the limit of {MAX_LOADS:,}')
    return loading


def _loaded_members(frame: Frame, row: LoadRow) -> Sequence[int]:
    if row.on not in frame.member_names:
        if row.on in frame.node_names:
            cure = "a udl needs a member" if row.type == "udl" else "the column a must be blank"
            raise BadInput(f"{show(row.on)} is a node: {cure}")
        if row.on.casefold() == "all":
            return range(len(frame.members))
    return [frame.member_names.index(row.on)]


def _on_node(frame: Frame, row: LoadRow, loading: Loading) -> None:
    if row.type != "settlement" and row.on in frame.member_names and row.on not in frame.node_names:
        raise BadInput(f"a is blank, but is needed to place it on member {show(row.on)}")
    node = frame.node_names.index(row.on)
    if row.a or row.b or row.value_b or row.direction in ("normal", "projected"):
        raise BadInput("at a node it takes only a value, and the direction down, up, right or left")
    vector = (0, 0, 1) if row.type == "moment" else (*_GLOBAL[row.direction or "down"], 0)
    value = load_value(row.type, row.value)
    if row.type != "settlement":
        loading.on_nodes[node] += np.multiply(vector, value)
    elif HOLDS[frame.nodes[node].support][0 if vector[0] else 1]:
        loading.settlements[node] += np.multiply(vector, value / 1000)
    else:
        raise OutOfRange(f"node {show(row.on)} has no support in that direction that could settle")


def _on_member(member: Member, row: LoadRow, along: list[Load], across: list[Load]) -> None:
    name = f"member {show(member.name)}"
    if len(across) >= MAX_ON_A_MEMBER:
        raise OutOfRange(f"{name} has more loads than the limit of {MAX_ON_A_MEMBER}")
    load = placed_load(row.type, load_value(row.type, row.value), row.a, row.b, row.value_b, member.length, name)
    if row.type == "moment" or row.direction == "normal":
        shares = 0.0, 1.0
    elif row.direction == "projected":
        shares = member.local(0, -abs(member.cos) if row.type == "udl" else -1)
    else:
        shares = member.local(*_GLOBAL[row.direction or "down"])
    across.append(_scaled(load, shares[1]))
    if shares[0]:
        along.append(_scaled(load, shares[0]))


def _scaled(load: Load, share: float) -> Load:
    if isinstance(load, Jump):
        return Jump(load.a, State(*(share * change for change in load.change)))
    return Strip(load.a, load.b, share * load.q_a, share * load.q_b)
