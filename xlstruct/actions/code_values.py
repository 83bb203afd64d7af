"""The values that the standards give, read from the files in `data/`."""

import bisect
from collections.abc import Mapping, Sequence
from typing import Any

from xlstruct.core import step
from xlstruct.core.data import data_toml


def code_values(name: str) -> Mapping[str, Any]:
    return data_toml(__package__, f"data/{name}.toml")


def neighbours(keys: Sequence[float], key: float) -> list[int]:
    """The row of a table that has this key, or the two that it lies between. The keys rise, and span it."""
    above = bisect.bisect_left(keys, key)
    return [above] if keys[above] == key else [above - 1, above]


def interpolate(symbol: str, name: str, x: float, xs: Sequence[float], ys: Sequence[float], clause: str) -> float:
    """The value at `x` from one row of a table, or from the two rows around it. `name` is the symbol of `x`."""
    if len(xs) == 1:
        return step(symbol, ys[0], f"{ys[0] + 0.0:.10g}", clause=clause)
    (x1, x2), (y1, y2) = xs, ys
    formula = f"c_1 + (c_2 - c_1) * ({name} - ({x1:g})) / {x2 - x1:.10g}".replace(f"({abs(x1):g})", f"{x1:g}")
    return step(symbol, y1 + (y2 - y1) * (x - x1) / (x2 - x1), formula, {name: x}, c_1=y1, c_2=y2, clause=clause)
