import pytest
from scipy.stats import norm

from tests.support.formulas import assert_formula
from tests.support.reference_distributions import KINDS, reference
from xlstruct import call


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("GAMMA_R(40/500)", 1.147478475),  # Delft: 1.15
        ("GAMMA_R(70/500)", 1.34004264),  # Delft: 1.34
        ("GAMMA_R(90/500)", 1.554607657),  # Delft: 1.56
        ("GAMMA_R(0.1,0.05,4,20/29)", 1.153805928),  # NTNU rod 5: 1.15
        ("GAMMA_R(0.1,0.05,4,-20/29)", 1.153805928),
        ("GAMMA_R(0.35)", "#NUM!"),
        ("GAMMA_E(0.4,0.95)", 1.244917303),  # Delft: 1.25
        ("GAMMA_E(0.25,0.98,4,21/29)", 1.139219982),  # NTNU rod 5: 1.14
        ("GAMMA_E(0.4)", "#VALUE!"),
        ("GAMMA_E(0.9,0.05)", "#NUM!"),
        ('GAMMA_R(0.2,0.05,3.8,0.8,"lognormal")', 1.318240454),
        ('GAMMA_R(0,,,,"constant")', 1),
        ('GAMMA_R(0.9,,,,"gumbel")', "#NUM!"),
        ('DESIGN_VALUE("normal",300,30,20/29,4)', 217.2413793),  # NTNU rod 4: 217.24
        ('DESIGN_VALUE("normal",2000,500,-21/29,4)', 3448.275862),  # NTNU rod 4: 3448.28
        ('FRACTILE("normal",2000,500,0.98)', 3026.874455),  # NTNU rod 5: 3025
    ],
)
def test_partial_factors(formula, expected):
    assert_formula(formula, expected)


@pytest.mark.parametrize("kind", KINDS)
def test_every_distribution(kind):
    X = reference(kind, 1, 0.15)
    assert call("GAMMA_R", 0.15, None, None, None, kind) == pytest.approx(X.ppf(0.05) / X.ppf(norm.cdf(-3.04)))
    assert call("GAMMA_E", 0.15, 0.98, None, None, kind) == pytest.approx(X.ppf(norm.cdf(2.66)) / X.ppf(0.98))
