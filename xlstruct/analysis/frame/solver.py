"""Solving a plane frame: from the three tables to the forces along every member.

Nothing here records working, so a cached solution shows the same steps as a fresh one.
"""

import functools
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xlstruct.analysis.bending import Piece, State, magnitude, march
from xlstruct.analysis.equations import Array, strict_arithmetic
from xlstruct.analysis.frame.loads import Loading, Loads, read_loading
from xlstruct.analysis.frame.model import HOLDS, Frame, Member, Members, Nodes, read_frame, require_stiffness
from xlstruct.analysis.frame.stretch import forces_differ, gyration_radius, movements_differ, stretching
from xlstruct.analysis.frame.system import NEEDS_EA, Flexibilities, System, assemble, solve_system
from xlstruct.core import BadInput, OutOfRange
from xlstruct.core.cells import show

_NOISE = 1e-9


class Solved(NamedTuple):
    """One member's fields. In `along`, V is the axial force and M its integral."""

    across: list[Piece]
    along: list[Piece]


@dataclass(frozen=True)
class Solution:
    frame: Frame
    redundancy: int
    assumed: str
    """What stands in for the stiffnesses that were left blank."""
    members: list[Solved]
    movements: Array
    """For each node: to the right, up, and anticlockwise."""
    turns: list[bool]
    """For each node, whether it has a rotation of its own."""
    reactions: Array
    force: float
    """The size of the forces, against which round-off is judged."""
    least_movement: float
    """The same for the movements: what that force does to the stiffest member."""
    movements_need_EA: bool

    def require_stiffness(self, why: str) -> None:
        require_stiffness(self.frame.members, why)
        if self.movements_need_EA:
            raise BadInput(
                "the movements of this frame depend on how its members stretch, so every member needs its EA"
            )

    def noise(self, field: str) -> float:
        """A force or moment below this is only round-off."""
        return _NOISE * self.force * (self.frame.size if field == "M" else 1)

    def clean(self, value: float, field: str = "V") -> float:
        return 0.0 if abs(value) < self.noise(field) else value


@functools.lru_cache(maxsize=8)
@strict_arithmetic
def solved(nodes: Nodes, members: Members, loads: Loads) -> Solution:
    frame = read_frame(nodes, members)
    loading = read_loading(frame, loads)
    system = assemble(frame)
    turns = _turning_nodes(frame, loading)
    flexibilities, assumed = _flexibilities(frame, system, loading)
    f = (flexibilities.bending / flexibilities.length**3).tolist()
    on_nodes, misfits, offsets = _member_loads(frame, loading, f)
    forces, movements, reactions = solve_system(system, flexibilities, misfits, on_nodes, loading.settlements)
    own = np.array([magnitude(loads, m.length) for m, loads in zip(frame.members, loading.across, strict=True)])
    movements_need_EA = False
    if not flexibilities.axial.all():
        radius = gyration_radius(frame.size)
        trial = solve_system(system, stretching(flexibilities, radius), misfits, on_nodes, loading.settlements)
        if system.redundancy and forces_differ(forces, trial[0], own, flexibilities.length, radius):
            raise BadInput(NEEDS_EA)
        movements_need_EA = movements_differ(movements, trial[1], misfits, system.arms)
    reactions *= [HOLDS[node.support] for node in nodes]
    fields, moves, turned = [], movements[:, :2].tolist(), misfits[:, 1].tolist()
    for i, (member, (N, m_i, m_j), (N_0, V_0)) in enumerate(zip(frame.members, forces.tolist(), offsets, strict=True)):
        L = member.length
        w_i, w_j = member.local(*moves[member.start])[1], member.local(*moves[member.end])[1]
        theta = (w_j - w_i + f[i] * L**3 * (m_i / 3 + m_j / 6) + turned[i]) / L
        across = march(L, loading.across[i], State(w_i, theta, m_i * L, V_0 + m_j - m_i), f[i])[0]
        fields.append(Solved(across, march(L, loading.along[i], State(V=N + N_0), 0)[0]))
    at_ends = max(np.abs(forces[:, 0]).max(), np.abs(forces[:, 1:].T * flexibilities.length).max() / frame.size)
    force = max(float(at_ends), float(own.max()), *(abs(field.across[0].state.V) for field in fields))
    least = force * float(np.where(flexibilities.axial > 0, flexibilities.axial, flexibilities.bending).min())
    return Solution(
        frame, system.redundancy, assumed, fields, movements, turns, reactions, force, least, movements_need_EA
    )


def _turning_nodes(frame: Frame, loading: Loading) -> list[bool]:
    turns = [HOLDS[node.support][2] for node in frame.nodes]
    for member in frame.members:
        turns[member.start] |= member.rigid[0]
        turns[member.end] |= member.rigid[1]
    for index in np.flatnonzero(loading.on_nodes[:, 2]).tolist():
        if not turns[index]:
            raise OutOfRange(
                f"every member is hinged at node {show(frame.nodes[index].name)}, so under its moment it is a "
                "mechanism: put the moment on a member"
            )
    return turns


def _flexibilities(frame: Frame, system: System, loading: Loading) -> tuple[Flexibilities, str]:
    """A stiffness may be left blank only where the forces do not depend on its size."""
    members = frame.members
    bars = sum(member.is_bar for member in members)
    truss = bars == len(members)
    given = any(member.EA or (member.EI and not member.is_bar) for member in members)
    if system.redundancy and loading.settlements.any():
        require_stiffness(members, "for the forces from a settlement")
    elif system.redundancy and (given or (bars and not truss)):
        require_stiffness(members, "to share the load in this statically indeterminate structure")
    L = np.array([member.length for member in members])
    axial = L * [1 / member.EA if member.EA else float(member.is_bar) for member in members]
    bending = L**3 / [member.EI or 1.0 for member in members]
    assumed = ["stiffnesses as given" if given else "one EA throughout" if truss else "one EI throughout"]
    if not axial.all():
        assumed.append("no stretch where EA is blank")
    return Flexibilities(axial, bending, L), " and ".join(assumed)


def _member_loads(frame: Frame, loading: Loading, f: list[float]) -> tuple[Array, Array, list[tuple[float, float]]]:
    """With each member simply supported and no mean axial force: the loads on the nodes, the members' deformations,
    and N and V at each member's start."""
    on_nodes, misfits, offsets = loading.on_nodes.tolist(), np.zeros((len(f), 3)), [(0.0, 0.0)] * len(f)
    for index, member in enumerate(frame.members):
        if not loading.across[index]:
            continue
        L = member.length
        w, theta, M, V = march(L, loading.across[index], State(), f[index])[1]
        along = march(L, loading.along[index], State(), 0)[1] if loading.along[index] else State()
        N_0, V_0 = offsets[index] = -along.M / L, -M / L
        misfits[index, 1:] = -f[index] * M * L**2 / 6 - w, -f[index] * M * L**2 / 3 + w - theta * L
        _push(on_nodes[member.start], member, N_0, V_0)
        _push(on_nodes[member.end], member, -N_0 - along.V, -V_0 - V)
    return np.array(on_nodes), misfits, offsets


def _push(on_node: list[float], member: Member, along: float, across: float) -> None:
    x, y = member.local(along, across)
    on_node[0] += x
    on_node[1] += y
