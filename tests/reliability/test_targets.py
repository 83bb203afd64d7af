import pytest
from scipy.optimize import minimize_scalar
from scipy.stats import norm

from tests.support.formulas import assert_formula, assert_working_holds
from xlstruct import call


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("PF_TO_BETA(0.00001)", 4.264890794),  # Delft: 4.26
        ("PF_TO_BETA(1E-300)", norm.isf(1e-300)),
        ("PF_TO_BETA(0)", "#NUM!"),
        ("BETA_TO_PF(8)", 6.220960574e-16),  # TS500: 6.22e-16
        ("BETA_TO_PF(30)", norm.sf(30)),
        ("BETA_TO_PF(40)", "#NUM!"),
        ("BETA_PERIOD(4.7,1,50)", 3.826313528),  # Delft: 3.8
        ("BETA_PERIOD(3.826313528,50,1)", 4.7),
        ("BETA_PERIOD(12,1,50)", norm.isf(50 * norm.sf(12))),
        ("BETA_PERIOD(0,1,100)", norm.ppf(0.5**100)),
        ("TARGET_BETA(1)", 3.3),
        ("TARGET_BETA(2)", 3.8),
        ("TARGET_BETA(4)", "#NUM!"),
        ("TARGET_BETA(3,1)", 5.2),
        ("TARGET_BETA(2,100)", norm.ppf(norm.cdf(4.7) ** 100)),
        ("OPTIMAL_BETA(100,200)", "#NUM!"),
    ],
)
def test_values(formula, expected):
    assert_formula(formula, expected)


@pytest.mark.parametrize(("years", "interest"), [(1, 0), (50, 0), (50, 0.03)])
def test_optimal_beta_has_the_least_cost(years, interest):
    present = sum((1 + interest) ** -year for year in range(1, years + 1))
    best = minimize_scalar(lambda beta: 20 * beta + 5e4 * present * norm.sf(beta), bounds=(0, 8))
    assert call("OPTIMAL_BETA", 20, 5e4, years, interest) == pytest.approx(best.x, abs=1e-4)
    assert_working_holds("OPTIMAL_BETA", 20, 5e4, years, interest)


def test_working():
    assert_working_holds("TARGET_BETA", 3, 15)
    assert_working_holds("BETA_PERIOD", 9, 1, 50)
    assert_working_holds("BETA_TO_PF", 8)
