import math

import pytest

from tests.support.books import run_template


def test_the_exams_values():
    values = run_template("lectures/steel-frame")
    expected = {"M_Ed": 10.06, "M_Rd": 11, "V_Rd": 111.3, "N_Ed": 30.7, "N_cr": 518, "chi": 0.757, "N_b_Rd": 298}
    expected |= {"N_b_exam": 293, "N_brace": 1.7, "N_pl_Rd": 387, "N_t_Rd": 385}
    assert {name: values[name] for name in expected} == pytest.approx(expected, rel=0.005)
    assert values["lightest"] == "SHS 80x80x3.6"


def test_other_inputs():
    values = run_template(
        "lectures/steel-frame", profile="SHS 50x50x3.2", grade="S235", span=3, height=4, net_share=0.8
    )
    assert values["M_Ed"] == pytest.approx(1.5 * 20 * 3 / 6 + 1.35 * 0.0453 * 9 / 8, rel=1e-4)
    assert values["N_brace"] == pytest.approx(1.2 * 5 / 3)
    assert values["N_cr"] == pytest.approx(math.pi**2 * 2 * 21.2 / 16, rel=0.002)
    assert values["N_t_Rd"] == pytest.approx(0.9 * 0.8 * 588 * 0.36 / 1.25, rel=0.002)
    assert (values["bending_check"], values["buckling_check"]) == ("NOT OK", "NOT OK")
