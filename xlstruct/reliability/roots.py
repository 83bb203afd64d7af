"""A root of a function of one variable, from a first guess that may be wrong by many orders of magnitude."""

import math
from collections.abc import Callable

_GROWTH = (1.25, 1.6, 2, 2, 2, 2, 4, 4, 10, 10, 10, 10, 100, 100, 1e3, 1e4, 1e5)


def root_near(f: Callable[[float], float], guess: float) -> float | None:
    """Where f changes sign; NaN means that it has no value. The other side of zero is tried last."""
    guess = guess or 1.0
    ends: list[tuple[float, float]] = []
    for start in guess, -guess:
        bracket, smallest = _walk(f, start)
        ends.append(smallest)
        if bracket is None and len(ends) == 2 and ends[0][1] * ends[1][1] < 0:
            bracket = ends[0][0], ends[1][0]
        if bracket is not None:
            return _refine(f, *bracket)
    return None


def _walk(f: Callable[[float], float], start: float) -> tuple[tuple[float, float] | None, tuple[float, float]]:
    """Step up and down in size, always from the more promising end. It gives any bracket, and the smallest point."""
    first = (start, f(start))
    ends, steps = {1: first, -1: first}, {1: 0, -1: 0}
    while ways := [way for way in ends if steps[way] < len(_GROWTH)]:
        way = min(ways, key=lambda way: (_size(ends[way][1]), steps[way]))
        (x, fx), growth = ends[way], _GROWTH[steps[way]] ** way
        ends[way], steps[way] = (x * growth, f(x * growth)), steps[way] + 1
        if fx * ends[way][1] <= 0:
            return (x, x * growth), ends[-1]
    return None, ends[-1]


def _size(value: float) -> float:
    return math.inf if math.isnan(value) else abs(value)


def _refine(f: Callable[[float], float], a: float, b: float) -> float | None:
    from scipy.optimize import brentq

    try:
        return float(brentq(f, a, b, xtol=1e-13 * min(abs(a), abs(b)), rtol=1e-11, disp=False))
    except ValueError:  # f has no value somewhere in between
        return None
