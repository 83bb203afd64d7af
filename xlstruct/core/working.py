"""The working: the steps that a function records, when asked, on the way to its result."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from xlstruct.core.cells import MAX_TEXT, Cell, Value, shorten, to_result

HEADER = ("Symbol", "Formula", "Numbers in", "Value", "Unit", "Clause")

_SYMBOL = re.compile(r'"[^"]*"|(?<![\w.])[^\W\d]\w*+(?![.(])')
_steps: ContextVar[list["Step"] | None] = ContextVar("steps", default=None)

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Step:
    symbol: str
    formula: str
    numbers_in: str
    """An Excel expression that gives `value`."""
    value: Cell
    unit: str
    clause: str
    computed: bool
    """Whether `formula` is an Excel expression in symbols. Otherwise it is a description in words."""

    def row(self) -> list[Cell]:
        numbers_in = self.numbers_in if len(self.numbers_in) <= MAX_TEXT else literal(self.value)
        return [self.symbol, shorten(self.formula), numbers_in, self.value, self.unit, shorten(self.clause)]


def recording() -> bool:
    """Whether anyone wants the working. Ask before preparing text that only the working needs."""
    return _steps.get() is not None


def step(
    symbol: str,
    value: T,
    formula: str,
    known: Mapping[str, Any] | None = None,
    /,
    *,
    unit: str = "",
    clause: str = "",
    **inputs: Any,
) -> T:
    """Record `symbol = formula` and return `value`.

    `formula` is an Excel expression in the names of `inputs`, as in `step("M", q * L**2 / 8, "q * L^2 / 8", q=q, L=L)`.
    Names that are not fixed in advance go in `known`. A function's last step takes the function's unit and clause
    unless it gives its own.
    """
    steps = _steps.get()
    if steps is not None:
        steps.append(_step(symbol, formula, _substitute(formula, {**(known or {}), **inputs}), value, unit, clause))
    return value


def look_up(symbol: str, value: T, source: str, /, *, unit: str = "", clause: str = "", **keys: Any) -> T:
    """Record a value that no formula gives, and return it: a table's entry, a numerical method's result, or a remark.

    `source` says in words where it comes from. The `keys` are listed after it: a table's keys, or a method's inputs
    and how it converged.
    """
    steps = _steps.get()
    if steps is not None:
        shown = ", ".join(f"{name} = {key if isinstance(key, str) else literal(key)}" for name, key in keys.items())
        steps.append(_step(symbol, f"{source}: {shown}" if shown else source, None, value, unit, clause))
    return value


@contextmanager
def record(wanted: bool = True) -> Iterator[list[Step]]:
    """Collect the steps taken inside the block; with `wanted` false, keep them out of any working."""
    steps: list[Step] = []
    token = _steps.set(steps if wanted else None)
    try:
        yield steps
    finally:
        _steps.reset(token)


def conclude(name: str, result: Value, unit: str, clause: str) -> None:
    """Make the last recorded step the result of the function `name`."""
    steps = _steps.get()
    if steps is None:
        return
    if isinstance(result, list):
        look_up(name, f"table of {len(result) - 1} rows", "the table that the function returns", clause=clause)
    elif steps and steps[-1].value == result:
        steps[-1] = replace(steps[-1], unit=steps[-1].unit or unit, clause=steps[-1].clause or clause)
    else:
        look_up(name, result, "result", unit=unit, clause=clause)


def literal(value: Any) -> str:
    """A number, text, truth value or list as a formula spells it. Numbers keep eight significant digits."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    if isinstance(value, list | tuple):
        return "{" + ",".join(map(literal, value)) + "}"
    return f"{value + 0.0:.8g}".upper()


def _substitute(formula: str, inputs: Mapping[str, Any]) -> str:
    def number(match: re.Match[str]) -> str:
        if match[0] not in inputs:
            return match[0]
        text = literal(inputs[match[0]])
        return f"({text})" if text.startswith("-") else text

    return _SYMBOL.sub(number, formula)


def _step(symbol: str, formula: str, numbers_in: str | None, value: Any, unit: str, clause: str) -> Step:
    cell: Any = to_result(shorten(value, MAX_TEXT - 10) if isinstance(value, str) else value)
    return Step(symbol, formula, numbers_in or literal(cell), cell, unit, clause, computed=numbers_in is not None)
