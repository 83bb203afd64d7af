import itertools

import numpy as np
import pytest
from scipy.stats import norm

from tests.support.formulas import assert_formula, assert_working_holds
from tests.support.reference_distributions import KINDS, reference
from xlstruct import call


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("BETA(3,0.3,2,0.5)", 1.714985851),  # NTNU rod 1: 1.71
        ("BETA(2,0.5,3,0.3)", -1.714985851),
        ("BETA(3,0,2,0.5)", 2),
        ("BETA(3,0,2,0)", "#NUM!"),
        ("BETA(3,-1,2,1)", "#NUM!"),
        ('BETA(300,30,140,25,"lognormal","gumbel")', 3.333534891),
        ('BETA(10,1,2,1,"uniform","uniform")', "#NUM!"),
        ('BETA(10,0,1,1,"constant","exponential")', norm.isf(np.exp(-10))),
        ('BETA(1,1,0.001,0,"exponential","constant")', norm.isf(-np.expm1(-0.001))),
        ('BETA(1,1,0.000000000001,0.000000000001,"exponential","exponential")', norm.isf(1e-12)),
        ('BETA(0.000000000001,0.000000000001,1,1,"exponential","weibull")', -norm.isf(1e-12)),
        ('BETA(100,1,10,1,"gumbel","gumbel")', norm.isf(np.exp(-90 * np.pi / 6**0.5))),  # a logistic margin
        ("ALPHA_R(20,21)", 20 / 29),  # NTNU rod 4: 0.69
        ("ALPHA_E(20,21)", -21 / 29),
        ("ALPHA_R(0,0)", "#NUM!"),
        ("SAFETY_FACTOR(4,0.1,0.25)", 2.380952381),  # NTNU rod 3: 2.38
        ("SAFETY_FACTOR(4,0,0.25)", 2),
        ("SAFETY_FACTOR(4,0.3,0.25)", "#NUM!"),
    ],
)
def test_values(formula, expected):
    assert_formula(formula, expected)


@pytest.mark.parametrize(("kind_R", "kind_E"), list(itertools.product(KINDS, KINDS)))
def test_every_pair_of_distributions(kind_R, kind_E):
    R, E = reference(kind_R, 300, 50), reference(kind_E, 170, 60)
    x = np.linspace(-200, 1200, 40_001)
    pf = np.diff(R.cdf(x)) @ E.sf((x[1:] + x[:-1]) / 2)
    assert call("BETA", 300, 50, 170, 60, kind_R, kind_E) == pytest.approx(norm.isf(pf), rel=1e-5)


@pytest.mark.parametrize("kinds", [("lognormal", "lognormal"), ("weibull", "gamma")])
def test_working(kinds):
    assert_working_holds("BETA", 300, 30, 140, 25, *kinds)
