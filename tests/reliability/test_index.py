import pytest

from tests.support.formulas import assert_formula


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("BETA(3,0.3,2,0.5)", 1.714985851),  # NTNU rod 1: 1.71
        ("BETA(2,0.5,3,0.3)", -1.714985851),
        ("BETA(3,0,2,0.5)", 2),
        ("BETA(3,0,2,0)", "#NUM!"),
        ("BETA(3,-1,2,1)", "#NUM!"),
    ],
)
def test_beta(formula, expected):
    assert_formula(formula, expected)
