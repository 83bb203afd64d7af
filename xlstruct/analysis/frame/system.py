"""A frame's equations of compatibility and equilibrium.

Each member has up to three unknown forces: its mean axial force, and the moment over its length at each rigid end. The
matrix A takes the nodes' movements to the deformations that go with those forces, and its transpose takes the forces
to the nodes. A holds geometry only, so whether the frame is a mechanism never depends on a stiffness.
"""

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

_LOOSE = 1e-9
"""A movement that deforms the members by less than this share of itself is a mechanism's."""
_STAND_IN = 1e-6
"""In the factors, the longest member that does not stretch has this share of the least flexibility as its L / EA."""


@dataclass(frozen=True)
class System:
    A: Any
    """With three rows for each member and three columns for each node, used or not."""
    forces: NDArray[np.bool_]
    """Which rows are unknown forces."""
    free: NDArray[np.bool_]
    """Which columns are unknown movements."""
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
    entries = blocks.transpose(2, 0, 1).ravel(), columns.ravel(), 6 * np.arange(3 * len(L) + 1)
    A = csr_matrix(entries, shape=(3 * len(L), arms.size))
    A.eliminate_zeros()
    system = System(A, np.column_stack([L > 0, rigid]).ravel(), free.ravel(), arms)
    _refuse_mechanism(frame, system)
    return system


def _refuse_mechanism(frame: Frame, system: System) -> None:
    """Find the movement that deforms the members least, by inverse iteration on A itself: AᵀA would lose it."""
    from scipy.sparse import bmat, identity

    A = system.A[system.forces][:, system.free]
    m, n = A.shape
    if not n:
        return
    shift = _LOOSE / 100
    solver = solver_for(bmat([[shift * identity(m), A], [A.T, -shift * identity(n)]]))
    movement = np.sin(np.arange(1, n + 1) ** 2)  # irregular, so that it holds some of every mode
    for _ in range(3):
        movement = solver(np.append(np.zeros(m), movement))[m:]
        movement /= np.linalg.norm(movement)
    if m >= n and np.linalg.norm(A @ movement) > _LOOSE:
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
    from scipy.sparse import bmat, diags

    forces, free = system.forces, system.free
    axial, bending, L = members
    A, bends = system.A[forces], forces[1::3] | forces[2::3]
    sizes = np.append(axial[axial > 0], bending[bends])
    typical = float(np.exp(np.log(sizes).mean()))
    coupling = np.outer(bending, [0, 1 / 6, 0]).ravel()[:-1]
    F = diags([coupling, np.column_stack([axial, bending / 3, bending / 3]).ravel(), coupling], [-1, 0, 1]).tocsr()
    moving = A[:, free]
    matrix = bmat([[F[forces][:, forces] / typical, -moving], [moving.T, None]], format="csc")
    stand_in = np.outer(np.where(axial > 0, 0, _STAND_IN * sizes.min() / typical * L / L.max()), [1, 0, 0])
    near = matrix + diags(np.append(stand_in.ravel()[forces], np.zeros(free.sum())))

    movements, on_nodes = (settlements * system.arms).ravel(), (loads / system.arms).ravel()
    right = np.append((A @ movements - misfits.ravel()[forces]) / typical, on_nodes[free])
    solution, correction = solve(matrix, right, refinements=5, near=near)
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
    return BadInput("the forces in this frame depend on how its members stretch, so every member needs its EA")
