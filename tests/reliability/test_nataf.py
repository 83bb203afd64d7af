import math

import pytest

from tests.support.formulas import assert_formula, close_to, refusal
from xlstruct import call

THREE = (
    '"1-X2/(1000*X3)-(X1/(200*X3))^2",{"X1","lognormal",500,100;"X2","normal",2000,400;"X3","uniform",5,0.5},'
    "{1,0.3,0.2;0.3,1,0.2;0.2,0.2,1}"
)
LOGNORMALS = '"R-S",{"R","lognormal",5,5;"S","lognormal",1,1},{1,0.5;0.5,1}'
VARIABLES = [["R", "normal", 10, 2], ["k", "constant", 1, 0], ["E", "normal", 4, 1]]


def test_published_values():
    assert_formula(f"FORM_BETA({THREE})", 1.753977, 2e-5)  # Pystra
    assert_formula(f"FAILURE_PROBABILITY({THREE})", 0.032888, 0.04)
    assert_formula(f"FORM_BETA({LOGNORMALS})", math.log(5) / math.sqrt(2 * math.log(2 / 1.5)))
    assert_formula(f"FAILURE_PROBABILITY({LOGNORMALS})", 0.016928, 0.04)
    assert_formula(f"MONTE_CARLO_PF({LOGNORMALS})", 0.016928, 0.03)


def test_two_uniform_variables():
    variables = [["a", "uniform", 0.5, 12**-0.5], ["b", "uniform", 0.5, 12**-0.5]]
    r = 2 * math.sin(math.pi * 0.6 / 6)
    beta = call("FORM_BETA", "MAX(0.9772498680518208-a,0.9772498680518208-b)", variables, [[1, 0.6], [0.6, 1]])
    assert beta == pytest.approx(2 * math.sqrt(2 / (1 + r)))


@pytest.mark.parametrize(
    "matrix",
    [
        [[1, 0.5], [0.5, 1]],
        [[1, None], ["0,5", 1]],
        [[1, 0, 0.5], [0, 1, 0], [0.5, 0, 1]],
        [[None, None, 0.5], [None] * 3, [None] * 3],
        [[1, 0.5, None, None], [0.5, 1, None, None], [None] * 4, [None] * 4],
        [[None, "E", "R"], ["E", 1, 0.5], ["R", None, 1]],
        [["E", "R"], [1, 0.5], [0.5, 1]],
    ],
)
def test_layouts(matrix):
    assert call("FORM_BETA", "R-k*E", VARIABLES, matrix) == pytest.approx(6 / math.sqrt(3))


def test_alpha_does_not_depend_on_the_order():
    forward, backward = (
        call("FORM_TABLE", "R-k*E", rows, [[1, 0.7], [0.7, 1]]) for rows in (VARIABLES, VARIABLES[::-1])
    )
    assert forward[1:] == close_to(backward[:0:-1])
    assert [row[3] for row in forward[1:]] == pytest.approx([0.8, 0, 0.2])


@pytest.mark.parametrize(
    ("matrix", "reason"),
    [
        (0.5, "square matrix"),
        ([[1, 0.5]], "square matrix"),
        ([[1, 0.5], [0.4, 1]], "symmetric"),
        ([[4, 0.5], [0.5, 1]], "must be 1"),
        ([[1, 1], [1, 1]], "less than 1"),
        ([[1, 0.5], ["half", 1]], "not a number"),
        ([[None, "R", "Q"], ["R", 1, 0.5], ["Q", 0.5, 1]], '"Q"'),
    ],
)
def test_bad_matrices(matrix, reason):
    assert reason in refusal("FORM_BETA", "R-k*E", VARIABLES, matrix)


def test_impossible_correlations():
    skewed = [[name, "lognormal", 1, 1] for name in "abc"]
    assert "allow only -0.500 to 1.000" in refusal("FORM_BETA", "9-a-b", skewed[:2], [[1, -0.6], [-0.6, 1]])
    assert "contradict" in refusal("FORM_BETA", "9-a-b-c", skewed, [[1, 0.9, 0.9], [0.9, 1, 0], [0.9, 0, 1]])
