"""The search for all design points: the locally nearest points at which g has the other sign than at the medians.

Rays from the origin find where g changes sign. Newton's method runs from those places, from the origin, from points
around it, and in each piece of g. The ball inside the nearest result is then probed. A failing point in it starts the
search again, and if one is still there at the end, no result is given.
"""

import itertools
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xlstruct.core import OutOfRange
from xlstruct.reliability.edges import NUDGE, nearest_across_edges
from xlstruct.reliability.model import Model
from xlstruct.reliability.newton import descend
from xlstruct.reliability.normal import Numbers
from xlstruct.reliability.survey import Survey, lengths, spread

_ROUNDS = 4
_USUAL_REACH = 8.0
_AT_ORIGIN = 1e-9
NEGLIGIBLE = 20.0
"""A design point whose β² is larger than the nearest one's by this much has under 1/20 000 of its probability."""


class NoFailure(OutOfRange):
    """g keeps one sign wherever the search went."""

    def __init__(self, sign: float) -> None:
        where = "no point where g is below zero" if sign > 0 else "g below zero everywhere"
        super().__init__(f"the search found {where}; check g, and the range of its variables")
        self.sign = sign


class DesignPoint(NamedTuple):
    u: Numbers
    distance: float
    piece: Numbers
    smooth: bool
    """False at a kink or a jump."""


@dataclass(frozen=True)
class Found:
    sign: float
    """1 if the median point is safe, −1 if it fails."""
    points: list[DesignPoint]
    """The nearest first."""
    crossings: Numbers
    """Roughly where rays from the origin meet the surface, one to a column."""
    starts: int
    doubt: str
    """Why the first of `points` is not the answer; empty if it is."""

    @property
    def beta(self) -> float:
        distance = self.points[0].distance
        return self.sign * distance if distance > _AT_ORIGIN else 0.0


def design_points(model: Model) -> Found:
    """The search's result, where it can be trusted."""
    found = search(model)
    if found.doubt:
        raise OutOfRange(found.doubt)
    if not found.points:
        raise NoFailure(found.sign)
    return found


def search(model: Model) -> Found:
    with np.errstate(all="ignore"):
        return _Search(model).run()


class _Search:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.origin = np.zeros((model.n, 1))
        self.at_origin = float(model.g(self.origin)[0])
        self.sign = -1.0 if self.at_origin < 0 else 1.0
        self.survey = Survey(model, self.sign)
        self.points: list[DesignPoint] = []
        self.starts = 0
        self.width = max(2, min(8, 200 // model.n))
        """How many starts of each kind."""

    def run(self) -> Found:
        model, survey = self.model, self.survey
        if not np.isfinite(self.at_origin):
            doubt = f"g is undefined at the medians, {model.describe(self.origin[:, 0])}"
            return Found(1, [], self.origin[:, :0], 0, doubt)
        crossings, past = survey.along_rays(self.at_origin)
        around = 2 * survey.directions(self.width // 2)
        starts = np.hstack([self.origin, past[:, spread(crossings, 2 * self.width)], around, -around])
        self._descend(*self._with_other_pieces(starts))
        for _ in range(_ROUNDS):
            self._probe()
            nearer = self._inside(survey.failing)
            if not nearer.size:
                break
            starts = survey.first_failures(nearer[:, spread(nearer, self.width)])
            self._descend(starts, model.pieces(starts), on_surface=True)
        return Found(self.sign, self._distinct(), crossings, self.starts, self._doubt())

    @property
    def _nearest(self) -> float:
        return min((point.distance for point in self.points), default=np.inf)

    def _inside(self, u: Numbers) -> Numbers:
        return u[:, lengths(u) < self._nearest * (1 - NUDGE) - NUDGE]

    def _probe(self) -> None:
        """Look inside the sphere through the nearest point. Unless g is linear, it may fail on an island in there."""
        radius = self._nearest if self.points else _USUAL_REACH
        self.survey.look(self.survey.directions(1024) * (0.998 * radius))
        if not self.model.expression.linear and radius > NUDGE:
            starts = self.survey.dips(radius)
            self._descend(starts, self.model.pieces(starts))

    def _with_other_pieces(self, starts: Numbers) -> tuple[Numbers, Numbers]:
        """The starts in their own pieces, and more for the pieces that none of them may lie in."""
        pieces = self.model.pieces(starts)
        if not len(pieces):
            return starts, pieces
        if len(pieces) <= 6:
            others = set(itertools.product((False, True), repeat=len(pieces)))
        else:
            usual, routes = pieces[:, -1].tolist(), self.model.expression.routes()
            others = {tuple(route.get(k, held) for k, held in enumerate(usual)) for route in routes}
        held, near = np.array(sorted(others)).T, self.survey.directions(len(others))
        if self.model.n > 20:
            return np.hstack([starts, near]), np.hstack([pieces, held])
        return np.hstack([starts, near, -near]), np.hstack([pieces, held, held])

    def _descend(self, starts: Numbers, pieces: Numbers, on_surface: bool = False) -> None:
        """Search from each start: on its piece's whole surface and, if that leaves the piece, within its edges."""
        self.starts += starts.shape[1]
        ends, converged = descend(self.model, starts, pieces)
        distances = lengths(ends)
        crossing, overtaken = self._verified(ends, pieces)
        good = converged & crossing
        self.points += [DesignPoint(ends[:, i], float(distances[i]), pieces[:, i], True) for i in np.flatnonzero(good)]
        if not converged.all():
            self.survey.look(np.hstack([ends[:, ~converged] * share for share in (1.003, 1.03, 1.3)]))
        if on_surface:
            left = ~(good & (distances <= lengths(starts) + NUDGE))
            self._search_edges(starts[:, left], pieces[:, left], np.zeros(left.sum()))
        elif len(pieces):
            left = ~good & ~(converged & overtaken)
            froms: Numbers = np.where(converged, ends, starts)
            self._search_edges(froms[:, left], pieces[:, left], (distances * converged)[left])

    def _verified(self, u: Numbers, pieces: Numbers) -> tuple[Numbers, Numbers]:
        """Whether g itself, in this very piece, changes sign at each point; and whether it has done so before it."""
        distances = lengths(u)
        outward = u / distances
        if distances.min() < _AT_ORIGIN:
            gradient = self.model.gradient(u, pieces)[1]
            downhill = -self.sign * gradient / np.hypot.reduce(np.abs(gradient))
            outward = np.where(distances < _AT_ORIGIN, downhill, outward)
        nudge = outward * NUDGE * (1 + distances)
        past, before = np.split(self.survey.look(np.hstack([u + nudge, u - nudge])), 2)
        own = self.sign * self.model.g(u + nudge, pieces) == past if len(pieces) else True
        return (past < 0) & ~(before < 0) & own, before < 0

    def _search_edges(self, starts: Numbers, pieces: Numbers, least: Numbers) -> None:
        """Search within each piece's edges. No point of it is nearer than `least`, which ignored them."""
        tried = set()
        for i in np.argsort(np.round(least, 6), kind="stable"):
            key = (*pieces[:, i], *np.round(starts[:, i], 3))
            if key in tried or least[i] ** 2 > self._nearest**2 + NEGLIGIBLE:
                continue
            tried.add(key)
            known = [point.u for point in self.points]
            found = nearest_across_edges(self.model, self.sign, starts[:, i], pieces[:, i], known)
            if found is not None:
                self.points.append(DesignPoint(found.u, float(lengths(found.u)), found.piece, not len(found.edges)))

    def _distinct(self) -> list[DesignPoint]:
        """Points at one distance are ordered by their coordinates, so that round-off cannot choose between them."""
        kept: list[DesignPoint] = []
        for point in sorted(self.points, key=lambda point: (not point.smooth, round(point.distance, 7))):
            if not kept or np.abs([other.u for other in kept] - point.u).max(axis=1).min() > 0.01:
                kept.append(point)
        return sorted(kept, key=lambda point: (round(point.distance, 7), *np.round(-point.u, 3)))

    def _doubt(self) -> str:
        undefined, nearer = self._inside(self.survey.undefined), self._inside(self.survey.failing)
        if undefined.size and (self.points or lengths(undefined).min() < _USUAL_REACH):
            where = self.model.describe(undefined[:, lengths(undefined).argmin()])
            return f"g is undefined at {where}, which is nearer than any failure point; bound the variable or guard g"
        if nearer.size:
            where = self.model.describe(self.survey.first_failures(nearer[:, spread(nearer, 1)])[:, 0])
            return (
                f"the search does not converge where g changes sign, near {where}: g may have a cusp or divide by zero "
                "there. FAILURE_PROBABILITY needs no design point"
            )
        return ""
