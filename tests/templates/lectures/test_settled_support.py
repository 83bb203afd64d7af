import pytest

from tests.support.books import run_template


def test_other_inputs():
    values = run_template("lectures/settled-support", span=8, stiffness=32_000, M_p=300, gap=20, load=120)
    assert (values["M_level"], values["M_low"]) == pytest.approx((-180, -210))
    assert (values["w_level"], values["w_low"]) == pytest.approx((17.5, 17.5 + 20 * 5 / 16))
    assert (values["P_1_level"], values["P_1_low"]) == pytest.approx((200, 180))
    assert (values["P_level"], values["P_low"]) == pytest.approx((225, 225))
    assert values["path_low"][2][2] == pytest.approx(17.5 * 180 / 120 + 6.25)


def test_a_prop_that_the_beam_does_not_reach_carries_nothing():
    values = run_template("lectures/settled-support", gap=200, load=50)
    assert values["M_low"] == pytest.approx(-150)
    assert values["P_1_low"] == pytest.approx(220 / 3)
