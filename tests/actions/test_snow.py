import math

import pytest
from scipy.stats import gumbel_r

from tests.support.formulas import assert_formula, assert_working_holds


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("SNOWLOAD(3.25)", 2.6),
        ("SNOWLOAD(3.25,30)", 2.6),
        ("SNOWLOAD(3.25,45)", 1.3),
        ("SNOWLOAD(3.25,70)", 0),
        ("SNOWLOAD(3.25,70,,,TRUE)", 2.6),
        ("SNOWLOAD(2,0,0.8,0.5)", 0.64),
        ('SNOWLOAD(" 3,25 ",0,1.2)', 3.12),
        ("SNOWLOAD(-1)", "#NUM!"),
        ("SNOWLOAD(1,91)", "#NUM!"),
        ("SNOWLOAD(Z99)", "#VALUE!"),
        ("SNOWLOAD(NA())", "#N/A"),
        ("SUM(SNOWLOAD(2,{0;45;60}))", 2.4),
        ('WORKING_VALUE("s","SNOWLOAD",3.25,45)', 1.3),
    ],
)
def test_snow(formula, expected):
    assert_formula(formula, expected)


def test_working_with_sliding_blocked():
    assert_working_holds("SNOWLOAD", 3.25, 70, None, None, True)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("SNOW_GROUND(3.5,260,150,1)", 5.5),
        ("SNOW_GROUND(3.5,250,150,1)", 4.5),
        ("SNOW_GROUND(3.5,350.1,150.1,1)", 5.5),  # round-off adds no step
        ("SNOW_GROUND(3.5,20,150,1)", 3.5),
        ("SNOW_GROUND(4.5,900,250,1,6.5)", 6.5),
        ("SNOW_GROUND(4.5,900,250,1,4)", "#NUM!"),
        ("SNOW_MU1(45)", 0.4),
        ("SNOW_MU1(45,TRUE)", 0.8),
        ("SNOW_MU2(15)", 1.2),
        ("SNOW_MU2(50)", 1.6),
        ("SNOW_MU2(61)", "#NUM!"),
        ("SNOW_RETURN(3,4,0.4)", "#NUM!"),
        ("SNOW_RETURN(3,100,40)", "#NUM!"),
    ],
)
def test_ground_loads_and_coefficients(formula, expected):
    assert_formula(formula, expected)


@pytest.mark.parametrize("years", [5, 50, 1000])
def test_return_period_follows_gumbel(years):
    scale = 0.4 * math.sqrt(6) / math.pi
    gumbel = gumbel_r(1 - 0.5772157 * scale, scale)
    assert_formula(f"SNOW_RETURN({gumbel.ppf(0.98)},{years},0.4)", gumbel.isf(1 / years), rel=2e-5)
