"""The design cases of a calibration: each is designed by a rule, and then its β is found."""

import math
from collections.abc import Callable
from typing import Annotated, NamedTuple

import numpy as np

from xlstruct.core import Arg, BadInput, Cell, Grid, OutOfRange
from xlstruct.core.arguments import read_number
from xlstruct.core.keywords import keyword_key
from xlstruct.reliability.model import Model, TooMuchWork
from xlstruct.reliability.newton import shape
from xlstruct.reliability.normal import Numbers
from xlstruct.reliability.roots import root_near
from xlstruct.reliability.search import design_points

Cases = Annotated[
    Grid,
    Arg(
        'Design cases, one to a row, under headings that name the variables that change, or say "weight"', max_size=201
    ),
]
Rule = Callable[[float, Numbers], float]
"""A design equation: its margin for a value of the design constant and the logarithms of the factors."""

_DELTA = 1e-6
_ITERATIONS = 40


class Case(NamedTuple):
    model: Model
    weight: float
    row: int


class Design(NamedTuple):
    value: float
    """Of the design constant."""
    beta: float
    slopes: Numbers
    """dβ by the logarithm of each factor."""


def read_cases(model: Model, grid: Grid, position: int) -> list[Case]:
    (_, header), *rows = ((number, row) for number, row in enumerate(grid, 1) if row.count(None) < len(row))
    if not rows or not all(cell is None or isinstance(cell, str) for cell in header):
        raise BadInput("cases needs a row of headings, which name variables, and at least one row of values below it")
    headings = {j: str(cell).partition("[")[0].strip() for j, cell in enumerate(header) if cell is not None}
    weighted = [j for j, name in headings.items() if name not in model.names and keyword_key(name) == "weight"][:1]
    columns = {model.position(name, "cases"): j for j, name in headings.items() if j not in weighted}
    if len(columns) + len(weighted) < len(headings) or position in columns:
        raise BadInput(
            f"cases must name each variable at most once, and not {model.names[position]}, which is solved for"
        )
    cases = []
    for number, row in rows:
        if any(cell is not None and j not in headings for j, cell in enumerate(row)):
            raise BadInput(f"row {number} of cases has a value under no heading")
        weight = _number(row[weighted[0]], "the weight", number) if weighted else 1.0
        if weight <= 0:
            raise OutOfRange(f"the weight in row {number} of cases is {weight:g}, but must be more than 0")
        means = {i: _number(row[j], model.names[i], number) for i, j in columns.items()}
        cases.append(Case(model.with_means(means), weight, number))
    return cases


def _number(cell: Cell, what: str, row: int) -> float:
    try:
        return read_number(cell)
    except BadInput as error:
        raise BadInput(f"{what} in row {row} of cases: {error.reason}") from None


def solve_rule(case: Case, rule: Rule, position: int, logs: Numbers, guess: float) -> float:
    """The value of the design constant that just satisfies the design equation."""
    value = root_near(lambda value: rule(value, logs), guess)
    if not value or not abs(rule(value, logs)) <= abs(rule(value * (1 + _DELTA), logs)):  # a pole is no root
        raise OutOfRange(
            f"no value of {case.model.names[position]} meets the design equation in row {case.row} of cases"
        )
    return value


def _design(case: Case, rule: Rule, position: int, logs: Numbers, guess: float) -> Design:
    value = solve_rule(case, rule, position, logs, guess)
    by_value = rule(value * (1 + _DELTA), logs) - rule(value * (1 - _DELTA), logs)
    by_logs = np.array(
        [rule(value, logs + change) - rule(value, logs - change) for change in _DELTA * np.eye(len(logs))]
    )
    try:
        beta, slope = _index_and_slope(case.model, position, value)
    except TooMuchWork:
        raise
    except OutOfRange as error:
        raise OutOfRange(f"in row {case.row} of cases, {error.reason}") from None
    return Design(value, beta, -slope * by_logs / by_value)


def _index_and_slope(model: Model, position: int, value: float) -> tuple[float, float]:
    """β, and its derivative by the logarithm of the design constant: on a smooth surface, that of g over |∇g|."""
    middle, up, down = (model.with_means({position: value * (1 + change)}) for change in (0, _DELTA, -_DELTA))
    found = design_points(middle)
    u, _, piece, smooth = found.points[0]
    if not smooth:
        return found.beta, (design_points(model.with_means({position: value * 1.0001})).beta - found.beta) / 0.0001
    change = (up.g(u[:, None], piece) - down.g(u[:, None], piece)) / shape(middle, u[:, None], piece[:, None]).scale
    return found.beta, float(change[0]) / (2 * _DELTA)


def calibrate(
    cases: list[Case], rules: list[Rule], position: int, beta_t: float, logs: Numbers
) -> tuple[Numbers, list[Design]]:
    """The logarithms of the factors with the least Σ w·(β_t − β)², by Gauss-Newton steps; and the designs they give."""
    roots = np.sqrt([case.weight for case in cases])

    def design_all(logs: Numbers, guesses: list[float]) -> tuple[list[Design], Numbers]:
        designs = [_design(c, r, position, logs, guess) for c, r, guess in zip(cases, rules, guesses, strict=True)]
        return designs, roots * [beta_t - design.beta for design in designs]

    designs, misses = design_all(logs, [cases[0].model.variables[position].mean] * len(cases))
    reach = 0.5
    for _ in range(_ITERATIONS):
        slopes = roots[:, None] * [design.slopes for design in designs]
        if not np.isfinite(slopes).all() or np.linalg.matrix_rank(slopes, rtol=1e-6) < len(logs):
            break
        change = np.linalg.lstsq(slopes, misses)[0]
        size = float(np.abs(change).max())
        if size < 1e-6:
            return logs, designs
        trial = logs + change * min(1, reach / size)
        tried, missed = design_all(trial, [design.value for design in designs])
        if missed @ missed <= misses @ misses:
            logs, designs, misses = trial, tried, missed
        elif size < 1e-4:  # the gain is below round-off
            return logs, designs
        else:
            reach = min(reach, size) / 4
        if np.abs(logs).max() > math.log(1000):
            break
    raise OutOfRange(
        "the cases do not determine the factors: fix one more, let the loads' shares differ more from case to case, "
        "or check that beta_t can be reached"
    )
