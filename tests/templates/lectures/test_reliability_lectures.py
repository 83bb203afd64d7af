import math

import numpy as np
import pytest
from scipy.optimize import brentq, least_squares, minimize_scalar
from scipy.stats import norm

from tests.support.books import run_template
from tests.support.reliability_problems import beam_betas


def test_rod_every_route_gives_the_same_area():
    values = run_template("lectures/rod-reliability", area=20, mu_f=400, mu_D=5, beta_t=3.5)
    A = brentq(lambda A: (400 * A - 5000) / math.hypot(30 * A, 500) - 3.5, 1, 100)
    assert values["pf_given"] == pytest.approx(norm.sf(3000 / math.hypot(600, 500)))
    assert [values[name] for name in ("A_req", "A_by_SF", "A_by_values", "A_by_factors")] == pytest.approx([A] * 4)


def test_factor_calibration():
    basic = [[200, 20, 0.05], [2, 0.3, 0.5], [10, 3, 0.95]]
    rows = [[name, *row] for name, row in zip("fgQ", basic, strict=True)]
    values = run_template("lectures/factor-calibration", beta_t=3.8, gamma_Rc=1.15, span=10, basic=rows)
    best = least_squares(lambda x: 3.8 - beam_betas(np.arange(6, 31), 1.15, *x, sd_Q=3), [1, 1], xtol=1e-12)
    assert [values["gamma_Gc"], values["gamma_Qc"]] == pytest.approx(best.x, rel=1e-5)
    assert values["squares_factors"] == pytest.approx(2 * best.cost, rel=1e-5)
    at_10_m = [values[f"gamma_{letter}1"] for letter in "RGQ"]
    assert beam_betas([10], *at_10_m, sd_Q=3) == pytest.approx([3.8])
    assert values["exact"][1][3:] == pytest.approx([values["W_req"], *at_10_m])
    assert values["by_span"][4][5:8:2] == pytest.approx([3.8, 3.8])


def test_beta_and_pf():
    values = run_template("lectures/beta-and-pf", cc=3, mu_R=400)
    beta = 300 / math.hypot(70, 40)
    assert (values["p_f"], values["beta_t"]) == pytest.approx((norm.sf(beta), 4.3))
    assert values["beta_year"] == pytest.approx(norm.ppf(norm.cdf(beta) ** 0.02))
    assert values["reliability_check"] == "NOT OK"
    assert [round(row[1], 2) for row in values["relation"]] == [1.28, 2.33, 3.09, 3.72, 4.26, 4.75, 5.20, 5.61]


def test_partial_factor_study():
    values = run_template("lectures/partial-factor-study", beta_t=4.3, sd_E=30)
    assert values["gamma_load"] == pytest.approx((100 + 0.7 * 4.3 * 30) / norm.ppf(0.95, 100, 30))
    for mean, sd, _, _, _, gamma, beta in values["scatter"] + values["shift"] + values["scaled"]:
        assert gamma == pytest.approx(norm.ppf(0.05, mean, sd) / (mean - 0.8 * 4.3 * sd))
        assert beta == pytest.approx((mean - 100) / math.hypot(sd, 30))


def test_safety_and_cost():
    values = run_template("lectures/safety-and-cost", cost_failure=500, interest=0, lethality=1)
    best = minimize_scalar(lambda beta: 900 + 25 * beta + 500 * 50 * norm.sf(beta), bounds=(0, 8))
    assert (values["beta_cost"], values["cost_total"]) == pytest.approx((best.x, best.fun), rel=1e-5)
    assert values["beta_needed"] == pytest.approx(norm.isf(1e-5))
