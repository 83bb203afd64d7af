import pytest

from tests.support.books import run_template


def test_the_exams_values():
    values = run_template("lectures/rc-beam")
    expected = {"M_sag": 240.3, "M_hog": 80.1, "V_max": 160.2, "M_Ed": 312.3, "V_Ed": 169.2, "As_hand": 1275}
    assert {name: values[name] for name in expected} == pytest.approx(expected, rel=5e-4)
    assert (values["V_Rd_c"], values["V_Rd_max"]) == pytest.approx((71.55, 816.7), rel=1e-4)
    # Three moments, with a support at D: 8 M_B + 20 M_C = q (8³ + 2³) / 4, and M_B from the dead load alone.
    assert values["M_C_added"] == pytest.approx((40.05 * 130 - 8 * 8.1) / 20)
    assert (values["suggestion"], values["bending_bottom_check"], values["shear_check"]) == ("3 Ø25", "OK", "OK")


def test_other_inputs():
    values = run_template("lectures/rc-beam", span=9, overhang=1.5, g_k=5, q_k=20)
    full, dead = 36.75, 6.75
    M_B = dead * 1.5**2 / 2
    assert values["M_Ed"] == pytest.approx(full * 81 / 8 - M_B)
    assert values["V_Ed"] == pytest.approx(full * 4.5 + (full - dead) * 1.5**2 / 2 / 9)
    # The equation of three moments, with the overhang A-B unloaded.
    assert values["M_C_added"] == pytest.approx((full * (9**3 + 1.5**3) / 4 - 9 * M_B) / (2 * 10.5))
    assert values["bending_bottom_check"] == "NOT OK"
