"""A frame's equations of compatibility and equilibrium.

Each member has up to three unknown forces: its mean axial force, and the moment over its length at each rigid end. The
matrix A takes the nodes' movements to the deformations that go with those forces, and its transpose takes the forces
to the nodes. A holds geometry only, so whether the frame is a mechanism never depends on a stiffness.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from xlstruct.analysis.equations import Array, solve, solver_for
from xlstruct.analysis.frame.model import HOLDS, Frame
from xlstruct.analysis.polynomials import first_largest
from xlstruct.core import BadInput, OutOfRange
from xlstruct.core.cells import show
from xlstruct.core.errors import XlstructError

NEEDS_EA = (
    "the forces in this frame depend on how its members stretch, so every member needs its EA; "
    'or, if it is a truss, the type "bar"'
)

_FIRM = 1e-4
_LOOSE = 1e-9
"""A movement that deforms the members by less than this share of itself is a mechanism's."""
_STAND_IN = 1e-6
"""In the factors, the longest member that does not stretch has this share of the least flexibility as its L / EA."""


@dataclass(frozen=True)
class System:
    A: Any
    """With a row for each unknown force, and three columns for each node."""
    moving: Any
    """A's columns for the unknown movements."""
    forces: NDArray[np.bool_]
    """For each member's three forces, whether it is an unknown."""
    free: NDArray[np.bool_]
    """The same for each node's three movements."""
    arms: Array
    """For each node and direction, the length that turns a rotation into a movement; 1 for x and y."""

    @property
    def redundancy(self) -> int:
        return int(self.forces.sum() - self.free.sum())


def assemble(frame: Frame) -> System:
    from scipy.sparse import csr_matrix

    ends = np.array([(member.start, member.end) for member in frame.members])
    rigid = np.array([member.rigid for member in frame.members])
    L, c, s = np.array([(member.length, member.cos, member.sin) for member in frame.members]).T
    arms = np.ones((len(frame.nodes), 3))
    arms[:, 2] = 0
    np.maximum.at(arms[:, 2], ends.ravel(), (L[:, None] * rigid).ravel())
    free = (arms > 0) & ~np.array([HOLDS[node.support] for node in frame.nodes])
    arms[arms == 0] = 1
    (at_start, at_end), o = (L[:, None] * rigid / arms[ends, 2]).T, np.zeros_like(L)
    blocks = np.array([[-c, -s, o, c, s, o], [s, -c, -at_start, -s, c, o], [-s, c, o, s, -c, at_end]])
    columns = np.repeat((3 * ends[:, :, None] + np.arange(3)).reshape(-1, 6), 3, axis=0)
    forces = np.column_stack([L > 0, rigid]).ravel()
    values = blocks.transpose(2, 0, 1).reshape(-1, 6)[forces]
    entries = values.ravel(), columns[forces].ravel(), 6 * np.arange(len(values) + 1)
    A = csr_matrix(entries, shape=(len(values), arms.size))
    A.eliminate_zeros()
    system = System(A, A[:, free.ravel()], forces, free.ravel(), arms)
    _refuse_mechanism(frame, system)
    return system


def _saddle(diagonal: Array, beside: Array, A: Any) -> Any:
    """The symmetric matrix [[F, A], [Aᵀ, D]], where F is tridiagonal, and `diagonal` runs through F and D."""
    from scipy.sparse import csc_matrix

    A, every, coupled = A.tocoo(), np.arange(len(diagonal)), np.flatnonzero(beside)
    rows, columns = np.append(coupled, A.row), np.append(coupled + 1, A.col + A.shape[0])
    values = np.append(beside[coupled], A.data)
    places = np.concatenate([every, rows, columns]), np.concatenate([every, columns, rows])
    return csc_matrix((np.concatenate([diagonal, values, values]), places), shape=(len(every), len(every)))


def _loosest(A: Any, solver: Callable[[Array], Array]) -> tuple[Array, float]:
    """The unit movement that deforms the members least, by inverse iteration, and how much it deforms them."""
    movement = np.sin(np.arange(1.0, A.shape[1] + 1) ** 2)  # irregular, so that it holds some of every mode
    for _ in range(3):
        movement = solver(movement)
        movement /= np.linalg.norm(movement)
    return movement, float(np.linalg.norm(A @ movement))


def _refuse_mechanism(frame: Frame, system: System) -> None:
    """AᵀA clears most frames quickly. Its round-off cannot tell a slender one from a mechanism, but that of A can."""
    from scipy.sparse import identity

    A = system.moving
    m, n = A.shape
    if not n or (m >= n and _loosest(A, solver_for(A.T @ A + 1e-13 * identity(n, format="csc")))[1] > _FIRM):
        return
    solver = solver_for(_saddle(np.repeat([1, -1], [m, n]) * _LOOSE / 100, np.zeros(0), A))
    movement, deformation = _loosest(A, lambda movement: solver(np.append(np.zeros(m), movement))[m:])
    if m >= n and deformation > _LOOSE:
        return
    moves = np.zeros(system.free.size)
    moves[system.free] = np.abs(movement).round(6)
    index = first_largest((i for i in range(moves.size) if i % 3 < 2), moves.__getitem__)
    raise OutOfRange(
        f"the structure is a mechanism: node {show(frame.nodes[index // 3].name)} can move "
        f"{'vertically' if index % 3 else 'horizontally'} with no member deforming; add a support or a member, "
        "or remove a hinge"
    )


class Flexibilities(NamedTuple):
    """For each member."""

    axial: Array
    """L / EA, which is zero if it does not stretch."""
    bending: Array
    """L³ / EI."""
    length: Array


def solve_system(
    system: System, members: Flexibilities, misfits: Array, loads: Array, settlements: Array
) -> tuple[Array, Array, Array]:
    """The members' forces, the nodes' movements and the reactions, each in rows of three.

    `misfits` are the deformations from the members' own loads. Members that do not stretch are factorised with one
    large EA, whose stretch the refinement takes out again. Where that leaves their forces open, they keep the shares
    that this EA gave them.
    """
    A, forces, free = system.A, system.forces, system.free
    axial, bending, L = members
    sizes = np.append(axial[axial > 0], bending[forces[1::3] | forces[2::3]])
    typical = float(np.exp(np.log(sizes).mean()))
    beside = np.outer(bending * forces[2::3], [0, 1 / 6, 0]).ravel()[forces] / typical

    def matrix(axial: Array) -> Any:
        diagonal = np.column_stack([axial, bending / 3, bending / 3]).ravel()[forces] / typical
        return _saddle(np.append(diagonal, np.zeros(free.sum())), beside, -system.moving)

    movements, on_nodes = (settlements * system.arms).ravel(), (loads / system.arms).ravel()
    right = np.append((A @ movements - misfits.ravel()[forces]) / typical, -on_nodes[free])
    if axial.all():
        solution, correction = solve(matrix(axial), right, refinements=2)
    else:
        near = matrix(np.where(axial > 0, axial, _STAND_IN * sizes.min() * L / L.max()))
        solution, correction = solve(matrix(axial), right, refinements=5, near=near)
    count = A.shape[0]
    size = max(np.abs(solution[:count]).max(), np.abs(on_nodes).max(), 1e-3 * np.abs(movements).max() / sizes.max())
    if np.abs(correction[:count]).max() > (1e-5 if axial.all() else 1e-8) * max(
        size, np.abs(misfits).max() / sizes.max()
    ):
        raise _unsettled(members)
    found = np.zeros(forces.size)
    found[forces], movements[free] = solution[:count], solution[count:] * typical
    reactions = (A.T @ solution[:count] - on_nodes).reshape(-1, 3) * system.arms
    return found.reshape(-1, 3), movements.reshape(-1, 3) / system.arms, reactions


def _unsettled(members: Flexibilities) -> XlstructError:
    if members.axial.all():
        return OutOfRange("a redundant part is so much stiffer than what carries it that round-off decides its forces")
    return BadInput(NEEDS_EA)
