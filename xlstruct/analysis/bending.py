"""One straight member in bending, as exact polynomials between its loads.

Along the member, V' = -q, M' = V, θ' = -M / EI and w' = θ. Units are kN and m.
"""

import operator
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from xlstruct.analysis.polynomials import evaluate, turning_points
from xlstruct.core import BadInput, OutOfRange

CLOSE = 1e-9
"""Positions that differ by less than this share of a length are the same place."""


class State(NamedTuple):
    w: float = 0
    theta: float = 0
    M: float = 0
    V: float = 0


class Jump(NamedTuple):
    """A sudden change of the state at `a`: a point load, a point moment, or a cut that is forced open."""

    a: float
    change: State


class Strip(NamedTuple):
    """A line load that varies linearly from `a` to `b`."""

    a: float
    b: float
    q_a: float
    q_b: float


Load = Jump | Strip


class Piece(NamedTuple):
    """A stretch with no jump inside it. Its polynomials are in the distance t from its start."""

    start: float
    end: float
    state: State
    q: float
    dq: float
    flexibility: float
    """1 / EI."""

    @property
    def length(self) -> float:
        return self.end - self.start

    def polynomial(self, field: str) -> tuple[float, ...]:
        _, _, (w, theta, M, V), q, dq, f = self
        if field == "V":
            return V, -q, -dq / 2
        if field == "M":
            return M, V, -q / 2, -dq / 6
        return w, theta, -f * M / 2, -f * V / 6, f * q / 24, f * dq / 120

    def value(self, field: str, t: float) -> float:
        return evaluate(self.polynomial(field), t)

    def peaks(self, field: str) -> list[float]:
        if field != "w" and not self.dq and (field == "V" or not self.q):
            return []
        return turning_points(self.polynomial(field), self.length)

    def final_state(self) -> State:
        start, end, (w, theta, M, V), q, dq, f = self
        t = end - start
        return State(
            w + t * (theta - f * t * (M / 2 + t * (V / 6 - t * (q / 24 + t * dq / 120)))),
            theta - f * t * (M + t * (V / 2 - t * (q / 6 + t * dq / 24))),
            M + t * (V - t * (q / 2 + t * dq / 6)),
            V - t * (q + t * dq / 2),
        )


def march(length: float, loads: Sequence[Load], state: State, flexibility: float) -> tuple[list[Piece], State]:
    """The member's pieces, and the state beyond its end, from the state before its start."""
    if not loads:
        piece = Piece(0.0, length, state, 0.0, 0.0, flexibility)
        return [piece], piece.final_state()
    strips, places = [], {0.0, length}
    jumps: dict[float, State] = {}
    for load in loads:
        places.add(load.a)
        if isinstance(load, Jump):
            jumps[load.a] = _after(load.change, jumps.get(load.a))
        else:
            places.add(load.b)
            strips.append(load)
    pieces = []
    for start, end in pairwise(sorted(places)):
        q = dq = 0.0
        for a, b, q_a, q_b in strips:
            if a <= start < b:
                slope = (q_b - q_a) / (b - a)
                q, dq = q + q_a + slope * (start - a), dq + slope
        pieces.append(Piece(start, end, _after(state, jumps.get(start)), q, dq, flexibility))
        state = pieces[-1].final_state()
    return pieces, _after(state, jumps.get(length))


def _after(state: State, change: State | None) -> State:
    return State(*map(operator.add, state, change)) if change else state


def candidates(pieces: Iterable[Piece], field: str) -> list[tuple[Piece, float]]:
    """Every place where a field can be largest or smallest, in order, as a piece and a distance into it."""
    return [(piece, t) for piece in pieces for t in (0, *piece.peaks(field), piece.length)]


def magnitude(loads: Iterable[Load], length: float) -> float:
    """A force of the size of the loads, against which round-off is judged."""
    return sum(
        abs(load.change.V) + abs(load.change.M) / length
        if isinstance(load, Jump)
        else (abs(load.q_a) + abs(load.q_b)) * (load.b - load.a) / 2
        for load in loads
    )


def placed_load(
    kind: str, value: float, a: float | None, b: float | None, value_b: float | None, length: float, member: str
) -> Load:
    """A "udl", "point" or "moment" from a table of loads, once it is known to lie on the member."""
    if kind == "udl":
        a, b = _position("a", a or 0.0, length, member), length if b is None else _position("b", b, length, member)
        if b <= a:
            raise OutOfRange(f"it runs from a = {a:g} m to b = {b:g} m on {member}, but b must be more than a")
        return Strip(a, b, value, value if value_b is None else value_b)
    if a is None:
        raise BadInput(f"a is blank, but is needed to place it on {member}")
    if b or value_b:
        raise BadInput('it acts at a, so b and the value at b must be blank; a spread load is a "udl"')
    return Jump(_position("a", a, length, member), State(V=-value) if kind == "point" else State(M=-value))


def _position(name: str, x: float, length: float, member: str) -> float:
    """The position, rounded so that loads that differ only by round-off act at one place."""
    if not -CLOSE * length <= x <= length * (1 + CLOSE):
        raise OutOfRange(f"{name} = {x:.10g} m is off {member}, which is {length:.10g} m long")
    return 0.0 if x < CLOSE * length else length if x > length * (1 - CLOSE) else float(f"{x:.13g}")
