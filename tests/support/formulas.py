"""Checking formulas and workings through a recomputed workbook."""

import pytest

from tests.support.books import recomputed, written
from xlstruct import CellError, call


def close_to(expected, rel=1e-6, abs=1e-12):
    """Like `pytest.approx`, for a cell or rows of cells that may hold text."""
    if isinstance(expected, list):
        return [close_to(item, rel, abs) for item in expected]
    return pytest.approx(expected, rel=rel, abs=abs) if isinstance(expected, int | float) else expected


def compute(*formulas):
    """The value of each formula, each in a cell of its own. Z99 is blank."""
    book = written({f"A{row}": "=" + formula.removeprefix("=") for row, formula in enumerate(formulas, 1)})
    done = recomputed(book)
    return [done.value(done.book.sheets[0], (row, 1)) for row in range(1, len(formulas) + 1)]


def assert_formula(formula, expected, rel=1e-6):
    """`expected` is a number, a text, or the code of the error that the cell must show."""
    (value,) = compute(formula)
    if isinstance(expected, str) and expected.startswith("#"):
        assert value == CellError(expected)
        assert "internal error" not in value.reason
    else:
        assert value == close_to(expected, rel, abs=0 if expected else 1e-12)


def assert_working_holds(name, *arguments):
    """Every step's "numbers in" gives its value, and the last step is the result."""
    header, *steps = call("WORKING", name, *arguments)
    assert header == ["Symbol", "Formula", "Numbers in", "Value", "Unit", "Clause"]
    for step, value in zip(steps, compute(*(step[2] for step in steps)), strict=True):
        assert value == close_to(step[3], rel=2e-6), step
    result = call(name, *arguments)
    if not isinstance(result, list):
        assert steps[-1][3] == result


def refusal(name, *arguments):
    """The error of a call that must be refused, as "#NUM! reason"."""
    with pytest.raises(ValueError, match=r"^#") as raised:
        call(name, *arguments)
    assert "internal error" not in str(raised.value)
    return str(raised.value)
