import math

import pytest
from scipy.stats import norm

from tests.support.books import run_template


def test_the_lectures_values():
    values = run_template("lectures/roof-beam")
    assert (values["M_s"], round(values["h_min"], 1)) == (52, 208.2)
    assert values["bending_check"] == values["reliability_check"] == "OK"


def test_other_inputs():
    values = run_template("lectures/roof-beam", s_k=6, span=10, pitch=45, annex="EN", depth=300)
    g, q = 0.5 * 2 + 5 * 0.3 * 0.3, 0.4 * 6 * 2
    gamma = norm.ppf(0.05, 1, 0.15) / (1 - 0.8 * 4.26 * 0.15)
    mean_R, mean_S = 4.5 * 24 / norm.ppf(0.05, 1, 0.15), q * 12.5 / norm.ppf(0.98, 1, 0.3)
    assert values["h_min"] == pytest.approx(math.sqrt(6 * 150e6 / (300 * 24)))
    assert values["M_Ed"] == pytest.approx((1.35 * g + 1.5 * q) * 12.5)
    assert values["M_Rd"] == pytest.approx(4.5 * 24 / gamma)
    assert values["beta_reached"] == pytest.approx(
        (mean_R - mean_S - g * 12.5) / math.hypot(0.15 * mean_R, 0.3 * mean_S)
    )
    assert values["bending_check"] == "NOT OK"


def test_the_en_1995_check():
    values = run_template("lectures/roof-beam")
    assert values["bending_en"] == pytest.approx(values["M_Ed"] / (5.12 * 0.9 * 24 / 1.3))
    assert values["shear_en"] == pytest.approx(4 * values["q_d"] / (0.67 * 64 * 0.9 * 4 / 1.3))
    per_load = 5 * 8000**4 / (384 * 11000 * 819.2e6) * (1 + 0.96 * 11000 / 690 * 0.04**2)
    assert values["w_fin"] == pytest.approx(per_load * (1.48 * 1.6 + 5.2 * (1 + 0.2 * 0.6)))
    assert values["bending_en_check"] == values["deflection_en_check"] == "OK"


def test_a_heavy_roof_is_governed_by_its_permanent_load():
    values = run_template("lectures/roof-beam", g_roof=3, s_k=0.5, annex="TS500")
    assert values["bending_en"] == pytest.approx(1.4 * 6.48 * 8 / (5.12 * 0.6 * 24 / 1.3))
