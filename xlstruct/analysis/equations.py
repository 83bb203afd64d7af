"""Solving a structure's equations.

Forces and displacements are unknowns side by side, and members enter by their flexibility. Unlike in a stiffness
matrix, a soft part is then never added to a stiff one and lost in its round-off.
"""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]

strict_arithmetic = np.errstate(over="raise", invalid="raise", divide="raise")
"""As a decorator, it turns an overflow into an error in the cell."""


def factorise(matrix: Any) -> Any:
    """The sparse LU factors of a matrix that is known to be regular, unless its numbers are beyond computing with."""
    from scipy.sparse.linalg import splu

    if not np.isfinite(matrix.data).all():
        raise OverflowError
    try:
        return splu(matrix.tocsc())
    except RuntimeError:
        raise OverflowError from None


def solve(matrix: Any, right: Array, refinements: int, near: Any = None) -> tuple[Array, Array]:
    """The solution by iterative refinement, and its last correction. `near` is factorised in place of `matrix`."""
    factors = factorise(matrix if near is None else near)
    solution = correction = factors.solve(right)
    for _ in range(refinements):
        correction = factors.solve(right - matrix @ solution)
        solution = solution + correction
    if not np.isfinite(solution).all():
        raise OverflowError
    return solution, correction
