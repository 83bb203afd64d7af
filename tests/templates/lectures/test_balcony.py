import pytest

from tests.support.books import run_template


def test_the_lectures_values():
    values = run_template("lectures/balcony")
    expected = {"k_lim": 0.4629, "M_B_EQU": -88.87, "q_d": 8.403, "g_d": 2.403, "R_A": 39.47, "M_Ed": 92.71}
    assert {name: values[name] for name in expected} == pytest.approx(expected, rel=1e-4)
    assert values["equilibrium_check"] == "OK"


def test_other_inputs():
    values = run_template("lectures/balcony", span=6, overhang=4, g_k=3, q_k=5, annex="EN")
    assert values["R_A_EQU"] == pytest.approx(2.7 * 3 - 10.8 * 16 / 12)
    assert values["M_Ed"] == pytest.approx(11.55 * 8)
    assert values["equilibrium_check"] == "NOT OK"
