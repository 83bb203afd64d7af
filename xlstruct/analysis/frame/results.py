"""The worksheet functions that tabulate a plane frame or truss."""

import numpy as np

from xlstruct.analysis.bending import candidates
from xlstruct.analysis.frame.loads import Loads
from xlstruct.analysis.frame.model import HOLDS, Members, Nodes
from xlstruct.analysis.frame.solver import Solution, solved
from xlstruct.analysis.polynomials import denoised
from xlstruct.core import Table, look_up, recording, worksheet_function

THEORY = "First-order elastic analysis"
_FORCES = (
    *("N start [kN]", "V start [kN]", "M start [kNm]"),
    *("N end [kN]", "V end [kN]", "M end [kNm]", "Mmax [kNm]", "Mmin [kNm]"),
)
EXAMPLE = (
    '{"A",0,0,"fixed";"B",0,4,"";"C",6,4,"pin"}, {"AB","A","B","beam",9000;"BC","B","C","beam",12000}, '
    '{"udl","BC",10,"down";"udl","AB",3,"right"}'
)


@worksheet_function("FRAME_REACTIONS", clause=THEORY, example=f"FRAME_REACTIONS({EXAMPLE})")
def frame_reactions(nodes: Nodes, members: Members, loads: Loads) -> Table:
    """Table of the reactions of a plane frame or truss, one row for each support. Right, up and anticlockwise are
    positive.

    Nodes: name, x, y (up), [support]. "pin" holds x and y, and "fixed" also the rotation; "roller" holds y, and "side
    roller" x; "slider" and "side slider" hold the rotation too. "hinge" is no support, but hinges every member there.

    Members: name, start node, end node, [type], [EI], [EA]. A "beam" (also when blank) is rigid at both ends, a "bar"
    is hinged at both, and "hinge start" and "hinge end" at one. Members join only at their own two nodes. A statically
    determinate structure needs no stiffness. With none given at all, a truss has one EA and a frame without bars one EI
    throughout. Otherwise each bar needs EA and each other member EI; those do not stretch if their EA is blank,
    which is refused where an ordinary section's stretch would matter, as in an arch or a tall or braced frame.

    Loads: type, node or member, value, [direction], [a], [b], [value at b]. A "udl" [kN/m] lies on a member, or on
    "all". A "point" [kN] or an anticlockwise "moment" [kNm] acts on a member at a from its start or, if a is blank, at
    a node. A "settlement" [mm] moves a support. The direction is "down" (also when blank), "up", "right", "left",
    "normal" (towards the member's right-hand side, seen from its start), or "projected" (down, per horizontal metre,
    as snow). Other line loads are per metre of the member.

    Buckling, second-order effects and self-weight are not included. The limit is 3000 members.
    """
    solution = solution_of(nodes, members, loads)
    rows = [
        (node.name, solution.clean(Rx), solution.clean(Ry), solution.clean(M, "M"))
        for node, (Rx, Ry, M) in zip(nodes, solution.reactions.tolist(), strict=True)
        if any(HOLDS[node.support])
    ]
    return [("Node", "Rx [kN]", "Ry [kN]", "M [kNm]"), *rows]


@worksheet_function("FRAME_FORCES", clause=THEORY, example=f"FRAME_FORCES({EXAMPLE})")
def frame_forces(nodes: Nodes, members: Members, loads: Loads) -> Table:
    """Table of N, V and M at the start and the end of each member of a plane frame or truss, and its exact largest and
    smallest moment.

    Tension is positive. Looking from a member's start to its end, a positive moment has its tension on the right-hand
    side, which is the underside of a member drawn from left to right; V = dM/dx. The three tables are as for
    FRAME_REACTIONS.
    """
    solution = solution_of(nodes, members, loads)
    rows = []
    for across, along in solution.members:
        start, end = across[0].state, across[-1].final_state()
        M = [start.M, end.M]
        if len(across) > 1 or across[0].peaks("M"):
            M = [piece.value("M", t) for piece, t in candidates(across, "M")]
        rows.append((along[0].state.V, start.V, start.M, along[-1].final_state().V, end.V, end.M, max(M), min(M)))
    forces = np.array(rows)
    forces[np.abs(forces) < [solution.noise(heading[0]) for heading in _FORCES]] = 0
    return [("Member", *_FORCES), *((member.name, *row) for member, row in zip(members, forces.tolist(), strict=True))]


@worksheet_function("FRAME_DISPLACEMENTS", clause=THEORY, example=f"FRAME_DISPLACEMENTS({EXAMPLE})")
def frame_displacements(nodes: Nodes, members: Members, loads: Loads) -> Table:
    """Table of how each node of a plane frame or truss moves: u to the right, w down, and its anticlockwise rotation.

    Each bar needs its EA, and each other member its EI, and its EA too if stretch is a tenth of the movement. A node
    where every member is hinged has no rotation. The three tables are as for FRAME_REACTIONS.
    """
    solution = solution_of(nodes, members, loads)
    solution.require_stiffness("for a displacement")
    size = solution.frame.size
    scale = 1000 * max(float(np.abs(solution.movements * [1, 1, size]).max()), solution.least_movement)
    rows = [
        (node.name, denoised(u, scale), denoised(-v, scale), denoised(turn, scale / size) if turns else None)
        for node, (u, v, turn), turns in zip(nodes, (1000 * solution.movements).tolist(), solution.turns, strict=True)
    ]
    return [("Node", "u [mm]", "w [mm]", "Rotation [mrad]"), *rows]


def solution_of(nodes: Nodes, members: Members, loads: Loads) -> Solution:
    solution = solved(tuple(nodes), tuple(members), tuple(loads))
    if recording():
        method = "compatibility, with " + solution.assumed if solution.redundancy else "statics"
        source = f"degree of indeterminacy; solved by {method}"
        look_up("n", solution.redundancy, source, clause=THEORY, nodes=len(nodes), members=len(members))
        for axis, total in zip("xy", solution.reactions.sum(axis=0).tolist(), strict=False):
            look_up(f"Sigma_R{axis}", solution.clean(total), f"sum of the reactions along {axis}", unit="kN")
    return solution
