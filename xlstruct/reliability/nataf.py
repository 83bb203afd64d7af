"""Correlated variables by the Nataf model: their normal scores are jointly normal."""

import math
from collections.abc import Sequence

import numpy as np

from xlstruct.core import BadInput, Cell, Grid, OutOfRange
from xlstruct.core.arguments import read_number
from xlstruct.core.cells import show
from xlstruct.core.numbers import looks_like_number
from xlstruct.reliability.distributions import Distribution
from xlstruct.reliability.normal import Numbers

_TERMS = 50


def read_correlation(grid: Grid, names: Sequence[str], not_constant: Sequence[str]) -> Numbers:
    """The matrix for all the variables. A blank entry is its mirror image, or else 0."""
    filled = {(i, j): cell for i, row in enumerate(grid) for j, cell in enumerate(row) if cell is not None}
    if filled == {(0, 0): 0.0}:  # how Calc passes a single blank cell
        return np.eye(len(names))
    above, beside = any(map(_is_name, grid[0][1:])), any(_is_name(row[0]) for row in grid[1:])
    if above and not beside and _is_name(grid[0][0]):
        down = across = {j: str(cell).strip() for (i, j), cell in filled.items() if not i}
        filled = {(i - 1, j): cell for (i, j), cell in filled.items() if i}
    elif above:
        down = {i: str(cell).strip() for (i, j), cell in filled.items() if i and not j}
        across = {j: str(cell).strip() for (i, j), cell in filled.items() if j and not i}
        filled = {(i, j): cell for (i, j), cell in filled.items() if i and j}
    else:
        size = max(1 + max(map(max, filled)), len(grid) if len(grid) in (len(names), len(not_constant)) else 0)
        if size not in (len(names), len(not_constant)) or min(len(grid), len(grid[0])) < size:
            raise BadInput(
                f"correlation must be a square matrix with a row for each of the {len(not_constant)} random variables "
                "(or for every row of variables), or have their names above it"
            )
        down = across = dict(enumerate(names if size == len(names) else not_constant))
    for name in (*down.values(), *across.values()):
        if name not in names:
            raise BadInput(f"correlation has the heading {show(name)}, which is not among the variables")
    given: dict[tuple[int, int], float] = {}
    for (i, j), cell in filled.items():
        if i not in down or j not in across:
            raise BadInput(f"row {i + 1}, column {j + 1} of correlation has a value, but no name heads it")
        _enter(given, names, down[i], across[j], cell)
    matrix = np.eye(len(names))
    for (i, j), rho in given.items():
        matrix[i, j] = matrix[j, i] = rho
    return matrix


def _is_name(cell: Cell) -> bool:
    return isinstance(cell, str) and not looks_like_number(cell)


def _enter(given: dict[tuple[int, int], float], names: Sequence[str], one: str, other: str, cell: Cell) -> None:
    what = f"the correlation of {one} and {other}"
    try:
        rho = read_number(cell)
    except BadInput as error:
        raise BadInput(f"{what}: {error.reason}") from None
    if one == other:
        if abs(rho - 1) > 1e-9:
            raise OutOfRange(f"the correlation of {one} with itself is {rho:g}, but must be 1")
        return
    if not -1 < rho < 1:
        raise OutOfRange(f"{what} is {rho:g}, but must be more than -1 and less than 1")
    i, j = sorted((names.index(one), names.index(other)))
    if abs(given.setdefault((i, j), rho) - rho) > 1e-9:
        raise OutOfRange(f"{what} is both {given[i, j]:g} and {rho:g}, but the matrix must be symmetric")


def score_factor(matrix: Numbers, variables: Sequence[Distribution], names: Sequence[str]) -> Numbers:
    """L, such that the normal scores are L·u for independent u; None if the variables are independent.

    By Mehler's formula, two variables whose scores have the correlation r have the Pearson correlation Σ a_k b_k r^k,
    where a and b are their coefficients in Hermite polynomials. That rises with r, so bisection solves it.
    """
    first, second = (indices.tolist() for indices in np.nonzero(np.triu(matrix, 1)))
    if not first:
        return None
    coefficients = _hermite_coefficients(variables)
    series = np.vstack([np.zeros(len(first)), (coefficients[first] * coefficients[second]).T])
    wanted, low, high = matrix[first, second], np.full(len(first), -1.0), np.ones(len(first))

    def pearson(r: Numbers) -> Numbers:
        return np.polynomial.polynomial.polyval(r, series, tensor=False)

    for i, j, rho, least, most in zip(first, second, wanted, pearson(low), pearson(high), strict=True):
        if not least < rho < most:
            raise OutOfRange(
                f"the correlation of {names[i]} and {names[j]} is {rho:g}, "
                f"but their distributions allow only {least:.3f} to {most:.3f}"
            )
    for _ in range(45):
        middle = (low + high) / 2
        under = pearson(middle) < wanted
        low, high = np.where(under, middle, low), np.where(under, high, middle)
    scores = np.eye(len(variables))
    scores[first, second] = scores[second, first] = (low + high) / 2
    if np.linalg.eigvalsh(scores)[0] < 1e-9:
        raise OutOfRange("the correlations contradict each other: their matrix is not positive definite")
    return np.linalg.cholesky(scores)


def _hermite_coefficients(variables: Sequence[Distribution]) -> Numbers:
    """One row for each standardised variable, from the first degree up."""
    u, weights = np.polynomial.hermite_e.hermegauss(2 * _TERMS)
    norms = np.sqrt([float(math.factorial(k)) for k in range(_TERMS + 1)])
    basis = (np.polynomial.hermite_e.hermevander(u, _TERMS) / norms)[:, 1:] * (weights / weights.sum())[:, None]
    return np.array([(variable.at(u) - variable.mean) / variable.sd for variable in variables]) @ basis
