"""Envelopes against PyCBA and frames against anaStruct, each from its input to its results."""

import itertools
from collections.abc import Callable, Iterator
from typing import Any

from benchmarks.measure import Figure, best_times, peak_megabytes
from xlstruct import call

DEAD, LIVE, EI, EA = 25, 20, 1e5, 5e6
BAYS, BAY, STOREY = 12, 6.0, 3.5
"""A storey has 25 members."""

_calls = itertools.count()


def _fresh(length: float) -> float:
    """A length that differs a little each time, so that no call finds its structure in a cache."""
    return length + 1e-9 * next(_calls)


def envelope(spans: int, rows: int | None = None) -> float:
    table = call("BEAM_ENVELOPE", [_fresh(5)] * spans, DEAD, LIVE, None, "TS500", None, EI, None, rows)
    return float(max(row[1] for row in table[1:]))


def pycba_envelope(spans: int) -> float:
    import pycba

    pattern = pycba.LoadPattern(pycba.BeamAnalysis([5] * spans, EI, [-1, 0] * (spans + 1), []))
    pattern.set_dead_loads([[span, 1, DEAD] for span in range(1, spans + 1)], 1.4, 1.4)
    pattern.set_live_loads([[span, 1, LIVE] for span in range(1, spans + 1)], 1.6, 0)
    return float(pattern.analyze().Mmax.max())


def _grid(members: int) -> tuple[list[Any], list[Any]]:
    """The columns and the beams of a building frame, as pairs of (bay, storey)."""
    storeys = range(1, members // (2 * BAYS + 1) + 1)
    columns = [((i, j - 1), (i, j)) for j in storeys for i in range(BAYS + 1)]
    return columns, [((i, j), (i + 1, j)) for j in storeys for i in range(BAYS)]


def frame(members: int) -> float:
    columns, beams = _grid(members)
    bay, joints = _fresh(BAY), sorted({joint for column in columns for joint in column})
    nodes = [[str((i, j)), i * bay, j * STOREY, None if j else "fixed"] for i, j in joints]
    rows = [[str(ends), str(ends[0]), str(ends[1]), "beam", EI, EA] for ends in columns + beams]
    loads = [["udl", str(ends), DEAD, "down"] for ends in beams]
    loads += [["point", str((i, j)), LIVE, "right"] for i, j in joints if j and not i]
    return float(max(max(row[7], -row[8]) for row in call("FRAME_FORCES", nodes, rows, loads)[1:]))


def anastruct_frame(members: int) -> float:
    from anastruct import SystemElements

    columns, beams = _grid(members)
    system = SystemElements(EA=EA, EI=EI)
    numbers = [system.add_element([[i * BAY, j * STOREY] for i, j in ends]) for ends in columns + beams]
    for number, ((i, j), _) in zip(numbers, columns, strict=False):
        element = system.element_map[number]
        if j == 0:
            system.add_support_fixed(element.node_id1)
        if i == 0:
            system.point_load(element.node_id2, Fx=LIVE)
    system.q_load(q=-DEAD, element_id=numbers[len(columns) :])
    system.solve()
    return float(max(max(result["Mmax"], -result["Mmin"]) for result in system.get_element_results()))


def _race(what: str, ours: Callable[[], float], peer: str, theirs: Callable[[], float], target: float | None) -> Figure:
    if abs(ours() / theirs() - 1) > 1e-3:
        raise AssertionError(f"{what}: the largest moment is {ours()}, but {theirs()} in {peer}")
    our_time, their_time = best_times(ours, theirs)
    return Figure(what, our_time, peer, their_time, target)


def _growth(what: str, solve: Callable[[int], float], size: int) -> Iterator[Figure]:
    large, small = best_times(lambda: solve(10 * size), lambda: solve(size))
    yield Figure(what.format(10 * size), large, what.format(size), small)
    large, small = peak_megabytes(lambda: solve(10 * size)), peak_megabytes(lambda: solve(size))
    yield Figure(f"{what.format(10 * size)}: memory", large, what.format(size), small, unit="MB")


def _envelope_races(spans: int) -> Iterator[Figure]:
    peer, what = "PyCBA LoadPattern", f"True envelope of {spans} spans"
    yield _race(what, lambda: envelope(spans), peer, lambda: pycba_envelope(spans), 0.2)
    fine = f"{what}, on PyCBA's 100 steps a span"
    yield _race(fine, lambda: envelope(spans, 103 * spans), peer, lambda: pycba_envelope(spans), None)


def run() -> Iterator[Figure]:
    for spans in (5, 20):
        yield from _envelope_races(spans)
    yield _race("Frame of 200 members", lambda: frame(200), "anaStruct", lambda: anastruct_frame(200), 0.2)
    for spans in (5, 20):
        yield from _growth("True envelope of {} spans", envelope, spans)
    yield from _growth("Frame of {} members", frame, 200)
