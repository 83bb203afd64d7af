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

_RADII = np.array([0.4, 0.8, 1.2, 1.6, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8.5, 11, 16, 24, 36])
_RAYS, _ROUNDS = 64, 4
_NEGLIGIBLE = 20.0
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
    starts: int
    doubt: str
    """Why the first of `points` is not the answer; empty if it is."""

    @property
    def beta(self) -> float:
        return self.sign * self.points[0].distance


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


def _lengths(u: Numbers) -> Numbers:
    return np.sqrt((u * u).sum(axis=0))


class _Search:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.random = np.random.default_rng(0)
        self.origin = np.zeros((model.n, 1))
        self.at_origin = float(model.g(self.origin)[0])
        self.sign = -1.0 if self.at_origin < 0 else 1.0
        self.points: list[DesignPoint] = []
        self.starts = 0
        self.failing = self.undefined = np.empty((model.n, 0))
        """Points that have been seen to lie past the surface, and points at which g has no value."""
        self.width = max(2, min(8, 200 // model.n))
        """How many starts of each kind."""

    def run(self) -> Found:
        model = self.model
        if not np.isfinite(self.at_origin):
            return Found(1, [], 0, f"g is undefined at the medians, {model.describe(self.origin[:, 0])}")
        rays = self._directions(_RAYS)
        if model.n > 2:
            rays = np.hstack([np.eye(model.n), -np.eye(model.n), rays])
        self._look_along(rays)
        around = 2 * self._directions(self.width // 2)
        reach = 3 + 1.5 * _lengths(self.failing).min(initial=np.inf)
        crossings = self._spread(self.failing[:, _lengths(self.failing) < reach], 2 * self.width)
        starts = np.hstack([self.origin, crossings, around, -around])
        self._descend(*self._with_other_pieces(starts))
        for _ in range(_ROUNDS):
            self._probe()
            nearer = self._inside(self.failing)
            if not nearer.size:
                break
            starts = self._crossings(self._spread(nearer, self.width))
            self._descend(starts, model.pieces(starts), careful=True)
        return Found(self.sign, self._distinct(), self.starts, self._doubt())

    @property
    def _nearest(self) -> float:
        return min((point.distance for point in self.points), default=np.inf)

    def _directions(self, count: int) -> Numbers:
        u = self.random.standard_normal((self.model.n, count))
        return u / _lengths(u)

    def _fails(self, u: Numbers) -> Numbers:
        return self.sign * self.model.g(u) < 0

    def _look(self, u: Numbers) -> Numbers:
        """Whether each point is past the surface. Those that are, and those without a value, are remembered."""
        g = self.sign * self.model.g(u)
        self.failing = np.hstack([self.failing, u[:, g < 0]])
        self.undefined = np.hstack([self.undefined, u[:, np.isnan(g) & (_lengths(u) < _RADII[-1])]])
        return g < 0

    def _look_along(self, rays: Numbers) -> None:
        self._look((rays[:, :, None] * _RADII).reshape(self.model.n, -1))

    def _probe(self) -> None:
        """Look just inside the sphere through the nearest point.

        Unless g is linear, its failure region may have islands. Then look throughout the ball too, and search from
        where g is lowest for the distance that is left to the sphere.
        """
        model, radius = self.model, self._nearest if self.points else 8.0
        self._look(self._directions(1024) * (0.998 * radius))
        if not model.expression.linear and radius > NUDGE:
            count = min(model.block, int(200_000 / model.cost))
            shares = self.random.random(count) ** (1 / min(model.n, 3))
            u = self._directions(count) * (radius * shares)
            self._look(u)
            lowest = np.argsort(np.nan_to_num(self.sign * model.g(u) / (1.05 - shares), nan=np.inf), kind="stable")
            starts = u[:, lowest[:20:5]]
            self._descend(starts, model.pieces(starts))

    def _inside(self, u: Numbers) -> Numbers:
        return u[:, _lengths(u) < self._nearest * (1 - 1e-5) - 1e-5]

    def _spread(self, u: Numbers, count: int) -> Numbers:
        """The nearest points, leaving out each that lies in much the same direction as a nearer one."""
        u = u[:, np.argsort(np.round(_lengths(u), 9), kind="stable")]
        directions, free = u / _lengths(u), np.ones(u.shape[1], bool)
        chosen: list[int] = []
        while free.any() and len(chosen) < count:
            chosen.append(int(free.argmax()))
            free &= directions[:, chosen[-1]] @ directions < 0.9
        return u[:, chosen]

    def _crossings(self, u: Numbers) -> Numbers:
        """For failing points, the first failing point on the way to each from the origin."""
        low, high, steps = np.zeros(u.shape[1]), np.ones(u.shape[1]), np.arange(1, 33) / 32
        for _ in range(5):
            shares = low[:, None] + (high - low)[:, None] * steps
            fails = self._fails((u[:, :, None] * shares).reshape(len(u), -1)).reshape(shares.shape)
            fails[:, -1] = True
            first = shares[np.arange(len(shares)), fails.argmax(axis=1)]
            low, high = first - (high - low) / len(steps), first
        self._look(u * high)
        return u * high

    def _with_other_pieces(self, starts: Numbers) -> tuple[Numbers, Numbers]:
        """The starts in their own pieces, and more for the pieces that none of them may lie in."""
        pieces = self.model.pieces(starts)
        if not len(pieces):
            return starts, pieces
        if len(pieces) <= 6:
            others = set(itertools.product((False, True), repeat=len(pieces)))
        else:
            usual = pieces[:, -1].tolist()
            others = {
                tuple(route.get(k, held) for k, held in enumerate(usual)) for route in self.model.expression.routes()
            }
        held, near = np.array(sorted(others)).T, self._directions(len(others))
        if self.model.n > 20:
            return np.hstack([starts, near]), np.hstack([pieces, held])
        return np.hstack([starts, near, -near]), np.hstack([pieces, held, held])

    def _descend(self, starts: Numbers, pieces: Numbers, careful: bool = False) -> None:
        """Search from each start. Where `careful`, each is on the surface, and must not end farther out than it is."""
        model = self.model
        self.starts += starts.shape[1]
        batch = max(1, model.block // (2 * model.n + 1))
        runs = [
            descend(model, starts[:, i : i + batch], pieces[:, i : i + batch]) for i in range(0, len(starts[0]), batch)
        ]
        ends, converged = (np.concatenate(part, axis=-1) for part in zip(*runs, strict=True))
        distances = _lengths(ends)
        outward = np.where(
            distances > 1e-9, ends / distances, self._downhill(ends, pieces) if distances.min() <= 1e-9 else 0
        )
        nudge = outward * NUDGE * (1 + distances)
        past, before = self._look(ends + nudge), self._look(ends - nudge)
        if not converged.all():
            self._look(np.hstack([ends[:, ~converged] * share for share in (1.003, 1.03, 1.3)]))
        good = converged & past & ~before
        if len(pieces):
            good &= np.abs(model.g(ends + nudge) - model.g(ends + nudge, pieces)) == 0
        self.points += [DesignPoint(ends[:, i], float(distances[i]), pieces[:, i], True) for i in np.flatnonzero(good)]
        if careful:
            good &= distances <= _lengths(starts) + NUDGE
            self._search_edges(starts[:, ~good], pieces[:, ~good], np.zeros((~good).sum()))
        elif len(pieces):
            open_ = ~good & ~(converged & before)
            self._search_edges(
                np.where(converged, ends, starts)[:, open_], pieces[:, open_], (distances * converged)[open_]
            )

    def _downhill(self, u: Numbers, pieces: Numbers) -> Numbers:
        gradient = self.model.gradient(u, pieces)[1]
        return -self.sign * gradient / np.hypot.reduce(gradient, initial=0.0)

    def _search_edges(self, starts: Numbers, pieces: Numbers, least: Numbers) -> None:
        """Search within each piece's edges. No point of it is nearer than `least`, which ignored them."""
        tried = set()
        for i in np.argsort(np.round(least, 6), kind="stable"):
            key = (*pieces[:, i], *np.round(starts[:, i], 3))
            if key in tried or least[i] ** 2 > self._nearest**2 + _NEGLIGIBLE:
                continue
            tried.add(key)
            found = nearest_across_edges(self.model, self.sign, starts[:, i], pieces[:, i])
            if found is not None:
                self.points.append(DesignPoint(found.u, float(_lengths(found.u)), found.piece, not len(found.edges)))

    def _distinct(self) -> list[DesignPoint]:
        """Points at one distance are ordered by their coordinates, so that round-off cannot choose between them."""
        kept: list[DesignPoint] = []
        for point in sorted(self.points, key=lambda point: (not point.smooth, round(point.distance, 7))):
            if all(_lengths(point.u - other.u) > 1e-2 for other in kept):
                kept.append(point)
        return sorted(kept, key=lambda point: (round(point.distance, 7), *np.round(-point.u, 3)))

    def _doubt(self) -> str:
        undefined, nearer = self._inside(self.undefined), self._inside(self.failing)
        if undefined.size and (self.points or _lengths(undefined).min() < 8):
            where = self.model.describe(self._spread(undefined, 1)[:, 0])
            return f"g is undefined at {where}, which is nearer than any failure point; bound the variable or guard g"
        if nearer.size:
            where = self.model.describe(self._crossings(self._spread(nearer, 1))[:, 0])
            return (
                f"the search does not converge where g changes sign, near {where}: g may jump or divide by zero there. "
                "FAILURE_PROBABILITY needs no design point"
            )
        return ""
