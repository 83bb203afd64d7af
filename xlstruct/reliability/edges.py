"""Design points on the edge of a piece: at a kink of MIN, MAX or ABS, or at the jump of an IF."""

from typing import NamedTuple

import numpy as np

from xlstruct.reliability.model import Model
from xlstruct.reliability.normal import Numbers

_ON_EDGE = 1e-6
NUDGE = 1e-5
"""A point counts as a design point only if g really has changed its sign this far past it."""


class EdgePoint(NamedTuple):
    u: Numbers
    piece: Numbers
    edges: Numbers
    """The switches that are about to turn there."""


def nearest_across_edges(
    model: Model, sign: float, start: Numbers, piece: Numbers, known: list[Numbers]
) -> EdgePoint | None:
    """The locally nearest point where sign·g < 0, unless it is one of those `known`.

    It goes on into a neighbouring piece while that leads nearer.
    """
    best = _nearest_in_piece(model, sign, start, piece)
    untried = [] if best is None else list(best.edges)
    while best is not None and untried:
        if any(np.abs(best.u - u).max() < 1e-4 for u in known):
            return None
        switch, neighbour = untried.pop(), best.piece.copy()
        neighbour[switch] = not neighbour[switch]
        found = _nearest_in_piece(model, sign, best.u, neighbour)
        if found is not None and np.linalg.norm(found.u) < np.linalg.norm(best.u) - _ON_EDGE:
            best, untried = found, list(found.edges)
    return best


def _nearest_in_piece(model: Model, sign: float, start: Numbers, piece: Numbers) -> EdgePoint | None:
    """Sequential quadratic programming, with the piece's g and each switch's test as constraints."""
    from scipy.optimize import minimize

    nodes = [len(model.expression.nodes) - 1, *model.expression.tests]
    signs = np.array([-sign, *np.where(piece, -1.0, 1.0)])
    weights: dict[int, Numbers] = {}
    for node, row in zip(nodes, np.diag(signs), strict=True):
        weights[node] = weights.get(node, 0.0) + row

    def margins(u: Numbers) -> Numbers:
        values = model.evaluate(model.physical(u), 1, piece)
        found = signs * [values[node] for node in nodes]
        return np.nan_to_num(found, nan=-1.0 if np.isnan(found[0]) else np.inf, posinf=np.inf) / scales

    def slopes(u: Numbers) -> Numbers:
        model.effort.spend(20_000 + (model.n + len(nodes)) ** 3 / 20)
        gradients = model.gradient(np.repeat(u[:, None], len(nodes), axis=1), piece, weights)[1].T
        return np.nan_to_num(gradients / scales[:, None], posinf=0.0, neginf=0.0)

    scales = np.ones(len(nodes))
    lengths, sizes = np.hypot.reduce(slopes(start), axis=1, initial=0.0), np.abs(margins(start))
    scales = np.where(lengths > 0, lengths, np.where((sizes > 0) & (sizes < np.inf), sizes, 1.0))
    constraints = {"type": "ineq", "fun": lambda u: np.minimum(margins(u), 1e6), "jac": slopes}
    result = minimize(
        lambda u: (u @ u / 2, u),
        start,
        jac=True,
        method="SLSQP",
        constraints=constraints,
        options={"ftol": 1e-12, "maxiter": 60},
    )
    u = result.x
    left, gradients = margins(u), slopes(u)
    lengths = np.linalg.norm(gradients, axis=1)
    active = (left < _ON_EDGE * lengths) & (lengths > 0)
    if not (np.isfinite(u).all() and (left >= -_ON_EDGE * lengths).all() and active.any()):
        return None
    normals = gradients[active] / lengths[active, None]
    if not _is_stationary(u, normals):
        return None
    inward = np.linalg.lstsq(normals, np.ones(len(normals)), rcond=1e-9)[0]
    past = u + NUDGE * (1 + np.linalg.norm(u)) * inward / max(1.0, float(np.linalg.norm(inward)) / 100)
    return EdgePoint(u, piece, np.flatnonzero(active[1:])) if sign * model.g(past[:, None])[0] < 0 else None


def _is_stationary(u: Numbers, normals: Numbers) -> bool:
    """The Karush-Kuhn-Tucker condition, checked here rather than taken on the optimiser's word."""
    from scipy.optimize import nnls

    return bool(nnls(normals.T, u)[1] < 1e-4 * (1 + np.linalg.norm(u)))
